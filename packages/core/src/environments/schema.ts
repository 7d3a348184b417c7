import { bigserial, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core'
import { jsonObject, rateLimits, timestamps, wholeNumber } from '../database/columns.ts'
import { projects } from '../projects/schema.ts'
import { teams } from '../teams/schema.ts'

export const environments = pgTable(
  'environments',
  {
    id: uuid().primaryKey().defaultRandom(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    projectId: uuid()
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    type: text().notNull(),
    /** `<project slug>-<type>` */
    projectEnv: text().notNull(),
    url: text(),
    version: text(),
    status: text(),
    metadata: jsonObject(),
    timeZone: text().notNull().default('UTC'),
    /** Limits on all of the environment's clients together. */
    ...rateLimits(),
    /** Given to clients that are created automatically. */
    defaultTemplateId: uuid(),
    secretsVersion: integer().notNull().default(1),
    /** Rises with every change to what nodes keep in memory; see `touchEnvironment`. */
    revision: integer().notNull().default(1),
    /** Clients that are not deleted, and keys of any status. Kept so that no list has to count them. */
    clientCount: wholeNumber().notNull().default(0),
    keyCount: wholeNumber().notNull().default(0),
    /** Orders those that one call created. */
    ordinal: bigserial({ mode: 'number' }),
    ...timestamps(),
  },
  (table) => [
    unique('environments_project_env').on(table.teamId, table.projectEnv),
    index().on(table.projectId),
  ],
)

export type Environment = typeof environments.$inferSelect

/** The `env_id` column of a table whose rows go when their environment does. */
export const ownedByEnvironment = () =>
  uuid()
    .notNull()
    .references(() => environments.id, { onDelete: 'cascade' })
