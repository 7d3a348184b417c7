import { and, eq } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import { environments } from '../../catalog/environments/schema.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'
import { type AddressScreen, loadAddressScreen } from '../../protection/fraud/screen.ts'

/** What a node keeps of an environment. Each batch checks `revision`, so no verdict rests on an old copy. */
export interface Snapshot {
  id: string
  teamId: string
  projectEnv: string
  revision: number
  timeZone: string
  isBlocked: AddressScreen
  /** Endpoints that need not be registered again while this snapshot lives. */
  knownEndpoints: Set<string>
  endpointsFull: boolean
  /** The registration under way, which others wait for instead of starting their own. */
  registering?: Promise<unknown>
}

/** How often one call takes a newer snapshot before it gives up. */
export const MAX_RELOADS = 5

const snapshots = perPlatform(
  () => new LRUCache<string, Promise<Snapshot>>({ max: 2000, ttl: 60_000, ttlResolution: 0 }),
)

/**
 * The environment that `findServedEnvironment` found up to a minute ago. Pass the snapshot that proved
 * `outdated` to get a newer one; callers that do so together share a load.
 */
export async function snapshotOf(
  context: Context,
  projectEnv: string | undefined,
  outdated?: Snapshot,
): Promise<Snapshot> {
  const cache = snapshots(context.platform)
  const name = `${context.teamId} ${context.actor.envId} ${JSON.stringify(projectEnv)}`
  const cached = cache.get(name)
  if (cached) {
    // Another sender's failure, such as its revoked server key, is not this one's.
    const snapshot = await cached.catch(() => undefined)
    if (!snapshot) return load(context, projectEnv)
    if (snapshot !== outdated) return snapshot
    if (cache.get(name) !== cached) return snapshotOf(context, projectEnv, outdated)
  }
  const loading = load(context, projectEnv)
  cache.set(name, loading)
  loading.catch(() => cache.delete(name))
  return loading
}

export function forgetSnapshots(platform: Platform): void {
  snapshots(platform).clear()
}

/** For an operation that makes no round trip, in which the revision would be checked. */
export async function currentSnapshotOf(context: Context, projectEnv: string | undefined): Promise<Snapshot> {
  const snapshot = await snapshotOf(context, projectEnv)
  const isCurrent = and(eq(environments.id, snapshot.id), eq(environments.revision, snapshot.revision))
  return (await context.db.$count(environments, isCurrent)) > 0
    ? snapshot
    : snapshotOf(context, projectEnv, snapshot)
}

async function load(context: Context, projectEnv: string | undefined): Promise<Snapshot> {
  // The revision is read first: a change in between makes the snapshot outdated, never wrong.
  const environment = await findServedEnvironment({ ...context, db: context.platform.urgentDb }, projectEnv)
  return {
    id: environment.id,
    teamId: environment.teamId,
    projectEnv: environment.projectEnv,
    revision: environment.revision,
    timeZone: environment.timeZone,
    isBlocked: await loadAddressScreen(context.platform, environment.id),
    knownEndpoints: new Set(),
    endpointsFull: false,
  }
}
