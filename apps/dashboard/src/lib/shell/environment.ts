import { page } from '$app/state'
import { withParams } from '../state/params.ts'
import { Preference } from '../state/preference.svelte.ts'
import { type Environment, session } from './session.svelte.ts'

export const lastEnvironment = new Preference('environment')

export const environmentPath = (projectEnv: string): string => `/env/${encodeURIComponent(projectEnv)}`

/** Opens the form that has its shared limits. */
export const sharedLimitsPath = (projectEnv: string): string =>
  withParams('/settings/projects', { edit: projectEnv })

/** The one in the URL, else the one last opened, else the first. */
export function currentEnvironment(): Environment | undefined {
  const named = (name: string | undefined): Environment | undefined =>
    session.environments.find((environment) => environment.project_env === name)
  return named(page.params.projectEnv) ?? named(lastEnvironment.value) ?? session.environments[0]
}

export interface Scope {
  projectEnv: string
  /** Where its days, months and billing cycles begin. */
  timeZone: string
  /** A link to one of this environment's pages, such as `href('/logs', { client: id })`. */
  href(path: string, params?: Record<string, string | undefined>): string
}

/** For components under env/[projectEnv]. They start again on a switch, so the answer holds for their life. */
export function useScope(): Scope {
  const projectEnv = page.params.projectEnv as string
  const timeZone = currentEnvironment()?.timeZone ?? 'UTC'
  return {
    projectEnv,
    timeZone,
    href: (path, params = {}) => withParams(environmentPath(projectEnv) + path, params),
  }
}
