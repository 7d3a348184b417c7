import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { ROLE_PERMISSIONS } from '../../kernel/access/permissions.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { membership, readMemberships } from '../members/memberships.ts'
import { recoveryCodes } from '../second-factor/schema.ts'
import { userOutput } from './fields.ts'
import { currentUser, hasPassword, hasSecondFactor } from './users.ts'

export const getAccount = defineQuery({
  name: 'account.get',
  summary: 'Get the signed-in user and their teams',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: z
    .object({
      user: userOutput,
      hasPassword: z.boolean(),
      hasSecondFactor: z.boolean(),
      recoveryCodesLeft: z.int(),
      teams: z.array(membership),
      team: membership.nullable().meta({ description: 'The team that this request acts in.' }),
      permissions: z
        .array(z.enum(ROLE_PERMISSIONS.owner))
        .meta({ description: 'In that team. None while it requires a second factor that the user lacks.' }),
    })
    .meta({ id: 'Account' }),
  async handler(context) {
    const { db, actor } = context
    const user = await currentUser(context)
    const teams = await readMemberships(db, user)
    const team = teams.find(({ id }) => id === actor.teamId) ?? null
    return {
      user,
      hasPassword: hasPassword(context.platform, user),
      hasSecondFactor: hasSecondFactor(user),
      recoveryCodesLeft: await db.$count(recoveryCodes, eq(recoveryCodes.userId, user.id)),
      teams,
      team,
      permissions: team && !actor.lacksSecondFactor ? [...ROLE_PERMISSIONS[team.role]] : [],
    }
  },
})
