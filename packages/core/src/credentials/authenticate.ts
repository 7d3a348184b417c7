import { hashKey } from '@apikee/protocol/fingerprint'
import { LIMITS } from '@apikee/protocol/limits'
import { and, eq, isNull } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Actor } from '../access/actor.ts'
import { permissionsOfScopes } from '../access/permissions.ts'
import type { Database } from '../database/connect.ts'
import { toPlatformError } from '../database/failures.ts'
import { PlatformError } from '../errors.ts'
import { type Platform, perPlatform } from '../platform/platform.ts'
import { credentials } from './schema.ts'

const LAST_USE_PRECISION_MS = 60_000

const recentActors = perPlatform(
  () => new LRUCache<string, Actor>({ max: 10_000, ttl: LAST_USE_PRECISION_MS, ttlResolution: 0 }),
)

export function unknownServerKey(): PlatformError {
  return new PlatformError('UNAUTHENTICATED', 'This server key is unknown or was revoked.')
}

/**
 * For an operation marked `groupCommit` a recent answer is reused: its own round trip checks again that
 * the key is not revoked, and nothing else about a server key can change.
 */
export async function authenticateServerKey(
  platform: Platform,
  rawKey: string,
  operation?: { groupCommit?: boolean },
): Promise<Actor> {
  if (!rawKey.startsWith('sk_live_') || rawKey.length > LIMITS.keyLength) {
    throw new PlatformError('UNAUTHENTICATED', 'That is no server key. Server keys start with "sk_live_".')
  }
  const hash = hashKey(rawKey)
  const recent = operation?.groupCommit ? recentActors(platform).get(hash) : undefined
  if (recent) return recent

  try {
    const actor = await lookUp(platform, hash)
    recentActors(platform).set(hash, actor)
    return actor
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}

async function lookUp({ db, clock }: Platform, hash: string): Promise<Actor> {
  const [credential] = await db
    .select()
    .from(credentials)
    .where(and(eq(credentials.hash, hash), isNull(credentials.revokedAt)))
  if (!credential) throw unknownServerKey()

  const now = clock.now()
  if (now - (credential.lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS) {
    await db
      .update(credentials)
      .set({ lastUsedAt: new Date(now) })
      .where(eq(credentials.id, credential.id))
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

/** For a write that a `groupCommit` operation makes outside its round trip. */
export async function assertNotRevoked(db: Database, actor: Actor): Promise<void> {
  if (actor.kind !== 'credential') return
  const live = await db.$count(
    credentials,
    and(eq(credentials.id, actor.id as string), isNull(credentials.revokedAt)),
  )
  if (live === 0) throw unknownServerKey()
}
