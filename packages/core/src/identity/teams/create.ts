import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { currentUser } from '../accounts/users.ts'
import { teamOutput } from './find.ts'
import { insertTeam } from './insert.ts'

export const createTeam = defineMutation({
  name: 'team.create',
  summary: 'Create a team that you own',
  permission: 'account',
  reach: 'team',
  input: z.object({ name }),
  output: teamOutput,
  async handler(context, { name }) {
    const { id } = await currentUser(context)
    return insertTeam(context.db, context.now, { name, createdBy: id, ownerIds: [id] })
  },
  audit: (_input, team) => ({ teamId: team.id, target: team.name }),
})
