import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, inArray, lt, sql } from 'drizzle-orm'
import { environments } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { nearLimits, quotaMarks } from '../limits/schema.ts'
import { trafficUsage } from '../usage/schema.ts'
import { ensurePartitions, forgetPartitions, oldestLoggedAt, PARTITIONED_TABLES } from './partitions.ts'

export const MINUTE_ROLLUP_DAYS = 2

type Partition = { name: string; attached: boolean; detaching: boolean }

/** Prepares tomorrow's partitions and drops those past the retention. */
export const maintainLogs: Job = {
  name: 'maintain-logs',
  everyMs: 3_600_000,
  async run(platform) {
    const { db, clock } = platform
    const now = clock.now()
    forgetPartitions(platform)
    await ensurePartitions(platform, [now, now + DAY_MS])

    const firstKept = new Date(oldestLoggedAt(platform, now)).toISOString().slice(0, 10).replaceAll('-', '')
    for (const table of PARTITIONED_TABLES) await dropPartitions(db, table, firstKept)

    for (const table of [nearLimits, quotaMarks]) await db.delete(table).where(lt(table.until, now))
    await db
      .delete(trafficUsage)
      .where(
        and(
          inArray(trafficUsage.envId, db.select({ id: environments.id }).from(environments)),
          eq(trafficUsage.grain, 'minute'),
          lt(trafficUsage.startsAt, new Date(now - MINUTE_ROLLUP_DAYS * DAY_MS)),
        ),
      )
  },
}

/** Detaching concurrently never makes validation wait. A run that was cut short is finished by the next. */
async function dropPartitions(db: Database, table: string, firstKept: string): Promise<void> {
  const expired = await db.execute<Partition>(sql`
    select relname as name, relispartition as attached, coalesce(inhdetachpending, false) as detaching
    from pg_class left join pg_inherits on inhrelid = pg_class.oid
    where relkind = 'r' and pg_table_is_visible(pg_class.oid)
      and relname ~ ${`^${table}_[0-9]{8}$`} and relname < ${`${table}_${firstKept}`}
    order by detaching desc, relname`)
  for (const { name, attached, detaching } of expired) {
    if (attached) {
      await db.execute(
        `alter table ${table} detach partition ${name} ${detaching ? 'finalize' : 'concurrently'}`,
      )
    }
    await db.execute(`drop table if exists ${name}`)
  }
}
