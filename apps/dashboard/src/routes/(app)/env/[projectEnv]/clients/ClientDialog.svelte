<script lang="ts">
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { untrack } from 'svelte'
import { goto } from '$app/navigation'
import { api } from '$lib/api.ts'
import type { Client } from '$lib/clients/client.ts'
import { readJsonObject, readList, writeJsonObject } from '$lib/format/input.ts'
import { optionsOf } from '$lib/format/words.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'

let { client }: { client?: Client } = $props()

const { projectEnv, href } = useScope()
const environment = $derived(currentEnvironment())

const typed = $state(
  untrack(() => ({
    name: client?.name ?? '',
    tenant: '',
    type: client?.type ?? 'company',
    templateId: (client ? client.templateId : environment?.defaultTemplateId) ?? '',
    ipWhitelist: client?.ipWhitelist.join('\n') ?? '',
    metadata: writeJsonObject(client?.metadata),
  })),
)

const templates = $derived([
  { value: '', label: 'None: unlimited' },
  ...(environment?.templates.list ?? []).map(({ id, name }) => ({ value: id, label: name })),
])

async function submit(): Promise<unknown> {
  const fields = {
    projectEnv,
    name: typed.name,
    type: typed.type,
    templateId: typed.templateId || null,
    ipWhitelist: readList(typed.ipWhitelist),
    metadata: readJsonObject('metadata', typed.metadata),
  }
  if (client) return api.client.update.mutate({ ...fields, clientId: client.id })
  const { id } = await api.client.create.mutate({ ...fields, tenant: typed.tenant.trim() || undefined })
  return goto(href(`/clients/${id}`))
}
</script>

<FormDialog
  title={client ? 'Edit client' : 'New client'}
  action={client ? 'Save' : 'Create client'}
  done={client ? 'Client saved' : 'Client created'}
  {submit}
>
  <Field name="name" label="Name" bind:value={typed.name} />
  <div class="grid grid-cols-2 gap-3">
    <Field name="type" label="Type" options={optionsOf(CLIENT_TYPES)} bind:value={typed.type} />
    <Field name="templateId" label="Template" options={templates} bind:value={typed.templateId} />
  </div>
  {#if !client}
    <Field
      name="tenant"
      label="Tenant"
      optional
      hint="What your API sees as the caller, such as your own customer ID. It never changes."
      bind:value={typed.tenant}
    />
  {/if}
  <Field
    name="ipWhitelist"
    label="IP allow-list"
    optional
    mono
    rows={2}
    placeholder="203.0.113.7, 2001:db8::/32"
    hint="Addresses or ranges, split by commas, spaces or lines. Empty allows all."
    bind:value={typed.ipWhitelist}
  />
  <Field
    name="metadata"
    label="Metadata"
    optional
    mono
    rows={3}
    hint="A JSON object."
    bind:value={typed.metadata}
  />
</FormDialog>
