import { eq } from 'drizzle-orm'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { User } from '../accounts/schema.ts'
import { endAccess } from '../accounts/sessions.ts'
import { hasSecondFactor, updateUser } from '../accounts/users.ts'
import { recoveryCodes } from './schema.ts'

export function requireEnrolled(user: User): void {
  if (!hasSecondFactor(user)) throw new PlatformError('CONFLICT', `${user.email} has no second factor.`)
}

export async function removeSecondFactor(
  tx: Pick<Context, 'db' | 'now'>,
  user: User,
  keptSessionId?: string,
): Promise<void> {
  await updateUser(tx, user, { secondFactorSecret: null, secondFactorStep: null })
  await tx.db.delete(recoveryCodes).where(eq(recoveryCodes.userId, user.id))
  await endAccess(tx, user, keptSessionId)
}
