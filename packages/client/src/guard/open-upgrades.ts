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
  if (guardsUpgrades(server) || server.listenerCount('upgrade') <= routed) return
  console.warn(
    '[apikee] WebSockets can connect to this server without an API key, since upgrades do not pass its middleware. ' +
      'Call guardUpgrades(server, options) of @apikee/client/node, and list any open ones in excludePaths.',
  )
}

/** Middleware first meets its server in a request. */
export function warnOfUpgradesBeside(message: IncomingMessage): void {
  const server = (message.socket as { server?: EventEmitter } | undefined)?.server
  if (server) warnOfUpgrades(server)
}
