import { sql } from 'drizzle-orm'
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { ownedByEnvironment } from '../../catalog/environments/schema.ts'
import { identifier, instant, jsonObject, timestamps } from '../../kernel/database/columns.ts'
import { EVENT_TYPES } from '../../kernel/events/schema.ts'

export const TEST_EVENT = 'webhook.test'
export const DELIVERY_TYPES = [...EVENT_TYPES, TEST_EVENT] as const
export const FORMATS = ['standard', 'slack'] as const
export type Format = (typeof FORMATS)[number]
export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const

/** A `dueAt` that puts a delivery ahead of any backlog. */
export const AT_ONCE = new Date(0)

export const webhooks = pgTable(
  'webhooks',
  {
    id: uuid().primaryKey(),
    envId: ownedByEnvironment(),
    format: text({ enum: FORMATS }).notNull().default('standard'),
    /** As it is shown. */
    url: text().notNull(),
    /** A Slack webhook's whole URL, encrypted by the vault. */
    sealedUrl: text(),
    description: text(),
    events: text({ enum: EVENT_TYPES }).array().notNull(),
    enabled: boolean().notNull(),
    /** Both secrets are encrypted by the vault. */
    secret: text().notNull(),
    previousSecret: text(),
    previousSecretExpiresAt: instant(),
    /** The first failed attempt since the last good one. */
    failingSince: instant(),
    /** No node sends before then. */
    pausedUntil: instant(),
    ...timestamps(),
  },
  (table) => [index().on(table.envId)],
)

export type Webhook = typeof webhooks.$inferSelect

export interface Attempt {
  /** ISO 8601. */
  at: string
  durationMs: number
  responseStatus: number | null
  responseBody: string | null
  /** Null when the attempt succeeded. */
  error: string | null
}

/** One event on its way to one webhook. Its id is the `webhook-id` of every attempt. */
export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: uuid().primaryKey().defaultRandom(),
    webhookId: uuid()
      .notNull()
      .references(() => webhooks.id, { onDelete: 'cascade' }),
    type: text({ enum: DELIVERY_TYPES }).notNull(),
    /** When the event happened. */
    at: instant().notNull(),
    data: jsonObject().notNull(),
    status: text({ enum: DELIVERY_STATUSES }).notNull().default('pending'),
    /** Set while pending: the next attempt's time or, during one, the end of the sending node's lease. */
    dueAt: instant(),
    /** The place in the retry schedule. A redelivery starts it again. */
    failures: integer().notNull().default(0),
    /** The latest ones, newest first. */
    attempts: jsonb().$type<Attempt[]>().notNull().default([]),
  },
  (table) => [
    index('webhook_deliveries_newest').on(table.webhookId, table.at, table.id),
    index('webhook_deliveries_due').on(table.webhookId, table.dueAt).where(sql`due_at is not null`),
  ],
)

export type Delivery = typeof webhookDeliveries.$inferSelect

/** The expiries that `key.expiring` has announced. */
export const expiryNotices = pgTable(
  'expiry_notices',
  { envId: ownedByEnvironment(), expiresAt: instant().notNull(), keyId: identifier().notNull() },
  (table) => [primaryKey({ columns: [table.envId, table.expiresAt, table.keyId] })],
)
