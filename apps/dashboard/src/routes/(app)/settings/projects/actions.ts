import { api } from '$lib/api.ts'
import { plural } from '$lib/format/numbers.ts'
import { confirmAction, dialogs, type MenuItem } from '$lib/kit/index.ts'
import { type Environment, type Project, session } from '$lib/shell/session.svelte.ts'
import EditProjectDialog from './EditProjectDialog.svelte'
import EnvironmentDialog from './EnvironmentDialog.svelte'

function describeLoss(environments: Environment[]): string {
  const sum = (part: 'clients' | 'keys'): number =>
    environments.reduce((total, one) => total + one[part].count, 0)
  return `${plural(sum('clients'), 'client')}, ${plural(sum('keys'), 'key')} and all usage. The keys stop working at once. This cannot be undone.`
}

function removeProject({ name, slug, envs }: Project): void {
  confirmAction({
    title: `Delete ${name}?`,
    consequence: `This deletes ${plural(envs.count, 'environment')}, with ${describeLoss(envs.list)}`,
    action: 'Delete project',
    typeToConfirm: slug,
    run: () => api.project.delete.mutate({ projectEnv: slug, forceDelete: true }),
    done: 'Project deleted',
  })
}

function removeEnvironment(environment: Environment): void {
  confirmAction({
    title: `Delete ${environment.project_env}?`,
    consequence: `This deletes ${describeLoss([environment])}`,
    action: 'Delete environment',
    typeToConfirm: environment.project_env,
    run: () => api.environment.delete.mutate({ envId: environment.id, forceDelete: true }),
    done: 'Environment deleted',
  })
}

export function projectActions(project: Project): MenuItem[] {
  if (!session.can('write')) return []
  return [
    { label: 'Add environment', run: () => dialogs.open(EnvironmentDialog, { project }) },
    { label: 'Edit', run: () => dialogs.open(EditProjectDialog, { project }) },
    { label: 'Delete', danger: true, run: () => removeProject(project) },
  ]
}

export function environmentActions(project: Project, environment: Environment): MenuItem[] {
  if (!session.can('write')) return []
  return [
    { label: 'Edit', run: () => dialogs.open(EnvironmentDialog, { project, environment }) },
    { label: 'Delete', danger: true, run: () => removeEnvironment(environment) },
  ]
}
