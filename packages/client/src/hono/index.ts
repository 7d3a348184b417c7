import type { Server } from 'node:http'
import type { Context, MiddlewareHandler } from 'hono'
import { every } from 'hono/combine'
import { matchedRoutes } from 'hono/route'
import { type Gate, gateOf, tag, type WorkerContext } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { hostPeer } from '../guard/host.ts'
import { isHonos, warnOfUpgrades, warnOfUpgradesBeside } from '../guard/open-upgrades.ts'
import type { GuardOptions } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import { harmlessly, inspectAtStartUp } from '../guard/start-up.ts'
import { follow, refusalResponse, webRequest } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { type App, inspectRoutes, unwrap } from './open-routes.ts'

export * from '../guard/public.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** Absent on exempt paths and CORS preflights. */
    apikee: ApikeeClaims
  }
}

export interface AppOption {
  /** Hono does not show middleware its app. Given it, the guard warns of routes that were added too early to be guarded. */
  app?: App
}

export type HonoApikeeOptions = GuardOptions<Context> & AppOption

export function apikeeMiddleware({ app, ...options }: HonoApikeeOptions = {}): MiddlewareHandler {
  return middleware(createGuard(options), app)
}

export function requireScope(...scopes: string[]): MiddlewareHandler {
  return middleware(createScopeGate(scopes))
}

export function sharedKeyGuard({
  app,
  ...options
}: SharedKeyOptions<Context> & AppOption): MiddlewareHandler {
  return middleware(createSharedKeyGate(options), app)
}

function inspectServer(server: Server, handlers: object[]): void {
  if (handlers.some(isHonos)) warnOfUpgrades(server)
}

function middleware(gate: Gate<Context>, app?: App): MiddlewareHandler {
  if (app !== undefined && !Array.isArray(app?.routes))
    throw new TypeError('app must be the Hono app that the guard is added to.')
  // By then, this middleware has its place among the routes.
  if (app) queueMicrotask(() => harmlessly(() => inspectRoutes(app)))
  inspectAtStartUp(inspectServer)

  const apikee: MiddlewareHandler = async (c, next) => {
    warnOfUpgradesBeside(c.env?.incoming)
    let found: Ahead | undefined
    const ahead = (): Ahead => {
      found ??= lookAhead(c)
      return found
    }
    const decision = await gate.check(
      webRequest<Context>(c, c.req.raw, {
        // Middleware such as `bodyLimit` replaces the raw request.
        holder: c.req,
        path: c.req.path,
        route: () => ahead().template,
        gates: () => ahead().gates,
        peer: () => hostPeer(c.env, c.req.raw),
      }),
    )
    if (!decision.pass) {
      const response = refusalResponse(decision)
      return c.newResponse(response.body, response)
    }
    if (decision.claims) c.set('apikee', decision.claims)
    const worker: WorkerContext = () => workerContext(c)
    // A preflight gets the middleware, where CORS may be, but not the handler of `app.all` or `app.notFound`.
    const preflight = decision.isPreflight && ahead().preflight
    try {
      await (preflight
        ? every(...preflight.middleware, async () => c.body(null, preflight.status))(c, next)
        : next())
    } finally {
      if (!c.finalized) decision.done?.(500, worker)
    }
    if (!c.finalized) return
    const response = follow({ request: c.req.raw, host: c.env, worker }, c.res, decision)
    if (response !== c.res) {
      // Hono would copy the old response's headers onto the new one.
      c.res = undefined
      c.res = response
    }
    // An inner guard has the later word on the quota.
    const missing = decision.headers.filter(([name]) => !c.res.headers.has(name))
    if (missing.length === 0 || c.res.status < 200) return
    c.res = new Response(c.res.body, c.res)
    for (const [name, value] of missing) c.res.headers.set(name, value)
    return
  }
  return tag(apikee, gate)
}

function workerContext(c: Context): ReturnType<WorkerContext> {
  try {
    return c.executionCtx
  } catch {
    return undefined
  }
}

interface Ahead {
  template: string | undefined
  gates: Gate[]
  /** The other middleware on the way, and the status in place of a handler that ignores the method. */
  preflight?: { middleware: MiddlewareHandler[]; status: 204 | 404 } | undefined
}

/** Hono lists middleware and handlers alike; a handler is what takes no `next`. */
function lookAhead(c: Context): Ahead {
  const gates: Gate[] = []
  const others: MiddlewareHandler[] = []
  let template: string | undefined
  const start = c.req.routeIndex
  const routes = matchedRoutes(c).slice(start)
  for (const [at, route] of routes.entries()) {
    const handler = unwrap(route.handler)
    const gate = gateOf(handler)
    if (gate) gates.push(gate)
    else if (handler.length < 2) {
      const preflight: Ahead['preflight'] =
        route.method === 'ALL' ? { middleware: others, status: 204 } : undefined
      return { template: route.path, gates, preflight }
    } else {
      // The first is running already: it is the guard, or wraps it.
      if (at > 0) others.push(atIndex(route.handler, start + at))
      if (route.method !== 'ALL') template = route.path
    }
  }
  // A later gate sees to the rest itself, and middleware that wraps the guard may hold more than is listed here.
  const isLastGate = gates.length === 1 && gateOf(routes[0] && unwrap(routes[0].handler)) !== undefined
  return { template, gates, preflight: isLastGate ? { middleware: others, status: 404 } : undefined }
}

/** Middleware finds its parameters, and `mount` its path, by this index. */
function atIndex(handler: MiddlewareHandler, index: number): MiddlewareHandler {
  return (c, next) => {
    c.req.routeIndex = index
    return handler(c, next)
  }
}
