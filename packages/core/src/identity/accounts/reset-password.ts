import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { recordInEveryTeam } from './audit.ts'
import { linkToken, newPassword, signedIn } from './fields.ts'
import { isLiveToken } from './links.ts'
import { hashPassword } from './passwords.ts'
import { accountTokens, users } from './schema.ts'
import { endAccess, startSession } from './sessions.ts'
import { transact } from './transact.ts'

export const resetPassword = defineMutation({
  name: 'account.resetPassword',
  summary: 'Set a password with a reset link, ending all earlier sessions',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ token: linkToken, password: newPassword }),
  // It starts a session, so that the user gets in even while someone keeps their sign-in throttled.
  output: signedIn,
  async handler(context, { token, password }) {
    const userId = await userOfLink(context, token)
    const passwordHash = await hashPassword(password)
    return transact(context, async (tx) => {
      const [user] = await tx.db
        .update(users)
        .set({ passwordHash, updatedAt: tx.now })
        .where(eq(users.id, userId))
        .returning()
      if (!user) throw deadLink()
      // Again, now that the user's row is locked: only one of two uses at once finds the link.
      await userOfLink(tx, token)
      await endAccess(tx, user)
      await recordInEveryTeam(tx, user, 'account.resetPassword')
      return startSession(tx, user)
    })
  },
  audit: () => undefined,
})

async function userOfLink({ db, now }: Context, token: string): Promise<string> {
  const [link] = await db
    .select()
    .from(accountTokens)
    .where(isLiveToken(token, 'password-reset', now))
  if (!link?.userId) throw deadLink()
  return link.userId
}

function deadLink(): PlatformError {
  return new PlatformError(
    'NOT_FOUND',
    'This reset link is wrong, was used or has expired. Ask whoever runs Apikee for a new one.',
  )
}
