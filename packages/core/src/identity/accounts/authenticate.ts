import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq } from 'drizzle-orm'
import type { Actor } from '../../kernel/access/actor.ts'
import { ROLE_PERMISSIONS } from '../../kernel/access/permissions.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { notFound } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { lacksSecondFactor } from '../members/memberships.ts'
import { members } from '../members/schema.ts'
import { teams } from '../teams/schema.ts'
import { sessions, users } from './schema.ts'
import { isLiveSession } from './sessions.ts'
import { signedOut } from './users.ts'

const SEEN_EVERY_MS = 300_000

/**
 * The user with their role in `teamId`, or else in the first team that they joined. Nothing is cached,
 * so a sign-out or a change of role holds on every node at once.
 */
export async function authenticateSession(
  platform: Platform,
  token: string,
  { teamId, ip, userAgent }: Pick<Actor, 'teamId' | 'ip' | 'userAgent'> = {},
): Promise<Actor> {
  try {
    const rows = await platform.db
      .select({
        sessionId: sessions.id,
        id: users.id,
        label: users.email,
        teamId: members.teamId,
        role: members.role,
        lacksSecondFactor,
        lastSeenAt: sessions.lastSeenAt,
      })
      .from(sessions)
      .innerJoin(users, eq(users.id, sessions.userId))
      .leftJoin(members, eq(members.userId, users.id))
      .leftJoin(teams, eq(teams.id, members.teamId))
      .where(and(eq(sessions.hash, hashKey(token)), isLiveSession(platform)))
      .orderBy(members.position)
    if (rows.length === 0) throw signedOut()

    const chosen = teamId ? rows.find((row) => row.teamId === teamId.toLowerCase()) : rows[0]
    if (!chosen) throw notFound('team')
    const { role, lastSeenAt, ...user } = chosen
    await noteSeen(platform, user.sessionId, lastSeenAt)
    const permissions = role && !user.lacksSecondFactor ? ROLE_PERMISSIONS[role] : []
    return { kind: 'user', ...user, teamId: user.teamId ?? undefined, permissions, ip, userAgent }
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

async function noteSeen(
  { db, clock, logger }: Platform,
  sessionId: string,
  last: Date | null,
): Promise<void> {
  const now = clock.now()
  if (last && now - last.getTime() < SEEN_EVERY_MS) return
  try {
    await db
      .update(sessions)
      .set({ lastSeenAt: new Date(now) })
      .where(eq(sessions.id, sessionId))
  } catch (error) {
    // A database that takes no writes, as with a full disk, can still be read.
    logger.warn({ cause: toPlatformError(error, logger).message }, 'Could not note that a session is in use')
  }
}
