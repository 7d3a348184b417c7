import { sql } from 'drizzle-orm'
import {
  bigserial,
  boolean,
  foreignKey,
  index,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core'
import { teams } from '../../identity/teams/schema.ts'
import {
  digest,
  identifier,
  instant,
  jsonObject,
  timestamps,
  wholeNumber,
} from '../../kernel/database/columns.ts'
import { namedLimits } from '../../metering/limits/schema.ts'
import { clients } from '../clients/schema.ts'

export const KEY_ORIGINS = ['issued', 'adopted', 'imported'] as const

/** A key that may be refused though its own claims admit it. Only a change can have shortened its expiry. */
export const REFUSABLE_KEY = sql`revoked_at is not null or not enabled or blocked_until is not null or (expires_at is not null and updated_at <> created_at)`

/** Client keys. A revoked key keeps its row, so that adoption cannot bring it back. */
export const keys = pgTable(
  'keys',
  {
    hash: digest().notNull(),
    envId: uuid().notNull(),
    /** The key's `id` claim. */
    id: identifier().notNull(),
    clientId: uuid().notNull(),
    name: text(),
    keyPrefix: text().notNull(),
    keySuffix: text().notNull(),
    scopes: text().array().notNull(),
    /** The key's `env` claim. */
    environment: text().notNull(),
    origin: text({ enum: KEY_ORIGINS }).notNull(),
    /** Null unless one of the environment's secrets signed it. */
    signingSecretId: uuid(),
    enabled: boolean().notNull().default(true),
    notBefore: instant(),
    expiresAt: instant(),
    metadata: jsonObject(),
    limits: namedLimits(),
    /** Set by a rotation, so that a key and its successors share their counters. See `counterIdOf`. */
    counterId: uuid(),
    ...timestamps(),
    revokedAt: instant(),
    /** Refused as `FRAUD_SUSPECTED` until then. */
    blockedUntil: instant(),
    /** The id of the key that a rotation put in its place. */
    replacedBy: identifier(),
    /** Orders those that one call created. */
    ordinal: bigserial({ mode: 'number' }),
  },
  (table) => [
    primaryKey({ columns: [table.hash, table.envId] }),
    unique('keys_id').on(table.id, table.envId),
    foreignKey({
      name: 'keys_client',
      columns: [table.clientId, table.envId],
      foreignColumns: [clients.id, clients.envId],
    }).onDelete('cascade'),
    index('keys_by_client').on(table.clientId, table.createdAt, table.ordinal),
    index('keys_newest').on(table.envId, table.createdAt, table.ordinal),
    index('keys_revoked').on(table.envId, table.createdAt, table.ordinal).where(sql`revoked_at is not null`),
    index('keys_disabled').on(table.envId).where(sql`revoked_at is null and not enabled`),
    index('keys_refusable').on(table.envId, table.hash).where(REFUSABLE_KEY),
    index('keys_expiring')
      .on(table.envId, table.expiresAt, table.ordinal)
      .where(sql`revoked_at is null and expires_at is not null`),
  ],
)

export type Key = typeof keys.$inferSelect

/** The keys of deleted environments, which no other environment of the team may adopt. */
export const retiredKeys = pgTable(
  'retired_keys',
  {
    hash: digest().notNull(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    /**
     * Set when the deleted environment had adopted the key without being the one that its claim names. That
     * one may still adopt it, if it existed then: if its `ordinal` is at most this.
     */
    openUpTo: wholeNumber(),
  },
  (table) => [primaryKey({ columns: [table.hash, table.teamId] })],
)
