import { PlatformError } from '../errors.ts'
import { openVault, type Vault } from '../platform/vault.ts'
import { isBehindPooler, openPool, withDrizzle } from './connect.ts'
import { describeFailure } from './failures.ts'
import { migrate } from './migrate.ts'
import { installRoutines } from './routines.ts'
import { inTransaction } from './transaction.ts'

interface PrepareOptions {
  databaseUrl: string
  masterKey: string
  migrationsFolder: string
}

export async function prepareDatabase(options: PrepareOptions): Promise<{ vault: Vault; pooled: boolean }> {
  // A migration may take long, so this connection has no time limit.
  const pool = openPool(options.databaseUrl, { size: 1, queryTimeout: 0 })
  try {
    const pooled = await isBehindPooler(pool)
    // A change that an older node is making can deadlock with a migration.
    const vault = await inTransaction(withDrizzle(pool), async (tx) => {
      await migrate(tx, options.migrationsFolder)
      await installRoutines(tx)
      return openVault(tx, options.masterKey)
    })
    return { vault, pooled }
  } catch (error) {
    if (error instanceof PlatformError) throw error
    const { code, message } = describeFailure(error)
    throw new PlatformError('MISCONFIGURED', `Cannot prepare the database: ${message || code}`)
  } finally {
    await pool.end({ timeout: 1 })
  }
}
