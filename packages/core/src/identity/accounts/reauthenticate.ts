import { HOUR_MS } from '@apikee/protocol/duration'
import { and, eq, gt } from 'drizzle-orm'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { refundAttempt, throttle } from '../../kernel/throttle/throttle.ts'
import { useCode } from '../second-factor/codes.ts'
import { codeIfEnrolled, password } from './fields.ts'
import { isPasswordOf } from './passwords.ts'
import { sessions, type User } from './schema.ts'
import { hasPassword } from './users.ts'

const RECENT_MINUTES = 10

/** The input of an operation that calls `reauthenticate`. */
export const proof = {
  currentPassword: password.optional().meta({
    description: `Without a password, sign in at most ${RECENT_MINUTES} minutes before instead.`,
  }),
  code: codeIfEnrolled,
}

/** Shows that the caller is the user, and has not just found their session. Call it outside any transaction. */
export async function reauthenticate(
  context: Context,
  user: User,
  { currentPassword, code }: { currentPassword?: string; code?: string },
): Promise<void> {
  if (hasPassword(context.platform, user)) await confirmPassword(context, user, currentPassword)
  else await requireRecentSignIn(context)
  await useCode(context, user, code)
}

/** Counted by session, so that a stolen one cannot keep the owner from changing the password. */
async function confirmPassword({ platform, actor }: Context, user: User, given?: string): Promise<void> {
  if (!given) throw invalidField('currentPassword', 'is required')
  const limit = { name: 'confirm password', subject: actor.sessionId ?? user.id, max: 10, perMs: HOUR_MS }
  await throttle(platform, limit)
  if (!(await isPasswordOf(user, given))) throw invalidField('currentPassword', 'is wrong')
  await refundAttempt(platform, limit)
}

async function requireRecentSignIn({ db, actor: { sessionId }, now }: Context): Promise<void> {
  const isRecent = gt(sessions.createdAt, new Date(now.getTime() - RECENT_MINUTES * 60_000))
  if (sessionId && (await db.$count(sessions, and(eq(sessions.id, sessionId), isRecent)))) return
  throw new PlatformError(
    'RECENT_SIGN_IN_REQUIRED',
    `To show that it is you, sign in again, and then do this within ${RECENT_MINUTES} minutes.`,
  )
}
