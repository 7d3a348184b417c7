import { and, desc, eq, isNull, sql } from 'drizzle-orm'
import { recordAudit } from '../../kernel/audit/record.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { type User, users } from '../accounts/schema.ts'
import { members } from '../members/schema.ts'
import { insertTeam } from './insert.ts'
import { type Team, teams } from './schema.ts'

/** Set-up and the command line take turns, so that no team is made twice or left without an owner. */
export function lockOperatorTeams(tx: Database): Promise<void> {
  return lock(tx, 'operator teams')
}

/** The team that the operator means by a name or an id. An unused name makes one. */
export async function findOrCreateOperatorTeam(
  { db, actor, now }: Pick<Context, 'db' | 'actor' | 'now'>,
  nameOrId: string,
): Promise<Team> {
  await lockOperatorTeams(db)
  if (uuid.safeParse(nameOrId).success) {
    const [team] = await db.select().from(teams).where(eq(teams.id, nameOrId))
    if (!team) throw notFound('team')
    return team
  }

  const ownerIds = await operatorIds(db)
  const named = await db.select().from(teams).where(sql`lower(${teams.name}) = lower(${nameOrId})`)
  // Any user can call a team anything. Going by name alone, they could have the operator's data sent to them.
  const [own, another] = named.filter(({ createdBy }) => createdBy === null || ownerIds.includes(createdBy))
  if (own && !another) return own
  if (named.length > 0) {
    const problem = own ? 'Several teams have that name' : 'A team of that name was made by another user'
    const ids = named.map((team) => team.id).join(', ')
    throw new PlatformError('CONFLICT', `${problem}. Choose another name, or give the team's id: ${ids}`)
  }

  const team = await insertTeam(db, now, { name: nameOrId, createdBy: null, ownerIds })
  await recordAudit({ db, actor, now, teamId: team.id }, 'team.create', { target: team.name })
  return team
}

/**
 * Who stands for the operator in the dashboard: today's owners of the operator's oldest team, so that
 * a founder who has left gets nothing. If all such teams were deleted, the first account.
 */
async function operatorIds(db: Database): Promise<string[]> {
  const owners = await db
    .select({ teamId: members.teamId, userId: members.userId })
    .from(members)
    .innerJoin(teams, eq(teams.id, members.teamId))
    .where(and(isNull(teams.createdBy), eq(members.role, 'owner')))
    .orderBy(teams.createdAt, members.position)
  const oldest = owners[0]?.teamId
  if (oldest) return owners.filter((owner) => owner.teamId === oldest).map((owner) => owner.userId)
  const firstId = await firstAccountId(db)
  return firstId ? [firstId] : []
}

async function firstAccountId(db: Database): Promise<string | undefined> {
  const [first] = await db
    .select({ id: users.id })
    .from(users)
    .orderBy(desc(users.operatorsHeir), users.createdAt)
    .limit(1)
  return first?.id
}

/**
 * Who takes the first account's place, if `user` has it. Left to itself, it would pass to whoever signed up next,
 * and with the last account gone, to whoever reads a set-up link in the log.
 */
export async function findOperatorsHeir(db: Database, user: User): Promise<string | undefined> {
  if ((await firstAccountId(db)) !== user.id) return undefined
  const heirId = (await operatorIds(db)).find((id) => id !== user.id)
  if (heirId) return heirId
  throw new PlatformError(
    'CONFLICT',
    'This account stands for whoever runs Apikee, and nobody could take its place. Make a team with `apikee credential create --team NAME`, and give it a second owner.',
  )
}
