import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { changeMember } from '../members/change.ts'
import { type Membership, namesOf, readMemberships } from '../members/memberships.ts'
import { lockAccess } from '../members/rank.ts'
import { members } from '../members/schema.ts'
import { findOperatorsHeir, lockOperatorTeams } from '../teams/operator.ts'
import { recordInEveryTeam } from './audit.ts'
import { proof, reauthenticate } from './reauthenticate.ts'
import { users } from './schema.ts'
import { transact } from './transact.ts'
import { currentUser, lockUser } from './users.ts'

export const deleteAccount = defineMutation({
  name: 'account.delete',
  summary: 'Delete your account. What it did stays in the audit logs',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object(proof),
  output: success,
  async handler(context, input) {
    const user = await currentUser(context)
    // Asked first too, so that a refusal costs no recovery code.
    await refuseLastOwner(context.db, await readMemberships(context.db, user))
    await findOperatorsHeir(context.db, user)
    await reauthenticate(context, user, input)

    return transact(context, async (tx) => {
      const { db } = tx
      await lockOperatorTeams(db)
      // From here on, the user joins no team.
      await lockUser(db, user)
      for (const id of (await readMemberships(db, user)).map((team) => team.id).sort())
        await lockAccess(db, id)
      const teams = await readMemberships(db, user)
      await refuseLastOwner(db, teams)
      const heirId = await findOperatorsHeir(db, user)
      if (heirId) await db.update(users).set({ operatorsHeir: true }).where(eq(users.id, heirId))

      await recordInEveryTeam(tx, user, 'account.delete')
      for (const { id, role } of teams) await changeMember({ db, teamId: id }, { id: user.id, role }, null)
      await db.delete(users).where(eq(users.id, user.id))
      return { success: true }
    })
  },
  audit: () => undefined,
})

async function refuseLastOwner(db: Database, teams: Membership[]): Promise<void> {
  const alone: Membership[] = []
  for (const team of teams.filter(({ role }) => role === 'owner')) {
    const owners = await db.$count(members, and(eq(members.teamId, team.id), eq(members.role, 'owner')))
    if (owners === 1) alone.push(team)
  }
  if (alone.length === 0) return
  throw new PlatformError(
    'CONFLICT',
    `You are the only owner of ${namesOf(alone)}. First make someone else an owner, or delete the team.`,
  )
}
