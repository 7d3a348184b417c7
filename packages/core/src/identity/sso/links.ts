import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, isNull } from 'drizzle-orm'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { recordAsOperator } from '../accounts/audit.ts'
import { email as emailField } from '../accounts/fields.ts'
import { findUserByToken, storeToken } from '../accounts/links.ts'
import { type User, users } from '../accounts/schema.ts'
import { findUserByEmail } from '../accounts/users.ts'
import { identities } from './schema.ts'
import { requireSso } from './settings.ts'

/** Longer than a reset link's hour, since a whole company's links are handed out at once. */
const LINK_MS = 3 * DAY_MS

/** For the operator only. Whoever opens it connects their identity at the provider to the account. */
export async function createConnectLink(platform: Platform, email: string): Promise<string> {
  try {
    requireSso(platform)
    const user = await findUserByEmail(platform.db, parseInput(emailField, email))
    if (!user) throw notFound('account')
    await recordAsOperator(platform, user, 'sso.connectLink')
    return `${platform.publicUrl}/connect#${await storeToken(platform, 'sso-connect', LINK_MS, user.id)}`
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

/** The addresses of the accounts that have no identity at today's provider. */
export async function listUnconnected(platform: Platform): Promise<string[]> {
  try {
    const { issuer } = requireSso(platform)
    const rows = await platform.db
      .select({ email: users.email })
      .from(users)
      .leftJoin(identities, and(eq(identities.userId, users.id), eq(identities.issuer, issuer)))
      .where(isNull(identities.userId))
      .orderBy(users.email)
    return rows.map(({ email }) => email)
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

export async function userOfConnectLink(context: Context, token: string): Promise<User> {
  const found = await findUserByToken(context, token, 'sso-connect')
  if (found) return found.user
  throw new PlatformError(
    'NOT_FOUND',
    'This link is wrong, was used or has expired. Ask whoever runs Apikee for a new one.',
  )
}
