import { and, eq, notInArray } from 'drizzle-orm'
import type { Role } from '../../kernel/access/permissions.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { invitations } from '../invitations/schema.ts'
import { rolesManagedBy } from './rank.ts'
import type { Member } from './read.ts'
import { members } from './schema.ts'

/** Gives a member another role, or with `null` removes them. The caller holds the team's access lock. */
export async function changeMember(
  { db, teamId }: Pick<Context, 'db' | 'teamId'>,
  member: Pick<Member, 'id' | 'role'>,
  role: Role | null,
): Promise<void> {
  const inTeam = eq(members.teamId, teamId)
  if (member.role === 'owner' && role !== 'owner') {
    if ((await db.$count(members, and(inTeam, eq(members.role, 'owner')))) === 1) {
      throw new PlatformError('CONFLICT', 'A team needs an owner. Make someone else an owner first.')
    }
  }

  const isMember = and(inTeam, eq(members.userId, member.id))
  if (role) await db.update(members).set({ role }).where(isMember)
  else await db.delete(members).where(isMember)

  // An invitation lasts only while its sender could send it again.
  const stillManaged = role ? [...rolesManagedBy(role)] : []
  await db
    .delete(invitations)
    .where(
      and(
        eq(invitations.teamId, teamId),
        eq(invitations.inviterId, member.id),
        notInArray(invitations.role, stillManaged),
      ),
    )
}
