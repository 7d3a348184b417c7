import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, gt, ne, type SQL } from 'drizzle-orm'
import type { z } from 'zod'
import { redactText } from '../../kernel/audit/redact.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { codeRequired } from '../second-factor/codes.ts'
import { recordInEveryTeam, signInDetails } from './audit.ts'
import type { signedIn } from './fields.ts'
import { rememberAddress } from './guesses.ts'
import { accountTokens, type CodeKind, type SignInMethod, sessions, type User, users } from './schema.ts'
import { newToken } from './tokens.ts'
import { hasSecondFactor, isUnchanged } from './users.ts'

const SESSION_MS = 30 * DAY_MS
/** Short, because the provider is not asked in between whether the user still works there. */
const SSO_SESSION_MS = DAY_MS / 2
const CHALLENGE_MS = 600_000
const USER_AGENT_LENGTH = 400

/** The other ways in are part of a change, which has its own entry. */
const AUDITED_AS_SIGN_IN: readonly SignInMethod[] = ['password', 'sso']

type SignedIn = z.input<typeof signedIn>

/**
 * For a way of signing in that cannot carry a code. With a second factor, it gives a token for
 * `account.completeSignIn` in place of the session. Call it in a transaction.
 */
export async function startSessionOrChallenge(
  tx: Context,
  user: User,
  method: SignInMethod,
): Promise<SignedIn | { challenge: string }> {
  if (!hasSecondFactor(user)) return startSession(tx, user, method)
  await holdUnchanged(tx, user)
  const { token, hash } = newToken()
  const expiresAt = new Date(tx.now.getTime() + CHALLENGE_MS)
  await tx.db.insert(accountTokens).values({ hash, purpose: 'challenge', method, userId: user.id, expiresAt })
  return { challenge: token }
}

/** Every session starts here. `secondFactor` is what `useCode` answered for this `user`. */
export async function startSession(
  tx: Context,
  user: User,
  method: SignInMethod,
  secondFactor?: CodeKind,
): Promise<SignedIn> {
  const { db, actor, now } = tx
  await holdUnchanged(tx, user)
  if (hasSecondFactor(user) && !secondFactor) throw codeRequired()
  const { token, hash } = newToken()
  const expiresAt = new Date(now.getTime() + (method === 'sso' ? SSO_SESSION_MS : SESSION_MS))
  await db.insert(sessions).values({
    userId: user.id,
    hash,
    method,
    secondFactor,
    ip: actor.ip,
    userAgent: actor.userAgent && redactText(actor.userAgent).slice(0, USER_AGENT_LENGTH),
    createdAt: now,
    lastSeenAt: now,
    expiresAt,
  })
  await rememberAddress(tx, user)
  if (AUDITED_AS_SIGN_IN.includes(method)) {
    await recordInEveryTeam(tx, user, 'account.signIn', signInDetails(tx, method, secondFactor))
  }
  return { session: { token, expiresAt }, user }
}

/** A change of password or second factor either comes first and fails this sign-in, or waits and ends it. */
async function holdUnchanged({ db }: Context, user: User): Promise<void> {
  const [held] = await db.select({ id: users.id }).from(users).where(isUnchanged(user)).for('share')
  if (!held) throw new PlatformError('UNAUTHENTICATED', 'The account has just been changed. Sign in again.')
}

export function isLiveSession({ clock, settings }: Platform): SQL | undefined {
  return and(
    gt(sessions.expiresAt, new Date(clock.now())),
    settings.passwords ? undefined : eq(sessions.method, 'sso'),
  )
}

/** Ends the user's sessions and voids their reset links and challenges. */
export async function endAccess(
  { db }: Pick<Context, 'db'>,
  user: User,
  keptSessionId?: string,
): Promise<void> {
  const others = keptSessionId ? ne(sessions.id, keptSessionId) : undefined
  await db.delete(sessions).where(and(eq(sessions.userId, user.id), others))
  await db.delete(accountTokens).where(eq(accountTokens.userId, user.id))
}
