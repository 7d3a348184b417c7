import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { type SQL, sql } from 'drizzle-orm'
import type { Database } from './connect.ts'

/** The bundle has its copy beside it. */
const FOLDER = new URL(import.meta.url.endsWith('.ts') ? '../../../sql/' : './sql/', import.meta.url)

const [TYPES = '', ...FUNCTIONS] = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.sql'))
  .sort()
  .map((file) => readFileSync(new URL(file, FOLDER), 'utf8'))

/**
 * The schema of the functions in `packages/core/sql`. It is named after their text, so they can change
 * without a migration, and nodes of two versions can share a database during an upgrade.
 */
export const ROUTINES = `apikee_${createHash('sha256')
  .update(TYPES + FUNCTIONS.join(''))
  .digest('hex')
  .slice(0, 12)}`

/** For a query: ``sql`select ${routines}.client_use(…)` ``. */
export const routines: SQL = sql.raw(ROUTINES)

/** The caller holds the lock of the migrations. */
export async function installRoutines(tx: Database): Promise<void> {
  const [installed] = await tx.execute<{ functions: number }>(sql`
    select (select count(*)::int from pg_proc where pronamespace = pg_namespace.oid) as functions
    from pg_namespace where nspname = ${ROUTINES}`)
  // Functions go when their tables are dropped, as before a restore. The types stay.
  if (installed?.functions === FUNCTIONS.join('').match(/^create or replace function/gm)?.length) return
  const files = installed ? FUNCTIONS : [`create schema ${ROUTINES};`, TYPES, ...FUNCTIONS]
  await tx.execute(files.join('\n').replaceAll('routines.', `${ROUTINES}.`))
}
