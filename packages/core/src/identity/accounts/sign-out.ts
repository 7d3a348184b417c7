import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { sessions } from './schema.ts'

export const signOut = defineMutation({
  name: 'account.signOut',
  summary: 'End this session',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: success,
  async handler({ db, actor }) {
    if (actor.sessionId) await db.delete(sessions).where(eq(sessions.id, actor.sessionId))
    return { success: true }
  },
  audit: () => undefined,
})
