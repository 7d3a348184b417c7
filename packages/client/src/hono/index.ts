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
    // A preflight gets the middleware, where CORS may be, but not the handler of `app.all`.
    const before = decision.isPreflight && ahead().beforeAll
    try {
      await (before ? every(...before, async () => c.body(null, 204))(c, next) : next())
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
  /** The other middleware on the way, if the handler is one for all methods. */
  beforeAll?: MiddlewareHandler[] | undefined
}

/** Hono lists middleware and handlers alike; a handler is what takes no `next`. */
function lookAhead(c: Context): Ahead {
  const gates: Gate[] = []
  const others: MiddlewareHandler[] = []
  let template: string | undefined
  for (const [at, route] of matchedRoutes(c).slice(c.req.routeIndex).entries()) {
    const handler = unwrap(route.handler)
    const gate = gateOf(handler)
    if (gate) gates.push(gate)
    else if (handler.length < 2) {
      return { template: route.path, gates, beforeAll: route.method === 'ALL' ? others : undefined }
    } else {
      // The first is running already: it is the guard, or wraps it.
      if (at > 0) others.push(route.handler)
      if (route.method !== 'ALL') template = route.path
    }
  }
  return { template, gates }
}
