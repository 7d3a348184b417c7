// Nodes of an earlier release go on serving after a migration. What they would not enforce is refused while one of
// them runs. The first use of such a feature shuts them out, in case one was only paused. The triggers that do
// this are in the migration `older_nodes`. A later feature that needs this adds a trigger of its own.

import { sql } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import { olderNodes } from './schema.ts'

/** How many migrations formats 1 to 4 have, which are releases 0.1.0 to 0.4.0. Their nodes do not say what they are. */
const SILENT_FORMATS = [2, 5, 8, 12]

/** This release's. A node gives it whenever it asks for a job, which is every second. */
export const FORMAT = 5

/** No node starts on a database that is newer than itself, so those that run are of the release last applied. */
export async function noteOlderNodes(tx: Database, appliedBefore: number): Promise<void> {
  const format = SILENT_FORMATS.findIndex((migrations) => appliedBefore <= migrations) + 1
  if (appliedBefore === 0 || format === 0) return
  // Until their first sign of life, their connections speak for them.
  const seenAt = sql`(select max(clock_timestamp()) from pg_stat_activity
    where datname = current_database() and application_name = 'apikee' and pid <> pg_backend_pid())`
  await tx.insert(olderNodes).values({ format, seenAt })
}
