import { integer, pgTable, text } from 'drizzle-orm/pg-core'

/** One row: the data key, encrypted under the master key. */
export const dataKeys = pgTable('data_keys', {
  id: integer().primaryKey(),
  wrapped: text().notNull(),
})
