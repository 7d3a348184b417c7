import { type Gate, gateOf } from '../guard/gate.ts'
import {
  type DeclaredRoute,
  missesItsGuard,
  warnOfIdlePaths,
  warnOfOpenRoutes,
} from '../guard/open-routes.ts'
import { harmlessly } from '../guard/start-up.ts'
import { type App, join, type Layer, matchOf, type Route, stackOf, withoutSocketMark } from './route.ts'

/** A gate in the stack that is mounted at `prefix`. */
interface Placed {
  gate: Gate
  layer: Layer
  prefix: string
  isEarlier: boolean
}

/** Where each gate is mounted. */
type Mounts = Map<Gate, string[]>

const inspected = new WeakSet<App>()

export function inspectRoutes(app: App): void {
  if (inspected.has(app)) return
  inspected.add(app)
  harmlessly(() => {
    const mounts: Mounts = new Map()
    warnOfOpenRoutes(openRoutes(stackOf(app) ?? [], app.path?.().replace(/\/$/, '') ?? '', [], mounts))
    for (const [gate, paths] of mounts) warnOfIdlePaths(gate, paths)
  })
}

export function hasGate(stack: Layer[] = []): boolean {
  return stack.some(({ handle, route }) => gateOf(handle) || hasGate(route?.stack ?? handle.stack))
}

/** Notes in `mounts` the gates that it passes. */
function openRoutes(stack: Layer[], prefix: string, outer: Placed[], mounts: Mounts): DeclaredRoute[] {
  const own = stack.flatMap((layer, index) => gatesIn(layer).map((gate) => ({ gate, layer, prefix, index })))
  return stack.flatMap((layer, at) => {
    const gates = [...outer, ...own.map((one) => ({ ...one, isEarlier: one.index < at }))]
    const { handle, route } = layer
    const mount = (): string => prefix + mountOf(layer, prefix, gates)
    const gate = gateOf(handle)
    if (gate) {
      // A layer may have several mount paths.
      const reached = gate.covers.included?.filter(
        (path) => path.startsWith(prefix) && matchOf(layer, path.slice(prefix.length)),
      )
      mounts.set(gate, [...(mounts.get(gate) ?? []), mount(), ...(reached ?? [])])
    }
    if (gatesIn(layer).length > 0) return []
    if (handle.stack) return openRoutes(handle.stack, mount(), gates, mounts)
    // What takes `(req, res)` and no `next` is a handler, even under `app.use`.
    const mounted = handle.length === 2 ? [{ method: 'ALL', path: `${mount()}/*` }] : []
    return (route ? unguardedIn(route, prefix) : mounted).filter((declared) =>
      missesItsGuard(
        declared,
        gates.filter((one) => matchOf(one.layer, declared.path.slice(one.prefix.length) || '/')),
      ),
    )
  })
}

/** The gates of `app.use(guard)`, or of a route of guards alone, as in `app.all('/api/*', guard)`. */
function gatesIn(layer: Layer): Gate[] {
  const gates = (layer.route?.stack ?? [layer]).map(({ handle }) => gateOf(handle))
  return gates.every((gate) => gate !== undefined) ? gates : []
}

function unguardedIn({ path, stack, methods }: Route, prefix: string): DeclaredRoute[] {
  // `app.all` adds each method by name, and `route.all` none.
  const isForAll = methods.trace || Object.keys(methods).join() === '_all'
  return (isForAll ? ['all'] : Object.keys(methods).filter((name) => name !== '_all')).flatMap((name) => {
    const handlers = stack.filter(({ method }) => isForAll || !method || method === name)
    if (handlers.some(({ handle }) => gateOf(handle))) return []
    const takesNext = handlers.every(({ handle }) => handle.length > 2)
    // No entry of `excludePaths` could name a regular expression, and `app.all('*', (req, res, next) => …)` is middleware.
    return [path]
      .flat()
      .filter((text) => typeof text === 'string')
      .filter((text) => !(takesNext && text.includes('*')))
      .map((text) => ({
        method: name.toUpperCase(),
        path: join(prefix, withoutSocketMark(text).replace(/[{}]/g, '')),
      }))
  })
}

/** Older routers forget a mount path. It is then read from its pattern, or known by the paths that the guards list. */
function mountOf(layer: Layer, prefix: string, gates: Placed[]): string {
  const literal = /^\^((?:\\.|\w)*?)\\\/\?\(\?=\\\/\|\$\)$/.exec(layer.regexp?.source ?? '')?.[1]
  const declared = typeof layer.rawPath === 'string' ? layer.rawPath : literal?.replaceAll('\\', '')
  const listed = gates
    .flatMap(({ gate }) => gate.covers.paths ?? [])
    .filter((path) => path.startsWith(prefix))
  const found = [prefix, ...listed]
    .map((path) => matchOf(layer, path.slice(prefix.length) || '/'))
    .find(Boolean)
  return (declared ?? found?.path ?? '/…').replace(/\/$/, '')
}
