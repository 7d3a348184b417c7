import { and, eq, inArray, isNull, max, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clientOutput } from '../../catalog/clients/output.ts'
import { readPrepaid } from '../../catalog/clients/prepaid.ts'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { templates } from '../../catalog/templates/schema.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant, projectEnv } from '../../kernel/operations/fields.ts'
import { countFitting, storedSize } from '../../kernel/operations/fitting.ts'
import { readBalances } from '../../metering/credits/balances.ts'
import { keyTotals } from '../../metering/usage/schema.ts'
import { sumMeasures, units, unitsOf } from '../../metering/usage/totals.ts'
import { clientsFrom, cursor, cursorAt, nextCursor } from './cursor.ts'

const {
  id,
  name,
  tenant,
  type,
  status,
  templateId,
  keyCount,
  ipWhitelist,
  source,
  metadata,
  limits,
  cycleStart,
  prepaid,
} = clientOutput.shape

const exportedClient = z
  .object({
    id,
    name,
    tenant,
    type,
    status,
    template: z.string().nullable(),
    templateId,
    keyCount,
    requests: z.int(),
    lastUsedAt: instant.nullable(),
    createdAt: instant,
    ipWhitelist,
    source,
    metadata,
    units,
    limits,
    cycleStart,
    prepaid,
    balance: z.int().nullable().meta({ description: 'Its credits. Null unless it is prepaid.' }),
  })
  .meta({ id: 'ExportedClient' })

export const exportClients = defineQuery({
  name: 'client.export',
  summary: "Export an environment's clients a page at a time, oldest first",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({ projectEnv: projectEnv.optional(), cursor, limit: z.int().min(1).max(250).default(250) }),
  output: z.object({ data: z.array(exportedClient), nextCursor }),
  async handler(context, { projectEnv, cursor, limit: wanted }) {
    const { db } = context
    const environment = await findEnvironment(context, projectEnv)
    const remaining = and(
      eq(clients.envId, environment.id),
      isNull(clients.deletedAt),
      cursor && clientsFrom('>', cursor),
    )
    const sizes = await db
      .select({
        size: storedSize(
          clients.metadata,
          clients.source,
          clients.ipWhitelist,
          clients.ipRanges,
          clients.limits,
        ),
      })
      .from(clients)
      .where(remaining)
      .orderBy(clients.createdAt, clients.id)
      .limit(wanted)
    const limit = countFitting(sizes) || wanted
    const rows = await db
      .select({ client: clients, template: templates.name })
      .from(clients)
      .leftJoin(templates, eq(templates.id, clients.templateId))
      .where(remaining)
      .orderBy(clients.createdAt, clients.id)
      .limit(limit + 1)
    const page = rows.slice(0, limit)
    const ids = page.map(({ client }) => client.id)
    const keyCounts = await db
      .select({ id: keys.clientId, count: sql`count(*)`.mapWith(Number) })
      .from(keys)
      .where(and(inArray(keys.clientId, ids), isNull(keys.revokedAt)))
      .groupBy(keys.clientId)
    const totals = await db
      .select({
        id: keyTotals.clientId,
        ...sumMeasures(keyTotals),
        lastUsedAt: max(keyTotals.lastUsedAt),
      })
      .from(keyTotals)
      .where(inArray(keyTotals.clientId, ids))
      .groupBy(keyTotals.clientId)
    const isPrepaid = await readPrepaid(
      db,
      page.map(({ client }) => client),
    )
    const prepaidIds = page.filter(({ client }) => isPrepaid(client)).map(({ client }) => client.id)
    const balances = await readBalances(db, environment, prepaidIds, context.now)
    const last = rows.length > limit ? page.at(-1)?.client : undefined
    return {
      data: page.map(({ client, template }) => {
        const used = totals.find((each) => each.id === client.id)
        return {
          ...client,
          template,
          keyCount: keyCounts.find((each) => each.id === client.id)?.count ?? 0,
          requests: used?.total ?? 0,
          lastUsedAt: used?.lastUsedAt ?? null,
          units: used ? unitsOf(used) : 0,
          prepaid: isPrepaid(client),
          balance: balances.get(client.id) ?? null,
        }
      }),
      nextCursor: last ? cursorAt(last.createdAt, last.id) : null,
    }
  },
})
