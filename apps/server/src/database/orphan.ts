import { spawnSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Failure } from '../failure.ts'
import { readIfPresent } from '../private-file.ts'

const STOP_TIMEOUT_MS = 120_000

/** Marks the postmaster's command line. It follows the folder when that moves, and no copy shares it. */
export function clusterName(cluster: string): string {
  const { dev, ino } = statSync(cluster, { bigint: true })
  return `apikee-${dev}-${ino}-db`
}

/**
 * Stops the postmaster that a killed server left running. The caller holds the data folder's lock.
 * A process id is reused in time, so only a process that carries this cluster's name gets a signal.
 */
export async function stopOrphan(cluster: string): Promise<void> {
  const pidFile = join(cluster, 'postmaster.pid')
  const pid = Number.parseInt((await readIfPresent(pidFile)) ?? '', 10)
  // Windows shows no command lines; there PostgreSQL's own check of this file decides.
  if (process.platform === 'win32') return

  const isOurs = async (): Promise<boolean> => (await commandLineOf(pid)).includes(clusterName(cluster))
  if (pid > 0 && (await isOurs())) {
    process.kill(pid, 'SIGINT')
    const deadline = Date.now() + STOP_TIMEOUT_MS
    while (await isOurs()) {
      if (Date.now() > deadline) {
        throw new Failure(
          `PostgreSQL (process ${pid}) is left from an earlier run and does not stop. End it.`,
        )
      }
      await sleep(25)
    }
  }
  // PostgreSQL would take any process with that id for a rival. Its shared-memory check still guards the data.
  await rm(pidFile, { force: true })
}

async function commandLineOf(pid: number): Promise<string> {
  if (existsSync('/proc/self/cmdline')) return readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '')
  return spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout ?? ''
}
