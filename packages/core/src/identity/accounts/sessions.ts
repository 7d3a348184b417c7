import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, ne } from 'drizzle-orm'
import type { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import type { signedIn } from './fields.ts'
import { rememberAddress } from './guesses.ts'
import { accountTokens, sessions, type User } from './schema.ts'
import { newToken } from './tokens.ts'

const SESSION_MS = 30 * DAY_MS

export async function startSession(context: Context, user: User): Promise<z.input<typeof signedIn>> {
  const { db, now } = context
  const { token, hash } = newToken()
  const expiresAt = new Date(now.getTime() + SESSION_MS)
  await db.insert(sessions).values({ userId: user.id, hash, createdAt: now, expiresAt })
  await rememberAddress(context, user)
  return { session: { token, expiresAt }, user }
}

/** Ends the user's sessions and voids their reset links. */
export async function endAccess({ db }: Context, user: User, keptSessionId?: string): Promise<void> {
  const others = keptSessionId ? ne(sessions.id, keptSessionId) : undefined
  await db.delete(sessions).where(and(eq(sessions.userId, user.id), others))
  await db.delete(accountTokens).where(eq(accountTokens.userId, user.id))
}
