import type { Gate } from './gate.ts'

/** `path` is the whole template, and `method` is `ALL` for a handler that takes any. */
export interface DeclaredRoute {
  method: string
  path: string
}

/** A gate whose mount path takes in a route, and on which side of the route it was added. */
export interface GateBeside {
  gate: Gate
  isEarlier: boolean
}

const MAX_NAMED = 20

/** Whether a guard means to cover the route, but is added too late to run. */
export function missesItsGuard({ method, path }: DeclaredRoute, gates: GateBeside[]): boolean {
  const covering = gates.filter(({ gate }) => gate.covers({ method, path, route: () => path }))
  // An OPTIONS route is there for preflights, and a scope check has no schemes.
  return (
    method !== 'OPTIONS' &&
    covering.every(({ isEarlier }) => !isEarlier) &&
    covering.some(({ gate }) => Object.keys(gate.schemes).length > 0)
  )
}

export function warnOfOpenRoutes(routes: DeclaredRoute[]): void {
  const names = [...new Set(routes.map(({ method, path }) => `${method} ${path}`))]
  if (names.length === 0) return
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : ''
  console.warn(
    `[apikee] These routes need no API key, since they are added before the guard: ${names.slice(0, MAX_NAMED).join(', ')}${more}. ` +
      "Add the guard first, or list those that are meant to be open in the guard's excludePaths.",
  )
}

/** Under a mount, an entry of `includePaths` that leaves the mount out guards nothing. */
export function warnOfIdlePaths({ covers }: Gate, mounts: string[]): void {
  const idle = covers.included?.filter((entry) => !mounts.some((mount) => overlap(mount, entry))) ?? []
  if (idle.length === 0) return
  console.warn(
    `[apikee] includePaths has ${idle.join(', ')}, which can never match, since the guard only sees ${mounts[0]}. ` +
      'Entries are whole paths: write the prefix too, or those routes need no API key.',
  )
}

/** Whether either template leads to the other. */
function overlap(one: string, other: string): boolean {
  const [left = [], right = []] = [one, other].map((path) => path.toLowerCase().split('/').filter(Boolean))
  return left.slice(0, right.length).every((part, at) => part === right[at] || /[:*{]/.test(part + right[at]))
}
