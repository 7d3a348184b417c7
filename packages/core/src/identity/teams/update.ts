import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, notFound, PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { currentUser, hasSecondFactor } from '../accounts/users.ts'
import { teamOutput } from './find.ts'
import { teams } from './schema.ts'

export const updateTeam = defineMutation({
  name: 'team.update',
  summary: 'Rename the team, or require a second factor of its members',
  permission: 'owner',
  reach: 'team',
  input: z.object({
    name: name.optional(),
    requireSecondFactor: z.boolean().optional().meta({
      description:
        'Members without one can do nothing in the team until they have one. Server keys are unaffected.',
    }),
  }),
  output: teamOutput,
  async handler(context, { name, requireSecondFactor }) {
    const { db, actor, teamId, now } = context
    if (name === undefined && requireSecondFactor === undefined) {
      throw invalidField('name', 'is required, unless you send requireSecondFactor')
    }
    if (requireSecondFactor && actor.kind === 'user' && !hasSecondFactor(await currentUser(context))) {
      throw new PlatformError('CONFLICT', 'Set up your own second factor first, or this would shut you out.')
    }
    const [team] = await db
      .update(teams)
      .set({ name, requireSecondFactor, updatedAt: now })
      .where(eq(teams.id, teamId))
      .returning()
    if (!team) throw notFound('team')
    return team
  },
  audit: (_input, team) => ({ target: team.name }),
})
