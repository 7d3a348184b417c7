import { HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, gt, inArray, isNotNull, isNull, lte, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { credentials } from '../../catalog/credentials/schema.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { users } from '../../identity/accounts/schema.ts'
import { newToken } from '../../identity/accounts/tokens.ts'
import { lacksSecondFactor } from '../../identity/members/memberships.ts'
import { members } from '../../identity/members/schema.ts'
import { teams } from '../../identity/teams/schema.ts'
import type { Actor } from '../../kernel/access/actor.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { instant, success, text } from '../../kernel/operations/fields.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { portalSessions } from './schema.ts'

const SESSION_MS = 8 * HOUR_MS
const CALLS_PER_MINUTE = 300

export type Visit = Awaited<ReturnType<typeof findValid>>[number]

export const openPortal = defineMutation({
  name: 'portal.open',
  summary: 'Use a link up, and start its session',
  permission: 'public',
  // Like signing in: it changes nothing in an environment, so no lease is recalled after it.
  reach: 'team',
  input: z.strictObject({ token: text(200) }),
  output: z.object({ session: z.object({ token: z.string(), expiresAt: instant }) }),
  async handler({ db, now }, input) {
    const isLink = and(eq(portalSessions.hash, hashKey(input.token)), isNull(portalSessions.openedAt))
    const { token, hash } = newToken()
    const expiresAt = new Date(now.getTime() + SESSION_MS)
    const [link] = await findValid(db, isLink, now)
    const [opened] = link
      ? await db.update(portalSessions).set({ hash, openedAt: now, expiresAt }).where(isLink).returning()
      : []
    if (opened) return { session: { token, expiresAt } }
    throw new PlatformError(
      'UNAUTHENTICATED',
      'This link was already used or has expired. Go back to where you got it for a new one.',
    )
  },
  audit: () => undefined,
})

export const signOutOfPortal = defineMutation({
  name: 'portal.signOut',
  summary: 'End this session',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({}),
  output: success,
  async handler({ db, actor }) {
    await db.delete(portalSessions).where(eq(portalSessions.id, actor.sessionId as string))
    return { success: true }
  },
  audit: () => undefined,
})

export const prunePortalSessions: Job = {
  name: 'prune-portal-sessions',
  everyMs: HOUR_MS,
  async run({ db, clock }) {
    await db.delete(portalSessions).where(lte(portalSessions.expiresAt, new Date(clock.now())))
  },
}

/** The customer behind a cookie. Nothing is cached, so whatever ends a session holds on every node at once. */
export async function authenticateCustomer(
  platform: Platform,
  token: string,
  { sessionId, isCounted = true }: { sessionId?: string; isCounted?: boolean } = {},
): Promise<Actor> {
  try {
    const isSession = and(eq(portalSessions.hash, hashKey(token)), isNotNull(portalSessions.openedAt))
    const [visit] = await findValid(platform.db, isSession, new Date(platform.clock.now()))
    if (!visit) throw sessionEnded()
    const { session, client, environment } = visit
    // A browser has one cookie for all its tabs, and a later link may have been another client's.
    if (sessionId !== undefined && sessionId !== session.id) {
      throw new PlatformError(
        'UNAUTHENTICATED',
        'The portal was opened again in another tab. Carry on there.',
      )
    }
    if (isCounted) {
      const subject = `${client.id} ${session.preview}`
      await throttle(platform, { name: 'portal', subject, max: CALLS_PER_MINUTE, perMs: MINUTE_MS })
    }
    return {
      kind: 'customer',
      id: client.id,
      label: client.name,
      teamId: environment.teamId,
      envId: environment.id,
      sessionId: session.id,
      permissions: [],
    }
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

/** The caller's session, client and environment as they are now. Every portal operation starts from it. */
export async function findVisit({ db, actor, now }: Context): Promise<Visit> {
  const [visit] = await findValid(db, eq(portalSessions.id, actor.sessionId as string), now)
  if (!visit) throw sessionEnded()
  return visit
}

export function sessionEnded(): PlatformError {
  return new PlatformError(
    'UNAUTHENTICATED',
    'Your session has ended. Open the portal again from your account.',
  )
}

function findValid(db: Database, which: SQL | undefined, now: Date) {
  const { makerId, preview } = portalSessions
  const byServerKey = and(eq(credentials.id, makerId), isNull(credentials.revokedAt))
  const byMember = and(
    eq(members.userId, makerId),
    eq(members.teamId, environments.teamId),
    sql`(${preview} or ${inArray(members.role, ['owner', 'admin', 'member'])})`,
    sql`not ${lacksSecondFactor}`,
  )
  const makerStillMay = sql`(${makerId} is null
    or exists (select from ${credentials} where ${byServerKey})
    or exists (select from ${members}
      join ${users} on ${eq(users.id, members.userId)}
      join ${teams} on ${eq(teams.id, members.teamId)}
      where ${byMember}))`
  const { id, name, tenant, status } = clients
  return db
    .select({ session: portalSessions, client: { id, name, tenant, status }, environment: environments })
    .from(portalSessions)
    .innerJoin(clients, and(eq(clients.id, portalSessions.clientId), eq(clients.envId, portalSessions.envId)))
    .innerJoin(environments, eq(environments.id, portalSessions.envId))
    .where(and(which, gt(portalSessions.expiresAt, now), isNull(clients.deletedAt), makerStillMay))
}
