import { DAY_MS } from '@apikee/protocol/duration'
import { type SQL, sql } from 'drizzle-orm'
import type { PgTable } from 'drizzle-orm/pg-core'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { fraudAddressStates, fraudAlerts, fraudBlocks, fraudKeyStates } from './schema.ts'

const ROWS_PER_STATEMENT = 20_000
const MAX_ADDRESS_STATES = 100_000

export const pruneFraud: Job = {
  name: 'prune-fraud',
  everyMs: 5 * 60_000,
  async run({ db, clock }, stopping) {
    const now = new Date(clock.now())
    const daysAgo = (days: number): Date => new Date(now.getTime() - days * DAY_MS)

    /** In short statements that pass over locked rows, so that a rollup neither waits long nor deadlocks. */
    async function remove(table: PgTable, which: SQL): Promise<void> {
      while (!stopping?.aborted) {
        const removed = await db.execute(sql`
          delete from ${table} where ctid = any (array(
            select ctid from ${table} where ${which} limit ${ROWS_PER_STATEMENT} for update skip locked))`)
        if (removed.count < ROWS_PER_STATEMENT) return
      }
    }

    for (const table of [fraudKeyStates, fraudAddressStates, fraudBlocks]) {
      await remove(table, sql`expires_at <= ${now}`)
    }
    // Addresses come and go, and their open alerts are limited in number, so they make room sooner.
    await remove(
      fraudAlerts,
      sql`greatest(last_seen_at, closed_at, muted_until) <
        case when rule = 'reputation' then ${daysAgo(7)}::timestamptz else ${daysAgo(90)}::timestamptz end`,
    )

    // A higher score expires later, so the addresses that are kept are the suspicious ones.
    const crowded = await db.execute<{ envId: string; cutOff: string }>(sql`
      select env_id as "envId", (
        select expires_at::text from fraud_address_states where env_id = crowd.env_id
        order by expires_at desc offset ${MAX_ADDRESS_STATES} limit 1) as "cutOff"
      from fraud_address_states crowd group by env_id having count(*) > ${MAX_ADDRESS_STATES}`)
    for (const { envId, cutOff } of crowded) {
      await remove(fraudAddressStates, sql`env_id = ${envId} and expires_at <= ${cutOff}::text::timestamptz`)
    }
  },
}
