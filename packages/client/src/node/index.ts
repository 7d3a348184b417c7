import type { IncomingMessage, ServerResponse } from 'node:http'
import { tag } from '../guard/gate.ts'
import { follow, sendRefusal, setHeaders } from '../guard/node-http.ts'
import { warnOfUpgradesBeside } from '../guard/open-upgrades.ts'
import { createScopeGate } from '../guard/scope.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import {
  CHECKER,
  type Checker,
  checkMessage,
  createChecker,
  type GuardedRequest,
  type NodeApikeeOptions,
} from './check.ts'

export * from '../guard/public.ts'
export type { GuardedRequest, NodeApikeeOptions } from './check.ts'
export { guardUpgrades, type UpgradeGuard } from './upgrades.ts'

export type Handler = (request: GuardedRequest, response: ServerResponse) => unknown
export type Wrapper = (
  handler: Handler,
) => (request: IncomingMessage, response: ServerResponse) => Promise<void>

export function apikeeGuard(options: NodeApikeeOptions = {}): Wrapper {
  return wrapper(createChecker(options))
}

export function requireScope(...scopes: string[]): Wrapper {
  return wrapper({ gate: createScopeGate(scopes) })
}

export function sharedKeyGuard(options: SharedKeyOptions<IncomingMessage>): Wrapper {
  return wrapper({ gate: createSharedKeyGate(options) })
}

function wrapper(checker: Checker): Wrapper {
  const wrap: Wrapper = (handler) => async (request: GuardedRequest, response) => {
    warnOfUpgradesBeside(request)
    const decision = await checkMessage(checker, request)
    if (!decision.pass) return sendRefusal(response, decision)
    if (decision.claims) request.apikee = decision.claims
    setHeaders(response, decision)
    follow(request, response, decision)
    const result = handler(request, response)
    if (result instanceof Promise) await result
  }
  return tag(Object.assign(wrap, { [CHECKER]: checker }), checker.gate)
}
