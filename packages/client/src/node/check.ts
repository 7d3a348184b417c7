import type { IncomingMessage } from 'node:http'
import type { Decision, Gate } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { createRefuser } from '../guard/headers.ts'
import { NodeRequest, pathOf } from '../guard/node-http.ts'
import type { GuardOptions } from '../guard/options.ts'
import { createRouteFinder, type RouteFinder, type RouteOptions } from '../guard/routes.ts'
import type { ApikeeClaims } from '../index.ts'

export interface NodeApikeeOptions extends GuardOptions<IncomingMessage>, RouteOptions<IncomingMessage> {}

/** `apikee` is absent on exempt paths and CORS preflights. */
export type GuardedRequest = IncomingMessage & { apikee?: ApikeeClaims }

/** A gate, and what names the endpoints for it. */
export interface Checker {
  gate: Gate<IncomingMessage>
  find?: RouteFinder<IncomingMessage>
}

export const CHECKER = Symbol.for('apikee.checker')
const ROUTE = Symbol.for('apikee.route')
const FAILURE = { code: 'GUARD_FAILED', status: 500, message: 'The server could not check the API key.' }

class PlainRequest extends NodeRequest<IncomingMessage> {
  readonly #find: Checker['find']

  constructor(message: IncomingMessage, find: Checker['find']) {
    super(message, message, pathOf(message.url))
    this.#find = find
  }

  /** Kept on the message, so that a guard on one route need not repeat the list of the guard on the server. */
  route(): string | undefined {
    const message: IncomingMessage & { [ROUTE]?: string } = this.holder
    message[ROUTE] ??= this.#find?.(this.method, this.path, message)
    return message[ROUTE]
  }
}

export function createChecker({ routes, route, ...options }: NodeApikeeOptions): Checker {
  return { gate: createGuard(options), find: createRouteFinder({ routes, route }) }
}

export function checkerOf(wrapper: object): Checker | undefined {
  return (wrapper as { [CHECKER]?: Checker })[CHECKER]
}

/** Never rejects: there is no framework to catch that, and an unhandled rejection would end the process. */
export function checkMessage({ gate, find }: Checker, message: IncomingMessage): Promise<Decision> {
  return gate.check(new PlainRequest(message, find)).catch((error) => {
    console.error('[apikee] The guard failed.', error)
    return createRefuser('Bearer')(FAILURE)
  })
}
