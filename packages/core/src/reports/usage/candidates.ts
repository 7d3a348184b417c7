// The few clients that a ranking of clients or keys then adds up in full.

import { HOUR_MS } from '@apikee/protocol/duration'
import { sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { type Span, sealedStarts } from '../../metering/usage/spans.ts'
import { type Reading, rollupRows } from './figures.ts'
import type { Filter } from './filter.ts'

/** Hourly rows read to find the busiest clients, whatever the environment's size. */
const SAMPLE_ROWS = 5000
const MIN_SAMPLE_PER_HOUR = 20

/**
 * From each hour's busiest keys, and as many of each sealed day's busiest clients. Only with more active keys
 * than the sample holds can a client that was never near the top be missed.
 */
export async function amongBusiest(
  db: Database,
  filter: Filter,
  period: Reading,
  by: string,
  limit: number,
): Promise<string[]> {
  const hours = (period.to.getTime() - period.from.getTime()) / HOUR_MS
  const perHour = Math.max(MIN_SAMPLE_PER_HOUR, limit, Math.ceil(SAMPLE_ROWS / hours))
  const envId = filter.environment.id
  const spans: Span[] = by === 'key' ? [{ from: period.from, to: period.to }] : period.spans
  const unsealed = spans
    .filter((span) => !span.isSealed)
    .map(({ from, to }) => sql`(${from}::timestamptz, ${to}::timestamptz)`)
  const rows = await db.execute<{ id: string }>(sql`
    with recursive hours (starts_at, until) as (
      select (select min(starts_at) from key_usage where env_id = ${envId} and starts_at >= since), until
      from (values ${sql.join(unsealed, sql`, `)}) as span (since, until)
      union all
      select (select min(starts_at) from key_usage where env_id = ${envId} and starts_at > hours.starts_at), until
      from hours where starts_at < until
    ),
    sample as (
      select busiest.* from hours, lateral (
        select client_id, key_id, total from key_usage
        where env_id = ${envId} and starts_at = hours.starts_at order by magnitude desc limit ${perHour}) as busiest
      where hours.starts_at < until
      union all
      select busiest.* from unnest(${sealedStarts(spans)}) as day, lateral (
        select client_id, null, total from client_days
        where env_id = ${envId} and starts_at = day order by total desc limit ${perHour * 24}) as busiest
    )
    select client_id as id from sample
    group by client_id ${by === 'key' ? sql`, key_id` : sql``}
    order by sum(total) desc, client_id limit ${limit * 2}`)
  return rows.map((row) => row.id)
}

/** One request can cost a million units, so no sample will do: this adds up that one column for everybody. */
export async function amongCostliest(
  db: Database,
  filter: Filter,
  period: Reading,
  by: string,
  limit: number,
): Promise<string[]> {
  const { source, where } = rollupRows(filter, period, by)
  const ranked = by === 'key' ? sql`key_id` : sql`client_id`
  const rows = await db.execute<{ id: string }>(sql`
    select client_id as id from ${source} where ${where}
    group by client_id, ${ranked} order by sum(units) desc, ${ranked} limit ${limit}`)
  return rows.map((row) => row.id)
}
