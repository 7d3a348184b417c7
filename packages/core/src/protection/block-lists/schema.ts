import { integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core'
import { ownedByEnvironment } from '../../catalog/environments/schema.ts'
import { bytes, timestamps } from '../../kernel/database/columns.ts'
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
