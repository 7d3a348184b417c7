import { setTimeout as sleep } from 'node:timers/promises'
import { type Condition, type Finding, type Platform, sentenceOf } from '@apikee/core'
import { judgeSpace, readSpace } from './database/disk.ts'
import type { Logger } from './logger.ts'

export interface Health {
  condition: Condition
  /** On the embedded database's disk. */
  freeBytes?: number
}

export interface Monitor {
  /** A database that has not answered `withinMs` counts as away. */
  read(withinMs?: number): Promise<Health>
  stop(): void
}

const DISK_EVERY_MS = 5000

/** The one source of `/readyz` and the metrics. `dataDir` is the embedded database's, whose disk it watches. */
export function startMonitor(platform: Platform, dataDir: string | undefined, logger: Logger): Monitor {
  let diskStatus: Finding['status'] = 'ok'
  let last: Health = { condition: 'ok' }

  async function watchDisk(): Promise<void> {
    const space = dataDir && (await readSpace(dataDir))
    if (!space) return
    const finding = judgeSpace(space, dataDir)
    if (finding.status !== diskStatus) {
      const level = finding.status === 'ok' ? 'info' : finding.status === 'failed' ? 'error' : 'warn'
      logger[level](space, sentenceOf(finding))
    }
    diskStatus = finding.status
    last = { ...last, freeBytes: space.freeBytes }
  }

  async function measure(): Promise<Health> {
    await watchDisk()
    const condition = await platform.condition(diskStatus === 'failed')
    last = { ...last, condition }
    return last
  }

  function unanswered(): Health {
    const isFull = diskStatus === 'failed' || last.condition === 'disk_full'
    return { ...last, condition: isFull ? 'disk_full' : 'database_unavailable' }
  }

  // Anyone may ask, so those who ask at the same time share the queries.
  let reading: Promise<Health> | undefined
  const timer = setInterval(watchDisk, DISK_EVERY_MS).unref()
  return {
    read(withinMs) {
      reading ??= measure().finally(() => {
        reading = undefined
      })
      if (withinMs === undefined) return reading
      return Promise.race([reading, sleep(withinMs, undefined, { ref: false }).then(unanswered)])
    },
    stop: () => clearInterval(timer),
  }
}
