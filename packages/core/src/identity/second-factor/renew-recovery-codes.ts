import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { proof, reauthenticate } from '../accounts/reauthenticate.ts'
import { transact } from '../accounts/transact.ts'
import { currentUser, lockUser } from '../accounts/users.ts'
import { recoveryCodesOutput, replaceRecoveryCodes } from './recovery-codes.ts'
import { requireEnrolled } from './remove.ts'

export const renewRecoveryCodes = defineMutation({
  name: 'secondFactor.renewRecoveryCodes',
  summary: 'Get new recovery codes, voiding the earlier ones',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object(proof),
  output: recoveryCodesOutput,
  async handler(context, input) {
    const user = await currentUser(context)
    requireEnrolled(user)
    await reauthenticate(context, user, input)
    return transact(context, async (tx) => {
      await lockUser(tx.db, user)
      await recordInEveryTeam(tx, user, 'secondFactor.renewRecoveryCodes')
      return replaceRecoveryCodes(tx, user)
    })
  },
  audit: () => undefined,
})
