import { untrack } from 'svelte'
import { api, connection, type Outputs } from '../api.ts'
import { toFailure } from '../state/failure.ts'
import { withParams } from '../state/params.ts'
import { Preference } from '../state/preference.svelte.ts'

export type Account = Outputs['account']['get']
export type Permission = Account['permissions'][number]
export type Project = Outputs['project']['list']['data'][number]
export type Environment = Project['envs']['list'][number]

const lastTeam = new Preference('team')

/** Who is signed in, what they may do, and their team's projects. Pages under (app) start after it has loaded. */
class Session {
  account = $state.raw<Account>()
  projects = $state.raw<Project[]>([])
  readonly environments: Environment[] = $derived(this.projects.flatMap((project) => project.envs.list))

  can(permission: Permission): boolean {
    return this.account?.permissions.includes(permission) ?? false
  }

  async load(): Promise<Account> {
    const account = await loadAccount()
    this.projects = account.permissions.includes('read') ? await loadProjects() : []
    this.account = account
    return account
  }
}

export const session = new Session()

async function loadAccount(): Promise<Account> {
  const isFirstLoad = connection.teamId === undefined
  connection.teamId ??= untrack(() => lastTeam.value)
  try {
    const account = await api.account.get.query()
    // Pinned, so that a switch of team in another tab cannot redirect this tab's changes.
    connection.teamId = account.team?.id ?? ''
    return account
  } catch (error) {
    if (toFailure(error).status !== 404 || !connection.teamId) throw error
    // The user is no longer in the remembered team.
    if (!isFirstLoad) return enter('')
    connection.teamId = ''
    return loadAccount()
  }
}

async function loadProjects(): Promise<Project[]> {
  const projects: Project[] = []
  for (let page = 1; ; page++) {
    const { data, pagination } = await api.project.list.query({ page, limit: 100 })
    projects.push(...data)
    if (page >= pagination.pages) return projects
  }
}

/** Loads the app afresh, so that nothing of one user or team stays in memory for the next. It never settles. */
export function enter(teamId?: string, path = '/'): Promise<never> {
  if (teamId !== undefined) lastTeam.value = teamId
  location.assign(path)
  return new Promise(() => {})
}

export async function signOut(): Promise<never> {
  await api.account.signOut.mutate()
  return enter(undefined, '/sign-in')
}

export function signInPath(): string {
  const here = location.pathname + location.search
  return withParams('/sign-in', { next: here === '/' ? undefined : here })
}
