import { boolean, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { timestamps } from '../../kernel/database/columns.ts'

export const teams = pgTable('teams', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  /** Null for the operator's own teams: those made at set-up or on the command line. So it outlives its user. */
  createdBy: uuid(),
  requireSecondFactor: boolean().notNull().default(false),
  ...timestamps(),
})

export type Team = typeof teams.$inferSelect
