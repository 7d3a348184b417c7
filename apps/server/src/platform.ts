import { openPlatform, type Platform, PlatformError, type Tracer } from '@apikee/core'
import { MIGRATIONS_FOLDER } from './assets.ts'
import { keyFileIn, readStoredKeys, stageKey } from './config/master-key.ts'
import { type Config, missingMasterKey } from './config/read.ts'
import { Failure } from './failure.ts'
import type { Logger } from './logger.ts'

export interface Connection {
  databaseUrl: string
  publicUrl: string
  logger: Logger
  tracer?: Tracer
}

/** Opens the platform with the master key from the settings, or else the data folder's. */
export async function connectPlatform(config: Config, connection: Connection): Promise<Platform> {
  const open = (masterKey: string): Promise<Platform> =>
    openPlatform({ ...connection, masterKey, migrationsFolder: MIGRATIONS_FOLDER, settings: config.settings })

  if (config.masterKey) return open(config.masterKey)
  if (config.databaseUrl) throw missingMasterKey()

  const stored = await readStoredKeys(config.dataDir)
  const fresh = stored.length === 0 ? await stageKey(config.dataDir) : undefined
  for (const candidate of fresh ? [fresh] : stored) {
    try {
      const platform = await open(candidate.key)
      await candidate.confirm()
      return platform
    } catch (error) {
      if (!(error instanceof PlatformError && error.message.startsWith('Wrong master key'))) throw error
    }
  }

  await fresh?.discard()
  const file = keyFileIn(config.dataDir)
  throw new Failure(
    fresh
      ? `No master key: this database was set up with one, but ${file} is missing. ` +
          'Put that file back, or set APIKEE_MASTER_KEY.'
      : `Wrong master key: this database was set up with another than the one in ${file}. ` +
          'Put the right one there, or set APIKEE_MASTER_KEY.',
  )
}
