import { DAY_MS } from '@apikee/protocol/duration'
import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { and, desc, eq, gte, isNull, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Context } from '../../../kernel/operations/define.ts'
import { windowsAt } from '../../../metering/limits/windows.ts'
import { requestLogs as log } from '../../../metering/logs/schema.ts'
import { planReading } from '../../../reports/usage/figures.ts'
import { readSeries } from '../../../reports/usage/series.ts'
import type { Visit } from '../sessions.ts'

/** No rollup has a client's endpoints, so they are added up from the log. This bounds what that costs. */
const MAX_LOG_ROWS = 200_000

export const figures = z.object({
  requests: z.int().meta({ description: 'Admitted.' }),
  refused: z.int(),
  failed: z.int().meta({ description: 'Admitted, and answered with a status of 400 or more.' }),
  units: z.int().nullable().meta({ description: 'Null if the cost of some requests is not known.' }),
})

export const endpointFigures = figures
  .omit({ refused: true })
  .extend({ endpoint: z.string(), units: z.int() })

type Figures = z.infer<typeof figures>

export interface Day extends Figures {
  /** Such as `2027-01-31`, in the environment's time zone. */
  day: string
  startsAt: Date
}

export interface EndpointUse {
  rows: (z.infer<typeof endpointFigures> & { day: Day })[]
  /** Set if the log no longer has every request of these days, or has too many: the time of the first that counts. */
  since: Date | null
}

/** Today and the days before it, oldest first. */
export async function readDays(
  { db, now }: Context,
  { client, environment }: Visit,
  count: number,
): Promise<{ days: Day[]; totals: Figures }> {
  const { timeZone } = environment
  const starts: Date[] = []
  for (let at = now.getTime(); starts.length < count; at = (starts[0] as Date).getTime() - 1) {
    starts.unshift(new Date(windowsAt(at, timeZone).starts[2] as number))
  }
  const to = new Date(windowsAt(now.getTime(), timeZone).ends[2] as number)
  const period = { interval: 'day' as const, starts, from: starts[0] as Date, to }
  const filter = { environment, clientId: client.id }
  const series = await db.transaction(async (tx) =>
    readSeries(tx, filter, await planReading(tx, filter, period)),
  )
  const toFigures = ({ total, refused, failed, units }: typeof series.totals): Figures => {
    return { requests: total - refused, refused, failed, units }
  }
  const days = series.points.map((point) => ({
    day: dateOf(point.at, timeZone),
    startsAt: point.at,
    ...toFigures(point),
  }))
  return { days, totals: toFigures(series.totals) }
}

/** Admitted requests by day and endpoint. */
export async function readEndpointUse(
  { db, now }: Context,
  { client, environment }: Visit,
  days: Day[],
): Promise<EndpointUse> {
  const from = (days[0] as Day).startsAt
  const recent = db
    .select({
      at: log.at,
      methodPath: log.methodPath,
      cost: log.cost,
      failed: log.failed,
      reason: log.reason,
      chargedAt: log.chargedAt,
    })
    .from(log)
    .where(and(eq(log.envId, environment.id), eq(log.clientId, client.id), gte(log.at, from)))
    .orderBy(desc(log.at))
    .limit(MAX_LOG_ROWS)
    .as('recent')
  const starts = `{${days.map(({ startsAt }) => startsAt.toISOString())}}`
  const groups = await db
    .select({
      place: sql<number>`width_bucket(${recent.at}, (select ${starts}::text::timestamptz[]))`,
      methodPath: recent.methodPath,
      requests: sql`count(*)`.mapWith(Number),
      failed: sql`count(*) filter (where ${recent.failed})`.mapWith(Number),
      units: sql`coalesce(sum(${recent.cost}) filter (where ${recent.chargedAt} is not null), 0)`.mapWith(
        Number,
      ),
      first: sql`min(${recent.at})`.mapWith(log.at),
    })
    .from(recent)
    .where(isNull(recent.reason))
    .groupBy(sql`1`, recent.methodPath)
    .orderBy(sql`1`, recent.methodPath)

  const rows = groups.map(({ place, methodPath, first: _, ...sums }) => {
    return { day: days[place - 1] as Day, endpoint: endpointOf(methodPath), ...sums }
  })
  const sum = (list: { requests: number }[]): number => list.reduce((total, each) => total + each.requests, 0)
  const first = groups.reduce((earliest, group) => Math.min(earliest, group.first.getTime()), now.getTime())
  return { rows, since: sum(rows) < sum(days) ? new Date(first) : null }
}

/** Such as `GET /orders/:id`. */
export function endpointOf(methodPath: string): string {
  return methodPath === UNMATCHED_METHOD_PATH ? '(other paths)' : methodPath.replace(':::', ' ')
}

function dateOf(start: Date, timeZone: string): string {
  const noon = start.getTime() + DAY_MS / 2
  return new Date(noon + windowsAt(noon, timeZone).offsetSeconds * 1000).toISOString().slice(0, 10)
}
