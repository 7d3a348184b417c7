import { createHash, randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import postgres, { type Sql } from 'postgres'
import { openPool, withDrizzle } from '../kernel/database/connect.ts'
import { migrate } from '../kernel/database/migrate.ts'
import { readMigrations } from '../kernel/database/migrations.ts'
import { installRoutines } from '../kernel/database/routines.ts'
import { revokeFromStrangers } from '../kernel/host/grants.ts'

export const MIGRATIONS_FOLDER = fileURLToPath(new URL('../../../../drizzle', import.meta.url))

/** The URL of a new, empty database in the test run's throwaway cluster. */
export const createTestDatabase = () => asAdmin(async (admin) => urlOf(await create(admin)))

/** The URL of a new database with the tables of these migrations. Copying them is quicker than migrating. */
export function createMigratedDatabase(migrationsFolder: string) {
  const migrations = JSON.stringify(readMigrationFiles({ migrationsFolder }))
  const template = `migrated_${createHash('sha256').update(migrations).digest('hex').slice(0, 32)}`
  return asAdmin(async (admin) => {
    await admin`select pg_advisory_lock(hashtext(${template}))`
    const [found] = await admin`select from pg_database where datname = ${template}`
    if (!found) {
      // It gets its name last, so that a failed migration leaves no template.
      const draft = await create(admin)
      const pool = openPool(urlOf(draft), { size: 1, queryTimeout: 0 })
      await withDrizzle(pool)
        .transaction(async (tx) => {
          await migrate(tx, migrationsFolder)
          await installRoutines(tx)
          await revokeFromStrangers(tx, readMigrations(migrationsFolder))
        })
        .finally(() => pool.end())
      await admin`alter database ${admin(draft)} rename to ${admin(template)}`
    }
    await admin`select pg_advisory_unlock_all()`
    return urlOf(await create(admin, template))
  })
}

/** It would visit each of the hundreds of databases that finished tests leave, four times a minute. */
export const stopAutovacuum = () =>
  asAdmin(async (admin) => {
    await admin`alter system set autovacuum = off`
    await admin`select pg_reload_conf()`
  })

async function create(admin: Sql, template = 'template1') {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await admin`create database ${admin(name)} template ${admin(template)}`
  return name
}

async function asAdmin<Result>(work: (admin: Sql) => Promise<Result>) {
  const admin = postgres(urlOf(), { max: 1 })
  return work(admin).finally(() => admin.end())
}

function urlOf(database?: string) {
  const clusterUrl = process.env.APIKEE_TEST_POSTGRES_URL
  if (!clusterUrl)
    throw new Error('APIKEE_TEST_POSTGRES_URL is unset: run this test in the platform project.')
  const url = new URL(clusterUrl)
  if (database) url.pathname = database
  return url.href
}
