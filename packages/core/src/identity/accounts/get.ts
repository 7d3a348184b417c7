import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { ROLE_PERMISSIONS } from '../../kernel/access/permissions.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { members } from '../members/schema.ts'
import { teams } from '../teams/schema.ts'
import { role, userOutput } from './fields.ts'
import { currentUser } from './users.ts'

const membership = z.object({ id: z.string(), name: z.string(), role }).meta({ id: 'Membership' })

export const getAccount = defineQuery({
  name: 'account.get',
  summary: 'Get the signed-in user and their teams',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: z
    .object({
      user: userOutput,
      teams: z.array(membership),
      team: membership.nullable().meta({ description: 'The team that this request acts in.' }),
      permissions: z.array(z.enum(ROLE_PERMISSIONS.owner)).meta({ description: 'In that team.' }),
    })
    .meta({ id: 'Account' }),
  async handler(context) {
    const { db, actor } = context
    const user = await currentUser(context)
    const joined = await db
      .select({ id: teams.id, name: teams.name, role: members.role })
      .from(members)
      .innerJoin(teams, eq(teams.id, members.teamId))
      .where(eq(members.userId, user.id))
      .orderBy(members.position)
    const team = joined.find(({ id }) => id === actor.teamId) ?? null
    return { user, teams: joined, team, permissions: team ? [...ROLE_PERMISSIONS[team.role]] : [] }
  },
})
