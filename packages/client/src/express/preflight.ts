import type { Request, Response } from 'express'
import { gateOf } from '../guard/gate.ts'
import { type App, type Layer, type Route, stackOf } from './route.ts'

/**
 * A preflight must go on to any CORS middleware, and Express has no hook between that and the handler. So a
 * handler for all methods is wrapped when the first preflight comes near it. Other requests pass the wrapper.
 */
const preflights = new WeakSet<object>()
const fenced = new WeakSet<Layer>()

export function keepFromHandlers(request: Request): void {
  if (preflights.has(request)) return
  preflights.add(request)
  // Express sets these before it runs a layer, also in the mounted apps that are out of sight from here.
  let app: unknown
  watch(request, 'params', () => {
    if (app !== request.app) fenceMounted(stackOf(request.app as unknown as App))
    app = request.app
  })
  watch(request, 'route', () => request.route?.stack && fenceRoute(request.route, request.method))
}

/** Calls `onSet` now, and whenever the property is set. */
function watch(request: Request, name: 'params' | 'route', onSet: () => void): void {
  let current = request[name]
  Object.defineProperty(request, name, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value) {
      current = value
      onSet()
    },
  })
  onSet()
}

/** What takes `(req, res)` and no `next` is a handler, even under `app.use`. */
function fenceMounted(stack: Layer[] = []): void {
  for (const layer of stack) {
    if (layer.handle.stack) fenceMounted(layer.handle.stack)
    else if (!layer.route && layer.handle.length === 2) fence(layer)
  }
}

function fenceRoute({ path, stack, methods }: Route, method: string): void {
  // Middleware has overridden the method, and the request is no preflight any more.
  if (method !== 'OPTIONS') stack.filter((layer) => layer.method !== 'options').forEach(fence)

  const last = stack.findLast((layer) => layer.handle.length < 4 && (layer.method ?? 'options') === 'options')
  // `app.all` adds each method by name, and `route.all` none. Before `route.get`, that is middleware.
  if (!last || (last.method ? !methods.trace : last !== stack.at(-1) && last.handle.length === 3)) return
  // `app.all('*', (req, res, next) => …)` is an old way to write middleware.
  if (last.handle.length < 3 || !String(path).includes('*')) fence(last)
}

function fence(layer: Layer): void {
  if (fenced.has(layer) || gateOf(layer.handle)) return
  fenced.add(layer)
  layer.handle = new Proxy(layer.handle, {
    apply: (handle, self, args) =>
      preflights.has(args[0])
        ? void (args[1] as Response).status(204).end()
        : Reflect.apply(handle, self, args),
  })
}
