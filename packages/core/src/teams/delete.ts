import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { environments } from '../environments/schema.ts'
import { invalidField, notFound } from '../errors.ts'
import { lockAsManager, requireManaged } from '../members/rank.ts'
import { defineMutation } from '../operations/define.ts'
import { name, success } from '../operations/fields.ts'
import { forgetUsage } from '../usage/forget.ts'
import { teams } from './schema.ts'

export const deleteTeam = defineMutation({
  name: 'team.delete',
  summary: 'Delete the team and everything in it',
  permission: 'owner',
  reach: 'team',
  input: z.object({
    confirmName: name.meta({ description: "The team's name, so that the wrong team is never deleted." }),
  }),
  output: success,
  async handler(context, { confirmName }) {
    const { platform, db, actor, teamId } = context
    requireManaged(await lockAsManager(context), 'owner')
    // The row lock keeps new environments out, whose usage would otherwise stay behind.
    const [team] = await db.select().from(teams).where(eq(teams.id, teamId)).for('update')
    if (!team) throw notFound('team')
    if (confirmName !== team.name) throw invalidField('confirmName', "must be the team's name, exactly")

    const owned = await db
      .select({ id: environments.id })
      .from(environments)
      .where(eq(environments.teamId, teamId))
      .orderBy(environments.id)
    for (const { id } of owned) await forgetUsage(db, id)
    await db.delete(teams).where(eq(teams.id, teamId))
    platform.logger.info({ teamId, actor: actor.label }, 'A team was deleted')
    return { success: true }
  },
  // The audit log goes with its team, which leaves the server's log to tell of this.
  audit: () => undefined,
})
