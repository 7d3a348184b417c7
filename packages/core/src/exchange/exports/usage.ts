import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { WINDOWS } from '@apikee/protocol/messages'
import { and, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant, projectEnv } from '../../kernel/operations/fields.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { keyUsage } from '../../metering/usage/schema.ts'
import { clientRows, cutAt, readSpans } from '../../metering/usage/spans.ts'
import { requestFields, sumHours, toCounts, unitFields } from './counts.ts'
import { clientsFrom, cursor, cursorAt, nextCursor } from './cursor.ts'
import { dayOrTime, timeOf } from './days.ts'

const END_OF_TIME = Date.UTC(9999, 11, 31, 23, 59, 59)
const MAX_INTERVALS = { hour: 9000, day: 800, month: 120 }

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
    ...requestFields,
    avgDurationMs: z.int().nullable(),
    ...unitFields,
    deleted: z.boolean().meta({ description: 'The client has been deleted since.' }),
  })
  .meta({ id: 'ExportedUsage' })

export const exportUsage = defineQuery({
  name: 'usage.export',
  summary: "Export each client's requests and units by hour, day or month, a page at a time",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    from: dayOrTime.meta({
      description: "A time, or the first day in the environment's calendar. Default: 30 days before `to`.",
    }),
    to: dayOrTime.meta({ description: 'A time, or the last day, which is included. Default: now.' }),
    interval: z.enum(['hour', 'day', 'month', 'all']).default('day').meta({
      description:
        "The period is widened to whole intervals of the environment's calendar. `all` is one interval, of whole hours.",
    }),
    cursor,
    limit: z.int().min(1).max(5000).default(5000),
  }),
  output: z.object({ data: z.array(exportedUsage), nextCursor }),
  async handler(context, { projectEnv, interval, cursor, limit, ...period }) {
    const { db, now } = context
    const { id: envId, timeZone } = await findEnvironment(context, projectEnv)
    const to = period.to ? timeOf(period.to, timeZone, 1) : now.getTime() + 1
    const from = period.from ? timeOf(period.from, timeZone) : Math.max(0, to - 30 * DAY_MS)
    const bounds = boundsOf(from, to, interval, timeZone)
    const boundAt = (place: number): Date => new Date(bounds.at(place) as number)
    const spans = await readSpans(db, envId, { from: boundAt(0), to: boundAt(-1) })

    // In a subquery, so that the list is parsed once.
    const thresholds = sql`(select string_to_array(${bounds.join()}, ',')::bigint[])`
    const usage = db
      .select({
        place: sql`width_bucket((extract(epoch from ${keyUsage.startsAt}) * 1000)::bigint, ${thresholds})`
          .mapWith(Number)
          .as('place'),
        sums: sumHours().as('sums'),
      })
      .from(clientRows(cutAt(spans, bounds)))
      .where(eq(keyUsage.clientId, clients.id))
      .groupBy(sql`1`)
      .as('usage')
    const placesDone = cursor && bounds.filter((bound) => bound <= cursor.startsAt.getTime()).length
    // Deleted clients too: what they used may still have to be billed.
    const rows = await db
      .select({
        client: {
          id: clients.id,
          name: clients.name,
          tenant: clients.tenant,
          createdAt: clients.createdAt,
          deletedAt: clients.deletedAt,
        },
        place: usage.place,
        sums: usage.sums,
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
      data: rows.slice(0, limit).map(({ client, place, sums }) => ({
        clientId: client.id,
        clientName: client.name,
        deleted: client.deletedAt !== null,
        tenant: client.tenant,
        date: calendar.format(boundAt(place - 1)),
        from: boundAt(place - 1),
        to: boundAt(place),
        ...toCounts(sums),
        avgDurationMs: sums.timed > 0 ? Math.round(sums.durationSum / sums.timed) : null,
      })),
      nextCursor: last ? cursorAt(last.client.createdAt, last.client.id, boundAt(last.place - 1)) : null,
    }
  },
})

/** The start of each interval, then the end of the last. */
function boundsOf(
  from: number,
  to: number,
  interval: keyof typeof MAX_INTERVALS | 'all',
  timeZone: string,
): number[] {
  if (from >= to) throw invalidField('from', 'must be before `to`')
  if (interval === 'all') {
    const end = Math.min(windowsAt(to - 1, timeZone).ends[1] as number, END_OF_TIME)
    return [windowsAt(from, timeZone).starts[1] as number, end]
  }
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
    bounds.push(Math.min(bound, END_OF_TIME))
  }
  return bounds
}
