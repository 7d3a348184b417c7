import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { proof, reauthenticate } from '../accounts/reauthenticate.ts'
import { transact } from '../accounts/transact.ts'
import { currentUser } from '../accounts/users.ts'
import { namesOf, readMemberships } from '../members/memberships.ts'
import { removeSecondFactor, requireEnrolled } from './remove.ts'

export const disableSecondFactor = defineMutation({
  name: 'secondFactor.disable',
  summary: 'Turn your second factor off, and end your other sessions',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object(proof),
  output: success,
  async handler(context, input) {
    const user = await currentUser(context)
    requireEnrolled(user)
    const strict = (await readMemberships(context.db, user)).filter((team) => team.requireSecondFactor)
    if (strict.length > 0) {
      throw new PlatformError(
        'CONFLICT',
        `You need a second factor in ${namesOf(strict)}. You can move it to another device without turning it off.`,
      )
    }
    await reauthenticate(context, user, input)
    return transact(context, async (tx) => {
      await removeSecondFactor(tx, user, tx.actor.sessionId)
      await recordInEveryTeam(tx, user, 'secondFactor.disable')
      return { success: true }
    })
  },
  audit: () => undefined,
})
