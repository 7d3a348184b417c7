import { sql } from 'drizzle-orm'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import type { PostgresJsDatabase } from 'drizzle-orm/postgres-js'
import { migrate as applyMigrations } from 'drizzle-orm/postgres-js/migrator'
import { PlatformError } from '../errors.ts'
import type { Database } from './connect.ts'
import { lock } from './locks.ts'

/** Runs in one transaction under one lock, so any number of nodes may start at the same moment. */
export async function migrate(tx: Database, migrationsFolder: string): Promise<void> {
  await lock(tx, 'migrate')
  await applyMigrations(tx as PostgresJsDatabase, { migrationsFolder })

  const [applied] = await tx.execute<{ count: number }>(
    sql`select count(*)::int as count from drizzle.__drizzle_migrations`,
  )
  if ((applied?.count ?? 0) > readMigrationFiles({ migrationsFolder }).length) {
    throw new PlatformError(
      'MISCONFIGURED',
      'This database was migrated by a newer version of Apikee. Upgrade this installation.',
    )
  }
}
