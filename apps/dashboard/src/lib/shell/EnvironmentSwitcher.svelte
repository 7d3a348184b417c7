<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { goto } from '$app/navigation'
import { page } from '$app/state'
import { withParams } from '../state/params.ts'
import { environmentPath } from './environment.ts'
import Switcher from './Switcher.svelte'
import { type Environment, session } from './session.svelte.ts'

let { current }: { current: Environment } = $props()

const project = $derived(session.projects.find(({ id }) => id === current.projectId))

/** Stays on the same kind of page, but drops ids and filters, which belong to the environment left. */
function switchTo({ project_env }: Environment): Promise<void> {
  const section = page.params.projectEnv && page.url.pathname.split('/')[3]
  const range = page.url.searchParams.get('range') ?? undefined
  return goto(withParams(environmentPath(project_env) + (section ? `/${section}` : ''), { range }))
}

const groups = $derived([
  ...session.projects.map(({ name, envs }) =>
    envs.list.map((environment) => ({
      label: `${name} / ${environment.type}`,
      checked: environment === current,
      run: () => switchTo(environment),
    })),
  ),
  session.can('write') ? [{ label: 'New project', icon: Plus, run: () => goto('/start?new=1') }] : [],
])
</script>

<Switcher
  label="Environment"
  title={project?.name ?? current.project_env}
  subtitle={current.type}
  {groups}
  boxed
/>
