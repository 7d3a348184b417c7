import { pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { timestamps } from '../database/columns.ts'

export const teams = pgTable('teams', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  ...timestamps(),
})
