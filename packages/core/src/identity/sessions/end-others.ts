import { and, eq, ne } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { accountTokens, sessions } from '../accounts/schema.ts'
import { currentSessionId, currentUser, lockUser } from '../accounts/users.ts'

export const endOtherSessions = defineMutation({
  name: 'session.endOthers',
  summary: 'End all your sessions but this one',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: success,
  async handler(context) {
    const { db } = context
    const user = await currentUser(context)
    // Waits for the sign-ins that are under way, to end those too.
    await lockUser(db, user)
    await db
      .delete(sessions)
      .where(and(eq(sessions.userId, user.id), ne(sessions.id, currentSessionId(context))))
    // The operator's links stay: this takes no proof, and they are how the owner gets rid of a stolen session.
    await db
      .delete(accountTokens)
      .where(and(eq(accountTokens.userId, user.id), eq(accountTokens.purpose, 'challenge')))
    await recordInEveryTeam(context, user, 'session.endOthers')
    return { success: true }
  },
  audit: () => undefined,
})
