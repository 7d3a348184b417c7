import { and, inArray, type SQL, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { endpointTotals, keyTotals } from './schema.ts'

export const units = z.int().nullable().meta({
  description:
    'Charged, after refunds and settling. Null if the costs of some of these requests are not known.',
})

export const stats = z
  .object({
    total: z.int(),
    success: z.int(),
    error: z.int().meta({ description: 'Refused, or answered with a status of 400 or more.' }),
    avgDurationMs: z.int(),
    units,
  })
  .meta({ id: 'Stats' })

export type Stats = z.infer<typeof stats>

const MEASURES = ['total', 'refused', 'failed', 'timed', 'durationSum', 'units', 'costed'] as const

export type Measures = Record<(typeof MEASURES)[number], number>

/** The columns of a grouped select that give a rollup's `Measures`. */
export function sumMeasures(table: Record<keyof Measures, PgColumn>): Record<keyof Measures, SQL<number>> {
  const sums = MEASURES.map((measure) => [measure, sql`coalesce(sum(${table[measure]}), 0)`.mapWith(Number)])
  return Object.fromEntries(sums)
}

/** Releases before 0.3.0 kept no units. A sum that lacks some must not pass for complete. */
export function unitsOf(sums: Pick<Measures, 'total' | 'refused' | 'units' | 'costed'>): number | null {
  return sums.costed === sums.total - sums.refused ? sums.units : null
}

/** `unitsOf` some rows of `keyTotals`, as an aggregate. */
export const UNITS_OF_KEYS: SQL = sql`case
  when coalesce(sum(${keyTotals.total} - ${keyTotals.refused} - ${keyTotals.costed}), 0) = 0
  then coalesce(sum(${keyTotals.units}), 0) end`

export function toStats(rows: Measures[]): Stats {
  const sum = (measure: keyof Measures): number => rows.reduce((total, row) => total + row[measure], 0)
  const error = sum('refused') + sum('failed')
  return {
    total: sum('total'),
    success: sum('total') - error,
    error,
    avgDurationMs: Math.round(sum('durationSum') / (sum('timed') || 1)),
    units: unitsOf({
      total: sum('total'),
      refused: sum('refused'),
      units: sum('units'),
      costed: sum('costed'),
    }),
  }
}

/** All-time figures of clients that the caller has scoped to the team. One client may have a million keys. */
export async function readClientTotals(db: Database, clientIds: string[]): Promise<(id: string) => Stats> {
  const rows = await db
    .select({ clientId: keyTotals.clientId, ...sumMeasures(keyTotals) })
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
