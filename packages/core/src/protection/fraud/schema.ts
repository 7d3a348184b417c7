import { sql } from 'drizzle-orm'
import { index, json, jsonb, pgTable, primaryKey, text, unique, uniqueIndex, uuid } from 'drizzle-orm/pg-core'
import { ownedByEnvironment } from '../../catalog/environments/schema.ts'
import { identifier, instant, wholeNumber } from '../../kernel/database/columns.ts'
import { RULE_NAMES } from './rules/finding.ts'
import type { Rules } from './rules/settings.ts'

export const ALERT_STATUSES = ['open', 'dismissed', 'blocked', 'revoked'] as const

/** An environment without a row has the default rules. */
export const fraudSettings = pgTable('fraud_settings', {
  envId: ownedByEnvironment().primaryKey(),
  rules: jsonb().$type<Rules>().notNull(),
})

/** Rewritten every few seconds, so nothing that changes is indexed. */
const stateTable = (name: string) =>
  pgTable(
    name,
    {
      envId: ownedByEnvironment(),
      subject: identifier().notNull(),
      state: json().notNull(),
      expiresAt: instant().notNull(),
    },
    (table) => [primaryKey({ columns: [table.envId, table.subject] })],
  )

/** What the rules remember of each key, by its id. */
export const fraudKeyStates = stateTable('fraud_key_states')

/** What they remember of each IPv4 address and IPv6 /64 that tried a bad key. */
export const fraudAddressStates = stateTable('fraud_address_states')

export const fraudAlerts = pgTable(
  'fraud_alerts',
  {
    id: uuid().primaryKey().defaultRandom(),
    envId: ownedByEnvironment(),
    rule: text({ enum: RULE_NAMES }).notNull(),
    /** An address for `reputation`, a key's id for the other rules. */
    subject: identifier().notNull(),
    status: text({ enum: ALERT_STATUSES }).notNull().default('open'),
    observed: wholeNumber().notNull(),
    evidence: text().notNull(),
    addresses: text().array().notNull(),
    createdAt: instant().notNull(),
    lastSeenAt: instant().notNull(),
    closedAt: instant(),
    /** Until then the rule neither flags nor blocks this subject. */
    mutedUntil: instant(),
  },
  (table) => [
    uniqueIndex('fraud_alerts_open').on(table.envId, table.rule, table.subject).where(sql`status = 'open'`),
    index('fraud_alerts_muted').on(table.envId, table.subject).where(sql`muted_until is not null`),
    index('fraud_alerts_newest').on(table.envId, table.createdAt),
  ],
)

export type Alert = typeof fraudAlerts.$inferSelect

const BLOCK_KINDS = ['address', 'key'] as const

/** A key's block is mirrored in `keys.blocked_until`, where validation reads it. */
export const fraudBlocks = pgTable(
  'fraud_blocks',
  {
    id: uuid().primaryKey().defaultRandom(),
    envId: ownedByEnvironment(),
    kind: text({ enum: BLOCK_KINDS }).notNull(),
    /** A key's id, an address or a CIDR block. */
    subject: identifier().notNull(),
    /** Null when a person placed it. */
    rule: text({ enum: RULE_NAMES }),
    note: text(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [unique('fraud_blocks_subject').on(table.envId, table.kind, table.subject)],
)

export type Block = typeof fraudBlocks.$inferSelect
