import { sql } from 'drizzle-orm'
import { bigserial, boolean, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core'
import { instant, wholeNumber } from '../../kernel/database/columns.ts'

// Written only by `sql/05-credits.sql`, which explains them. The balance itself is in `counters`.

export const GRANT_KINDS = ['purchase', 'allowance'] as const
export const ENTRY_KINDS = [...GRANT_KINDS, 'correction', 'spending', 'expiry'] as const

/** A client's books as of their last booking. Whole numbers that are times are Unix milliseconds. */
export const creditAccounts = pgTable(
  'credit_accounts',
  {
    clientId: uuid().notNull(),
    envId: uuid().notNull(),
    /** The sum of its ledger. */
    bookedBalance: wholeNumber().notNull(),
    bookedAt: wholeNumber().notNull(),
    /** The end of that hour, or an earlier expiry. */
    dueAt: wholeNumber().notNull(),
    /** The terms that it was booked under. */
    monthlyCredits: wholeNumber(),
    cycleEnds: wholeNumber().notNull(),
    /** The balance that raises `credits.low`; null once it has. */
    lowAt: wholeNumber(),
    isExhausted: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.clientId, table.envId] })],
)

/** Grants that have not lapsed. */
export const creditGrants = pgTable(
  'credit_grants',
  {
    clientId: uuid().notNull(),
    id: uuid().notNull().defaultRandom(),
    envId: uuid().notNull(),
    kind: text({ enum: GRANT_KINDS }).notNull(),
    amount: wholeNumber().notNull(),
    /** As of the last booking. */
    remaining: wholeNumber().notNull(),
    expiresAt: instant(),
    note: text(),
    createdAt: instant().notNull(),
    ordinal: bigserial({ mode: 'number' }),
  },
  (table) => [primaryKey({ columns: [table.clientId, table.id, table.envId] })],
)

/** It only grows. */
export const creditLedger = pgTable(
  'credit_ledger',
  {
    clientId: uuid().notNull(),
    ordinal: bigserial({ mode: 'number' }).notNull(),
    envId: uuid().notNull(),
    at: instant().notNull(),
    kind: text({ enum: ENTRY_KINDS }).notNull(),
    amount: wholeNumber().notNull(),
    /** After this entry. */
    balance: wholeNumber().notNull(),
    grantId: uuid(),
    idempotencyKey: text(),
    note: text(),
  },
  (table) => [
    primaryKey({ columns: [table.clientId, table.ordinal, table.envId] }),
    uniqueIndex('credit_ledger_once')
      .on(table.clientId, table.idempotencyKey)
      .where(sql`idempotency_key is not null`),
  ],
)
