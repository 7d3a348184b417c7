import { existsSync } from 'node:fs'
import { access, constants, mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Config } from '../config/read.ts'
import { codeOf, EXIT, Failure } from '../failure.ts'
import { isUnmade } from './cluster.ts'
import { embeddedUrl, startEmbeddedDatabase } from './embedded.ts'
import { type Holder, tryLock } from './lock.ts'
import type { DatabaseLogger } from './postmaster.ts'

export interface Database {
  url: string
  /** True when it is the embedded database of a server that is running. */
  isBorrowed: boolean
  /** Lets commands in other processes use the embedded database. */
  share(): void
  close(): Promise<void>
}

export interface DatabaseOptions {
  role: 'server' | 'command'
  /** Whether a data folder without a database gets a new one. */
  create: boolean
  logger: DatabaseLogger
}

const WAIT_MS = 120_000

/** The database that the settings name: an external one, a running server's, or one started for the caller. */
export async function openDatabase(config: Config, options: DatabaseOptions): Promise<Database> {
  const notOurs = { share() {}, close: async () => {} }
  if (config.databaseUrl) return { ...notOurs, url: config.databaseUrl, isBorrowed: false }

  const { dataDir } = config
  const { role, logger } = options
  await prepareDataDir(dataDir, options.create)
  if (role === 'command' && !existsSync(join(dataDir, 'postgres'))) {
    // More often than not, this is a command run in another folder than the server.
    logger.warn(
      `There is no Apikee database in ${dataDir}, so a NEW, empty one is being made there. What this command ` +
        'creates will work only with a server that uses this folder. If you already have a server, run the ' +
        'command again with its --data-dir (APIKEE_DATA_DIR) or its DATABASE_URL.',
    )
  }
  const self: Holder = { pid: process.pid, role }

  for (let waited = 0; ; waited += 100) {
    const lock = await tryLock(join(dataDir, 'lock'), () => self)
    if ('release' in lock) {
      const embedded = await startEmbeddedDatabase({ dataDir, logger, reservedPort: config.port }).catch(
        async (error) => {
          await lock.release()
          throw error
        },
      )
      return {
        url: embedded.url,
        isBorrowed: false,
        share() {
          self.databasePort = embedded.port
        },
        async close() {
          // From here on, whoever asks waits for the lock instead of giving up or borrowing.
          Object.assign(self, { role: 'command', databasePort: undefined })
          await embedded.stop()
          await lock.release()
        },
      }
    }

    const { holder } = lock
    if (role === 'command' && holder.databasePort) {
      return { ...notOurs, url: await embeddedUrl(dataDir, holder.databasePort), isBorrowed: true }
    }
    const who = `${holder.role ?? 'process'}${holder.pid ? ` (process ${holder.pid})` : ''}`
    if ((role === 'server' && holder.role === 'server') || waited >= WAIT_MS) {
      throw new Failure(
        `Another apikee ${who} is using the data folder ${dataDir}. Stop it, or set APIKEE_DATA_DIR to ` +
          'another folder. To run several servers on the same data, give them one DATABASE_URL.',
        EXIT.busy,
      )
    }
    if (waited === 3000) logger.warn(`Waiting for another apikee ${who} that is using ${dataDir}`)
    await sleep(100)
  }
}

async function prepareDataDir(dataDir: string, create: boolean): Promise<void> {
  try {
    if (create && (await mkdir(dataDir, { recursive: true, mode: 0o700 }))) {
      // The default folder is in the working directory, which is often a repository, and it holds a key.
      await writeFile(join(dataDir, '.gitignore'), '*\n')
    }
    await access(dataDir, constants.R_OK | constants.W_OK | constants.X_OK)
  } catch (error) {
    if (create || codeOf(error) !== 'ENOENT') {
      throw new Failure(
        `${dataDir} cannot be the data folder (${codeOf(error)}). Set APIKEE_DATA_DIR to a folder that this ` +
          'user may write to.',
      )
    }
  }
  if (!create && (await isUnmade(join(dataDir, 'postgres')))) {
    throw new Failure(
      `There is no Apikee database in ${dataDir}. Run this where the server runs, or set APIKEE_DATA_DIR ` +
        'or DATABASE_URL as the server has them.',
    )
  }
}
