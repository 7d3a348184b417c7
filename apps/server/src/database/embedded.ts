import { join } from 'node:path'
import { prepareCluster } from './cluster.ts'
import { stopOrphan } from './orphan.ts'
import { findFreePort } from './port.ts'
import { type DatabaseLogger, superviseCluster } from './postmaster.ts'
import { removeProgramCopy } from './program-copy.ts'
import { tuning } from './tuning.ts'

export interface EmbeddedOptions {
  /** An absolute path to a folder that exists and that no other process is using. */
  dataDir: string
  /** False for throwaway data: nothing is flushed to disk. */
  durable?: boolean
  logger?: DatabaseLogger
}

export interface EmbeddedDatabase {
  /** The superuser's URL. It stays the same when PostgreSQL is restarted after a crash. */
  url: string
  stop(): Promise<void>
}

export async function startEmbeddedDatabase({
  dataDir,
  durable = true,
  logger,
}: EmbeddedOptions): Promise<EmbeddedDatabase> {
  const cluster = join(dataDir, 'postgres')
  await stopOrphan(cluster)
  await removeProgramCopy(dataDir)
  try {
    const { launch, password } = await prepareCluster(cluster, durable)
    const port = await findFreePort()
    const stop = await superviseCluster({ cluster, launch, logger, settings: { ...tuning(durable), port } })
    return {
      url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
      stop: () => stop().then(() => removeProgramCopy(dataDir)),
    }
  } catch (error) {
    await removeProgramCopy(dataDir)
    throw error
  }
}
