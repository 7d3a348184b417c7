import { hashKey } from '@apikee/protocol/fingerprint'
import { LIMITS } from '@apikee/protocol/limits'
import { and, eq, inArray, isNull } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Actor } from '../../kernel/access/actor.ts'
import { permissionsOfScopes } from '../../kernel/access/permissions.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { PlatformError, unknownServerKey } from '../../kernel/errors.ts'
import type { Operation } from '../../kernel/operations/define.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'
import { environmentDeleted, isBuriedServerKey } from '../environments/tombstones.ts'
import { credentials } from './schema.ts'

const LAST_USE_PRECISION_MS = 60_000

const NOBODY = '00000000-0000-0000-0000-000000000000'

/** Any server key that went with its environment or team. It reaches nothing, and is told that it was deleted. */
const ORPHAN: Actor = {
  kind: 'credential',
  id: NOBODY,
  label: 'a deleted server key',
  teamId: NOBODY,
  envId: NOBODY,
  permissions: permissionsOfScopes(['sdk']),
}

const recentActors = perPlatform(
  () => new LRUCache<string, Actor>({ max: 10_000, ttl: LAST_USE_PRECISION_MS, ttlResolution: 0 }),
)

/**
 * For an operation marked `groupCommit` a recent answer is reused: its own round trip checks again that
 * the key is not revoked, and nothing else about a server key can change.
 */
export async function authenticateServerKey(
  platform: Platform,
  rawKey: string,
  operation?: Pick<Operation, 'groupCommit' | 'urgent'>,
): Promise<Actor> {
  if (!rawKey.startsWith('sk_live_') || rawKey.length > LIMITS.keyLength) {
    throw new PlatformError('UNAUTHENTICATED', 'That is no server key. Server keys start with "sk_live_".')
  }
  const hash = hashKey(rawKey)
  const recent = operation?.groupCommit ? recentActors(platform).get(hash) : undefined
  if (recent) return recent

  try {
    await platform.primary.hold()
    const actor = await lookUp(platform, hash)
    if (actor) {
      recentActors(platform).set(hash, actor)
      return actor
    }
    const servesVerdicts = operation?.groupCommit || operation?.urgent
    if (servesVerdicts && (await isBuriedServerKey(platform.urgentDb, hash))) return ORPHAN
    throw unknownServerKey()
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

async function lookUp({ urgentDb: db, clock }: Platform, hash: string): Promise<Actor | undefined> {
  const [credential] = await db
    .select()
    .from(credentials)
    .where(and(eq(credentials.hash, hash), isNull(credentials.revokedAt)))
  if (!credential) return undefined

  const now = clock.now()
  if (now - (credential.lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS) {
    const unlessLocked = db
      .select({ id: credentials.id })
      .from(credentials)
      .where(eq(credentials.id, credential.id))
      .for('no key update', { skipLocked: true })
    await db
      .update(credentials)
      .set({ lastUsedAt: new Date(now) })
      .where(inArray(credentials.id, unlessLocked))
  }
  return {
    kind: 'credential',
    id: credential.id,
    label: credential.name,
    teamId: credential.teamId,
    envId: credential.envId ?? undefined,
    permissions: permissionsOfScopes(credential.scopes),
  }
}

/** For what a `groupCommit` operation does outside its round trip. */
export async function assertNotRevoked(db: Database, actor: Actor): Promise<void> {
  if (actor.kind !== 'credential') return
  const [credential] = await db
    .select({ revokedAt: credentials.revokedAt })
    .from(credentials)
    .where(eq(credentials.id, actor.id as string))
  // A server key loses its row only with its environment or team.
  if (!credential) throw environmentDeleted()
  if (credential.revokedAt) throw unknownServerKey()
}
