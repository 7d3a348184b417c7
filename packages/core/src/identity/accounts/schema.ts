import { index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { digest, instant, timestamps } from '../../kernel/database/columns.ts'

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  passwordHash: text().notNull(),
  ...timestamps(),
})

export type User = typeof users.$inferSelect

const ofUser = () => uuid().references(() => users.id, { onDelete: 'cascade' })

export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: ofUser().notNull(),
    hash: digest().notNull().unique(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.userId)],
)

/** The one-time links that the `apikee` command prints. */
export const accountTokens = pgTable('account_tokens', {
  hash: digest().primaryKey(),
  purpose: text().notNull().$type<'set-up' | 'password-reset'>(),
  userId: ofUser(),
  expiresAt: instant().notNull(),
})

/** Where a user has signed in before. Others' failed guesses do not shut these addresses out. */
export const knownAddresses = pgTable(
  'known_addresses',
  { userId: ofUser().notNull(), hash: digest().notNull(), expiresAt: instant().notNull() },
  (table) => [primaryKey({ columns: [table.userId, table.hash] })],
)
