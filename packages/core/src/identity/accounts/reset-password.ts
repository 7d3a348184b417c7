import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { useCode } from '../second-factor/codes.ts'
import { disconnectIdentity } from '../sso/identities.ts'
import { recordInEveryTeam, signInDetails } from './audit.ts'
import { codeIfEnrolled, linkToken, newPassword, signedIn } from './fields.ts'
import { forgiveGuesses } from './guesses.ts'
import { findUserByToken } from './links.ts'
import { hashPassword, requirePasswords } from './passwords.ts'
import { type User, users } from './schema.ts'
import { endAccess, startSession } from './sessions.ts'
import { transact } from './transact.ts'
import { isUnchanged } from './users.ts'

export const resetPassword = defineMutation({
  name: 'account.resetPassword',
  summary: 'Set a password with a reset link, ending all earlier sessions',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ token: linkToken, password: newPassword, code: codeIfEnrolled }),
  // It starts a session, so that the user gets in even while someone keeps their sign-in throttled.
  output: signedIn,
  async handler(context, { token, password, code }) {
    requirePasswords(context.platform)
    const before = await userOfLink(context, token)
    const kind = await useCode(context, before, code, 'reset_link')
    const passwordHash = await hashPassword(password)
    const answer = await transact(context, async (tx) => {
      const [user] = await tx.db
        .update(users)
        .set({ passwordHash, updatedAt: tx.now })
        .where(isUnchanged(before))
        .returning()
      // Whatever changes the password or the second factor also voids the link.
      if (!user) throw deadLink()
      // Again, now that the user's row is locked: only one of two uses at once finds the link.
      await userOfLink(tx, token)
      await endAccess(tx, user)
      // Whoever held the account until now may have connected their own identity.
      await disconnectIdentity(tx, user)
      await recordInEveryTeam(tx, user, 'account.resetPassword', signInDetails(tx, 'reset_link', kind))
      return startSession(tx, user, 'reset_link', kind)
    })
    await forgiveGuesses(context, before)
    return answer
  },
  audit: () => undefined,
})

async function userOfLink(context: Context, token: string): Promise<User> {
  const found = await findUserByToken(context, token, 'password-reset')
  if (!found) throw deadLink()
  return found.user
}

function deadLink(): PlatformError {
  return new PlatformError(
    'NOT_FOUND',
    'This reset link is wrong, was used or has expired. Ask whoever runs Apikee for a new one.',
  )
}
