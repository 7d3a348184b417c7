import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import type { Server } from 'node:net'
import type { Duplex } from 'node:stream'
import { gateOf, type Stop } from '../guard/gate.ts'
import { follow, sendRefusal, setHeaders } from '../guard/node-http.ts'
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
 * was added, and likewise Socket.IO's handshake by polling. A refused caller gets the usual HTTP answer; an admitted request has its claims in `apikee`.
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
    const message = args[0] as IncomingMessage
    const isPolling = event === 'request' && opensPolling(message)
    if (!isPolling && event !== 'upgrade' && event !== 'connect') return emit(event, ...args)
    const verdict = isPolling
      ? admitsPolling(checkers, message, args[1] as ServerResponse)
      : admits(checkers, message, args[1] as Duplex)
    void verdict.then((isAdmitted) => {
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

/** Socket.IO takes these requests before the app sees them. Those with a `sid` need the session that a handshake made. */
function opensPolling({ method, url = '' }: IncomingMessage): boolean {
  if (method !== 'GET' || !url.includes('?')) return false
  const query = new URL(url.slice(url.indexOf('?')), 'http://host').searchParams
  if (!query.getAll('transport').includes('polling')) return false
  // Of several, one version reads the last; another reads only the first 1,000 parameters.
  return !query.has('sid') || query.getAll('sid').includes('') || url.length > 1000
}

async function admitsPolling(
  checkers: Checker[],
  message: GuardedRequest,
  response: ServerResponse,
): Promise<boolean> {
  for (const checker of checkers) {
    const decision = await checkMessage(checker, message)
    if (!decision.pass) {
      sendRefusal(response, decision)
      return false
    }
    if (decision.claims) message.apikee = decision.claims
    setHeaders(response, decision)
    follow(message, response, decision)
  }
  return !response.destroyed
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
