import { and, eq, gt, lte, sql } from 'drizzle-orm'
import { PlatformError } from '../errors.ts'
import type { Job } from '../jobs/scheduler.ts'
import type { Platform } from '../platform/platform.ts'
import { throttles } from './schema.ts'
import { hashSubject } from './subject.ts'

export interface Throttle {
  name: string
  /** Whose attempts are counted. Only a hash of it is stored. */
  subject: string
  max: number
  /** The window opens at the first attempt. Refused attempts do not prolong it. */
  perMs: number
}

/**
 * Counts an attempt, on every node, and throws `THROTTLED` past `max`. It commits on a connection of its
 * own, so that a failed attempt counts too. Call it outside any transaction, from an operation marked
 * `ownTransactions`: waiting for a second connection can exhaust the pool.
 */
export async function throttle(platform: Platform, { name, subject, max, perMs }: Throttle): Promise<void> {
  const now = platform.clock.now()
  const lapsed = lte(throttles.resetsAt, new Date(now))
  const [counted] = await platform.db
    .insert(throttles)
    .values({ hash: hashSubject(platform, name, subject), attempts: 1, resetsAt: new Date(now + perMs) })
    .onConflictDoUpdate({
      target: throttles.hash,
      set: {
        attempts: sql`case when ${lapsed} then 1 else least(${throttles.attempts}, ${max}) + 1 end`,
        resetsAt: sql`case when ${lapsed} then excluded.resets_at else ${throttles.resetsAt} end`,
      },
    })
    .returning()
  if (!counted || counted.attempts <= max) return

  const retryAfter = Math.ceil((counted.resetsAt.getTime() - now) / 1000)
  const wait =
    retryAfter > 90
      ? `${Math.ceil(retryAfter / 60)} minutes`
      : `${retryAfter} second${retryAfter > 1 ? 's' : ''}`
  throw new PlatformError('THROTTLED', `Too many attempts. Try again in ${wait}.`, { retryAfter })
}

/** Takes back an attempt that turned out well. Counting first is what holds back attempts made at once. */
export async function refundAttempt(platform: Platform, { name, subject, max }: Throttle): Promise<void> {
  await platform.db
    .update(throttles)
    .set({ attempts: sql`least(${throttles.attempts}, ${max}) - 1` })
    .where(and(eq(throttles.hash, hashSubject(platform, name, subject)), gt(throttles.attempts, 0)))
}

export async function forgetAttempts(platform: Platform, { name, subject }: Throttle): Promise<void> {
  await platform.db.delete(throttles).where(eq(throttles.hash, hashSubject(platform, name, subject)))
}

export const pruneThrottles: Job = {
  name: 'prune-throttles',
  everyMs: 600_000,
  async run({ db, clock }) {
    await db.delete(throttles).where(lte(throttles.resetsAt, new Date(clock.now())))
  },
}
