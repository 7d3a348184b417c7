import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { constants, createGzip } from 'node:zlib'
import { LOOSE_TABLES } from '../../catalog/environments/loose-tables.ts'
import { openPool } from '../../kernel/database/connect.ts'
import { describeFailure, failureCode, UNDEFINED_TABLE } from '../../kernel/database/failures.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { encodeArchive, type Section } from './archive.ts'
import {
  type BackupSummary,
  copyTarget,
  countRows,
  listTables,
  type Manifest,
  prepareForCopy,
  quote,
  type Table,
  type Transaction,
} from './manifest.ts'

/** Writes the whole database as of one instant, while it stays in use. It migrates and changes nothing. */
export async function writeBackup(databaseUrl: string, destination: Writable): Promise<BackupSummary> {
  const pool = openPool(databaseUrl, { size: 1, queryTimeout: 0 })
  // When the destination fails in mid-copy, the driver reports its refused rollback instead.
  let streamFailure: unknown
  try {
    for (let attempt = 1; ; attempt++) {
      let hasBegun = false
      try {
        return await pool.begin('isolation level repeatable read read only', async (tx) => {
          const manifest = await holdContents(tx)
          hasBegun = true
          const summary = { createdAt: manifest.createdAt, tables: manifest.tables.length, rows: 0 }
          const gzip = createGzip({ level: constants.Z_BEST_SPEED })
          await pipeline(encodeArchive(sections(tx, manifest, summary)), gzip, destination).catch((error) => {
            streamFailure = error
            throw error
          })
          return summary
        })
      } catch (error) {
        // Retention may drop a partition between the listing and the lock.
        if (hasBegun || attempt === 3 || failureCode(error) !== UNDEFINED_TABLE) throw error
      }
    }
  } catch (error) {
    if (error instanceof PlatformError) throw error
    const { code, message } = describeFailure(streamFailure ?? error)
    throw new PlatformError('UNAVAILABLE', `The backup failed: ${message || code}`)
  } finally {
    await pool.end({ timeout: 1 })
  }
}

/** Lists what there is to save, and keeps it from being dropped or altered meanwhile. */
async function holdContents(tx: Transaction): Promise<Manifest> {
  await prepareForCopy(tx)
  const [journal] = await tx`select to_regclass('drizzle.__drizzle_migrations') as name`
  const tables = await listTables(tx)
  if (!journal?.name || tables.length === 0) {
    throw new PlatformError('NOT_FOUND', 'This database holds no Apikee data. Check DATABASE_URL.')
  }
  // Partitions and not their parents, so that tomorrow's partition can still be added.
  await tx.unsafe(`lock table ${tables.map(({ name }) => quote(name)).join(', ')} in access share mode`)

  const migrations = await tx`select created_at from drizzle.__drizzle_migrations order by created_at`
  const sequences = await tx<Manifest['sequences']>`
    select sequencename as name, last_value::text as value
    from pg_sequences where schemaname = 'public' and last_value is not null`
  return {
    createdAt: new Date().toISOString(),
    migrations: migrations.map((row) => Number(row.created_at)),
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
