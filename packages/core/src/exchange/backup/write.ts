import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { constants, createGzip } from 'node:zlib'
import { LOOSE_TABLES } from '../../catalog/environments/loose-tables.ts'
import { type Database, openPool, withDrizzle } from '../../kernel/database/connect.ts'
import { describeFailure, failureCode, UNDEFINED_TABLE } from '../../kernel/database/failures.ts'
import { type Migration, readMigrations } from '../../kernel/database/migrations.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { explainFailure } from '../../kernel/host/diagnose.ts'
import { enterSchema, surveyDatabase } from '../../kernel/host/survey.ts'
import { encodeArchive, type Section } from './archive.ts'
import {
  type BackupSummary,
  copyTarget,
  countRows,
  driverOf,
  listTables,
  type Manifest,
  prepareForCopy,
  quote,
  type Table,
  type Transaction,
} from './manifest.ts'

const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const

/** Writes the whole database as of one instant, while it stays in use. It migrates and changes nothing. */
export async function writeBackup(
  databaseUrl: string,
  destination: Writable,
  migrationsFolder: string,
): Promise<BackupSummary> {
  const pool = openPool(databaseUrl, { size: 1, queryTimeout: 0, allowStandby: true })
  // When the destination fails in mid-copy, the driver reports its refused rollback instead.
  let streamFailure: unknown
  try {
    for (let attempt = 1; ; attempt++) {
      let hasBegun = false
      try {
        return await withDrizzle(pool).transaction(async (db) => {
          const tx = driverOf(db)
          const manifest = await holdContents(db, readMigrations(migrationsFolder))
          hasBegun = true
          const summary = { createdAt: manifest.createdAt, tables: manifest.tables.length, rows: 0 }
          const gzip = createGzip({ level: constants.Z_BEST_SPEED })
          await pipeline(encodeArchive(sections(tx, manifest, summary)), gzip, destination).catch((error) => {
            streamFailure = error
            throw error
          })
          return summary
        }, SNAPSHOT)
      } catch (error) {
        // Retention may drop a partition between the listing and the lock.
        if (hasBegun || attempt === 3 || failureCode(error) !== UNDEFINED_TABLE) throw error
      }
    }
  } catch (error) {
    if (error instanceof PlatformError) throw error
    // A failure of the destination must not be blamed on the database.
    const reason = streamFailure ? describeFailure(streamFailure).message : explainFailure(error, databaseUrl)
    throw new PlatformError('UNAVAILABLE', `The backup failed: ${reason}`)
  } finally {
    await pool.end({ timeout: 1 })
  }
}

/** Lists what there is to save, and keeps it from being dropped or altered meanwhile. */
async function holdContents(db: Database, migrations: Migration[]): Promise<Manifest> {
  const tx = driverOf(db)
  await prepareForCopy(tx)
  const { home, hasTables, journal, applied } = await surveyDatabase(db, migrations)
  if (!home || !hasTables || !journal) {
    throw new PlatformError('NOT_FOUND', 'This database holds no Apikee data. Check DATABASE_URL.')
  }
  await enterSchema(db, home)
  const tables = await listTables(
    tx,
    applied.flatMap((migration) => migration.tables),
  )
  // PostgreSQL passes over a schema that the role may not use.
  if (!tables.some(({ name }) => name === 'data_keys')) {
    throw new PlatformError(
      'FORBIDDEN',
      `This role may not use the schema ${home}. Connect as the tables' owner.`,
    )
  }
  // Partitions and not their parents, so that tomorrow's partition can still be added.
  const names = tables.map(({ name }) => quote(name))
  await tx.unsafe(`lock table ${names.join(', ')} in access share mode`)

  const entries = await tx`select created_at from drizzle.__drizzle_migrations order by created_at`
  const sequences = await tx<Manifest['sequences']>`
    select sequencename as name, last_value::text as value from pg_sequences
    where last_value is not null and (schemaname, sequencename) in (
      select nspname, relname from pg_depend
      join pg_class on pg_class.oid = objid join pg_namespace on pg_namespace.oid = relnamespace
      where classid = 'pg_class'::regclass and refobjid in (
        select to_regclass(name) from json_array_elements_text(${JSON.stringify(names)}::text::json) as name))`
  return {
    createdAt: new Date().toISOString(),
    migrations: entries.map((row) => Number(row.created_at)),
    tables,
    sequences: [...sequences],
  }
}

async function* sections(
  tx: Transaction,
  manifest: Manifest,
  summary: BackupSummary,
): AsyncGenerator<Section> {
  yield [Buffer.from(JSON.stringify(manifest))]
  for (const table of manifest.tables) {
    yield countRows(await tx.unsafe(`copy ${copySource(table)} to stdout`).readable(), summary)
  }
}

/** Leaves out what belongs to a deleted environment and awaits the purge. */
function copySource(table: Table): string {
  // By its name, since a partition that retention has detached no longer has a parent.
  const isLoose = LOOSE_TABLES.includes(table.partition?.of ?? table.name.replace(/_\d{8}$/, ''))
  if (!isLoose) return copyTarget(table)
  return `(select ${table.columns.map(quote).join(', ')} from ${quote(table.name)}
    where env_id in (select id from environments))`
}
