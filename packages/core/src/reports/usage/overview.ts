import { DAY_MS } from '@apikee/protocol/duration'
import { and, between, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant, projectEnv } from '../../kernel/operations/fields.ts'
import { clientNearLimit, readClientsNearLimit } from '../../metering/limits/near.ts'
import { readBreakdown, usageGroup } from './breakdown.ts'
import { planReading } from './figures.ts'
import { interval, periodInput, resolvePeriod } from './period.ts'
import { readSeries, seriesFields } from './series.ts'

const TOP = 10
const EXPIRY_HORIZON_DAYS = 14

const keyNearExpiry = z
  .object({
    keyId: z.string(),
    name: z.string().nullable(),
    keySuffix: z.string(),
    clientId: z.string(),
    clientName: z.string(),
    tenant: z.string(),
    expiresAt: instant,
  })
  .meta({ id: 'KeyNearExpiry' })

export const usageOverview = defineQuery({
  name: 'usage.overview',
  summary: "Get an environment's traffic and what needs attention",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({ projectEnv: projectEnv.optional(), ...periodInput, interval: interval.optional() }),
  output: z.object({
    ...seriesFields,
    topClients: z.array(usageGroup).meta({ description: 'Counted over whole hours.' }),
    topEndpoints: z.array(usageGroup),
    refusals: z.array(usageGroup),
    clientsNearLimit: z.array(clientNearLimit),
    keysNearExpiry: z.array(keyNearExpiry).meta({ description: `Within ${EXPIRY_HORIZON_DAYS} days.` }),
  }),
  async handler(context, input) {
    const { db, now } = context
    const environment = await findEnvironment(context, input.projectEnv)
    const filter = { environment }
    const period = await planReading(db, filter, resolvePeriod(input, environment.timeZone, now))
    const hourly = resolvePeriod({ from: input.from, to: input.to, byKey: true }, environment.timeZone, now)
    const ofClients = period.interval === 'minute' ? await planReading(db, filter, hourly) : period
    return {
      ...(await readSeries(db, filter, period)),
      topClients: await readBreakdown(db, filter, ofClients, { by: 'client', limit: TOP }),
      topEndpoints: await readBreakdown(db, filter, period, { by: 'endpoint', limit: TOP }),
      refusals: await readBreakdown(db, filter, period, { by: 'reason', limit: 100 }),
      clientsNearLimit: (await readClientsNearLimit(db, environment, now)).slice(0, TOP),
      keysNearExpiry: await readKeysNearExpiry(db, environment.id, now),
    }
  },
})

async function readKeysNearExpiry(
  db: Database,
  envId: string,
  now: Date,
): Promise<z.input<typeof keyNearExpiry>[]> {
  const horizon = new Date(now.getTime() + EXPIRY_HORIZON_DAYS * DAY_MS)
  const rows = await db
    .select({ key: keys, clientName: clients.name, tenant: clients.tenant })
    .from(keys)
    .innerJoin(clients, eq(clients.id, keys.clientId))
    .where(
      and(
        eq(keys.envId, envId),
        isNull(keys.revokedAt),
        isNull(keys.replacedBy),
        between(keys.expiresAt, now, horizon),
      ),
    )
    .orderBy(keys.expiresAt)
    .limit(TOP)
  return rows.map(({ key, clientName, tenant }) => ({
    ...key,
    keyId: key.id,
    clientName,
    tenant,
    expiresAt: key.expiresAt as Date,
  }))
}
