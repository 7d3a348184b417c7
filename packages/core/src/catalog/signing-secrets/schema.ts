import { boolean, integer, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core'
import { instant } from '../../kernel/database/columns.ts'
import { ownedByEnvironment } from '../environments/schema.ts'

/** The highest version signs, and all of them verify. */
export const signingSecrets = pgTable(
  'signing_secrets',
  {
    id: uuid().primaryKey(),
    envId: ownedByEnvironment(),
    version: integer().notNull(),
    /** From `vault.encrypt(secret, id)`. */
    encrypted: text().notNull(),
    /** Whether unknown keys that it signed are adopted. */
    adopts: boolean().notNull().default(true),
    createdAt: instant().notNull(),
  },
  (table) => [unique('signing_secrets_version').on(table.envId, table.version)],
)

/** Deleted secrets, kept only so that adoption can refuse what they signed. */
export const withdrawnSecrets = pgTable(
  'withdrawn_secrets',
  { id: uuid().notNull(), envId: ownedByEnvironment(), encrypted: text().notNull() },
  (table) => [primaryKey({ columns: [table.envId, table.id] })],
)
