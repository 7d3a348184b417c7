import { setTimeout as sleep } from 'node:timers/promises'
import { startPair } from './servers.ts'

export const LOSSES = ['kill', 'freeze', 'switchover'] as const
export type Loss = (typeof LOSSES)[number]

/** A primary and a standby that can take over, once. */
export interface Cluster {
  url: string
  /** Called a second before the loss. */
  prepare?(): Promise<unknown>
  /** The loss has begun when it returns its promise, which resolves when the standby takes writes. */
  failOver(loss: Loss): Promise<void>
  close(): Promise<void>
}

/** Promotes the standby itself, `delayMs` after the loss. A `lagging` one is asynchronous, and misses the last second. */
export async function startCluster({ delayMs = 0, lagging = false }): Promise<Cluster> {
  const { primary, standby, url, close } = await startPair({ isSynchronous: !lagging })
  return {
    url,
    close,
    prepare: lagging ? primary.stallReplication : undefined,
    async failOver(loss) {
      if (loss === 'freeze') primary.freeze()
      else await primary.stop(loss === 'kill' ? 'SIGKILL' : 'SIGINT')
      await sleep(delayMs)
      await standby.promote()
    },
  }
}
