import { pgTable, text } from 'drizzle-orm/pg-core'
import { instant } from '../database/columns.ts'

export const jobRuns = pgTable('job_runs', {
  name: text().primaryKey(),
  /** When the job is next due or, while a node runs it, when that node's lease ends. */
  dueAt: instant().notNull(),
})
