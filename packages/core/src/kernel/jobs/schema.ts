import { boolean, pgTable, smallint, text } from 'drizzle-orm/pg-core'
import { instant } from '../database/columns.ts'

export const jobRuns = pgTable('job_runs', {
  name: text().primaryKey(),
  /** When the job is next due or, while a node runs it, when that node's lease ends. */
  dueAt: instant().notNull(),
  /** Of the node that asks for the job. Releases before 0.5.0 leave it out. */
  format: smallint(),
})

/** At most one row: the nodes that may have been running when the database was upgraded to format 5. */
export const olderNodes = pgTable('older_nodes', {
  format: smallint().primaryKey(),
  seenAt: instant(),
  shutOut: boolean().notNull().default(false),
})
