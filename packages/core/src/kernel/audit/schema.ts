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
    /** A customer is `anonymous` with an id: nodes of 0.3.0 fail to list a kind that they do not know. */
    actorKind: text().notNull().$type<Exclude<Actor['kind'], 'customer'>>(),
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
