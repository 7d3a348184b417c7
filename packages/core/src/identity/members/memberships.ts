import { eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { role } from '../accounts/fields.ts'
import { type User, users } from '../accounts/schema.ts'
import { teams } from '../teams/schema.ts'
import { members } from './schema.ts'

export const membership = z
  .object({ id: z.string(), name: z.string(), role, requireSecondFactor: z.boolean() })
  .meta({ id: 'Membership' })

export type Membership = z.input<typeof membership>

/** For a query that joins a member's user and team. */
export const lacksSecondFactor = sql<boolean>`(${teams.requireSecondFactor} is true and ${users.secondFactorSecret} is null)`

/** The user's teams, in the order of joining. */
export function readMemberships(db: Database, user: User): Promise<Membership[]> {
  return db
    .select({
      id: teams.id,
      name: teams.name,
      role: members.role,
      requireSecondFactor: teams.requireSecondFactor,
    })
    .from(members)
    .innerJoin(teams, eq(teams.id, members.teamId))
    .where(eq(members.userId, user.id))
    .orderBy(members.position)
}

export function namesOf(memberships: Membership[]): string {
  return new Intl.ListFormat('en-GB').format(memberships.map(({ name }) => `"${name}"`))
}
