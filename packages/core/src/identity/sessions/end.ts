import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success, uuid } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { sessions } from '../accounts/schema.ts'
import { currentUser } from '../accounts/users.ts'

export const endSession = defineMutation({
  name: 'session.end',
  summary: 'End one of your sessions',
  permission: 'account',
  reach: 'team',
  input: z.object({ sessionId: uuid }),
  output: success,
  async handler(context, { sessionId }) {
    const user = await currentUser(context)
    const [ended] = await context.db
      .delete(sessions)
      .where(and(eq(sessions.id, sessionId), eq(sessions.userId, user.id)))
      .returning()
    if (!ended) throw notFound('session')
    await recordInEveryTeam(context, user, 'session.end', { ip: ended.ip, signedInAt: ended.createdAt })
    return { success: true }
  },
  audit: () => undefined,
})
