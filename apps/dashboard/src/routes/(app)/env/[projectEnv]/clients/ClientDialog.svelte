<script lang="ts">
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { untrack } from 'svelte'
import { goto } from '$app/navigation'
import { api } from '$lib/api.ts'
import type { Client } from '$lib/clients/client.ts'
import { readJsonObject, readList, writeJsonObject } from '$lib/format/input.ts'
import { optionsOf } from '$lib/format/words.ts'
import { readZonedTime, toZonedInput } from '$lib/format/zoned.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'
import { changesOf } from '$lib/state/changes.ts'
import { Overlaps } from '$lib/state/overlap.ts'

const PREPAID: Record<string, boolean | null | undefined> = { yes: true, no: false, template: null }

let { client }: { client?: Client } = $props()

const { projectEnv, timeZone, href } = useScope()
const environment = $derived(currentEnvironment())

const typed = $state(
  untrack(() => ({
    name: client?.name ?? '',
    tenant: '',
    type: client?.type ?? 'company',
    templateId: (client ? client.templateId : environment?.defaultTemplateId) ?? '',
    ipWhitelist: client?.ipWhitelist.join('\n') ?? '',
    metadata: writeJsonObject(client?.metadata),
    cycleStart: client?.cycleStart ? toZonedInput(client.cycleStart, timeZone) : '',
    prepaid: client ? 'keep' : 'template',
  })),
)

const templates = $derived([
  { value: '', label: 'None: unlimited' },
  ...(environment?.templates.list ?? []).map(({ id, name }) => ({ value: id, label: name })),
])

// The platform says whether a client is prepaid, but not whether that follows its template.
const prepaidOptions = $derived(
  [
    client && { value: 'keep', label: `As now: ${client.prepaid ? 'yes' : 'no'}` },
    { value: 'template', label: 'If its template has credits' },
    client?.prepaid !== true && { value: 'yes', label: 'Yes' },
    client?.prepaid !== false && { value: 'no', label: 'No' },
  ].filter((option) => typeof option === 'object'),
)

const read = () => ({
  name: typed.name,
  type: typed.type,
  templateId: typed.templateId || null,
  cycleStart: typed.cycleStart ? readZonedTime('cycleStart', typed.cycleStart, timeZone) : null,
  prepaid: PREPAID[typed.prepaid],
  ipWhitelist: readList(typed.ipWhitelist),
  metadata: readJsonObject('metadata', typed.metadata),
})
const opened = read()
const overlaps = new Overlaps()

async function save(
  ref: { projectEnv: string; clientId: string },
  changes: Partial<typeof opened>,
): Promise<unknown> {
  // Each of these is replaced whole, with whatever a colleague has added to it.
  if (changes.ipWhitelist || changes.metadata !== undefined) {
    const now = await api.client.get.query(ref)
    const versions = (field: 'ipWhitelist' | 'metadata') => ({
      before: client?.[field],
      theirs: now[field],
      mine: field in changes ? changes[field] : client?.[field],
    })
    overlaps.check(
      'ipWhitelist',
      'the allow-list',
      versions('ipWhitelist'),
      now.ipWhitelist.join(', ') || 'empty',
    )
    overlaps.check('metadata', 'the metadata', versions('metadata'), writeJsonObject(now.metadata) || 'empty')
  }
  return api.client.update.mutate({ ...changes, ...ref })
}

async function submit(): Promise<unknown> {
  const fields = read()
  if (client) return save({ projectEnv, clientId: client.id }, changesOf(opened, fields))
  const tenant = typed.tenant.trim() || undefined
  const { id } = await api.client.create.mutate({ ...fields, projectEnv, tenant })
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
  <div class="grid gap-4 sm:grid-cols-2 sm:gap-3">
    <Field
      name="cycleStart"
      label="Billing cycle starts"
      type="datetime-local"
      optional
      hint="Its months start on this day and hour, in {timeZone}. Empty is the 1st."
      bind:value={typed.cycleStart}
    />
    <Field
      name="prepaid"
      label="Pays from credits"
      options={prepaidOptions}
      hint="If so, it gets 402 when they are spent."
      bind:value={typed.prepaid}
    />
  </div>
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
