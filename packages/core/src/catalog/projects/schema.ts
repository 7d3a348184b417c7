import { pgTable, text, unique, uuid } from 'drizzle-orm/pg-core'
import { teams } from '../../identity/teams/schema.ts'
import { jsonObject, timestamps } from '../../kernel/database/columns.ts'

export const projects = pgTable(
  'projects',
  {
    id: uuid().primaryKey().defaultRandom(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    slug: text().notNull(),
    name: text().notNull(),
    description: text(),
    metadata: jsonObject(),
    ...timestamps(),
  },
  (table) => [unique('projects_slug').on(table.teamId, table.slug)],
)

export type Project = typeof projects.$inferSelect
