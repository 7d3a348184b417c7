import { bigserial, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { jsonObject, rateLimits, timestamps, wholeNumber } from '../../kernel/database/columns.ts'
import { namedLimits } from '../../metering/limits/schema.ts'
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
    limits: namedLimits(),
    monthlyCredits: wholeNumber(),
    metadata: jsonObject(),
    /** Its clients; see `clients/seats.ts`. */
    clientCount: wholeNumber().notNull().default(0),
    /** Orders those that one call created. */
    ordinal: bigserial({ mode: 'number' }),
    ...timestamps(),
  },
  (table) => [primaryKey({ columns: [table.id, table.envId] }), index().on(table.envId)],
)

export type Template = typeof templates.$inferSelect
