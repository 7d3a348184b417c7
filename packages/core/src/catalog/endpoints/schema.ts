import { pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { identifier, jsonObject, timestamps } from '../../kernel/database/columns.ts'
import { ownedByEnvironment } from '../environments/schema.ts'

export const endpoints = pgTable(
  'endpoints',
  {
    envId: ownedByEnvironment(),
    methodPath: identifier().notNull(),
    id: uuid().notNull().defaultRandom(),
    method: text().notNull(),
    path: text().notNull(),
    name: text().notNull(),
    description: text(),
    request: jsonObject(),
    response: jsonObject(),
    metadata: jsonObject(),
    ...timestamps(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.methodPath] })],
)

export type Endpoint = typeof endpoints.$inferSelect
