import { type IncomingMessage, STATUS_CODES } from 'node:http'
import type { Server } from 'node:net'
import type { Duplex } from 'node:stream'
import { gateOf, type Stop } from '../guard/gate.ts'
import { markUpgradesGuarded } from '../guard/open-upgrades.ts'
import { watchHandshake } from '../guard/outcome.ts'
import {
  type Checker,
  checkerOf,
  checkMessage,
  createChecker,
  type GuardedRequest,
  type NodeApikeeOptions,
} from './check.ts'

/** A guard, scope check or shared-key guard of `/node` or `/express`, or the options of a guard. */
export type UpgradeGuard = NodeApikeeOptions | ((...args: never[]) => unknown)

/**
 * Checks each WebSocket handshake before any `upgrade` listener of `server` sees it, whenever that listener
 * was added. A refused caller gets the usual HTTP answer; an admitted request has its claims in `apikee`.
 */
export function guardUpgrades(server: Server, ...guards: UpgradeGuard[]): void {
  // An Express app has `emit` and `listen` too, but no upgrade ever reaches it.
  if (typeof server?.address !== 'function') {
    throw new TypeError('guardUpgrades needs the HTTP server, such as the result of app.listen().')
  }
  const checkers = (guards.length > 0 ? guards : [{}]).map(toChecker)
  const emit = server.emit.bind(server) as (event: string | symbol, ...args: unknown[]) => boolean

  // No listener can hold back the others, so the event itself waits for the verdict.
  server.emit = (event: string | symbol, ...args: unknown[]) => {
    if (event !== 'upgrade' && event !== 'connect') return emit(event, ...args)
    void admits(checkers, ...(args as [IncomingMessage, Duplex])).then((isAdmitted) => {
      if (isAdmitted) emit(event, ...args)
    })
    return true
  }
  markUpgradesGuarded(server)
}

function toChecker(guard: UpgradeGuard): Checker {
  if (typeof guard === 'object' && guard !== null) return createChecker(guard)
  const gate = gateOf(guard)
  if (gate) return checkerOf(guard) ?? { gate }
  throw new TypeError(
    'guardUpgrades takes guards, such as the result of apikeeGuard(), or the options of one.',
  )
}

async function admits(checkers: Checker[], message: GuardedRequest, socket: Duplex): Promise<boolean> {
  // Node has taken its own listener off, and a reset during the check would end the process.
  socket.on('error', () => socket.destroy())
  for (const checker of checkers) {
    const decision = await checkMessage(checker, message)
    if (!decision.pass) {
      socket.end(answerFor(decision), () => socket.destroy())
      return false
    }
    if (decision.claims) message.apikee = decision.claims
    if (decision.done) watchHandshake(socket, decision.done)
  }
  return !socket.destroyed
}

function answerFor({ refusal, headers, body }: Stop): string {
  const text = JSON.stringify(body) ?? ''
  return [
    `HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}`,
    'connection: close',
    'content-type: application/json; charset=utf-8',
    `content-length: ${Buffer.byteLength(text)}`,
    ...headers.map(([name, value]) => `${name}: ${value}`),
    '',
    text,
  ].join('\r\n')
}
