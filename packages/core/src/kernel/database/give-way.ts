import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import type { Logger } from '../platform/platform.ts'
import type { Database } from './connect.ts'
import { isDeadlock, isLockTimeout } from './failures.ts'
import { lock } from './locks.ts'

/** Checks queue behind a migration that waits for a table, so it waits far less than an app would. */
const WAIT_MS = 200
/** Autovacuum steps aside only for one who has waited a second, so every fifth try waits that long. */
const LONG_WAIT_MS = 1200
const TRIES_PER_LONG_WAIT = 5
const PAUSE_MS = 1000
const TRIES_PER_WARNING = 30

/**
 * Changes the schema in one transaction while other nodes serve. When a table is in use, such as by a backup or
 * a long report, it undoes everything and starts again, for as long as that takes.
 */
export async function givingWay<Result>(
  db: Database,
  logger: Logger,
  change: (tx: Database) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction(async (tx) => {
        // Waiting for another node that migrates holds nobody up.
        await tx.execute('set local lock_timeout = 0')
        await lock(tx, 'migrate')
        await tx.execute(`set local lock_timeout = ${tries % TRIES_PER_LONG_WAIT ? WAIT_MS : LONG_WAIT_MS}`)
        return change(tx)
      })
    } catch (error) {
      if (!isLockTimeout(error) && !isDeadlock(error)) throw error
    }
    if (tries % TRIES_PER_WARNING === 2) {
      logger.warn(
        { holder: await longestHolder(db) },
        'The migration waits for a table that is in use, such as by a backup. Other servers go on serving, and it tries again until the table is free',
      )
    }
    await sleep(PAUSE_MS)
  }
}

/** Never its query, which may quote users' data. */
async function longestHolder(db: Database): Promise<object | undefined> {
  const [holder] = await db.execute(sql`
    select pid, application_name as application, extract(epoch from now() - xact_start)::int as seconds
    from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid()
      and pid in (select pid from pg_locks where locktype = 'relation' and granted)
    order by xact_start nulls last limit 1`)
  return holder
}
