import { DAY_MS } from '@apikee/protocol/duration'
import { type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { routines } from '../../kernel/database/routines.ts'
import { measures } from './measures.ts'

/** A stretch of time whose usage is read from hourly rows or, if it is one sealed day, from daily ones. */
export interface Span {
  from: Date
  to: Date
  isSealed?: boolean
}

export const within = ({ from, to }: Span): SQL => sql`starts_at >= ${from} and starts_at < ${to}`

/** Shared by those who read daily rows, so that no day's bounds move under them. */
export const calendarLock = (envId: string): string => `calendar ${envId}`

/** Cuts a period into its sealed days and what lies around them. They hold until the transaction ends. */
export async function readSpans(tx: Database, envId: string, { from, to }: Span): Promise<Span[]> {
  if (to.getTime() - from.getTime() < 2 * DAY_MS) return [{ from, to }]
  // A worker for each span would take longer to start than the spans take to read.
  const [calendar] = await tx.execute<{ is_held: boolean }>(sql`
    select pg_try_advisory_xact_lock_shared(hashtextextended(${calendarLock(envId)}, 0)) as is_held,
      set_config('enable_parallel_append', 'off', true)`)
  if (!calendar?.is_held) return [{ from, to }]

  const days = await tx.execute<{ gap_start: number | null; start: number; end: number }>(sql`
    select ${routines}.to_ms(starts_at)::float8 as start, ${routines}.to_ms(ends_at)::float8 as "end",
      -- Idle days are never sealed, and need no reading.
      case when gap_start < day.starts_at and (
        select min(starts_at) from traffic_usage where env_id = ${envId} and grain = 'hour' and starts_at >= gap_start
      ) < day.starts_at then ${routines}.to_ms(gap_start)::float8 end as gap_start
    from (
      select starts_at, ends_at, lag(ends_at, 1, ${from}::timestamptz) over (order by starts_at) as gap_start
      from sealed_days as sealed
      where env_id = ${envId} and starts_at >= ${from} and ends_at <= ${to} and (
        select min(starts_at) < sealed.ends_at from unsealed_hours
        where env_id = ${envId} and starts_at >= sealed.starts_at) is not true) as day
    order by starts_at`)
  const spans = days.flatMap(({ gap_start, start, end }): Span[] => [
    ...(gap_start === null ? [] : [{ from: new Date(gap_start), to: new Date(start) }]),
    { from: new Date(start), to: new Date(end), isSealed: true },
  ])
  return [...spans, { from: spans.at(-1)?.to ?? from, to }]
}

/** For a series whose intervals have these bounds: a day that one of them cuts is read from its hours. */
export function cutAt(spans: Span[], bounds: number[]): Span[] {
  const result: Span[] = []
  let next = 0
  for (const { from, to, isSealed } of spans) {
    while ((bounds[next] ?? Infinity) <= from.getTime()) next++
    const last = result.at(-1)
    if (isSealed && (bounds[next] ?? Infinity) >= to.getTime()) result.push({ from, to, isSealed })
    else if (last && !last.isSealed) last.to = to
    else result.push({ from, to })
  }
  return result
}

/** The starts of the sealed days, as an array. */
export function sealedStarts(spans: Span[]): SQL {
  const starts = spans.filter((span) => span.isSealed).map((span) => span.from.toISOString())
  return sql`${`{${starts}}`}::timestamptz[]`
}

function unite(columns: SQL, hourly: SQL, daily: SQL, spans: Span[]): SQL {
  const parts = spans
    .filter((span) => !span.isSealed)
    .map((span) => sql`select ${columns} from ${hourly} ${within(span)}`)
  if (spans.some((span) => span.isSealed)) {
    parts.push(sql`select ${columns} from ${daily} starts_at = any (${sealedStarts(spans)})`)
  }
  return sql.join(parts, sql` union all `)
}

/** Stands in for `key_usage` in a query that needs no key. */
export function clientRows(spans: Span[]): SQL {
  const columns = sql`env_id, starts_at, client_id, ${measures}, latencies, overage`
  return sql`(${unite(columns, sql`key_usage where`, sql`client_days where`, spans)}) as key_usage`
}

/** Stands in for the hourly rows of `traffic_usage`. */
export function trafficRows(spans: Span[]): SQL {
  const columns = sql`env_id, starts_at, method_path, reason, ${measures}, latencies`
  const hourly = sql`traffic_usage where grain = 'hour' and`
  return sql`(${unite(columns, hourly, sql`traffic_usage where grain = 'day' and`, spans)}) as traffic_usage`
}
