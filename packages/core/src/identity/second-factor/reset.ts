import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound } from '../../kernel/errors.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { recordAsOperator } from '../accounts/audit.ts'
import { email as emailField } from '../accounts/fields.ts'
import { findUserByEmail } from '../accounts/users.ts'
import { removeSecondFactor, requireEnrolled } from './remove.ts'

/** For the operator only, when a user has lost their device and their recovery codes. */
export async function resetSecondFactor(platform: Platform, email: string): Promise<void> {
  const now = new Date(platform.clock.now())
  try {
    await platform.db.transaction(async (db) => {
      const user = await findUserByEmail(db, parseInput(emailField, email))
      if (!user) throw notFound('account')
      requireEnrolled(user)
      await removeSecondFactor({ db, now }, user)
      await recordAsOperator({ db, clock: platform.clock }, user, 'secondFactor.reset')
    })
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}
