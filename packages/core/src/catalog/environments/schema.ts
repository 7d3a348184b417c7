import { bigserial, index, integer, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core'
import { teams } from '../../identity/teams/schema.ts'
import {
  digest,
  instant,
  jsonObject,
  rateLimits,
  timestamps,
  wholeNumber,
} from '../../kernel/database/columns.ts'
import { projects } from '../projects/schema.ts'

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

/** What an environment was called before. SDKs and proxies that were set up then still send these names. */
export const formerNames = pgTable(
  'former_names',
  {
    envId: ownedByEnvironment(),
    projectEnv: text().notNull(),
    renamedAt: instant().notNull(),
    /** When another environment took the name. It then serves only the server keys confined to this one. */
    takenAt: instant(),
    lastUsedAt: instant(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.projectEnv] })],
)

/**
 * All that stays of a deleted environment or team: the hashes of its names and of its server keys. An SDK
 * takes any error for an outage, so whoever still sends one of them must get a refusal instead.
 */
export const tombstones = pgTable('tombstones', {
  hash: digest().primaryKey(),
  /** For a name: the last that its SDKs saw. */
  secretsVersion: integer(),
})

/** The ids of deleted environments whose rows the purge has yet to remove. */
export const pendingPurges = pgTable('pending_purges', { id: uuid().primaryKey() })
