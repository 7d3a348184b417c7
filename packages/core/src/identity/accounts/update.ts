import { z } from 'zod'
import { invalidField } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from './audit.ts'
import { email, password, userOutput } from './fields.ts'
import { confirmPassword } from './passwords.ts'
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
    email: email.optional(),
    currentPassword: password.optional().meta({ description: 'Needed to change the email address.' }),
  }),
  output: userOutput,
  async handler(context, { name, email, currentPassword }) {
    const user = await currentUser(context)
    const newEmail = email === user.email ? undefined : email
    if (newEmail) {
      if (!currentPassword) throw invalidField('currentPassword', 'is required to change the email address')
      await confirmPassword(context, user, currentPassword)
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
