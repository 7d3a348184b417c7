import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { endAccess } from '../accounts/sessions.ts'
import { currentSessionId, currentUser, lockUser } from '../accounts/users.ts'

export const endOtherSessions = defineMutation({
  name: 'session.endOthers',
  summary: 'End all your sessions but this one, and void your reset links',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: success,
  async handler(context) {
    const user = await currentUser(context)
    // Waits for the sign-ins that are under way, to end those too.
    await lockUser(context.db, user)
    await endAccess(context, user, currentSessionId(context))
    await recordInEveryTeam(context, user, 'session.endOthers')
    return { success: true }
  },
  audit: () => undefined,
})
