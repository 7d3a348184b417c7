import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { proof, reauthenticate } from '../accounts/reauthenticate.ts'
import { endAccess } from '../accounts/sessions.ts'
import { transact } from '../accounts/transact.ts'
import { currentUser, hasPassword, lockUser } from '../accounts/users.ts'
import { disconnectIdentity } from './identities.ts'

export const disconnectSso = defineMutation({
  name: 'sso.disconnect',
  summary: 'Disconnect single sign-on from your account, and end your other sessions',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object(proof),
  output: success,
  async handler(context, input) {
    const { platform } = context
    const user = await currentUser(context)
    if (!hasPassword(platform, user)) {
      const advice = platform.settings.passwords ? 'Set a password first.' : 'Passwords are turned off here.'
      throw new PlatformError('CONFLICT', `Single sign-on is your only way in. ${advice}`)
    }
    await reauthenticate(context, user, input)
    return transact(context, async (tx) => {
      await lockUser(tx.db, user)
      await disconnectIdentity(tx, user)
      await endAccess(tx, user, tx.actor.sessionId)
      return { success: true }
    })
  },
  audit: () => undefined,
})
