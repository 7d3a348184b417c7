import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { teams } from '../../identity/teams/schema.ts'
import type { CredentialScope } from '../../kernel/access/permissions.ts'
import { digest, instant } from '../../kernel/database/columns.ts'
import { environments } from '../environments/schema.ts'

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
