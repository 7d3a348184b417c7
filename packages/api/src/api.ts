import type { Platform } from '@apikee/core'
import { type Context, Hono } from 'hono'
import { callersOf, type PeerAddress } from './http/caller.ts'
import { mountRest } from './rest/mount.ts'
import { trpcHandler } from './trpc/handler.ts'

export interface ApiOptions {
  /** The address at the other end of the socket. The default reads it from `@hono/node-server`. */
  peerAddress?: PeerAddress
}

/** Every transport, at its public path. Paths that are not the API's are left to the host. */
export function createApi(platform: Platform, { peerAddress = nodePeerAddress }: ApiOptions = {}): Hono {
  const callerOf = callersOf(platform, peerAddress)
  const app = new Hono()
  mountRest(app, callerOf)
  app.all('/trpc/*', trpcHandler(callerOf))
  return app
}

function nodePeerAddress(context: Context): string | undefined {
  return context.env?.incoming?.socket?.remoteAddress
}
