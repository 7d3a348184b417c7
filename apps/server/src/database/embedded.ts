import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { isUnmade, passwordFileIn, prepareCluster } from './cluster.ts'
import { requireSameMajor } from './major.ts'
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
  /** The port that the server is about to listen on. */
  reservedPort?: number
  logger?: DatabaseLogger
}

export interface EmbeddedDatabase {
  /** The superuser's URL. It stays the same when PostgreSQL is restarted after a crash. */
  url: string
  port: number
  stop(): Promise<void>
}

export async function startEmbeddedDatabase({
  dataDir,
  durable = true,
  reservedPort,
  logger,
}: EmbeddedOptions): Promise<EmbeddedDatabase> {
  const cluster = join(dataDir, 'postgres')
  if (!(await isUnmade(cluster))) await requireSameMajor(cluster)
  await stopOrphan(cluster)
  await removeProgramCopy(dataDir)
  try {
    const launch = await prepareCluster(cluster, durable)
    const port = await findFreePort(reservedPort)
    const stop = await superviseCluster({ cluster, launch, logger, settings: { ...tuning(durable), port } })
    return {
      url: await embeddedUrl(dataDir, port),
      port,
      stop: () => stop().then(() => removeProgramCopy(dataDir)),
    }
  } catch (error) {
    await removeProgramCopy(dataDir)
    throw error
  }
}

export async function embeddedUrl(dataDir: string, port: number): Promise<string> {
  return `postgres://postgres:${await readFile(passwordFileIn(dataDir), 'utf8')}@127.0.0.1:${port}/postgres`
}
