import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { useCode } from '../second-factor/codes.ts'
import { codeIfEnrolled, email, password, signedIn } from './fields.ts'
import { countGuess } from './guesses.ts'
import { isPasswordOf, requirePasswords } from './passwords.ts'
import { startSession } from './sessions.ts'
import { transact } from './transact.ts'
import { findUserByEmail } from './users.ts'

export const signIn = defineMutation({
  name: 'account.signIn',
  summary: 'Start a session',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ email, password, code: codeIfEnrolled }),
  output: signedIn,
  async handler(context, input) {
    requirePasswords(context.platform)
    const user = await findUserByEmail(context.db, input.email)
    const refundGuess = await countGuess(context, input.email, user)
    if (!(await isPasswordOf(user, input.password)) || !user) {
      throw new PlatformError('UNAUTHENTICATED', 'Wrong email or password.')
    }
    await refundGuess()
    const kind = await useCode(context, user, input.code, 'password')
    return transact(context, (tx) => startSession(tx, user, 'password', kind))
  },
  audit: () => undefined,
})
