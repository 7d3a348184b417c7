import type { Reason } from '@apikee/protocol/reasons'
import { sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { cutAt } from '../../metering/usage/spans.ts'
import { type Dimension, dimension, rankBy, readBreakdown, usageGroup } from './breakdown.ts'
import {
  figureFields,
  figures,
  isByKey,
  planReading,
  type Reading,
  rollupRows,
  sums,
  toFigures,
} from './figures.ts'
import { type Filter, filterInput, resolveFilter } from './filter.ts'
import { interval, periodInput, resolvePeriod } from './period.ts'

const MAX_GROUPS = 10

const points = z.array(z.object({ at: instant, ...figureFields }).meta({ id: 'UsagePoint' }))

export const seriesFields = {
  interval,
  from: instant,
  to: instant,
  totals: figures,
  points: points.meta({ description: 'One for each interval, empty ones too.' }),
}

type Series = z.input<z.ZodObject<typeof seriesFields>>

const NARROWED_TO: Record<Dimension, (id: string) => Partial<Filter>> = {
  client: (clientId) => ({ clientId }),
  key: (keyId) => ({ keyId }),
  endpoint: (methodPath) => ({ methodPath }),
  reason: (reason) => ({ reason: reason as Reason }),
}

export const usageSeries = defineQuery({
  name: 'usage.series',
  summary: 'Get requests, units and latency over time',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    ...filterInput,
    ...periodInput,
    interval: interval
      .optional()
      .meta({ description: "In the environment's time zone. Default: by the period." }),
    by: dimension.optional().meta({ description: `Adds a series for each of the ${MAX_GROUPS} busiest.` }),
    rankBy,
  }),
  output: z.object({
    ...seriesFields,
    groups: z.array(usageGroup.extend({ points }).meta({ id: 'UsageGroupSeries' })),
  }),
  async handler(context, input) {
    const { db } = context
    const { by } = input
    const filter = await resolveFilter(context, input)
    const byKey = filter.clientId !== undefined || isByKey(by)
    const asked = resolvePeriod({ ...input, byKey }, filter.environment.timeZone, context.now)
    const period = await planReading(db, filter, asked)

    const groups = []
    const ranking = by && { by, rankBy: input.rankBy, limit: MAX_GROUPS }
    for (const group of ranking ? await readBreakdown(db, filter, period, ranking) : []) {
      const narrowed = { ...filter, ...NARROWED_TO[by as Dimension](group.id) }
      const ofGroup = by === 'key' ? await resolveFilter(context, { ...input, keyId: group.id }) : narrowed
      groups.push({ ...group, points: (await readSeries(db, ofGroup, period)).points })
    }
    return { ...(await readSeries(db, filter, period)), groups }
  },
})

export async function readSeries(db: Database, filter: Filter, period: Reading): Promise<Series> {
  const spans = cutAt(period.spans, period.starts.map(Number))
  const { table, source, where } = rollupRows(filter, { ...period, spans })
  const starts = `{${period.starts.map((start) => start.toISOString())}}`
  const rows = await db
    .select({
      // Outside a subquery, the list would be parsed again for every row.
      place: sql<number>`width_bucket(${table.startsAt}, (select ${starts}::text::timestamptz[]))`,
      ...sums(table),
    })
    .from(source)
    .where(where)
    .groupBy(sql`1`)
  const byPlace = new Map(rows.map((row) => [row.place, [row]]))
  return {
    ...period,
    totals: toFigures(rows),
    points: period.starts.map((at, index) => ({ at, ...toFigures(byPlace.get(index + 1) ?? []) })),
  }
}
