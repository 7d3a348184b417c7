import { boolean, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { digest, instant, timestamps, wholeNumber } from '../../kernel/database/columns.ts'

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  /** Empty for an account without a password. That matches none, in any release. */
  passwordHash: text().notNull(),
  /** The authenticator app's secret, sealed under the vault. Null without a second factor. */
  secondFactorSecret: text(),
  /** The time step of the last code accepted. Only later ones are. */
  secondFactorStep: wholeNumber(),
  /** Took the first account's place as the operator's, when that was deleted. */
  operatorsHeir: boolean().notNull().default(false),
  ...timestamps(),
})

export type User = typeof users.$inferSelect

export const SIGN_IN_METHODS = ['password', 'sso', 'reset_link', 'set_up', 'sign_up', 'invitation'] as const
export type SignInMethod = (typeof SIGN_IN_METHODS)[number]

export const CODE_KINDS = ['app', 'recovery_code'] as const
export type CodeKind = (typeof CODE_KINDS)[number]

export const ofUser = () => uuid().references(() => users.id, { onDelete: 'cascade' })

export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: ofUser().notNull(),
    hash: digest().notNull().unique(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    /** Null when a node older than 0.5.0 started it. A trigger refuses that for a user with a second factor. */
    method: text().$type<SignInMethod>(),
    secondFactor: text().$type<CodeKind>(),
    ip: text(),
    userAgent: text(),
    lastSeenAt: instant(),
    /** The sealed secret of a second factor that this session was shown, and has yet to confirm. */
    enrolmentSecret: text(),
    enrolmentExpiresAt: instant(),
  },
  (table) => [index().on(table.userId)],
)

/** The one-time links that the `apikee` command prints, and sign-ins that wait for a code. */
export const accountTokens = pgTable('account_tokens', {
  hash: digest().primaryKey(),
  purpose: text().notNull().$type<'set-up' | 'password-reset' | 'sso-connect' | 'challenge'>(),
  /** How a challenge's user has signed in so far. */
  method: text().$type<SignInMethod>(),
  userId: ofUser(),
  expiresAt: instant().notNull(),
})

/** Where a user has signed in before. Others' failed guesses do not shut these addresses out. */
export const knownAddresses = pgTable(
  'known_addresses',
  { userId: ofUser().notNull(), hash: digest().notNull(), expiresAt: instant().notNull() },
  (table) => [primaryKey({ columns: [table.userId, table.hash] })],
)
