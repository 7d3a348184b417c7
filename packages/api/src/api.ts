import { type Platform, SSO_CALLBACK_PATH, toPlatformError } from '@apikee/core'
import { type Context, Hono } from 'hono'
import { callersOf, type PeerAddress } from './http/caller.ts'
import { mountDocs } from './openapi/docs-page.ts'
import { PORTAL_CALLS, portalHandler } from './portal/handler.ts'
import { mountRest, refuseUnknownRoute, restRouteOf } from './rest/mount.ts'
import { respondWithError } from './rest/respond.ts'
import { ssoCallbackHandler } from './sso/callback.ts'
import { trpcHandler } from './trpc/handler.ts'

export interface ApiOptions {
  /** The address at the other end of the socket. The default reads it from `@hono/node-server`. */
  peerAddress?: PeerAddress
}

/** Every transport, at its public path. Hand requests to its `fetch`: mounted in another app, it loses its 404. */
export function createApi(platform: Platform, { peerAddress = nodePeerAddress }: ApiOptions = {}): Hono {
  const callerOf = callersOf(platform, peerAddress)
  const app = new Hono()
  mountDocs(app)
  mountRest(app, callerOf)
  app.get(SSO_CALLBACK_PATH, ssoCallbackHandler(callerOf))
  app.all('/trpc/*', trpcHandler(callerOf))
  app.all(`${PORTAL_CALLS}/*`, portalHandler(platform))

  // Loaded on first use, which keeps start-up and the memory of a node that only validates small.
  let graphql: Promise<(context: Context) => Promise<Response>> | undefined
  app.all('/graphql', async (context) => {
    graphql ??= import('./graphql/handler.ts').then(({ graphqlHandler }) =>
      graphqlHandler(platform, callerOf),
    )
    return (await graphql)(context)
  })

  app.notFound(refuseUnknownRoute)
  app.onError((error) => respondWithError(toPlatformError(error, platform.logger)))
  return app
}

/** The template of the route that answers a request. Unlike the path, it holds nothing of the caller's. */
export function routeOf(method: string, path: string): string | undefined {
  if (path === '/graphql') return path
  const calls = ['/trpc', PORTAL_CALLS].find((base) => path.startsWith(`${base}/`))
  return calls ? `${calls}/{procedures}` : restRouteOf(method, path)
}

function nodePeerAddress(context: Context): string | undefined {
  return context.env?.incoming?.socket?.remoteAddress
}
