import { LIMITS } from '@apikee/protocol/limits'
import { type SQL, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import { VALUE_BYTES } from './budget.ts'

// For the lists that must be answered whatever their rows hold, and can say that there is more.

/** The rest of the answer needs room too. */
const SHARE = LIMITS.answerBytes / 2

/** About what `sizeOf` gives for these columns, without their leaving the database. */
export function storedSize(...columns: PgColumn[]): SQL<number> {
  return sql`(
    select octet_length(stored) + ${sql.raw(String(VALUE_BYTES))} * (length(stored) - length(translate(stored, ',[{', '')))
    from concat(${sql.join(columns, sql`, `)}) as stored)`.mapWith(Number)
}

/** How many of the first rows fit in an answer. */
export function countFitting(rows: { size: number }[]): number {
  let left = SHARE
  const firstOver = rows.findIndex(({ size }) => {
    left -= size
    return left < 0
  })
  return firstOver < 0 ? rows.length : Math.max(firstOver, 1)
}
