import { DAY_MS } from '@apikee/protocol/duration'
import { sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { revokeOnNewTable } from '../../kernel/host/grants.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'

/** Dropped in this order: an outcome is only written for a log row that exists. */
export const PARTITIONED_TABLES = ['request_logs', 'request_outcomes'] as const

/** Days, counted from 1970 in UTC, whose partitions this node has seen. */
const knownDays = perPlatform(() => new Map<number, Promise<void>>())

/** Nothing older is accepted, and nothing newer is dropped. */
export function oldestLoggedAt({ settings }: Platform, now: number): number {
  return now - settings.logRetentionDays * DAY_MS
}

export async function ensurePartitions(platform: Platform, times: number[]): Promise<void> {
  const known = knownDays(platform)
  for (const day of new Set(times.map((at) => Math.floor(at / DAY_MS)))) {
    let created = known.get(day)
    if (!created) {
      created = platform.urgentDb.transaction((tx) => createPartitions(tx, day))
      known.set(day, created)
      created.catch(() => known.delete(day))
    }
    await created
  }
}

export function forgetPartitions(platform: Platform): void {
  knownDays(platform).clear()
}

async function createPartitions(tx: Database, day: number): Promise<void> {
  const [from, to] = [day, day + 1].map((each) => new Date(each * DAY_MS).toISOString()) as [string, string]
  for (const table of PARTITIONED_TABLES) {
    const name = `${table}_${from.slice(0, 10).replaceAll('-', '')}`
    if (await exists(tx, name)) continue
    await lock(tx, 'partitions')
    if (await exists(tx, name)) continue
    // Beside its parent, even if the search path has since got another schema in front.
    const [parent] = await tx.execute(
      sql`select relnamespace::regnamespace::text as schema from pg_class where oid = ${table}::text::regclass`,
    )
    // "Create, then attach" takes no lock that validation would wait for; "partition of" would.
    await tx.execute(`create table ${parent?.schema}.${name} (like ${table})`)
    await revokeOnNewTable(tx, name)
    await tx.execute(`alter table ${table} attach partition ${name} for values from ('${from}') to ('${to}')`)
  }
}

async function exists(tx: Database, table: string): Promise<boolean> {
  const found = await tx.execute(
    sql`select 1 from pg_tables where tablename = ${table} and schemaname = any(current_schemas(false))`,
  )
  return found.length > 0
}
