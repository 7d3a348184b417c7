import { and, inArray } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../database/connect.ts'
import { endpointTotals, keyTotals } from './schema.ts'

export const stats = z
  .object({
    total: z.int(),
    success: z.int(),
    error: z.int().meta({ description: 'Refused, or answered with a status of 400 or more.' }),
    avgDurationMs: z.int(),
  })
  .meta({ id: 'Stats' })

export type Stats = z.infer<typeof stats>

export type Measures = Pick<
  typeof keyTotals.$inferSelect,
  'total' | 'refused' | 'failed' | 'timed' | 'durationSum'
>

export function toStats(rows: Measures[]): Stats {
  const sum = (measure: keyof Measures): number => rows.reduce((total, row) => total + row[measure], 0)
  const error = sum('refused') + sum('failed')
  return {
    total: sum('total'),
    success: sum('total') - error,
    error,
    avgDurationMs: Math.round(sum('durationSum') / (sum('timed') || 1)),
  }
}

export interface ClientTotals {
  ofClient(clientId: string): Stats
  ofKey(key: { clientId: string; id: string }): { requestCount: number; lastUsedAt: Date | null }
}

/** All-time figures of clients that the caller has scoped to the team, and of their keys, from one query. */
export async function readClientTotals(db: Database, clientIds: string[]): Promise<ClientTotals> {
  const byClient = new Map<string, Map<string, typeof keyTotals.$inferSelect>>()
  for (const row of await db.select().from(keyTotals).where(inArray(keyTotals.clientId, clientIds))) {
    byClient.set(row.clientId, (byClient.get(row.clientId) ?? new Map()).set(row.keyId, row))
  }
  return {
    ofClient: (clientId) => toStats([...(byClient.get(clientId)?.values() ?? [])]),
    ofKey({ clientId, id }) {
      const row = byClient.get(clientId)?.get(id)
      return { requestCount: row?.total ?? 0, lastUsedAt: row?.lastUsedAt ?? null }
    },
  }
}

type EndpointRef = { envId: string; methodPath: string }

export async function readEndpointTotals(
  db: Database,
  endpoints: EndpointRef[],
): Promise<(endpoint: EndpointRef) => Stats> {
  const rows = await db
    .select()
    .from(endpointTotals)
    .where(
      and(
        inArray(endpointTotals.envId, [...new Set(endpoints.map((each) => each.envId))]),
        inArray(
          endpointTotals.methodPath,
          endpoints.map((each) => each.methodPath),
        ),
      ),
    )
  const byEndpoint = new Map(rows.map((row) => [row.envId + row.methodPath, [row]]))
  return ({ envId, methodPath }) => toStats(byEndpoint.get(envId + methodPath) ?? [])
}
