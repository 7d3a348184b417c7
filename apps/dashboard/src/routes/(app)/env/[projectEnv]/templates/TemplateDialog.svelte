<script lang="ts">
import { untrack } from 'svelte'
import { api, type Outputs } from '$lib/api.ts'
import { readCount } from '$lib/format/input.ts'
import { plural } from '$lib/format/numbers.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { LimitsDraft } from '$lib/limits/draft.svelte.ts'
import LimitsEditor from '$lib/limits/LimitsEditor.svelte'
import { useScope } from '$lib/shell/environment.ts'
import { changesOf } from '$lib/state/changes.ts'

let { template }: { template?: Outputs['template']['get'] } = $props()

const { projectEnv } = useScope()

const typed = $state(
  untrack(() => ({
    name: template?.name ?? '',
    description: template?.description ?? '',
    maxClients: String(template?.maxClients ?? ''),
    monthlyCredits: String(template?.monthlyCredits ?? ''),
  })),
)
const draft = untrack(() => new LimitsDraft('template', template))

const read = () => ({
  name: typed.name,
  description: typed.description.trim() || null,
  monthlyCredits: readCount('monthlyCredits', typed.monthlyCredits),
  maxClients: readCount('maxClients', typed.maxClients),
})
const opened = read()

function submit(): Promise<unknown> {
  const fields = read()
  if (!template)
    return draft.save((limits) => api.template.create.mutate({ projectEnv, ...fields, ...limits }))
  const ref = { projectEnv, templateId: template.id }
  return draft.save(
    (limits) => api.template.update.mutate({ ...ref, ...changesOf(opened, fields), ...limits }),
    () => api.template.get.query(ref),
  )
}
</script>

<FormDialog
  title={template ? 'Edit template' : 'New template'}
  description={template?.clientCount
    ? `A change holds at once for its ${plural(template.clientCount, 'client')}.`
    : undefined}
  action={template ? 'Save' : 'Create template'}
  done={template ? 'Template saved' : 'Template created'}
  wide
  {submit}
>
  <div class="grid gap-4 sm:grid-cols-2">
    <Field name="name" label="Name" bind:value={typed.name} />
    <Field name="description" label="Description" optional bind:value={typed.description} />
  </div>
  <LimitsEditor {draft} hint="For each client. Without any, it is unlimited." />
  <div class="grid gap-4 sm:grid-cols-2">
    <Field
      name="monthlyCredits"
      label="Monthly credits"
      inputmode="numeric"
      optional
      hint="Makes its clients prepaid. They get this many in each cycle, and lose what is left at its end."
      bind:value={typed.monthlyCredits}
    />
    <Field
      name="maxClients"
      label="Most clients"
      inputmode="numeric"
      placeholder="Unlimited"
      bind:value={typed.maxClients}
    />
  </div>
</FormDialog>
