import { MINUTE_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { toCsvFile } from '../../../kernel/files/write.ts'
import { type Context, defineQuery } from '../../../kernel/operations/define.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { groupBy } from '../../../kernel/operations/group-by.ts'
import { throttle } from '../../../kernel/throttle/throttle.ts'
import { findVisit, type Visit } from '../sessions.ts'
import { endpointFigures, figures, readDays, readEndpointUse } from './days.ts'

const REPORTS_PER_MINUTE = 30
const MAX_ENDPOINTS = 100

const days = z.int().min(1).max(366).default(30).meta({ description: 'How many, ending with today.' })

export const getPortalUsage = defineQuery({
  name: 'portal.usage',
  summary: 'Get your usage by day and by endpoint',
  permission: 'portal',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.strictObject({ days }),
  output: z.object({
    totals: figures,
    days: z.array(figures.extend({ day: z.string(), startsAt: instant })),
    endpoints: z.array(endpointFigures).meta({ description: `The ${MAX_ENDPOINTS} busiest.` }),
    endpointsSince: instant
      .nullable()
      .meta({ description: 'Set if `endpoints` covers only the requests from then on.' }),
  }),
  async handler(context, input) {
    const visit = await findReader(context)
    const usage = await readDays(context, visit, input.days)
    const { rows, since } = await readEndpointUse(context, visit, usage.days)
    const endpoints = [...groupBy(rows, (row) => row.endpoint)].map(([endpoint, list]) => {
      const sum = (field: 'requests' | 'failed' | 'units'): number =>
        list.reduce((total, row) => total + row[field], 0)
      return { endpoint, requests: sum('requests'), failed: sum('failed'), units: sum('units') }
    })
    endpoints.sort((a, b) => b.requests - a.requests)
    return { ...usage, endpoints: endpoints.slice(0, MAX_ENDPOINTS), endpointsSince: since }
  },
})

export const getPortalUsageCsv = defineQuery({
  name: 'portal.usageCsv',
  summary: 'Get your usage as CSV: a row for each day, or for each day and endpoint',
  permission: 'portal',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.strictObject({ days, by: z.enum(['day', 'endpoint']).default('day') }),
  output: z.object({ fileName: z.string(), csv: z.string() }),
  async handler(context, input) {
    const visit = await findReader(context)
    const { days } = await readDays(context, visit, input.days)
    const fileName = `usage-by-${input.by}-${days[0]?.day}-to-${days.at(-1)?.day}.csv`
    if (input.by === 'day') {
      return { fileName, csv: toCsvFile(['day', 'requests', 'refused', 'failed', 'units'], days) }
    }
    const byDay = groupBy((await readEndpointUse(context, visit, days)).rows, (row) => row.day.day)
    // What the log cannot split gets a row too, so that both files add up to the same.
    const rows = days.flatMap(({ day, requests, failed, units }) => {
      const known = (byDay.get(day) ?? []).map((row) => ({ ...row, day }))
      const rest = (field: 'requests' | 'failed' | 'units', whole: number): number =>
        known.reduce((left, row) => left - row[field], whole)
      if (rest('requests', requests) <= 0) return known
      const others = { requests: rest('requests', requests), failed: rest('failed', failed) }
      return [...known, { day, endpoint: '(not itemised)', ...others, units: units && rest('units', units) }]
    })
    return { fileName, csv: toCsvFile(['day', 'endpoint', 'requests', 'failed', 'units'], rows) }
  },
})

/** The visit of a caller who is about to have the log searched. For `ownTransactions`. */
export async function findReader(context: Context): Promise<Visit> {
  const visit = await findVisit(context)
  const subject = `${visit.client.id} ${visit.session.preview}`
  await throttle(context.platform, {
    name: 'portal reports',
    subject,
    max: REPORTS_PER_MINUTE,
    perMs: MINUTE_MS,
  })
  return visit
}
