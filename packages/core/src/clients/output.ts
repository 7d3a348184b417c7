import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { and, count, desc, eq, inArray, isNull } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../database/connect.ts'
import type { Environment } from '../environments/schema.ts'
import { type ClientKeyOutput, clientKeyOutput, toClientKeyOutput } from '../keys/output.ts'
import { type Key, keys } from '../keys/schema.ts'
import type { Context } from '../operations/define.ts'
import { instant, jsonOutput } from '../operations/fields.ts'
import { readClientTotals, stats } from '../usage/totals.ts'
import { CLIENT_STATUSES, type Client, clients } from './schema.ts'

const MAX_KEYS_SHOWN = 1000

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
    source: jsonOutput.nullable(),
    ipWhitelist: z.array(z.string()),
    metadata: jsonOutput.nullable(),
    keys: z
      .array(clientKeyOutput)
      .meta({ description: 'Its keys that are not revoked, oldest first; the newest 1,000 if it has more.' }),
    keyCount: z.int().meta({ description: 'How many of its keys are not revoked.' }),
    stats,
    notice: z
      .string()
      .optional()
      .meta({ description: 'Only in the answer to a change that reactivates a client without limits.' }),
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'Client' })

export type ClientOutput = z.input<typeof clientOutput>

/** Three queries, however many clients. `scope` holds their environments. */
export async function describeClients(
  { db, now }: Context,
  list: Client[],
  scope: Environment[],
): Promise<ClientOutput[]> {
  const ids = list.map((client) => client.id)
  const totals = await readClientTotals(db, ids)
  const counts = await db
    .select({ clientId: keys.clientId, count: count() })
    .from(keys)
    .where(and(inArray(keys.clientId, ids), isNull(keys.revokedAt)))
    .groupBy(keys.clientId)
  const shown = new Map<string, ClientKeyOutput[]>(ids.map((id) => [id, []]))
  for (const key of await readNewestKeys(db, ids)) {
    shown.get(key.clientId)?.push(toClientKeyOutput(key, now, totals.ofKey(key)))
  }
  return list.map((client) => ({
    ...client,
    project_env: (scope.find(({ id }) => id === client.envId) as Environment).projectEnv,
    keys: shown.get(client.id) ?? [],
    keyCount: counts.find(({ clientId }) => clientId === client.id)?.count ?? 0,
    stats: totals.ofClient(client.id),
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

async function readNewestKeys(db: Database, clientIds: string[]): Promise<Key[]> {
  const newest = db
    .select()
    .from(keys)
    .where(and(eq(keys.clientId, clients.id), isNull(keys.revokedAt)))
    .orderBy(desc(keys.createdAt), desc(keys.ordinal))
    .limit(MAX_KEYS_SHOWN)
    .as('newest')
  const owners = db
    .select({ id: clients.id })
    .from(clients)
    .where(inArray(clients.id, clientIds))
    .as('clients')
  const rows = await db
    .select()
    .from(owners)
    .crossJoinLateral(newest)
    .orderBy(newest.createdAt, newest.ordinal)
  return rows.map((row) => row.newest)
}
