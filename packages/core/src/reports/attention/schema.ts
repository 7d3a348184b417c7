import { pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core'
import { wholeNumber } from '../../kernel/database/columns.ts'

/**
 * The last day's requests that apps admitted in an outage, until they are dismissed. Times are Unix milliseconds.
 * Written by `routines.count_fail_opens`.
 */
export const failOpens = pgTable(
  'fail_opens',
  {
    envId: uuid().notNull(),
    minute: wholeNumber().notNull(),
    count: wholeNumber().notNull(),
    firstAt: wholeNumber().notNull(),
    lastAt: wholeNumber().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.minute] })],
)
