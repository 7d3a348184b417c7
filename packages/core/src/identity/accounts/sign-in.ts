import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { email, password, signedIn } from './fields.ts'
import { countGuess } from './guesses.ts'
import { isPasswordOf } from './passwords.ts'
import { users } from './schema.ts'
import { startSession } from './sessions.ts'
import { transact } from './transact.ts'
import { findUserByEmail } from './users.ts'

const wrong = () => new PlatformError('UNAUTHENTICATED', 'Wrong email or password.')

export const signIn = defineMutation({
  name: 'account.signIn',
  summary: 'Start a session',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ email, password }),
  output: signedIn,
  async handler(context, input) {
    const user = await findUserByEmail(context.db, input.email)
    const refundGuess = await countGuess(context, input.email, user)
    if (!(await isPasswordOf(user, input.password)) || !user) throw wrong()
    await refundGuess()
    return transact(context, async (tx) => {
      // A change of password either comes first and fails this sign-in, or waits and ends its session.
      const [unchanged] = await tx.db
        .select()
        .from(users)
        .where(and(eq(users.id, user.id), eq(users.passwordHash, user.passwordHash)))
        .for('share')
      if (!unchanged) throw wrong()
      return startSession(tx, unchanged)
    })
  },
  audit: () => undefined,
})
