<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import LimitFields from '$lib/limits/LimitFields.svelte'
import { readLimits, writeLimits } from '$lib/limits/windows.ts'
import type { Environment, Project } from '$lib/shell/session.svelte.ts'
import { changesOf } from '$lib/state/changes.ts'

let { project, environment }: { project: Project; environment?: Environment } = $props()

const typed = $state(
  untrack(() => ({
    type: environment?.type ?? '',
    url: environment?.url ?? '',
    timeZone: environment?.timeZone ?? 'UTC',
    limits: writeLimits(environment),
  })),
)

const zones = [...new Set(['UTC', typed.timeZone, ...Intl.supportedValuesOf('timeZone')])].map((zone) => ({
  value: zone,
  label: zone.replaceAll('_', ' '),
}))

const type = $derived(typed.type.trim())
const isRenamed = $derived(environment !== undefined && type !== environment.type)
const nameHint = $derived.by(() => {
  const name = `${project.slug}-${type || 'staging'}`
  const holder = project.envs.list.find(
    ({ id, formerNames }) =>
      id !== environment?.id && formerNames.some((each) => each.project_env === name && !each.takenAt),
  )
  if (holder)
    return `Apps that still call ${holder.project_env} by the name ${name} will reach this one instead.`
  const kept = isRenamed
    ? ` ${environment?.project_env} keeps working, until another environment takes that name.`
    : ''
  return `The SDK will know it as ${name}.${kept}`
})

const read = () => ({ url: typed.url.trim() || null, timeZone: typed.timeZone, ...readLimits(typed.limits) })
const opened = read()

function submit(): Promise<unknown> {
  const fields = read()
  return environment
    ? api.environment.update.mutate({
        ...changesOf(opened, fields),
        envId: environment.id,
        type: isRenamed ? type : undefined,
      })
    : api.environment.create.mutate({ ...fields, projectEnv: project.slug, type })
}
</script>

<FormDialog
  title={environment ? `Edit ${environment.project_env}` : `New environment in ${project.name}`}
  action={environment ? 'Save' : 'Create environment'}
  done={environment ? 'Environment saved' : 'Environment created'}
  {submit}
>
  <Field name="type" label="Name" mono placeholder="staging" hint={nameHint} bind:value={typed.type} />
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
