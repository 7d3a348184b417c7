import { and, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { role } from '../accounts/fields.ts'
import { users } from '../accounts/schema.ts'
import { members } from './schema.ts'

export const memberOutput = z
  .object({
    id: z.string().meta({ description: "The user's id, which other operations take as `memberId`." }),
    name: z.string(),
    email: z.string(),
    role,
    hasSecondFactor: z.boolean(),
    joinedAt: instant,
  })
  .meta({ id: 'Member' })

export type Member = z.input<typeof memberOutput>

type Caller = Pick<Context, 'db' | 'teamId'>

export function readMembers({ db, teamId }: Caller, only?: string): Promise<Member[]> {
  return db
    .select({
      id: users.id,
      name: users.name,
      email: users.email,
      role: members.role,
      hasSecondFactor: sql<boolean>`${users.secondFactorSecret} is not null`,
      joinedAt: members.joinedAt,
    })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(members.teamId, teamId), only === undefined ? undefined : eq(members.userId, only)))
    .orderBy(members.position)
}

export async function findMember(caller: Caller, memberId: string): Promise<Member> {
  const [member] = await readMembers(caller, memberId)
  if (!member) throw notFound('member')
  return member
}
