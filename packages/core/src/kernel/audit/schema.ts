import { bigserial, index, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { teams } from '../../identity/teams/schema.ts'
import type { Actor } from '../access/actor.ts'
import { instant, jsonObject } from '../database/columns.ts'

export const auditEntries = pgTable(
  'audit_entries',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    at: instant().notNull(),
    actorKind: text().notNull().$type<Actor['kind']>(),
    actorId: text(),
    /** As it was then: the entry outlives the member or the server key. */
    actorLabel: text().notNull(),
    /** The operation's name. */
    action: text().notNull(),
    target: text().notNull(),
    details: jsonObject(),
  },
  (table) => [index().on(table.teamId, table.id)],
)
