import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { teamOutput } from './find.ts'
import { teams } from './schema.ts'

export const updateTeam = defineMutation({
  name: 'team.update',
  summary: 'Rename the team',
  permission: 'owner',
  reach: 'team',
  input: z.object({ name }),
  output: teamOutput,
  async handler({ db, teamId, now }, { name }) {
    const [team] = await db
      .update(teams)
      .set({ name, updatedAt: now })
      .where(eq(teams.id, teamId))
      .returning()
    if (!team) throw notFound('team')
    return team
  },
  audit: (_input, team) => ({ target: team.name }),
})
