import type { Context, MiddlewareHandler } from 'hono'
import { matchedRoutes } from 'hono/route'
import { type Gate, gateOf, tag, type WorkerContext } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import type { GuardOptions } from '../guard/options.ts'
import { hostPeer } from '../guard/peer.ts'
import { createScopeGate } from '../guard/scope.ts'
import { refusalResponse, webRequest } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'

export * from '../guard/public.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** Absent on exempt paths and CORS preflights. */
    apikee: ApikeeClaims
  }
}

export type HonoApikeeOptions = GuardOptions<Context>

export function apikeeMiddleware(options?: HonoApikeeOptions): MiddlewareHandler {
  return middleware(createGuard(options))
}

export function requireScope(...scopes: string[]): MiddlewareHandler {
  return middleware(createScopeGate(scopes))
}

export function sharedKeyGuard(options: SharedKeyOptions<Context>): MiddlewareHandler {
  return middleware(createSharedKeyGate(options))
}

function middleware(gate: Gate<Context>): MiddlewareHandler {
  const apikee: MiddlewareHandler = async (c, next) => {
    let found: ReturnType<typeof lookAhead> | undefined
    const ahead = (): ReturnType<typeof lookAhead> => {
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
    try {
      await next()
    } finally {
      decision.done?.(c.finalized ? c.res.status : 500, () => workerContext(c))
    }
    if (!c.finalized || c.res.status < 200) return
    // An inner guard has the later word on the quota.
    const missing = decision.headers.filter(([name]) => !c.res.headers.has(name))
    if (missing.length === 0) return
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

/** Hono lists middleware and handlers alike; a handler is what takes no `next`. */
function lookAhead(c: Context): { template: string | undefined; gates: Gate[] } {
  const gates: Gate[] = []
  let template: string | undefined
  for (const route of matchedRoutes(c).slice(c.req.routeIndex)) {
    const handler = unwrap(route.handler)
    const gate = gateOf(handler)
    if (gate) gates.push(gate)
    else if (handler.length < 2) return { template: route.path, gates }
    else if (route.method !== 'ALL') template = route.path
  }
  return { template, gates }
}

/** The routes of a sub-app with its own error handler are wrapped. */
function unwrap(handler: { length: number; __COMPOSED_HANDLER?: { length: number } }): { length: number } {
  return handler.__COMPOSED_HANDLER ? unwrap(handler.__COMPOSED_HANDLER) : handler
}
