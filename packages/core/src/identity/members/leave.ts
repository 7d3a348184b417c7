import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { currentUser } from '../accounts/users.ts'
import { changeMember } from './change.ts'
import { lockAccess } from './rank.ts'
import { findMember, memberOutput } from './read.ts'

export const leaveTeam = defineMutation({
  name: 'member.leave',
  summary: 'Leave the team',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: memberOutput,
  async handler(context) {
    const user = await currentUser(context)
    await lockAccess(context.db, context.teamId)
    const member = await findMember(context, user.id)
    await changeMember(context, member, null)
    return member
  },
  audit: (_input, { id, email, role }) => ({ target: email, details: { memberId: id, role } }),
})
