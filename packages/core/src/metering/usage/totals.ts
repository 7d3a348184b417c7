import { and, inArray, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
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

/** All-time figures of clients that the caller has scoped to the team. One client may have a million keys. */
export async function readClientTotals(db: Database, clientIds: string[]): Promise<(id: string) => Stats> {
  const sum = (measure: keyof Measures): SQL<number> => sql`sum(${keyTotals[measure]})`.mapWith(Number)
  const rows = await db
    .select({
      clientId: keyTotals.clientId,
      total: sum('total'),
      refused: sum('refused'),
      failed: sum('failed'),
      timed: sum('timed'),
      durationSum: sum('durationSum'),
    })
    .from(keyTotals)
    .where(inArray(keyTotals.clientId, clientIds))
    .groupBy(keyTotals.clientId)
  return (id) => toStats(rows.filter(({ clientId }) => clientId === id))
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
