import { setTimeout as sleep } from 'node:timers/promises'
import { describeFailure, isOutage } from '../../kernel/database/failures.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import type { Network } from './connection.ts'
import { runLane } from './lane.ts'
import { webhooksWithWork } from './queue.ts'
import { resolveByDns, resolveLikeTheSystem } from './resolve.ts'

const TIMEOUT_MS = 15_000
const POLL_MS = 1000

export const deliverWebhooks: Job = {
  name: 'deliver-webhooks',
  everyMs: POLL_MS,
  run(platform, stopping) {
    const allowPrivate = platform.settings.allowPrivateWebhooks
    const resolve = allowPrivate ? resolveLikeTheSystem : resolveByDns()
    return deliverDue(platform, { resolve, allowPrivate, timeoutMs: TIMEOUT_MS }, stopping)
  },
}

/**
 * Gives each webhook with due deliveries a lane of its own, and keeps looking for more while any lane runs,
 * so a slow receiver delays no other. Several nodes may do this at once: each delivery is leased.
 */
export async function deliverDue(
  platform: Platform,
  network: Network,
  stopping?: AbortSignal,
): Promise<void> {
  const lanes = new Map<string, Promise<unknown>>()
  const start = (webhookId: string) =>
    runLane(platform, webhookId, network, stopping)
      .catch((error) => reportFailure(platform, webhookId, error))
      .finally(() => lanes.delete(webhookId))
  let becomeIdle = () => {}
  try {
    do {
      for (const webhookId of await webhooksWithWork(platform.db, new Date(platform.clock.now()))) {
        if (lanes.has(webhookId)) continue
        lanes.set(
          webhookId,
          start(webhookId).then(() => lanes.size === 0 && becomeIdle()),
        )
      }
      if (lanes.size === 0) return
      const idle = new AbortController()
      becomeIdle = () => idle.abort()
      await sleep(POLL_MS, undefined, { signal: idle.signal }).catch(() => {})
    } while (lanes.size > 0 && !stopping?.aborted)
  } finally {
    await Promise.all(lanes.values())
  }
}

function reportFailure({ logger, metrics }: Platform, webhookId: string, error: unknown): void {
  metrics.jobFailures++
  const level = isOutage(error) ? 'warn' : 'error'
  logger[level]({ webhookId, error: describeFailure(error) }, "A webhook's deliveries were interrupted")
}
