import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { type Database, openPool, withDrizzle } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { applyMigrations, migrate } from '../../kernel/database/migrate.ts'
import { type Migration, readMigrations } from '../../kernel/database/migrations.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { explainFailure } from '../../kernel/host/diagnose.ts'
import { refuse } from '../../kernel/host/finding.ts'
import { revokeFromStrangers } from '../../kernel/host/grants.ts'
import { findObstacles } from '../../kernel/host/obstacles.ts'
import { surveyDatabase } from '../../kernel/host/survey.ts'
import { openVault } from '../../kernel/platform/vault.ts'
import { ArchiveReader } from './archive.ts'
import { type ClosedEnvironment, closeAdoption } from './close-adoption.ts'
import {
  type BackupSummary,
  copyTarget,
  countRows,
  driverOf,
  listTables,
  type Manifest,
  manifestSchema,
  prepareForCopy,
  quote,
  type Transaction,
} from './manifest.ts'

export interface RestoreOptions {
  path: string
  databaseUrl: string
  /** The key that the backed-up platform ran with. */
  masterKey: string
  migrationsFolder: string
}

export interface RestoreSummary extends BackupSummary {
  /** Tables in the backup that no migration makes, such as another program's. */
  skippedTables: string[]
  /** Environments whose signing secrets no longer adopt unknown keys. */
  closedToAdoption: ClosedEnvironment[]
}

type Loaded = Omit<RestoreSummary, 'closedToAdoption'>

/** Throws unless the file is a whole, undamaged backup. */
export async function verifyBackup(path: string): Promise<void> {
  const archive = await ArchiveReader.open(path)
  await archive.verify().finally(() => archive.close())
}

/**
 * Fills an empty database in one transaction: the schema as it was at the backup, the rows, and then the
 * migrations since. On any failure the database stays empty.
 */
export async function restoreBackup(options: RestoreOptions): Promise<RestoreSummary> {
  const { path, migrationsFolder } = options
  const archive = await ArchiveReader.open(path)
  const pool = openPool(options.databaseUrl, { size: 1, queryTimeout: 0 })
  try {
    const manifest = manifestSchema.parse(JSON.parse(await text(archive.section())))
    const known = readMigrations(migrationsFolder)
    const migrations = migrationsUpTo(manifest, known)

    return await withDrizzle(pool).transaction(async (db) => {
      const tx = driverOf(db)
      // A server that starts meanwhile waits here, and then finds the restored data.
      await lock(db, 'migrate')
      await prepareForCopy(tx)
      await requireEmpty(db, known)
      await applyMigrations(db, migrations)
      const summary = await withoutForeignKeys(tx, () => load(tx, manifest, archive))
      await archive.verify()
      await migrate(db, migrationsFolder)
      // Apps may have read states that are newer than the backup. Without their place, they load their lists anew.
      await tx`delete from changes`
      await openVault(db, options.masterKey)
      const closedToAdoption = await closeAdoption(tx, manifest)
      await revokeFromStrangers(db, known)
      await tx`analyze`
      return { ...summary, closedToAdoption }
    })
  } catch (error) {
    if (error instanceof PlatformError) throw error
    // Damage shows first as a row that does not parse. Name the cause, not the symptom.
    await verifyBackup(path)
    throw new PlatformError(
      'UNAVAILABLE',
      `The restore failed and changed nothing: ${explainFailure(error, options.databaseUrl)}`,
    )
  } finally {
    archive.close()
    await pool.end({ timeout: 1 })
  }
}

function migrationsUpTo(manifest: Manifest, known: Migration[]): Migration[] {
  if (manifest.migrations.some((timestamp, index) => known[index]?.timestamp !== timestamp)) {
    throw new PlatformError(
      'MISCONFIGURED',
      'This backup was made by a newer version of Apikee. Upgrade this installation, then restore it.',
    )
  }
  return known.slice(0, manifest.migrations.length)
}

async function requireEmpty(db: Database, known: Migration[]): Promise<void> {
  const tx = driverOf(db)
  const { home, hasTables, applied } = await surveyDatabase(db, known)
  const [table] = hasTables ? [{ name: `${home}.data_keys` }] : await listTables(tx)
  if (table) {
    throw new PlatformError(
      'CONFLICT',
      `The database is not empty (it has the table ${table.name}), and a restore overwrites nothing. ` +
        'Restore into a new database or a new data folder.',
    )
  }
  // An installation whose tables were dropped leaves its rows in the journal. Another application's must stay.
  if (applied.length > 0) {
    await tx`delete from drizzle.__drizzle_migrations where created_at in ${tx(applied.map(({ timestamp }) => timestamp))}`
  }
  refuse(findObstacles(await surveyDatabase(db, known)))
  // Alone on the path, so that no table of another schema is taken for one of the backup's.
  await tx`select set_config('search_path', quote_ident(current_schema()), true)`
}

/** Tables load in any order, cycles included. Adding the constraints back checks every row. */
async function withoutForeignKeys<T>(tx: Transaction, work: () => Promise<T>): Promise<T> {
  const foreignKeys = await tx<{ table: string; name: string; definition: string }[]>`
    select conrelid::regclass::text as table, conname as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = quote_ident(current_schema())::regnamespace`
  for (const { table, name } of foreignKeys)
    await tx.unsafe(`alter table ${table} drop constraint ${quote(name)}`)
  const result = await work()
  for (const { table, name, definition } of foreignKeys) {
    await tx.unsafe(`alter table ${table} add constraint ${quote(name)} ${definition}`)
  }
  return result
}

async function load(tx: Transaction, manifest: Manifest, archive: ArchiveReader): Promise<Loaded> {
  const summary: Loaded = { createdAt: manifest.createdAt, tables: 0, rows: 0, skippedTables: [] }
  const exists = async (name: string): Promise<boolean> =>
    Boolean((await tx`select to_regclass(${quote(name)}) as found`)[0]?.found)

  for (const table of manifest.tables) {
    const name = quote(table.name)
    if (await exists(table.name)) {
      // The backup has its own copy of any rows that a migration put there.
      await tx.unsafe(`truncate ${name}`)
    } else if (table.partition && (await exists(table.partition.of))) {
      await tx.unsafe(
        `create table ${name} partition of ${quote(table.partition.of)} ${table.partition.bound}`,
      )
    } else {
      summary.skippedTables.push(table.name)
      await archive.skipSection()
      continue
    }
    // What triggers derived is in the backup too.
    await tx.unsafe(`alter table ${name} disable trigger user`)
    const rows = await tx.unsafe(`copy ${copyTarget(table)} from stdin`).writable()
    await pipeline(countRows(archive.section(), summary), rows)
    await tx.unsafe(`alter table ${name} enable trigger user`)
    summary.tables++
  }

  for (const { name, value } of manifest.sequences) {
    await tx`select setval(to_regclass(${quote(name)}), ${value}::bigint)`
  }
  return summary
}
