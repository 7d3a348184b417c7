import { sql } from 'drizzle-orm'
import { refuse } from '../host/finding.ts'
import { findObstacles } from '../host/obstacles.ts'
import { enterSchema, surveyDatabase } from '../host/survey.ts'
import type { Database } from './connect.ts'
import { lock } from './locks.ts'
import { type Migration, readMigrations } from './migrations.ts'

/**
 * Runs in one transaction under one lock, so any number of nodes may start at the same moment. For the rest of
 * that transaction, Apikee's schema comes first on the search path. Gives the number of migrations that it found applied.
 */
export async function migrate(tx: Database, migrationsFolder: string): Promise<number> {
  await lock(tx, 'migrate')
  const migrations = readMigrations(migrationsFolder)
  const survey = await surveyDatabase(tx, migrations)
  refuse(findObstacles(survey))
  await enterSchema(tx, survey.home as string)
  await applyMigrations(tx, survey.pending)
  return migrations.length - survey.pending.length
}

/**
 * The journal is Drizzle's, which older releases read. Its migrator is not used, since it skips whatever is older
 * than the journal's newest row, whoever wrote that.
 */
export async function applyMigrations(tx: Database, migrations: Migration[]): Promise<void> {
  if (migrations.length === 0) return
  await tx.execute(`
    set local statement_timeout = 0;
    create schema if not exists drizzle;
    create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`)
  for (const { statements, hash, timestamp } of migrations) {
    for (const statement of statements) await tx.execute(statement)
    await tx.execute(
      sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${timestamp})`,
    )
  }
}
