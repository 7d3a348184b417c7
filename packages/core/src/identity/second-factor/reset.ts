import { systemActor } from '../../kernel/access/actor.ts'
import { recordAudit } from '../../kernel/audit/record.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound } from '../../kernel/errors.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { email as emailField } from '../accounts/fields.ts'
import { findUserByEmail } from '../accounts/users.ts'
import { readMemberships } from '../members/memberships.ts'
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
      for (const { id: teamId } of await readMemberships(db, user)) {
        const actor = systemActor(teamId, 'command line')
        await recordAudit({ db, now, actor, teamId }, 'secondFactor.reset', { target: user.email })
      }
    })
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}
