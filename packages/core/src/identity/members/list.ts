import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { memberOutput, readMembers } from './read.ts'

export const listMembers = defineQuery({
  name: 'member.list',
  summary: "List the team's members",
  permission: 'read',
  reach: 'team',
  input: z.object({}),
  output: z.object({ data: z.array(memberOutput) }),
  handler: async (context) => ({ data: await readMembers(context) }),
})
