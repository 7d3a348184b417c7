import { type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { keyUsage } from '../../metering/usage/schema.ts'
import { type Measures, sumMeasures, units, unitsOf } from '../../metering/usage/totals.ts'

// What a client did in a span of hours, alike in every export that is billed from.

export const requestFields = {
  requests: z.int(),
  admitted: z.int(),
  refused: z.int(),
  failed: z.int().meta({ description: 'Admitted, then answered with a status of 400 or more.' }),
}

export const unitFields = {
  units,
  overage: z
    .int()
    .meta({ description: 'What went beyond soft limits. It is part of `units` or `admitted`.' }),
}

export type Sums = Measures & { overage: number }

/** One column that adds up the rows of `keyUsage`. */
export function sumHours(): SQL<Sums> {
  const sums = { ...sumMeasures(keyUsage), overage: sql`coalesce(sum(${keyUsage.overage}), 0)` }
  const pairs = Object.entries(sums).map(([name, sum]) => sql`${sql.raw(`'${name}'`)}, ${sum}`)
  return sql`json_build_object(${sql.join(pairs, sql`, `)})`
}

export function toCounts(sums: Sums): z.input<z.ZodObject<typeof requestFields & typeof unitFields>> {
  const { total, refused, failed, overage } = sums
  return { requests: total, admitted: total - refused, refused, failed, units: unitsOf(sums), overage }
}
