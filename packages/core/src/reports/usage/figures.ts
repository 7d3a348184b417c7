import { and, eq, gte, lt, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { invalidField } from '../../kernel/errors.ts'
import { LATENCY_BOUNDS_MS, percentile } from '../../metering/usage/latency.ts'
import { keyUsage, trafficUsage } from '../../metering/usage/schema.ts'
import { clientRows, readSpans, type Span, trafficRows } from '../../metering/usage/spans.ts'
import { type Measures, stats, sumMeasures, toStats } from '../../metering/usage/totals.ts'
import type { Filter } from './filter.ts'
import type { Period } from './period.ts'

const latency = z.int().nullable()

export const figureFields = {
  ...stats.shape,
  refused: z.int().meta({ description: 'The errors that the platform refused.' }),
  failed: z.int().meta({ description: 'The errors that the handler answered with a status of 400 or more.' }),
  p50: latency.meta({ description: "The handler's median duration in ms, estimated from a histogram." }),
  p95: latency,
  p99: latency,
}

export const figures = z.object(figureFields).meta({ id: 'UsageFigures' })
export type Figures = z.infer<typeof figures>

export type Sums = Measures & { latencies: number[] }

type Rollup = typeof keyUsage | typeof trafficUsage

/** A period, and how it is read. */
export type Reading = Period & { spans: Span[] }

export async function planReading(db: Database, { environment }: Filter, period: Period): Promise<Reading> {
  return { ...period, spans: await readSpans(db, environment.id, period) }
}

export const isByKey = (by: string | undefined): boolean => by === 'client' || by === 'key'

/** The rollup that can answer for a filter, and its rows in the period: select from `source`, with `table`'s columns. */
export function rollupRows(
  { environment, clientId, keyId, methodPath, reason }: Filter,
  period: Pick<Period, 'interval' | 'from' | 'to'> & { spans?: Span[] },
  by?: string,
): { table: Rollup; source: SQL; where: SQL | undefined } {
  const byKey = clientId !== undefined || isByKey(by)
  if (byKey && (methodPath || reason)) {
    throw invalidField(
      reason ? 'reason' : 'methodPath',
      'cannot be combined with a client or a key; query the log',
    )
  }
  const table = byKey ? keyUsage : trafficUsage
  // Single keys have no daily rows.
  const spans =
    keyId || by === 'key' || !period.spans?.some((span) => span.isSealed) ? undefined : period.spans
  const source = spans ? (byKey ? clientRows : trafficRows)(spans) : sql`${table}`
  const narrowed = byKey
    ? [clientId && eq(keyUsage.clientId, clientId), keyId && eq(keyUsage.keyId, keyId)]
    : [
        !spans && eq(trafficUsage.grain, period.interval === 'minute' ? 'minute' : 'hour'),
        methodPath && eq(trafficUsage.methodPath, methodPath),
        reason && eq(trafficUsage.reason, reason),
      ]
  const where = and(
    eq(table.envId, environment.id),
    gte(table.startsAt, period.from),
    lt(table.startsAt, period.to),
    ...narrowed.map((condition) => condition || undefined),
  )
  return { table, source, where }
}

/** The columns of a grouped select that give `Sums`. */
export function sums(table: Rollup): { [Field in keyof Sums]: SQL<Sums[Field]> } {
  const buckets = LATENCY_BOUNDS_MS.map((_, index) => `sum(latencies[${index + 1}])`)
  return {
    ...sumMeasures(table),
    latencies: sql<number[]>`json_build_array(${sql.raw(buckets.join(', '))})`,
  }
}

export function toFigures(rows: Sums[]): Figures {
  const add = (read: (row: Sums) => number | undefined): number =>
    rows.reduce((total, row) => total + (read(row) ?? 0), 0)
  const latencies = LATENCY_BOUNDS_MS.map((_, index) => add((row) => row.latencies[index]))
  return {
    ...toStats(rows),
    refused: add((row) => row.refused),
    failed: add((row) => row.failed),
    p50: percentile(latencies, 0.5),
    p95: percentile(latencies, 0.95),
    p99: percentile(latencies, 0.99),
  }
}
