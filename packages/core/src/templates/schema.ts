import { index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { jsonObject, rateLimits, timestamps, wholeNumber } from '../database/columns.ts'
import { ownedByEnvironment } from '../environments/schema.ts'

export const templates = pgTable(
  'templates',
  {
    id: uuid().notNull().defaultRandom(),
    envId: ownedByEnvironment(),
    name: text().notNull(),
    description: text(),
    maxClients: wholeNumber(),
    ...rateLimits(),
    metadata: jsonObject(),
    ...timestamps(),
  },
  (table) => [primaryKey({ columns: [table.id, table.envId] }), index().on(table.envId)],
)

export type Template = typeof templates.$inferSelect
