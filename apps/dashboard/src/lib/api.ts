import type { AppRouter } from '@apikee/api'
import { createTRPCClient, httpBatchLink, type TRPCLink } from '@trpc/client'
import { tap } from '@trpc/server/observable'

export type { RouterInputs as Inputs, RouterOutputs as Outputs } from '@apikee/api'

interface Connection {
  /** The team that every call acts in. */
  teamId?: string
  onSignedOut?(): void
}

/** Set by the session. */
export const connection: Connection = {}

const watchForSignOut: TRPCLink<AppRouter> =
  () =>
  ({ op, next }) =>
    next(op).pipe(
      tap({
        error(error) {
          if (error.data?.code === 'UNAUTHENTICATED') connection.onSignedOut?.()
        },
      }),
    )

export const api = createTRPCClient<AppRouter>({
  links: [
    watchForSignOut,
    httpBatchLink({
      url: '/trpc',
      // Queries too, so that a pasted key or a link's token never appears in a URL.
      methodOverride: 'POST',
      maxItems: 20,
      headers: () => (connection.teamId ? { 'x-apikee-team': connection.teamId } : {}),
    }),
  ],
})
