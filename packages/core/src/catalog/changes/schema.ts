import { bigserial, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { instant, wholeNumber } from '../../kernel/database/columns.ts'

/**
 * Which keys and clients have changed in a way that bears on a verdict. Triggers write it (see the migration
 * `change_triggers`), so no writer can forget to, not even a node of an earlier release.
 */
export const changes = pgTable(
  'changes',
  {
    envId: uuid().notNull(),
    /** 0 until a reader has given it its place in the environment's stream. */
    position: wholeNumber().notNull().default(0),
    id: bigserial({ mode: 'number' }).notNull(),
    /** Drawn with the position. A restored database may give a position out again, but never with this. */
    mark: uuid(),
    /** `start` opens a stream, so that even an empty one has a place to stand on. */
    kind: text({ enum: ['start', 'key', 'client'] }).notNull(),
    /** A key's id, or a client's tenant. */
    subject: text().notNull(),
    at: instant().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.position, table.id] })],
)

export type Change = typeof changes.$inferSelect
