import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Decision, type Gate, tag } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { createRefuser } from '../guard/headers.ts'
import { NodeRequest, pathOf, reportOnClose, sendRefusal, setHeaders } from '../guard/node-http.ts'
import type { GuardOptions } from '../guard/options.ts'
import { createRouteFinder, type RouteFinder, type RouteOptions } from '../guard/routes.ts'
import { createScopeGate } from '../guard/scope.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'

export * from '../guard/public.ts'

export interface NodeApikeeOptions extends GuardOptions<IncomingMessage>, RouteOptions<IncomingMessage> {}

/** `apikee` is absent on exempt paths and CORS preflights. */
export type GuardedRequest = IncomingMessage & { apikee?: ApikeeClaims }

export type Handler = (request: GuardedRequest, response: ServerResponse) => unknown
export type Wrapper = (
  handler: Handler,
) => (request: IncomingMessage, response: ServerResponse) => Promise<void>

const ROUTE = Symbol.for('apikee.route')
const NO_ROUTES = createRouteFinder<IncomingMessage>({})
const FAILURE = { code: 'GUARD_FAILED', status: 500, message: 'The server could not check the API key.' }

class PlainRequest extends NodeRequest<IncomingMessage> {
  readonly #find: RouteFinder<IncomingMessage>

  constructor(message: IncomingMessage, find: RouteFinder<IncomingMessage>) {
    super(message, message, pathOf(message.url))
    this.#find = find
  }

  /** Kept on the message, so that a guard on one route need not repeat the list of the guard on the server. */
  route(): string | undefined {
    const message: IncomingMessage & { [ROUTE]?: string } = this.holder
    message[ROUTE] ??= this.#find(this.method, this.path, message)
    return message[ROUTE]
  }
}

export function apikeeGuard({ routes, route, ...options }: NodeApikeeOptions = {}): Wrapper {
  return wrapper(createGuard(options), createRouteFinder({ routes, route }))
}

export function requireScope(...scopes: string[]): Wrapper {
  return wrapper(createScopeGate(scopes), NO_ROUTES)
}

export function sharedKeyGuard(options: SharedKeyOptions<IncomingMessage>): Wrapper {
  return wrapper(createSharedKeyGate(options), NO_ROUTES)
}

function wrapper(gate: Gate<IncomingMessage>, find: RouteFinder<IncomingMessage>): Wrapper {
  const wrap: Wrapper = (handler) => async (request: GuardedRequest, response) => {
    let decision: Decision
    try {
      decision = await gate.check(new PlainRequest(request, find))
    } catch (error) {
      // There is no framework to catch this, and an unhandled rejection would end the process.
      console.error('[apikee] The guard failed.', error)
      decision = createRefuser('Bearer')(FAILURE)
    }
    if (!decision.pass) return sendRefusal(response, decision)
    if (decision.claims) request.apikee = decision.claims
    setHeaders(response, decision)
    reportOnClose(response, decision)
    const result = handler(request, response)
    if (result instanceof Promise) await result
  }
  return tag(wrap, gate)
}
