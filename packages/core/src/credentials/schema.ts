import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import type { CredentialScope } from '../access/permissions.ts'
import { digest, instant } from '../database/columns.ts'
import { environments } from '../environments/schema.ts'
import { teams } from '../teams/schema.ts'

/** Server keys. */
export const credentials = pgTable(
  'credentials',
  {
    id: uuid().primaryKey(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    /** The one environment that it may reach, if it is confined. */
    envId: uuid().references(() => environments.id, { onDelete: 'cascade' }),
    name: text().notNull(),
    hash: digest().notNull().unique(),
    keyPrefix: text().notNull(),
    keySuffix: text().notNull(),
    scopes: text().array().notNull().$type<CredentialScope[]>(),
    /** The maker's email address or name, as it was then. */
    createdBy: text(),
    createdAt: instant().notNull(),
    lastUsedAt: instant(),
    revokedAt: instant(),
  },
  (table) => [index().on(table.teamId)],
)
