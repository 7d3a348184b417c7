import { and, desc, eq, inArray, ne, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { keyUsage, trafficUsage } from '../../metering/usage/schema.ts'
import { amongBusiest, amongCostliest } from './candidates.ts'
import { figureFields, isByKey, planReading, type Reading, rollupRows, sums, toFigures } from './figures.ts'
import { type Filter, filterInput, resolveFilter } from './filter.ts'
import { periodInput, resolvePeriod } from './period.ts'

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
    tenant: z.string().optional().meta({ description: "A client's." }),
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
    const reading = await planReading(context.db, filter, period)
    return { data: await readBreakdown(context.db, filter, reading, input) }
  },
})

export async function readBreakdown(
  db: Database,
  filter: Filter,
  period: Reading,
  { by, limit, rankBy }: Ranking,
): Promise<UsageGroup[]> {
  if (filter.clientId && !isByKey(by)) throw invalidField('by', "a client's usage can be split by key only")
  const { table, source, where } = rollupRows(filter, period, by)
  const column = COLUMN[by]
  const narrow = rankBy === 'units' ? amongCostliest : amongBusiest
  const needsNarrowing = isByKey(by) && !filter.clientId
  const among = needsNarrowing
    ? inArray(keyUsage.clientId, await narrow(db, filter, period, by, limit))
    : undefined
  const totals = sums(table)
  const rows = await db
    .select({ id: sql<string>`${column}`, ...totals })
    .from(source)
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
  return rows.map((row) => ({ id: row.id, label: row.id, ...labels.get(row.id), ...toFigures([row]) }))
}

async function readLabels(
  db: Database,
  envId: string,
  by: Dimension,
  ids: string[],
): Promise<Map<string, { label: string; tenant?: string }>> {
  if (!isByKey(by)) return new Map(ids.map((id) => [id, { label: id.replace(':::', ' ') }]))
  const table = by === 'client' ? clients : keys
  const label =
    by === 'client'
      ? sql<string>`${clients.name}`
      : sql<string>`coalesce(${keys.name}, '…' || ${keys.keySuffix})`
  const rows = await db
    .select({ id: table.id, label, ...(by === 'client' && { tenant: clients.tenant }) })
    .from(table)
    .where(and(inArray(table.id, ids), eq(table.envId, envId)))
  return new Map(rows.map(({ id, ...named }) => [id, named]))
}
