import type { Platform } from '@apikee/core'
import type { Command } from 'commander'
import { type Config, readConfig } from '../config/read.ts'
import { type Database, openDatabase } from '../database/open.ts'
import { type Logger, openLogger } from '../logger.ts'
import { connectPlatform } from '../platform.ts'
import { publicUrlForCommand } from '../public-url.ts'

export interface Access {
  /** Whether a data folder without a database gets a new one. */
  create?: boolean
}

/** The settings, with the command's flags over the environment's variables. */
export function configOf(command: Command, onProblems?: (problems: string[]) => void): Config {
  const flags = command.optsWithGlobals<{ dataDir?: string; host?: string; port?: string }>()
  const { env } = process
  return readConfig(
    {
      ...env,
      APIKEE_DATA_DIR: flags.dataDir ?? env.APIKEE_DATA_DIR,
      HOST: flags.host ?? env.HOST,
      PORT: flags.port ?? env.PORT,
    },
    onProblems,
  )
}

/** Runs `work` on the platform, beside a running server or with none running. */
export function withPlatform<T>(
  command: Command,
  work: (platform: Platform, config: Config) => Promise<T>,
  access: Access = {},
): Promise<T> {
  const config = configOf(command)
  return withDatabase(config, access, async (database, logger) => {
    const publicUrl = await publicUrlForCommand(config, database.isBorrowed)
    const platform = await connectPlatform(config, { databaseUrl: database.url, publicUrl, logger })
    try {
      const assertConfirmed = platform.unconfirmed.watch()
      const result = await work(platform, config)
      assertConfirmed()
      return result
    } finally {
      await platform.close()
    }
  })
}

/** Like `withPlatform`, but migrates nothing and needs no master key. */
export async function withDatabase<T>(
  config: Config,
  { create = false }: Access,
  work: (database: Database, logger: Logger) => Promise<T>,
): Promise<T> {
  const logger = await openLogger(config.logLevel === 'info' ? 'warn' : config.logLevel)
  const database = await openDatabase(config, { role: 'command', create, logger })
  return work(database, logger).finally(() => database.close())
}
