import { and, eq, exists, inArray, isNotNull, isNull, lte, or, type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { type Attempt, type Delivery, type Webhook, webhookDeliveries, webhooks } from './schema.ts'

/** Longer than any attempt. When it ends, the node is taken for dead and another sends again. */
const LEASE_MS = 60_000
const KEPT_ATTEMPTS = 20

export interface Result extends Pick<Delivery, 'id' | 'status' | 'dueAt' | 'failures'> {
  /** The `dueAt` that the claim set. */
  lease: Date | null
  attempt: Attempt
  /** The whole webhook must wait until then. */
  pausedUntil?: Date
}

export function maySend(now: Date): SQL | undefined {
  return and(eq(webhooks.enabled, true), or(isNull(webhooks.pausedUntil), lte(webhooks.pausedUntil, now)))
}

export async function webhooksWithWork(db: Database, now: Date): Promise<string[]> {
  const due = and(eq(webhookDeliveries.webhookId, webhooks.id), lte(webhookDeliveries.dueAt, now))
  // The offset keeps this one index probe for each webhook, however long the backlog.
  const anyDue = sql`(select from ${webhookDeliveries} where ${due} offset 0)`
  const rows = await db
    .select({ id: webhooks.id })
    .from(webhooks)
    .where(and(maySend(now), exists(anyDue)))
  return rows.map(({ id }) => id)
}

/** Leases deliveries to this node in one statement, so that no connection is held while they are sent. */
export function claim(db: Database, webhookId: string, count: number, now: Date): Promise<Delivery[]> {
  const due = db
    .select({ id: webhookDeliveries.id })
    .from(webhookDeliveries)
    .where(and(eq(webhookDeliveries.webhookId, webhookId), lte(webhookDeliveries.dueAt, now)))
    .orderBy(webhookDeliveries.dueAt)
    .limit(count)
    .for('update', { skipLocked: true })
  return db
    .update(webhookDeliveries)
    .set({ dueAt: new Date(now.getTime() + LEASE_MS) })
    .where(sql`${webhookDeliveries.id} = any(array${due})`)
    .returning()
}

/** Hands back deliveries whose attempt a shutdown cut short. */
export async function release(db: Database, claimed: Delivery[], now: Date): Promise<void> {
  const lease = claimed[0]?.dueAt
  if (!lease) return
  const ids = claimed.map(({ id }) => id)
  await db
    .update(webhookDeliveries)
    .set({ dueAt: now })
    .where(and(inArray(webhookDeliveries.id, ids), eq(webhookDeliveries.dueAt, lease)))
}

/** Every attempt is logged, but only the holder of the lease decides what comes next. */
export async function record(db: Database, results: Result[]): Promise<void> {
  await db.execute(sql`
    update webhook_deliveries d set
      attempts = jsonb_build_array(r.attempt) || (d.attempts - ${KEPT_ATTEMPTS - 1}::int),
      status = case when d.due_at = r.lease then r.status else d.status end,
      failures = case when d.due_at = r.lease then r.failures else d.failures end,
      due_at = case when d.due_at = r.lease then r."dueAt" else d.due_at end
    from jsonb_to_recordset(${JSON.stringify(results)}::text::jsonb)
      as r (id uuid, lease timestamptz, attempt jsonb, status text, failures int, "dueAt" timestamptz)
    where d.id = r.id`)
}

/** What the receiver at the webhook's old URL answered says nothing about its new one. */
function isUnmoved({ id, url, sealedUrl }: Webhook): SQL | undefined {
  return and(
    eq(webhooks.id, id),
    eq(webhooks.url, url),
    sql`${webhooks.sealedUrl} is not distinct from ${sealedUrl}`,
  )
}

export async function pause(db: Database, webhook: Webhook, until: Date): Promise<void> {
  await db.update(webhooks).set({ pausedUntil: until }).where(isUnmoved(webhook))
}

export async function recordHealth(
  db: Database,
  webhook: Webhook,
  health: 'working' | 'failing' | 'gone',
  now: Date,
): Promise<void> {
  const unchanged = isUnmoved(webhook)
  if (health === 'working') {
    if (!webhook.failingSince) return
    await db
      .update(webhooks)
      .set({ failingSince: null })
      .where(and(unchanged, isNotNull(webhooks.failingSince)))
    return
  }
  await db
    .update(webhooks)
    .set({ failingSince: now })
    .where(and(unchanged, isNull(webhooks.failingSince)))
  if (health === 'gone') await db.update(webhooks).set({ enabled: false, updatedAt: now }).where(unchanged)
}
