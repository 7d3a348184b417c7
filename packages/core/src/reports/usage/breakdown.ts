import { and, desc, eq, inArray, ne, type SQL, sql, sum } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { keyUsage, trafficUsage } from '../../metering/usage/schema.ts'
import { figureFields, rollupRows, sums, toFigures } from './figures.ts'
import { type Filter, filterInput, resolveFilter } from './filter.ts'
import { type Period, periodInput, resolvePeriod } from './period.ts'

/** Hourly rows read to find the busiest clients, whatever the environment's size. */
const SAMPLE_ROWS = 5000
const MIN_SAMPLE_PER_HOUR = 20

export const dimension = z.enum(['client', 'key', 'endpoint', 'reason'])
export type Dimension = z.infer<typeof dimension>

export const rankBy = z
  .enum(['requests', 'units'])
  .default('requests')
  .meta({ description: 'What makes one busier than another.' })

export interface Ranking {
  by: Dimension
  limit: number
  rankBy?: z.infer<typeof rankBy>
}

export const usageGroup = z
  .object({
    id: z.string().meta({ description: "A client's or a key's id, a `method_path`, or a reason." }),
    label: z.string(),
    ...figureFields,
  })
  .meta({ id: 'UsageGroup' })

export type UsageGroup = z.infer<typeof usageGroup>

const COLUMN = {
  client: keyUsage.clientId,
  key: keyUsage.keyId,
  endpoint: trafficUsage.methodPath,
  reason: trafficUsage.reason,
}

export const isByKey = (by: Dimension | undefined): boolean => by === 'client' || by === 'key'

export const usageBreakdown = defineQuery({
  name: 'usage.breakdown',
  summary: 'List the busiest clients, keys, endpoints or refusal reasons of a period',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    ...filterInput,
    ...periodInput,
    by: dimension,
    rankBy,
    limit: z.int().min(1).max(100).default(10),
  }),
  output: z.object({ data: z.array(usageGroup) }),
  async handler(context, input) {
    const filter = await resolveFilter(context, input)
    const period = resolvePeriod(
      { ...input, byKey: isByKey(input.by) },
      filter.environment.timeZone,
      context.now,
    )
    return { data: await readBreakdown(context.db, filter, period, input) }
  },
})

export async function readBreakdown(
  db: Database,
  filter: Filter,
  period: Period,
  { by, limit, rankBy }: Ranking,
): Promise<UsageGroup[]> {
  if (filter.clientId && !isByKey(by)) throw invalidField('by', "a client's usage can be split by key only")
  const { table, where } = rollupRows(filter, period, isByKey(by))
  const column = COLUMN[by]
  const narrow = rankBy === 'units' ? amongCostliest : amongBusiest
  const among = isByKey(by) && !filter.clientId ? await narrow(db, filter, period, by, limit) : undefined
  const totals = sums(table)
  const rows = await db
    .select({ id: column, ...totals })
    .from(table)
    .where(and(where, among, by === 'reason' ? ne(trafficUsage.reason, '') : undefined))
    .groupBy(column)
    .orderBy(desc(rankBy === 'units' ? totals.units : totals.total), column)
    .limit(limit)
  const labels = await readLabels(
    db,
    filter.environment.id,
    by,
    rows.map((row) => row.id),
  )
  return rows.map((row) => ({ id: row.id, label: labels.get(row.id) ?? row.id, ...toFigures([row]) }))
}

/**
 * Narrows the ranking to the clients of each hour's busiest keys. Their figures are then exact; only with
 * more active keys than the sample holds can a client that was never near an hour's top be missed.
 */
async function amongBusiest(
  db: Database,
  filter: Filter,
  period: Period,
  by: Dimension,
  limit: number,
): Promise<SQL> {
  const hours = (period.to.getTime() - period.from.getTime()) / 3_600_000
  const perHour = Math.max(MIN_SAMPLE_PER_HOUR, limit, Math.ceil(SAMPLE_ROWS / hours))
  const envId = filter.environment.id
  const rows = await db.execute<{ id: string }>(sql`
    with recursive hours (starts_at) as (
      select min(starts_at) from ${keyUsage} where env_id = ${envId} and starts_at >= ${period.from}
      union all
      select (select min(starts_at) from ${keyUsage} where env_id = ${envId} and starts_at > hours.starts_at)
      from hours where starts_at < ${period.to}
    )
    select client_id as id
    from hours, lateral (
      select client_id, key_id, total from ${keyUsage}
      where env_id = ${envId} and starts_at = hours.starts_at order by magnitude desc limit ${perHour}) busiest
    where hours.starts_at < ${period.to}
    group by client_id ${by === 'key' ? sql`, key_id` : sql``}
    order by sum(total) desc, client_id limit ${limit * 2}`)
  return inArray(
    keyUsage.clientId,
    rows.map((row) => row.id),
  )
}

/** One request can cost a million units, so no sample will do: this adds up that one column for everybody. */
async function amongCostliest(
  db: Database,
  filter: Filter,
  period: Period,
  by: Dimension,
  limit: number,
): Promise<SQL> {
  const rows = await db
    .select({ id: keyUsage.clientId })
    .from(keyUsage)
    .where(rollupRows(filter, period, true).where)
    .groupBy(keyUsage.clientId, COLUMN[by])
    .orderBy(desc(sum(keyUsage.units)), COLUMN[by])
    .limit(limit)
  return inArray(
    keyUsage.clientId,
    rows.map((row) => row.id),
  )
}

async function readLabels(
  db: Database,
  envId: string,
  by: Dimension,
  ids: string[],
): Promise<Map<string, string>> {
  if (!isByKey(by)) return new Map(ids.map((id) => [id, id.replace(':::', ' ')]))
  const table = by === 'client' ? clients : keys
  const label =
    by === 'client'
      ? sql<string>`${clients.name}`
      : sql<string>`coalesce(${keys.name}, '…' || ${keys.keySuffix})`
  const rows = await db
    .select({ id: table.id, label })
    .from(table)
    .where(and(inArray(table.id, ids), eq(table.envId, envId)))
  return new Map(rows.map((row) => [row.id, row.label]))
}
