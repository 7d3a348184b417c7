import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { and, count, desc, eq, inArray, isNull, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { countFitting, storedSize } from '../../kernel/operations/fitting.ts'
import { limitsOutput } from '../../metering/limits/items.ts'
import { limitInForce } from '../../metering/limits/use.ts'
import { keyTotals } from '../../metering/usage/schema.ts'
import { readClientTotals, stats } from '../../metering/usage/totals.ts'
import { notice } from '../endpoints/doubts.ts'
import type { Environment } from '../environments/schema.ts'
import { type ClientKeyOutput, clientKeyOutput, toClientKeyOutput } from '../keys/output.ts'
import { keys } from '../keys/schema.ts'
import { readPrepaid } from './prepaid.ts'
import { CLIENT_STATUSES, type Client, clients } from './schema.ts'

export const MAX_KEYS_SHOWN = 1000
const KEYS_THAT_ALWAYS_FIT = 16
const NEWEST_FIRST = [desc(keys.createdAt), desc(keys.ordinal)]

export const clientOutput = z
  .object({
    id: z.string(),
    envId: z.string(),
    project_env: z.string(),
    name: z.string(),
    tenant: z.string().meta({ description: 'What its keys carry as their tenant.' }),
    type: z.enum(CLIENT_TYPES),
    status: z.enum(CLIENT_STATUSES),
    templateId: z.string().nullable(),
    limits: limitsOutput,
    cycleStart: instant.nullable(),
    prepaid: z.boolean(),
    source: jsonOutput.nullable(),
    ipWhitelist: z.array(z.string()),
    metadata: jsonOutput.nullable(),
    keys: z.array(clientKeyOutput).meta({
      description:
        'Its keys that are not revoked, oldest first. If `keyCount` is higher, the newest: at most 1,000, and 16 MiB.',
    }),
    keyCount: z.int().meta({ description: 'How many of its keys are not revoked.' }),
    stats,
    fullestLimit: limitInForce.optional().meta({
      description: 'Only in a list `withFullestLimit`: the most used of its limits of an hour or longer.',
    }),
    notice,
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'Client' })

export type ClientOutput = z.input<typeof clientOutput>

/** Four queries, however many clients. `scope` holds their environments. */
export async function describeClients(
  { db, now }: Context,
  list: Client[],
  scope: Environment[],
  maxKeys = MAX_KEYS_SHOWN,
): Promise<ClientOutput[]> {
  const ids = list.map((client) => client.id)
  const statsOf = await readClientTotals(db, ids)
  const isPrepaid = await readPrepaid(db, list)
  const counts = await db
    .select({ clientId: keys.clientId, count: count() })
    .from(keys)
    .where(and(inArray(keys.clientId, ids), isNull(keys.revokedAt)))
    .groupBy(keys.clientId)
  const shown = new Map<string, ClientKeyOutput[]>(ids.map((id) => [id, []]))
  // A longer page can be refused for its size. One client cannot, or its keys could keep it from being suspended.
  const mayNotFit = ids.length === 1 && (counts[0]?.count ?? 0) > KEYS_THAT_ALWAYS_FIT
  const limit = mayNotFit ? await countKeysThatFit(db, ids[0] as string, maxKeys) : maxKeys
  for (const key of await readNewestKeys(db, ids, limit, now)) shown.get(key.clientId)?.push(key)
  return list.map((client) => ({
    ...client,
    prepaid: isPrepaid(client),
    project_env: (scope.find(({ id }) => id === client.envId) as Environment).projectEnv,
    keys: shown.get(client.id) ?? [],
    keyCount: counts.find(({ clientId }) => clientId === client.id)?.count ?? 0,
    stats: statsOf(client.id),
  }))
}

export async function describeClient(
  context: Context,
  client: Client,
  environment: Environment,
): Promise<ClientOutput> {
  const [described] = await describeClients(context, [client], [environment])
  return described as ClientOutput
}

async function countKeysThatFit(db: Database, clientId: string, limit: number): Promise<number> {
  const newest = db
    .select({ metadata: keys.metadata, scopes: keys.scopes, limits: keys.limits })
    .from(keys)
    .where(and(eq(keys.clientId, clientId), isNull(keys.revokedAt)))
    .orderBy(...NEWEST_FIRST)
    .limit(limit)
    .as('newest')
  return countFitting(
    await db.select({ size: storedSize(newest.metadata, newest.scopes, newest.limits) }).from(newest),
  )
}

async function readNewestKeys(
  db: Database,
  clientIds: string[],
  limit: number,
  now: Date,
): Promise<ClientKeyOutput[]> {
  const newest = db
    .select()
    .from(keys)
    .where(and(eq(keys.clientId, clients.id), isNull(keys.revokedAt)))
    .orderBy(...NEWEST_FIRST)
    .limit(limit)
    .as('newest')
  const owners = db
    .select({ id: clients.id })
    .from(clients)
    .where(inArray(clients.id, clientIds))
    .as('clients')
  const use = db
    .select()
    .from(keyTotals)
    .where(and(eq(keyTotals.clientId, newest.clientId), eq(keyTotals.keyId, newest.id)))
    .limit(1)
    .as('use')
  const rows = await db
    .select()
    .from(owners)
    .crossJoinLateral(newest)
    .leftJoinLateral(use, sql`true`)
    .orderBy(newest.createdAt, newest.ordinal)
  return rows.map((row) => toClientKeyOutput(row.newest, now, row.use ?? undefined))
}
