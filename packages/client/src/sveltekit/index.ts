import type { Handle, RequestEvent } from '@sveltejs/kit'
import { type Gate, tag, type WorkerContext } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import type { GuardOptions } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import { respond, webRequest } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'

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

export function apikeeHandle(options?: SvelteKitApikeeOptions): Handle {
  return handle(createGuard(options))
}

export function requireScope(...scopes: string[]): Handle {
  return handle(createScopeGate(scopes))
}

export function sharedKeyGuard(options: SharedKeyOptions<RequestEvent>): Handle {
  return handle(createSharedKeyGate(options))
}

/** Applies one of the hooks above to a single handler of a `+server` file. */
export function guarded<Event extends RequestEvent>(
  hook: Handle,
  handler: (event: Event) => Response | Promise<Response>,
): (event: Event) => Promise<Response> {
  return async (event) => hook({ event, resolve: () => handler(event) })
}

function handle(gate: Gate<RequestEvent>): Handle {
  const apikee: Handle = async ({ event, resolve }) => {
    // For a remote function, `event.url` and `event.route` come from a header that the caller writes.
    const { isRemoteRequest, request } = event
    const decision = await gate.check(
      webRequest(event, request, {
        holder: event.locals,
        path: isRemoteRequest ? new URL(request.url).pathname : event.url.pathname,
        route: () => (isRemoteRequest || event.route.id === null ? undefined : templateOf(event.route.id)),
        peer: () => peerOf(event),
      }),
    )
    const platform = event.platform as { ctx?: ReturnType<WorkerContext> } | undefined
    return respond(
      decision,
      () => platform?.ctx,
      ({ claims }) => {
        if (claims) event.locals.apikee = claims
        return resolve(event)
      },
    )
  }
  return tag(apikee, gate)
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
