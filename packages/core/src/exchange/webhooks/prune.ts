import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { lte, type SQL, sql } from 'drizzle-orm'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { webhooks } from './schema.ts'

const BATCH_SIZE = 10_000
/** However short the retention, a delivery gets all of its retries. */
const MIN_PENDING_DAYS = 7

export const pruneWebhookDeliveries: Job = {
  name: 'prune-webhook-deliveries',
  everyMs: HOUR_MS,
  async run({ db, clock, settings: { logRetentionDays } }, stopping) {
    const daysAgo = (days: number) => new Date(clock.now() - days * DAY_MS)
    async function deleteAll(table: SQL, condition: SQL): Promise<void> {
      const batch = sql`select ctid from ${table} where ${condition} limit ${BATCH_SIZE} for update skip locked`
      for (let count = BATCH_SIZE; count === BATCH_SIZE && !stopping?.aborted; ) {
        count = (await db.execute(sql`delete from ${table} where ctid = any(array(${batch}))`)).count
      }
    }

    await deleteAll(
      sql`webhook_deliveries`,
      sql`webhook_id in (select id from webhooks) and at < ${daysAgo(logRetentionDays)}
        and (due_at is null or at < ${daysAgo(logRetentionDays + MIN_PENDING_DAYS)})`,
    )
    await deleteAll(sql`expiry_notices`, sql`expires_at < ${daysAgo(1)}`)
    await db
      .update(webhooks)
      .set({ previousSecret: null, previousSecretExpiresAt: null })
      .where(lte(webhooks.previousSecretExpiresAt, daysAgo(0)))
  },
}
