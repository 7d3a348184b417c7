import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { memberOutput, readMembers } from '../../identity/members/read.ts'
import { findTeam } from '../../identity/teams/find.ts'
import type { Permission } from '../../kernel/access/permissions.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { credentialOutput, readCredentials } from '../credentials/read.ts'
import { credentials } from '../credentials/schema.ts'

export const teamSummary = z
  .object({
    id: z.string(),
    name: z.string(),
    requireSecondFactor: z.boolean(),
    members: z.object({
      count: z.int(),
      max: z.int().optional().meta({ description: 'Left out: a team may have any number of members.' }),
      list: z
        .array(memberOutput)
        .optional()
        .meta({ description: 'Left out for a server key that is confined to one environment.' }),
    }),
    credentials: z.object({
      count: z.int().meta({ description: 'Server keys that are not revoked.' }),
      list: z.array(credentialOutput).optional().meta({ description: 'The newest 100, for admins only.' }),
    }),
  })
  .meta({ id: 'TeamSummary' })

/** Each list is there only for a caller who could also get it from `member.list` or `credential.list`. */
export async function readTeamSummary(
  context: Pick<Context, 'db' | 'actor' | 'teamId'>,
): Promise<z.input<typeof teamSummary>> {
  const { db, actor, teamId } = context
  const may = (permission: Permission) => !actor.envId && actor.permissions.includes(permission)
  const live = isNull(credentials.revokedAt)
  const { id, name, requireSecondFactor } = await findTeam(context)
  const members = await readMembers(context)
  return {
    id,
    name,
    requireSecondFactor,
    members: { count: members.length, ...(may('read') && { list: members }) },
    credentials: {
      count: await db.$count(credentials, and(eq(credentials.teamId, teamId), live)),
      ...(may('admin') && { list: await readCredentials(context, live, { page: 1, limit: 100 }) }),
    },
  }
}
