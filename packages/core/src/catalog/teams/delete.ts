import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { lockAsManager, requireManaged } from '../../identity/members/rank.ts'
import { teams } from '../../identity/teams/schema.ts'
import { invalidField, notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name, success } from '../../kernel/operations/fields.ts'
import { credentials } from '../credentials/schema.ts'
import { schedulePurge } from '../environments/purge.ts'
import { environments } from '../environments/schema.ts'
import { buryNames, buryServerKeys } from '../environments/tombstones.ts'
import { lockNames } from '../projects/names.ts'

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
    // No environment is added or renamed meanwhile.
    await lockNames(context)
    const [team] = await db.select().from(teams).where(eq(teams.id, teamId)).for('update')
    if (!team) throw notFound('team')
    if (confirmName !== team.name) throw invalidField('confirmName', "must be the team's name, exactly")

    const owned = await db
      .select()
      .from(environments)
      .where(eq(environments.teamId, teamId))
      .orderBy(environments.id)
    for (const environment of owned) {
      await buryNames(db, environment)
      await schedulePurge(db, environment.id)
    }
    await buryServerKeys(db, eq(credentials.teamId, teamId))
    await db.delete(teams).where(eq(teams.id, teamId))
    platform.logger.info({ teamId, actor: actor.label }, 'A team was deleted')
    return { success: true }
  },
  // The audit log goes with its team, which leaves the server's log to tell of this.
  audit: () => undefined,
})
