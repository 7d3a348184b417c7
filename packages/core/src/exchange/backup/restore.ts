import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator'
import { PgDialect, type PgSession } from 'drizzle-orm/pg-core'
import { openPool, withDrizzle } from '../../kernel/database/connect.ts'
import { describeFailure } from '../../kernel/database/failures.ts'
import { lock } from '../../kernel/database/locks.ts'
import { migrate } from '../../kernel/database/migrate.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { openVault } from '../../kernel/platform/vault.ts'
import { ArchiveReader } from './archive.ts'
import { type ClosedEnvironment, closeAdoption } from './close-adoption.ts'
import {
  type BackupSummary,
  copyTarget,
  countRows,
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
    const migrations = migrationsUpTo(manifest, migrationsFolder)

    return await withDrizzle(pool).transaction(async (db) => {
      const session = db._.session as PgSession & { client: Transaction }
      const tx = session.client
      // A server that starts meanwhile waits here, and then finds the restored data.
      await lock(db, 'migrate')
      await prepareForCopy(tx)
      await requireEmpty(tx)
      await new PgDialect().migrate(migrations, session, { migrationsFolder })
      const summary = await withoutForeignKeys(tx, () => load(tx, manifest, archive))
      await archive.verify()
      await migrate(db, migrationsFolder)
      // Apps may have read states that are newer than the backup. Without their place, they load their lists anew.
      await tx`delete from changes`
      await openVault(db, options.masterKey)
      const closedToAdoption = await closeAdoption(tx, manifest)
      await tx`analyze`
      return { ...summary, closedToAdoption }
    })
  } catch (error) {
    if (error instanceof PlatformError) throw error
    // Damage shows first as a row that does not parse. Name the cause, not the symptom.
    await verifyBackup(path)
    const { code, message } = describeFailure(error)
    throw new PlatformError('UNAVAILABLE', `The restore failed and changed nothing: ${message || code}`)
  } finally {
    archive.close()
    await pool.end({ timeout: 1 })
  }
}

function migrationsUpTo(manifest: Manifest, migrationsFolder: string): MigrationMeta[] {
  const known = readMigrationFiles({ migrationsFolder })
  if (manifest.migrations.some((timestamp, index) => known[index]?.folderMillis !== timestamp)) {
    throw new PlatformError(
      'MISCONFIGURED',
      'This backup was made by a newer version of Apikee. Upgrade this installation, then restore it.',
    )
  }
  return known.slice(0, manifest.migrations.length)
}

async function requireEmpty(tx: Transaction): Promise<void> {
  const [table] = await listTables(tx)
  if (table) {
    throw new PlatformError(
      'CONFLICT',
      `The database is not empty (it has the table ${table.name}), and a restore overwrites nothing. ` +
        'Restore into a new database or a new data folder.',
    )
  }
  // What is left of an installation whose tables were dropped would make Drizzle skip the migrations.
  await tx`drop table if exists drizzle.__drizzle_migrations`
}

/** Tables load in any order, cycles included. Adding the constraints back checks every row. */
async function withoutForeignKeys<T>(tx: Transaction, work: () => Promise<T>): Promise<T> {
  const foreignKeys = await tx<{ table: string; name: string; definition: string }[]>`
    select conrelid::regclass::text as table, conname as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = 'public'::regnamespace`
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
