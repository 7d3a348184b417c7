import type { Server } from 'node:http'
import { isNode } from '../runtime.ts'
import { hasSocketIo, warnOfUpgrades } from './open-upgrades.ts'

/** `handlers` are the server's `request` listeners. */
type Inspector = (server: Server, handlers: object[]) => void

const inspectors = new Set<Inspector>()

/**
 * Middleware is never shown its server, so this asks Node for each one that starts to listen. An adapter knows its own
 * by their handlers. Where a wrapper hides those, the adapter inspects at its first request.
 */
export function inspectAtStartUp(inspector: Inspector): void {
  if (!isNode || inspectors.has(inspector)) return
  inspectors.add(inspector)
  harmlessly(() =>
    process
      .getBuiltinModule('node:diagnostics_channel')
      .subscribe('tracing:net.server.listen:asyncStart', (event) => {
        const { server } = event as { server: Server }
        const handlers = server.listeners('request')
        function inspect(): void {
          // Socket.IO hides the handlers, so any server that has it is taken for the guard's.
          if (hasSocketIo(server)) warnOfUpgrades(server)
          inspector(server, handlers)
        }
        // The app's own callback may yet attach sockets or guard them.
        server.once('listening', () => queueMicrotask(() => harmlessly(inspect)))
      }),
  )
}

/** Inspections read other libraries' insides, and one that fails must not take the app with it. */
export function harmlessly(inspect: () => void): void {
  try {
    inspect()
  } catch (error) {
    console.warn('[apikee] Could not check this app for ways around its guard.', error)
  }
}
