import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, gt } from 'drizzle-orm'
import type { Actor } from '../../kernel/access/actor.ts'
import { ROLE_PERMISSIONS } from '../../kernel/access/permissions.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { members } from '../members/schema.ts'
import { sessions, users } from './schema.ts'
import { signedOut } from './users.ts'

/**
 * The user with their role in `teamId`, or else in the first team that they joined. Nothing is cached,
 * so a sign-out or a change of role holds on every node at once.
 */
export async function authenticateSession(
  platform: Platform,
  token: string,
  { teamId, ip }: { teamId?: string; ip?: string } = {},
): Promise<Actor> {
  try {
    const rows = await platform.db
      .select({
        sessionId: sessions.id,
        id: users.id,
        label: users.email,
        teamId: members.teamId,
        role: members.role,
      })
      .from(sessions)
      .innerJoin(users, eq(users.id, sessions.userId))
      .leftJoin(members, eq(members.userId, users.id))
      .where(and(eq(sessions.hash, hashKey(token)), gt(sessions.expiresAt, new Date(platform.clock.now()))))
      .orderBy(members.position)
    if (rows.length === 0) throw signedOut()

    const chosen = teamId ? rows.find((row) => row.teamId === teamId.toLowerCase()) : rows[0]
    if (!chosen) throw notFound('team')
    const { role, ...user } = chosen
    const permissions = role ? ROLE_PERMISSIONS[role] : []
    return { kind: 'user', ...user, teamId: user.teamId ?? undefined, permissions, ip }
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}
