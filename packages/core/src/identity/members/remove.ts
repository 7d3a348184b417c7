import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { changeMember } from './change.ts'
import { lockAsManager, requireManaged } from './rank.ts'
import { findMember, memberOutput } from './read.ts'

export const removeMember = defineMutation({
  name: 'member.remove',
  summary: 'Remove a member from the team',
  permission: 'admin',
  reach: 'team',
  input: z.object({ memberId: uuid }),
  output: memberOutput,
  async handler(context, { memberId }) {
    const managed = await lockAsManager(context)
    const member = await findMember(context, memberId)
    requireManaged(managed, member.role)
    await changeMember(context, member, null)
    return member
  },
  audit: (_input, { id, email, role }) => ({ target: email, details: { memberId: id, role } }),
})
