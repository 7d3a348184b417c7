import { AsyncLocalStorage } from 'node:async_hooks'
import type { RequestEvent } from '@sveltejs/kit'
import type { sequence } from '@sveltejs/kit/hooks'
import { lend } from '../guard/admissions.ts'
import { type Gate, type GuardRequest, tag, type WorkerContext } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import type { GuardOptions, PathOptions } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import { refusalResponse, respond, webRequest } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { createRemotePathFinder } from './remote.ts'

export * from '../guard/public.ts'

declare global {
  namespace App {
    interface Locals {
      /** Absent on exempt paths and CORS preflights. */
      apikee?: ApikeeClaims
    }
  }
}

export type SvelteKitApikeeOptions = GuardOptions<RequestEvent>

/** SvelteKit's own `Handle` is exported from one place in version 2, and from another in 3. */
type Handle = ReturnType<typeof sequence>

/** The request whose handler is running. SvelteKit does not tell a hook which one called `event.fetch`. */
const running = new AsyncLocalStorage<GuardRequest>()

export function apikeeHandle(options: SvelteKitApikeeOptions = {}): Handle {
  return handle(createGuard, options)
}

export function requireScope(...scopes: string[]): Handle {
  return handle(() => createScopeGate(scopes), {})
}

export function sharedKeyGuard(options: SharedKeyOptions<RequestEvent>): Handle {
  return handle(createSharedKeyGate, options)
}

/** Applies one of the hooks above to a single handler of a `+server` file. */
export function guarded<Event extends RequestEvent>(
  hook: Handle,
  handler: (event: Event) => Response | Promise<Response>,
): (event: Event) => Promise<Response> {
  return async (event) => hook({ event, resolve: async () => handler(event) })
}

function handle<Options extends PathOptions>(
  create: (options: Options) => Gate<RequestEvent>,
  given: Options,
): Handle {
  const options = {
    ...given,
    includePaths: kept(given?.includePaths),
    excludePaths: kept(given?.excludePaths),
  }
  const gate = create(options)
  const remotePathOf = createRemotePathFinder(options)
  const apikee: Handle = async ({ event, resolve }) => {
    const request = describe(event, remotePathOf(event, gate))
    const decision = await gate.check(request)
    if (!decision.pass) return refusalResponse(decision)
    if (decision.claims) event.locals.apikee = decision.claims
    const worker = () => (event.platform as { ctx?: ReturnType<WorkerContext> } | undefined)?.ctx
    return respond(
      { request: event.request, worker },
      decision,
      running.run(request, async () => resolve(event)),
    )
  }
  return tag(apikee, gate)
}

/** The paths are read twice, and an iterator gives them once. */
function kept(paths: Iterable<string> | undefined): Iterable<string> | undefined {
  return paths && typeof paths === 'object' ? [...paths] : paths
}

function describe(event: RequestEvent, remotePath: string | undefined): GuardRequest<RequestEvent> {
  const { request, route } = event
  const parent = parentOf(event)
  return webRequest(event, request, {
    holder: event.locals,
    parent,
    path: remotePath ?? event.url.pathname,
    route: () => (remotePath || route.id === null ? undefined : templateOf(route.id)),
    peer: () => peerOf(event),
    // Loaders and remote functions run whatever the method, and no other origin has business with them.
    refusesPreflight: event.isDataRequest || event.isRemoteRequest,
    header(name) {
      const value = request.headers.get(name) ?? undefined
      // `event.fetch` passes this one header on, and it must not hide a key in the others.
      return name === 'authorization' && parent && isInherited(value, parent) ? undefined : value
    },
  })
}

function isInherited(authorization: string | undefined, parent: GuardRequest): boolean {
  return authorization === (parent.native as RequestEvent).request.headers.get('authorization')
}

function parentOf(event: RequestEvent): GuardRequest | undefined {
  const outer = event.isSubRequest ? running.getStore() : undefined
  // An earlier hook has seen this very request.
  if (outer?.holder === event.locals) return outer.parent
  if (outer) lend(outer.holder, event.locals)
  return outer
}

/** `/(api)/orders/[id=integer]` is `/orders/:id`. */
function templateOf(routeId: string): string {
  const template = routeId
    .replace(/\/\([^/]+\)(?=\/|$)/g, '')
    .replace(/\[\.\.\.(\w+)(?:=\w+)?\]/g, '*$1')
    .replace(/\[\[(\w+)(?:=\w+)?\]\]/g, ':$1?')
    .replace(/\[(\w+)(?:=\w+)?\]/g, ':$1')
  return template || '/'
}

/** Throws while prerendering, and on hosts that know no address. */
function peerOf(event: RequestEvent): string | undefined {
  try {
    return event.getClientAddress()
  } catch {
    return undefined
  }
}
