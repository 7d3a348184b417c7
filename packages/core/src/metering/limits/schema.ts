import type { Period } from '@apikee/protocol/messages'
import { jsonb, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core'
import { identifier, wholeNumber } from '../../kernel/database/columns.ts'

/** An item of `limits` as the routines read it. What was not given is left out. */
export interface StoredLimit {
  name: string
  limit: number | null
  per?: Period
  routes?: string[]
  /** `routes` as a regular expression. */
  pattern?: string
  counts?: 'units' | 'requests'
  burst?: number
  soft?: boolean
  /** Rising. */
  alertAt?: number[]
  /** Unix milliseconds. */
  until?: number
}

export const namedLimits = () => jsonb().$type<StoredLimit[]>().notNull().default([])

/**
 * What a client, or a whole environment, has used of each window. A count holds until its `resetsAt`
 * (Unix milliseconds) and is 0 from then on. Written only under the environment's `countersLock`.
 */
export const counters = pgTable(
  'counters',
  {
    /** A client's id, the environment's own, or a limited key's `counterId`. */
    subjectId: uuid().notNull(),
    envId: uuid().notNull(),
    minuteUsed: wholeNumber().notNull(),
    minuteResetsAt: wholeNumber().notNull(),
    hourUsed: wholeNumber().notNull(),
    hourResetsAt: wholeNumber().notNull(),
    dayUsed: wholeNumber().notNull(),
    dayResetsAt: wholeNumber().notNull(),
    weekUsed: wholeNumber().notNull(),
    weekResetsAt: wholeNumber().notNull(),
    monthUsed: wholeNumber().notNull(),
    monthResetsAt: wholeNumber().notNull(),
    /** Every other limit's count, by name: what was used, and when it was last charged. */
    named: jsonb().$type<Record<string, [used: number, countedAt: number]>>(),
    /** Here because each request changes it. Null for a client that never had credits. */
    creditBalance: wholeNumber(),
  },
  (table) => [primaryKey({ columns: [table.subjectId, table.envId] })],
)

/** Clients seen at 80% or more of a window that ends at `until`, so that finding them needs no scan. */
export const nearLimits = pgTable(
  'near_limits',
  { envId: uuid().notNull(), until: wholeNumber().notNull(), clientId: uuid().notNull() },
  (table) => [primaryKey({ columns: [table.envId, table.until, table.clientId] })],
)

/** The quota events that a window has had, so that a refund and a new charge do not bring one again. */
export const quotaMarks = pgTable(
  'quota_marks',
  {
    envId: uuid().notNull(),
    until: wholeNumber().notNull(),
    subjectId: uuid().notNull(),
    /** The limit's name and the percentage, such as `hour 80`. */
    mark: identifier().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.until, table.subjectId, table.mark] })],
)

/** The name of the lock that `routines.lock_counters` takes. */
export function countersLock(envId: string): string {
  return `counters ${envId}`
}
