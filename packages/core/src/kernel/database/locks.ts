import { sql } from 'drizzle-orm'
import type { Database } from './connect.ts'

/**
 * Holds a named lock until the transaction ends, on every node. Transaction-level locks are the only
 * kind that survives PgBouncer's transaction mode.
 */
export async function lock(tx: Database, name: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`)
}
