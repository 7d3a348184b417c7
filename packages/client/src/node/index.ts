import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { tag } from '../guard/gate.ts'
import { follow, sendRefusal, setHeaders } from '../guard/node-http.ts'
import { warnOfUpgrades, warnOfUpgradesBeside } from '../guard/open-upgrades.ts'
import { createScopeGate } from '../guard/scope.ts'
import { inspectAtStartUp } from '../guard/start-up.ts'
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

const listeners = new WeakSet<object>()

function inspectServer(server: Server, handlers: object[]): void {
  if (handlers.some((handler) => listeners.has(handler))) warnOfUpgrades(server)
}

function wrapper(checker: Checker): Wrapper {
  inspectAtStartUp(inspectServer)
  const wrap: Wrapper = (handler) => {
    const listener = guarded(checker, handler)
    listeners.add(listener)
    return listener
  }
  return tag(Object.assign(wrap, { [CHECKER]: checker }), checker.gate)
}

function guarded(checker: Checker, handler: Handler): ReturnType<Wrapper> {
  return async (request: GuardedRequest, response) => {
    warnOfUpgradesBeside(request)
    const decision = await checkMessage(checker, request)
    if (!decision.pass) return sendRefusal(response, decision)
    if (decision.claims) request.apikee = decision.claims
    setHeaders(response, decision)
    follow(request, response, decision)
    const result = handler(request, response)
    if (result instanceof Promise) await result
  }
}
