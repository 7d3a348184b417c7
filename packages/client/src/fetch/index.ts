import { admissionsOf, forget } from '../guard/admissions.ts'
import { type Gate, tag, type WorkerContext } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { hostPeer } from '../guard/host.ts'
import type { GuardOptions } from '../guard/options.ts'
import { createRouteFinder, type RouteFinder, type RouteOptions } from '../guard/routes.ts'
import { createScopeGate } from '../guard/scope.ts'
import { refusalResponse, respond, webRequest } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'

export * from '../guard/public.ts'

export interface FetchApikeeOptions extends GuardOptions<Request>, RouteOptions<Request> {}

/** `apikee` is absent on exempt paths and CORS preflights. */
export type GuardedRequest<Base extends Request = Request> = Base & { apikee?: ApikeeClaims }

/** The host's other arguments, such as a Next.js route's parameters, are passed on as they are. */
export type Wrapper = <Base extends Request = Request, Rest extends unknown[] = []>(
  handler: (request: GuardedRequest<Base>, ...rest: Rest) => Response | Promise<Response>,
) => (request: Base, ...rest: Rest) => Promise<Response>

const NO_ROUTES = createRouteFinder<Request>({})
/** So that a guard on one route need not repeat the list of the guard on the server. */
const templates = new WeakMap<Request, string>()

export function apikeeGuard({ routes, route, ...options }: FetchApikeeOptions = {}): Wrapper {
  return wrapper(createGuard(options), createRouteFinder({ routes, route }))
}

export function requireScope(...scopes: string[]): Wrapper {
  return wrapper(createScopeGate(scopes), NO_ROUTES)
}

export function sharedKeyGuard(options: SharedKeyOptions<Request>): Wrapper {
  return wrapper(createSharedKeyGate(options), NO_ROUTES)
}

function wrapper(gate: Gate<Request>, find: RouteFinder<Request>): Wrapper {
  const wrap: Wrapper =
    (handler) =>
    async (request, ...rest) => {
      const path = new URL(request.url).pathname
      const route = (): string | undefined => {
        const template = templates.get(request) ?? find(request.method, path, request)
        if (template !== undefined) templates.set(request, template)
        return template
      }
      const isOutermost = admissionsOf(request).length === 0
      try {
        const decision = await gate.check(
          webRequest(request, request, { path, route, peer: () => hostPeer(rest[0], request) }),
        )
        if (!decision.pass) return refusalResponse(decision)
        if (decision.claims) Object.assign(request, { apikee: decision.claims })
        const exchange = { request, host: rest[0], worker: () => rest[1] as ReturnType<WorkerContext> }
        const answer = async (): Promise<Response> => handler(request, ...rest)
        return await respond(exchange, decision, answer())
      } finally {
        if (isOutermost) forget(request)
      }
    }
  return tag(wrap, gate)
}
