import { integer, pgTable } from 'drizzle-orm/pg-core'
import { digest, instant } from '../database/columns.ts'

export const throttles = pgTable('throttles', {
  /** Of the throttle's name and its subject. */
  hash: digest().primaryKey(),
  attempts: integer().notNull(),
  resetsAt: instant().notNull(),
})
