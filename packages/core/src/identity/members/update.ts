import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { role } from '../accounts/fields.ts'
import { changeMember } from './change.ts'
import { lockAsManager, requireManaged } from './rank.ts'
import { findMember, memberOutput } from './read.ts'

export const updateMember = defineMutation({
  name: 'member.update',
  summary: "Change a member's role",
  permission: 'admin',
  reach: 'team',
  input: z.object({ memberId: uuid, role }),
  output: memberOutput,
  async handler(context, { memberId, role }) {
    const managed = await lockAsManager(context)
    const member = await findMember(context, memberId)
    requireManaged(managed, member.role)
    requireManaged(managed, role)
    await changeMember(context, member, role)
    return { ...member, role }
  },
  audit: (_input, member) => ({ target: member.email }),
})
