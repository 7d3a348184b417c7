import { pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core'
import { identifier, wholeNumber } from '../../kernel/database/columns.ts'

/**
 * What a client, or a whole environment, has used of each window. A count holds until its `resetsAt`
 * (Unix milliseconds) and is 0 from then on. Written only under the environment's `countersLock`.
 */
export const counters = pgTable(
  'counters',
  {
    /** A client's id, or the environment's own. */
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
    /** The event's type and the window, such as `quota.warning hour`. */
    mark: identifier().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.until, table.subjectId, table.mark] })],
)

export function countersLock(envId: string): string {
  return `counters ${envId}`
}
