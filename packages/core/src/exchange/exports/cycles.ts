import { and, eq, gte, isNull, lt, or, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients, formerPlans } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { templates } from '../../catalog/templates/schema.ts'
import { routines } from '../../kernel/database/routines.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant, projectEnv } from '../../kernel/operations/fields.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { keyUsage } from '../../metering/usage/schema.ts'
import { requestFields, sumHours, toCounts, unitFields } from './counts.ts'
import { clientsFrom, cursor, cursorAt, nextCursor } from './cursor.ts'
import { dayOrTime, timeOf } from './days.ts'

const [EARLIEST, LATEST] = [Date.UTC(1971, 0), Date.UTC(9999, 0)]

const exportedCycle = z
  .object({
    clientId: z.string(),
    clientName: z.string(),
    tenant: z.string(),
    template: z
      .string()
      .nullable()
      .meta({ description: 'Its plan at the end of the cycle, or when it was deleted.' }),
    templateId: z.string().nullable(),
    deleted: z.boolean(),
    from: instant,
    to: instant.meta({ description: 'The start of the next cycle.' }),
    ended: z.boolean(),
    ...requestFields,
    ...unitFields,
  })
  .meta({ id: 'ExportedCycle' })

export const exportCycles = defineQuery({
  name: 'usage.exportCycles',
  summary: "Export each client's usage in one of its billing cycles, a page at a time",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  // Strict, because a `from` or `to` that was passed over would bill the wrong month.
  input: z.strictObject({
    projectEnv: projectEnv.optional(),
    cycle: z
      .enum(['current', 'last'])
      .default('current')
      .meta({ description: 'The cycle around `at`, or the one before that.' }),
    at: dayOrTime.meta({
      description: "A time, or a day's first moment in the environment's time zone. Default: now.",
    }),
    cursor,
    limit: z.int().min(1).max(1000).default(1000),
  }),
  output: z.object({ data: z.array(exportedCycle), nextCursor }),
  async handler(context, { projectEnv, cursor, limit, ...input }) {
    const { db, now } = context
    const { id: envId, timeZone } = await findEnvironment(context, projectEnv)
    // The first page fixes the moment, so that a cycle which ends meanwhile does not change the later ones.
    const at = cursor?.startsAt.getTime() ?? (input.at ? timeOf(input.at, timeZone) : now.getTime())
    if (at < EARLIEST || at >= LATEST) {
      throw invalidField(cursor ? 'cursor' : 'at', 'must be in the years 1971 to 9998')
    }

    const [from, to] = [sql`cycle.starts_at`, sql`cycle.ends_at`]
    const usage = db
      .select({ sums: sumHours().as('sums'), hours: sql`count(*)`.as('hours') })
      .from(keyUsage)
      .where(and(eq(keyUsage.clientId, clients.id), gte(keyUsage.startsAt, from), lt(keyUsage.startsAt, to)))
      .as('usage')
    const { id, name, tenant, createdAt, deletedAt } = clients
    const former = db
      .select()
      .from(formerPlans)
      .where(and(eq(formerPlans.clientId, id), gte(formerPlans.until, sql`least(${to}, ${deletedAt})`)))
      .orderBy(formerPlans.ordinal)
      .limit(1)
      .as('former')
    const templateId = sql<
      string | null
    >`case when ${former.until} is null then ${clients.templateId} else ${former.templateId} end`
    const rows = await db
      .select({
        client: { id, name, tenant, createdAt, deletedAt },
        templateId,
        template: sql<string | null>`coalesce(${templates.name}, ${former.templateName})`,
        from: sql`${from}`.mapWith(createdAt),
        to: sql`${to}`.mapWith(createdAt),
        sums: usage.sums,
      })
      .from(clients)
      .crossJoinLateral(sql`(${cycleOfClient(at, timeZone, input.cycle === 'last')}) as cycle`)
      .crossJoinLateral(usage)
      .leftJoinLateral(former, sql`true`)
      .leftJoin(templates, eq(templates.id, templateId))
      .where(
        and(
          eq(clients.envId, envId),
          cursor && clientsFrom('>', cursor),
          or(sql`${usage.hours} > 0`, and(isNull(deletedAt), lt(createdAt, to))),
        ),
      )
      .orderBy(clients.createdAt, clients.id)
      .limit(limit + 1)

    const last = rows.length > limit ? rows[limit - 1]?.client : undefined
    return {
      data: rows.slice(0, limit).map(({ client, sums, ...cycle }) => ({
        clientId: client.id,
        clientName: client.name,
        tenant: client.tenant,
        deleted: client.deletedAt !== null,
        ...cycle,
        ended: cycle.to <= now,
        ...toCounts(sums),
      })),
      nextCursor: last ? cursorAt(last.createdAt, last.id, new Date(at)) : null,
    }
  },
})

/** The bounds that its monthly limits have: its own cycle's, or else the calendar month's. */
function cycleOfClient(at: number, timeZone: string, isOneEarlier: boolean): SQL {
  const around = windowsAt(at, timeZone)
  const month = isOneEarlier ? windowsAt((around.starts[4] as number) - 1, timeZone) : around
  const cycleAt = (moment: SQL): SQL =>
    sql`${routines}.cycle_at(${clients.cycleStart}, ${moment}, ${timeZone}, ${around.offsetSeconds})`
  const current = cycleAt(sql`${at}::bigint`)
  return sql`
    select ${routines}.to_time(starts_at) as starts_at, ${routines}.to_time(ends_at) as ends_at
    from (
      select * from ${isOneEarlier ? cycleAt(sql`(${current}).starts_at - 1`) : current}
      where ${clients.cycleStart} is not null
      union all
      select ${month.starts[4]}::bigint, ${month.ends[4]}::bigint where ${clients.cycleStart} is null) as bounds`
}
