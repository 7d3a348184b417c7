import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from './audit.ts'
import { newPassword } from './fields.ts'
import { hashPassword, requirePasswords } from './passwords.ts'
import { proof, reauthenticate } from './reauthenticate.ts'
import { endAccess } from './sessions.ts'
import { transact } from './transact.ts'
import { currentUser, updateUser } from './users.ts'

export const changePassword = defineMutation({
  name: 'account.changePassword',
  summary: 'Change your password and end your other sessions',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object({ ...proof, newPassword }),
  output: success,
  async handler(context, input) {
    requirePasswords(context.platform)
    const user = await currentUser(context)
    await reauthenticate(context, user, input)
    const passwordHash = await hashPassword(input.newPassword)
    return transact(context, async (tx) => {
      await updateUser(tx, user, { passwordHash })
      await endAccess(tx, user, tx.actor.sessionId)
      await recordInEveryTeam(tx, user, 'account.changePassword')
      return { success: true }
    })
  },
  audit: () => undefined,
})
