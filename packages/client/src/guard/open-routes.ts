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
