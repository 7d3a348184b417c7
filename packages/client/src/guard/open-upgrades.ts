import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'

// Registered, so that the ESM and CommonJS builds see each other's marks.
const GUARDED = Symbol.for('apikee.guardsUpgrades')
const inspected = new WeakSet<EventEmitter>()

export function markUpgradesGuarded(server: object): void {
  Object.assign(server, { [GUARDED]: true })
}

export function guardsUpgrades(server: object | undefined): boolean {
  return server !== undefined && GUARDED in server
}

/** Node gives an upgrade to its listeners and not to the app. `routed` of them are known to hand it to the app. */
export function warnOfUpgrades(server: EventEmitter, routed = 0): void {
  if (inspected.has(server)) return
  inspected.add(server)
  const others = server.listeners('upgrade').filter((listener) => !isHonos(listener))
  if (guardsUpgrades(server) || (others.length <= routed && !hasSocketIo(server))) return
  console.warn(
    '[apikee] WebSocket or Socket.IO clients can connect to this server without an API key, since they do not pass its middleware. ' +
      'Call guardUpgrades(server, options) of @apikee/client/node, and list any open ones in excludePaths.',
  )
}

/** It has this listener even with polling alone, when it has none for upgrades. */
export function hasSocketIo(server: EventEmitter): boolean {
  return server.listeners('listening').some(({ name }) => name === 'bound init')
}

/** Hono's listeners on Node have no name, but each makes the bindings `incoming` and `outgoing` for the app. */
export function isHonos(listener: object): boolean {
  return /\bincoming\b.*\boutgoing\b/s.test(String(listener))
}

/** For a server that was not recognised at start-up. */
export function warnOfUpgradesBeside(message: IncomingMessage | undefined): void {
  const server = (message?.socket as { server?: EventEmitter } | undefined)?.server
  if (server) warnOfUpgrades(server)
}
