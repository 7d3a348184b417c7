import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { WINDOWS } from '@apikee/protocol/messages'
import { and, eq, gte, lt, sql } from 'drizzle-orm'
import { Temporal } from 'temporal-polyfill'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant, instantInput, projectEnv } from '../../kernel/operations/fields.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { keyUsage } from '../../metering/usage/schema.ts'
import { clientsFrom, cursor, cursorAt, nextCursor } from './cursor.ts'

const DAY_LENGTH = 'YYYY-MM-DD'.length
const MAX_INTERVALS = { hour: 9000, day: 800, month: 120 }

const edge = z
  .string()
  .refine(
    (text) => instantInput.safeParse(text.length === DAY_LENGTH ? `${text}T00:00:00Z` : text).success,
    'must be a real day or ISO 8601 time, such as 2027-12-31 or 2027-12-31T23:59:59Z',
  )
  .optional()

const exportedUsage = z
  .object({
    clientId: z.string(),
    clientName: z.string(),
    tenant: z.string(),
    date: z
      .string()
      .meta({ description: "The day on which the interval starts, in the environment's time zone." }),
    from: instant,
    to: instant,
    requests: z.int(),
    admitted: z.int(),
    refused: z.int(),
    failed: z.int().meta({ description: 'Admitted, then answered with a status of 400 or more.' }),
    avgDurationMs: z.int().nullable(),
  })
  .meta({ id: 'ExportedUsage' })

export const exportUsage = defineQuery({
  name: 'usage.export',
  summary: "Export each client's requests by hour, day or month, a page at a time",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    from: edge.meta({
      description: "A time, or the first day in the environment's calendar. Default: 30 days before `to`.",
    }),
    to: edge.meta({ description: 'A time, or the last day, which is included. Default: now.' }),
    interval: z
      .enum(['hour', 'day', 'month'])
      .default('day')
      .meta({ description: "The period is widened to whole intervals of the environment's calendar." }),
    cursor,
    limit: z.int().min(1).max(5000).default(5000),
  }),
  output: z.object({ data: z.array(exportedUsage), nextCursor }),
  async handler(context, { projectEnv, interval, cursor, limit, ...period }) {
    const { db, now } = context
    const { id: envId, timeZone } = await findEnvironment(context, projectEnv)
    const to = period.to ? timeOf(period.to, timeZone, 1) : now.getTime() + 1
    const from = period.from ? timeOf(period.from, timeZone, 0) : Math.max(0, to - 30 * DAY_MS)
    const bounds = boundsOf(from, to, interval, timeZone)
    const boundAt = (place: number): Date => new Date(bounds.at(place) as number)

    const sum = (measure: 'total' | 'refused' | 'failed' | 'timed' | 'durationSum') =>
      sql`sum(${keyUsage[measure]})`.mapWith(Number).as(measure)
    // In a subquery, so that the list is parsed once.
    const thresholds = sql`(select string_to_array(${bounds.join()}, ',')::bigint[])`
    const usage = db
      .select({
        place: sql`width_bucket((extract(epoch from ${keyUsage.startsAt}) * 1000)::bigint, ${thresholds})`
          .mapWith(Number)
          .as('place'),
        total: sum('total'),
        refused: sum('refused'),
        failed: sum('failed'),
        timed: sum('timed'),
        durationSum: sum('durationSum'),
      })
      .from(keyUsage)
      .where(
        and(
          eq(keyUsage.clientId, clients.id),
          gte(keyUsage.startsAt, boundAt(0)),
          lt(keyUsage.startsAt, boundAt(-1)),
        ),
      )
      .groupBy(sql`1`)
      .as('usage')
    const placesDone = cursor && bounds.filter((bound) => bound <= cursor.startsAt.getTime()).length
    // Deleted clients too: what they used may still have to be billed.
    const rows = await db
      .select({
        client: { id: clients.id, name: clients.name, tenant: clients.tenant, createdAt: clients.createdAt },
        place: usage.place,
        total: usage.total,
        refused: usage.refused,
        failed: usage.failed,
        timed: usage.timed,
        durationSum: usage.durationSum,
      })
      .from(clients)
      .crossJoinLateral(usage)
      .where(
        and(
          eq(clients.envId, envId),
          cursor && clientsFrom('>=', cursor),
          cursor && sql`(${clients.id} <> ${cursor.clientId} or ${usage.place} > ${placesDone})`,
        ),
      )
      .orderBy(clients.createdAt, clients.id, sql`${usage.place}`)
      .limit(limit + 1)

    // Sweden writes dates as ISO 8601 does.
    const calendar = new Intl.DateTimeFormat('sv', { timeZone })
    const last = rows.length > limit ? rows[limit - 1] : undefined
    return {
      data: rows.slice(0, limit).map(({ client, place, total, refused, failed, timed, durationSum }) => ({
        clientId: client.id,
        clientName: client.name,
        tenant: client.tenant,
        date: calendar.format(boundAt(place - 1)),
        from: boundAt(place - 1),
        to: boundAt(place),
        requests: total,
        admitted: total - refused,
        refused,
        failed,
        avgDurationMs: timed > 0 ? Math.round(durationSum / timed) : null,
      })),
      nextCursor: last ? cursorAt(last.client.createdAt, last.client.id, boundAt(last.place - 1)) : null,
    }
  },
})

function timeOf(text: string, timeZone: string, daysLater: number): number {
  if (text.length > DAY_LENGTH) return Date.parse(text)
  return Temporal.PlainDate.from(text).add({ days: daysLater }).toZonedDateTime(timeZone).epochMilliseconds
}

/** The start of each interval, then the end of the last. */
function boundsOf(
  from: number,
  to: number,
  interval: keyof typeof MAX_INTERVALS,
  timeZone: string,
): number[] {
  if (from >= to) throw invalidField('from', 'must be before `to`')
  const window = WINDOWS.indexOf(interval)
  let bound = windowsAt(from, timeZone).starts[window] as number
  const bounds = [bound]
  while (bound < to) {
    if (bounds.length > MAX_INTERVALS[interval]) {
      throw invalidField(
        'from',
        `gives more than ${MAX_INTERVALS[interval]} ${interval}s: shorten the period`,
      )
    }
    bound = interval === 'hour' ? bound + HOUR_MS : (windowsAt(bound, timeZone).ends[window] as number)
    bounds.push(Math.min(bound, Date.UTC(9999, 11, 31, 23, 59, 59)))
  }
  return bounds
}
