<script lang="ts">
import { untrack } from 'svelte'
import { api, type Outputs } from '$lib/api.ts'
import { readCount } from '$lib/format/input.ts'
import { plural } from '$lib/format/numbers.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import LimitFields from '$lib/limits/LimitFields.svelte'
import { readLimits, writeLimits } from '$lib/limits/limits.ts'
import { useScope } from '$lib/shell/environment.ts'

let { template }: { template?: Outputs['template']['get'] } = $props()

const { projectEnv } = useScope()

const typed = $state(
  untrack(() => ({
    name: template?.name ?? '',
    description: template?.description ?? '',
    maxClients: String(template?.maxClients ?? ''),
    limits: writeLimits(template),
  })),
)

function submit(): Promise<unknown> {
  const fields = {
    projectEnv,
    name: typed.name,
    description: typed.description.trim() || null,
    ...readLimits(typed.limits),
    maxClients: readCount('maxClients', typed.maxClients),
  }
  return template
    ? api.template.update.mutate({ ...fields, templateId: template.id })
    : api.template.create.mutate(fields)
}
</script>

<FormDialog
  title={template ? 'Edit template' : 'New template'}
  description={template?.clientCount
    ? `A change holds at once for its ${plural(template.clientCount, 'client')}.`
    : undefined}
  action={template ? 'Save' : 'Create template'}
  done={template ? 'Template saved' : 'Template created'}
  {submit}
>
  <Field name="name" label="Name" bind:value={typed.name} />
  <Field name="description" label="Description" optional bind:value={typed.description} />
  <LimitFields hint="Requests for each client." bind:limits={typed.limits}>
    <Field
      name="maxClients"
      label="Most clients"
      inputmode="numeric"
      placeholder="Unlimited"
      bind:value={typed.maxClients}
    />
  </LimitFields>
</FormDialog>
