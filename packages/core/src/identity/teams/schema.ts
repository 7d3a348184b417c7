import { pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { timestamps } from '../../kernel/database/columns.ts'
import { users } from '../accounts/schema.ts'

export const teams = pgTable('teams', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  /** Null for the operator's own teams: those made at set-up or on the command line. */
  createdBy: uuid().references(() => users.id),
  ...timestamps(),
})

export type Team = typeof teams.$inferSelect
