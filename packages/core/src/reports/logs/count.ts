import { count, eq, min, type SQL } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { requestLogs } from '../../metering/logs/schema.ts'
import { hasUnlogged } from '../../metering/logs/unlogged.ts'
import { sumMeasures, toStats } from '../../metering/usage/totals.ts'
import { rollupRows } from '../usage/figures.ts'
import type { LogFilter } from './filter.ts'

const MAX_COUNTED = 2000
const END_OF_TIME = new Date('9999-01-01')

/**
 * Counting millions of rows would make every page slow, so a large total comes from the rollups.
 * It is `approximate` where they cannot express the filter: for parts of an hour, a client's endpoint or an outage.
 * They also count refusals that have no entry.
 */
export async function countEntries(
  context: Context,
  filter: LogFilter,
  where: SQL | undefined,
): Promise<{ total: number; approximate: boolean }> {
  const { db } = context
  const some = db
    .select({ at: requestLogs.at })
    .from(requestLogs)
    .where(where)
    .limit(MAX_COUNTED + 1)
    .as('some')
  const [{ counted } = { counted: 0 }] = await db.select({ counted: count() }).from(some)
  if (counted <= MAX_COUNTED) return { total: counted, approximate: false }
  if (filter.degraded !== undefined || (filter.clientId && (filter.methodPath || filter.reason)))
    return { total: counted, approximate: true }

  // Rollups outlive the log, so they are read from its oldest row on.
  const { environment, status } = filter
  const [oldest] = await db
    .select({ at: min(requestLogs.at) })
    .from(requestLogs)
    .where(eq(requestLogs.envId, environment.id))
  const since = Math.max(oldest?.at?.getTime() ?? 0, filter.from?.getTime() ?? 0)
  const from = new Date(windowsAt(since, environment.timeZone).starts[1] as number)
  const rollup = rollupRows(filter, { interval: 'hour', from, to: filter.to ?? END_OF_TIME })
  const measures = sumMeasures(rollup.table)
  const total = toStats(await db.select(measures).from(rollup.source).where(rollup.where))[status ?? 'total']
  const isThinned = status !== 'success' && (await hasUnlogged(context, environment.id, from.getTime()))
  return {
    total: Math.max(total, counted),
    approximate: isThinned || total < counted || Boolean(filter.from ?? filter.to),
  }
}
