import { integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core'
import { bytes, timestamps } from '../database/columns.ts'
import { ownedByEnvironment } from '../environments/schema.ts'
import { MODES } from '../fraud/rules/settings.ts'

export const blockLists = pgTable(
  'block_lists',
  {
    id: uuid().primaryKey().defaultRandom(),
    envId: ownedByEnvironment(),
    name: text().notNull(),
    mode: text({ enum: MODES }).notNull(),
    entries: integer().notNull(),
    /** New with each import. Being random, it names one content even across a restored backup. */
    version: uuid().notNull(),
    /** A `RangeSet`. */
    ranges: bytes().notNull(),
    ...timestamps(),
  },
  (table) => [unique('block_lists_name').on(table.envId, table.name)],
)
