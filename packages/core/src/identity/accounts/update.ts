import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from './audit.ts'
import { email, userOutput } from './fields.ts'
import { proof, reauthenticate } from './reauthenticate.ts'
import { transact } from './transact.ts'
import { currentUser, emailTaken, findUserByEmail, updateUser } from './users.ts'

export const updateAccount = defineMutation({
  name: 'account.update',
  summary: 'Change your name or email address',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object({
    name: name.optional(),
    email: email
      .optional()
      .meta({ description: 'Changing it takes `currentPassword` and `code`, if you have them.' }),
    ...proof,
  }),
  output: userOutput,
  async handler(context, { name, email, ...given }) {
    const user = await currentUser(context)
    const newEmail = email === user.email ? undefined : email
    if (newEmail) {
      await reauthenticate(context, user, given)
      if (await findUserByEmail(context.db, newEmail)) throw emailTaken()
    }
    return transact(context, async (tx) => {
      const changes = { name, email: newEmail }
      const updated = await updateUser(tx, user, changes)
      await recordInEveryTeam(tx, user, 'account.update', changes)
      return updated
    })
  },
  audit: () => undefined,
})
