import { bigserial, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { instant, jsonObject } from '../database/columns.ts'

export const EVENT_TYPES = [
  'key.created',
  'key.revoked',
  'key.expiring',
  'quota.warning',
  'quota.exhausted',
  'fraud.alert',
  'credits.low',
  'credits.exhausted',
  'key.renamed',
] as const

export type EventType = (typeof EVENT_TYPES)[number]

/** The outbox: written in the transaction that caused the event, and emptied into webhook deliveries. */
export const events = pgTable(
  'events',
  {
    id: bigserial({ mode: 'number' }).notNull(),
    envId: uuid().notNull(),
    type: text({ enum: EVENT_TYPES }).notNull(),
    at: instant().notNull(),
    data: jsonObject().notNull(),
  },
  (table) => [primaryKey({ columns: [table.id, table.envId] })],
)
