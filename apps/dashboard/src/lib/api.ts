import type { AppRouter } from '@apikee/api'
import { createTRPCClient, httpBatchLink, type TRPCLink } from '@trpc/client'
import { tap } from '@trpc/server/observable'
import { toasts } from './state/toasts.svelte.ts'

export type { RouterInputs as Inputs, RouterOutputs as Outputs } from '@apikee/api'

interface Connection {
  /** The team that every call acts in. */
  teamId?: string
  /** `sentAt` is when the refused call left, by `performance.now`. */
  onSignedOut?(sentAt: number): void
  /** The team has begun to require a second factor that the user lacks. */
  onShutOut?(): void
}

/** Set by the session. */
export const connection: Connection = {}

/** What any answer may bring, whoever asked: the end of the session, or a notice about a change. */
const watchAnswers: TRPCLink<AppRouter> =
  () =>
  ({ op, next }) => {
    const sentAt = performance.now()
    return next(op).pipe(
      tap({
        next({ result }) {
          const { notice } = Object('data' in result && result.data)
          if (op.type === 'mutation' && typeof notice === 'string') toasts.show(notice, 'warn')
        },
        error(error) {
          if (error.data?.code === 'SECOND_FACTOR_REQUIRED') connection.onShutOut?.()
          if (error.data?.code !== 'UNAUTHENTICATED' || !connection.onSignedOut) return
          if (op.path === 'account.signIn') return
          if (op.type === 'mutation')
            error.message = 'Your session had ended, so this was not saved. Try again.'
          connection.onSignedOut(sentAt)
        },
      }),
    )
  }

export const api = createTRPCClient<AppRouter>({
  links: [
    watchAnswers,
    httpBatchLink({
      url: '/trpc',
      // Queries too, so that a pasted key or a link's token never appears in a URL.
      methodOverride: 'POST',
      maxItems: 20,
      headers: () => (connection.teamId ? { 'x-apikee-team': connection.teamId } : {}),
    }),
  ],
})
