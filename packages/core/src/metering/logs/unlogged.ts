import { LIMITS } from '@apikee/protocol/limits'
import type { CheckRef } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { and, eq, gt, gte, inArray, lt, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { windowsAt } from '../limits/windows.ts'
import { oldestLoggedAt } from './partitions.ts'
import { refusalTallies, unloggedRefusals } from './schema.ts'

const HOUR_MS = 3_600_000
/** After this long a check that is sent again is stale anyway. */
export const KEEP_UNLOGGED_MS = LIMITS.clockSkewMs

interface Refusal {
  id: string
  at: Date
  keyId?: string | null
  reason: Reason
}

/**
 * What the decision function does for its own refusals (`validation/sql/thin-out.ts`), for those that come
 * as refunds. Gives the ones to log. The caller holds the environment's `countersLock`.
 */
export async function thinOut<Entry extends Refusal>(
  { db, platform, now }: Pick<Context, 'db' | 'platform' | 'now'>,
  { id: envId, timeZone }: { id: string; timeZone: string },
  entries: Entry[],
): Promise<Entry[]> {
  if (entries.length === 0) return entries
  const hour = windowsAt(now.getTime(), timeZone).starts[1] as number
  const kindOf = ({ keyId, reason }: Omit<Refusal, 'id' | 'at'>): string => `${reason} ${keyId ?? ''}`
  const kinds = new Map<string, typeof refusalTallies.$inferSelect>()
  for (const entry of entries) {
    const count = (kinds.get(kindOf(entry))?.count ?? 0) + 1
    kinds.set(kindOf(entry), { envId, hour, keyId: entry.keyId ?? '', reason: entry.reason, count })
  }
  const tallies = await db
    .insert(refusalTallies)
    .values([...kinds.values()])
    .onConflictDoUpdate({
      target: [refusalTallies.envId, refusalTallies.hour, refusalTallies.keyId, refusalTallies.reason],
      set: { count: sql`${refusalTallies.count} + excluded.count` },
    })
    .returning()

  const surplus = new Map(
    tallies.map((each) => [kindOf(each), each.count - platform.settings.maxLoggedRefusals]),
  )
  const unlogged: (typeof unloggedRefusals.$inferInsert)[] = []
  const logged = entries.filter((entry) => {
    const over = surplus.get(kindOf(entry)) as number
    if (over <= 0) return true
    surplus.set(kindOf(entry), over - 1)
    const keepUntil = now.getTime() + KEEP_UNLOGGED_MS
    unlogged.push({ envId, second: secondOf(entry.at), reason: entry.reason, ids: [entry.id], keepUntil })
    return false
  })
  if (unlogged.length > 0) await db.insert(unloggedRefusals).values(unlogged)
  return logged
}

/** The ids of those checks that were lately refused without an entry. */
export async function findUnlogged(db: Database, envId: string, checks: CheckRef[]): Promise<string[]> {
  if (checks.length === 0) return []
  const seconds = checks.map(({ at }) => secondOf(at))
  const rows = await db.execute<{ id: string }>(sql`
    select unnest(ids) as id from ${unloggedRefusals}
    where ${and(eq(unloggedRefusals.envId, envId), inArray(unloggedRefusals.second, seconds))}
    intersect select unnest(${`{${checks.map(({ id }) => id)}}`}::text::uuid[])`)
  return rows.map((row) => row.id)
}

/** Whether the environment has had refusals since then that the log leaves out. */
export async function hasUnlogged(
  { db, platform }: Pick<Context, 'db' | 'platform'>,
  envId: string,
  since: number,
): Promise<boolean> {
  const { hour, count } = refusalTallies
  const { maxLoggedRefusals } = platform.settings
  const rows = await db
    .select({ hour })
    .from(refusalTallies)
    .where(and(eq(refusalTallies.envId, envId), gte(hour, since), gt(count, maxLoggedRefusals)))
    .limit(1)
  return rows.length > 0
}

export const forgetRefusals: Job = {
  name: 'forget-refusals',
  everyMs: 60_000,
  async run(platform) {
    const { db, clock, settings } = platform
    const now = clock.now()
    const { hour, count } = refusalTallies
    await db.delete(unloggedRefusals).where(lt(unloggedRefusals.keepUntil, now))
    // A tally that ran over stays as long as the log, which it shows to be incomplete.
    await db.delete(refusalTallies).where(
      sql`${hour} < ${now - 2 * HOUR_MS}
        and (${count} <= ${settings.maxLoggedRefusals} or ${hour} < ${oldestLoggedAt(platform, now)})`,
    )
  },
}

function secondOf(at: Date | number): number {
  return Math.floor(Number(at) / 1000)
}
