import { PlatformError } from '../errors.ts'
import { explainFailure } from '../host/diagnose.ts'
import { revokeFromStrangers } from '../host/grants.ts'
import { noteOlderNodes } from '../jobs/older-nodes.ts'
import type { Logger } from '../platform/platform.ts'
import { openVault, type Vault } from '../platform/vault.ts'
import { isBehindPooler, openPool, withDrizzle } from './connect.ts'
import { givingWay } from './give-way.ts'
import { migrate } from './migrate.ts'
import { readMigrations } from './migrations.ts'
import { installRoutines } from './routines.ts'

interface PrepareOptions {
  databaseUrl: string
  masterKey: string
  migrationsFolder: string
  logger: Logger
}

export async function prepareDatabase(options: PrepareOptions): Promise<{ vault: Vault; pooled: boolean }> {
  // A migration may take long, so this connection has no time limit.
  const pool = openPool(options.databaseUrl, { size: 1, queryTimeout: 0 })
  try {
    const pooled = await isBehindPooler(pool)
    const { vault, shutOut } = await givingWay(withDrizzle(pool), options.logger, async (tx) => {
      await noteOlderNodes(tx, await migrate(tx, options.migrationsFolder))
      await installRoutines(tx)
      return {
        vault: await openVault(tx, options.masterKey),
        shutOut: await revokeFromStrangers(tx, readMigrations(options.migrationsFolder)),
      }
    })
    if (shutOut.length > 0) {
      options.logger.warn(
        { roles: shutOut },
        "Revoked these roles' rights on Apikee's tables. Grant a role that needs access its rights by name.",
      )
    }
    return { vault, pooled }
  } catch (error) {
    if (error instanceof PlatformError) throw error
    throw new PlatformError(
      'MISCONFIGURED',
      `Cannot prepare the database: ${explainFailure(error, options.databaseUrl)}`,
    )
  } finally {
    await pool.end({ timeout: 1 })
  }
}
