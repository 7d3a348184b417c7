<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import LimitFields from '$lib/limits/LimitFields.svelte'
import { readLimits, writeLimits } from '$lib/limits/limits.ts'
import type { Environment, Project } from '$lib/shell/session.svelte.ts'

let { project, environment }: { project: Project; environment?: Environment } = $props()

const typed = $state(
  untrack(() => ({
    type: '',
    url: environment?.url ?? '',
    timeZone: environment?.timeZone ?? 'UTC',
    limits: writeLimits(environment),
  })),
)

const zones = [...new Set(['UTC', typed.timeZone, ...Intl.supportedValuesOf('timeZone')])].map((zone) => ({
  value: zone,
  label: zone.replaceAll('_', ' '),
}))

function submit(): Promise<unknown> {
  const fields = { url: typed.url.trim() || null, timeZone: typed.timeZone, ...readLimits(typed.limits) }
  return environment
    ? api.environment.update.mutate({ ...fields, envId: environment.id })
    : api.environment.create.mutate({ ...fields, projectEnv: project.slug, type: typed.type.trim() })
}
</script>

<FormDialog
  title={environment ? `Edit ${environment.project_env}` : `New environment in ${project.name}`}
  action={environment ? 'Save' : 'Create environment'}
  done={environment ? 'Environment saved' : 'Environment created'}
  {submit}
>
  {#if !environment}
    <Field
      name="type"
      label="Name"
      mono
      placeholder="staging"
      hint="The SDK will know it as {project.slug}-{typed.type.trim() || 'staging'}."
      bind:value={typed.type}
    />
  {/if}
  <Field name="url" label="URL of the API" type="url" optional bind:value={typed.url} />
  <Field
    name="timeZone"
    label="Time zone"
    options={zones}
    hint="Where the days, weeks and months of its limits begin."
    bind:value={typed.timeZone}
  />
  <LimitFields hint="Requests from all its clients together." bind:limits={typed.limits} />
</FormDialog>
