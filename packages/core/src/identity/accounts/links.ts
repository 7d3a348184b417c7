import { HOUR_MS } from '@apikee/protocol/duration'
import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, gt, type SQL } from 'drizzle-orm'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { recordAsOperator } from './audit.ts'
import { email as emailField } from './fields.ts'
import { requirePasswords } from './passwords.ts'
import { accountTokens, type SignInMethod, type User, users } from './schema.ts'
import { newToken } from './tokens.ts'
import { findUserByEmail, isSetUp } from './users.ts'

// Tokens go in a link's fragment, which browsers send to no server, proxy log or referrer.

const SET_UP_MS = 24 * HOUR_MS
const RESET_MS = HOUR_MS

type Purpose = typeof accountTokens.$inferSelect.purpose

/** Undefined once an account exists. Links that other nodes printed stay valid until one is used. */
export async function createSetupLink(platform: Platform): Promise<string | undefined> {
  try {
    if (await isSetUp(platform.db)) return undefined
    return `${platform.publicUrl}/setup#${await storeToken(platform, 'set-up', SET_UP_MS)}`
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

/** For the operator only: it tells whether the account exists. */
export async function createPasswordResetLink(platform: Platform, email: string): Promise<string> {
  try {
    requirePasswords(platform, 'Use `apikee user connect-sso` instead.')
    const user = await findUserByEmail(platform.db, parseInput(emailField, email))
    if (!user) throw notFound('account')
    await recordAsOperator(platform, user, 'account.resetLink')
    const token = await storeToken(platform, 'password-reset', RESET_MS, user.id)
    return `${platform.publicUrl}/reset-password#${token}`
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

export function isLiveToken(token: string, purpose: Purpose, now: Date): SQL | undefined {
  return and(
    eq(accountTokens.hash, hashKey(token)),
    eq(accountTokens.purpose, purpose),
    gt(accountTokens.expiresAt, now),
  )
}

export async function findUserByToken(
  { db, now }: Context,
  token: string,
  purpose: Purpose,
): Promise<{ user: User; method: SignInMethod | null } | undefined> {
  const [found] = await db
    .select({ user: users, method: accountTokens.method })
    .from(accountTokens)
    .innerJoin(users, eq(users.id, accountTokens.userId))
    .where(isLiveToken(token, purpose, now))
  return found
}

export async function storeToken(
  { db, clock }: Platform,
  purpose: Purpose,
  lifetimeMs: number,
  userId?: string,
): Promise<string> {
  const { token, hash } = newToken()
  await db
    .insert(accountTokens)
    .values({ hash, purpose, userId, expiresAt: new Date(clock.now() + lifetimeMs) })
  return token
}
