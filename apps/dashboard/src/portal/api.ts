import type { PortalOutputs, PortalRouter } from '@apikee/api'
import { createTRPCClient, httpBatchLink, type TRPCLink } from '@trpc/client'
import { tap } from '@trpc/server/observable'

export type Outputs = PortalOutputs['portal']

interface Connection {
  /** The session that this tab shows. Another tab may have replaced the cookie since. */
  sessionId?: string
  onAnswer?(error?: Error): void
}

/** Set by the visit. */
export const connection: Connection = {}

/** A proxy may hold a call for ever. */
const PATIENCE_MS = 30_000

const watchAnswers: TRPCLink<PortalRouter> =
  () =>
  ({ op, next }) => {
    const { sessionId } = connection
    const report = (error?: Error): void => {
      if (sessionId && sessionId === connection.sessionId) connection.onAnswer?.(error)
    }
    return next(op).pipe(tap({ next: () => report(), error: report }))
  }

export const api = createTRPCClient<PortalRouter>({
  links: [
    watchAnswers,
    httpBatchLink({
      url: new URL('trpc', location.href).href,
      methodOverride: 'POST',
      headers: () => (connection.sessionId ? { 'x-portal-session': connection.sessionId } : {}),
      fetch: (url, options) =>
        fetch(url, { ...(options as RequestInit), signal: AbortSignal.timeout(PATIENCE_MS) }),
    }),
  ],
}).portal

export const REFRESH = { every: () => 60_000 }
