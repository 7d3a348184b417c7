import { HOUR_MS } from '@apikee/protocol/duration'
import { and, eq, gt, gte, lt, sql } from 'drizzle-orm'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { oldestLoggedAt } from './partitions.ts'
import { refusalTallies, unloggedRefusals } from './schema.ts'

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
