import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { useCode } from '../second-factor/codes.ts'
import { code, linkToken, signedIn } from './fields.ts'
import { findUserByToken, isLiveToken } from './links.ts'
import { accountTokens } from './schema.ts'
import { startSession } from './sessions.ts'
import { transact } from './transact.ts'

const lapsed = () =>
  new PlatformError('NOT_FOUND', 'This sign-in was completed or has expired. Sign in again.')

export const completeSignIn = defineMutation({
  name: 'account.completeSignIn',
  summary: 'Give the code that a single sign-on is waiting for, and start the session',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ token: linkToken, code }),
  output: signedIn,
  async handler(context, { token, code }) {
    const { user, method } = (await findUserByToken(context, token, 'challenge')) ?? {}
    if (!user || !method) throw lapsed()
    const kind = await useCode(context, user, code, method)
    return transact(context, async (tx) => {
      // The user's row is locked before the token's, as in whatever voids the token.
      const answer = await startSession(tx, user, method, kind)
      const spent = await tx.db
        .delete(accountTokens)
        .where(isLiveToken(token, 'challenge', tx.now))
        .returning()
      if (spent.length === 0) throw lapsed()
      return answer
    })
  },
  audit: () => undefined,
})
