import { setMaxListeners } from 'node:events'
import { and, eq } from 'drizzle-orm'
import { environments } from '../../catalog/environments/schema.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { attemptDelivery, GONE } from './attempt.ts'
import { Connection, type Network } from './connection.ts'
import { claim, maySend, pause, record, recordHealth, release } from './queue.ts'
import { webhooks } from './schema.ts'

const MAX_PARALLEL_CALLS = 16
/** After so many a lane rests, so that a backlog is not hammered against a receiver that is down. */
const MAX_FAILED_ROUNDS = 5

/**
 * Sends one webhook's due deliveries. It starts with one call at a time and widens while calls succeed,
 * so a dead receiver ties up one socket.
 */
export async function runLane(
  platform: Platform,
  webhookId: string,
  network: Network,
  stop?: AbortSignal,
): Promise<void> {
  const connection = new Connection(network)
  const stopping = AbortSignal.any(stop ? [stop] : [])
  setMaxListeners(2 * MAX_PARALLEL_CALLS, stopping)
  try {
    for (let width = 1, failedRounds = 0; failedRounds < MAX_FAILED_ROUNDS && !stopping.aborted; ) {
      const delivered = await sendRound(platform, webhookId, { width, connection, stopping })
      if (delivered === undefined) return
      width = Math.min(Math.max(2 * delivered, 1), MAX_PARALLEL_CALLS)
      failedRounds = delivered > 0 ? 0 : failedRounds + 1
    }
  } finally {
    connection.close()
  }
}

/** Answers how many were delivered, or undefined when there was nothing to send. */
async function sendRound(
  platform: Platform,
  webhookId: string,
  { width, connection, stopping }: { width: number; connection: Connection; stopping: AbortSignal },
): Promise<number | undefined> {
  const { db, clock } = platform
  // Read for each round, so that a new URL or secret applies in the middle of a backlog.
  const [found] = await db
    .select({ webhook: webhooks, projectEnv: environments.projectEnv })
    .from(webhooks)
    .innerJoin(environments, eq(environments.id, webhooks.envId))
    .where(and(eq(webhooks.id, webhookId), maySend(new Date(clock.now()))))
  if (!found) return undefined
  const { webhook, projectEnv } = found
  const claimed = await claim(db, webhookId, webhook.format === 'slack' ? 1 : width, new Date(clock.now()))
  if (claimed.length === 0) return undefined

  const now = clock.now()
  const round = { platform, webhook, projectEnv, connection, stopping }
  const tried = await Promise.all(claimed.map((delivery) => attemptDelivery(round, delivery)))
  const results = tried.filter((result) => result !== undefined)
  const cutShort = claimed.filter((_, index) => !tried[index])
  await release(db, cutShort, new Date(now))
  if (results.length === 0) return undefined

  const pausedUntil = results[0]?.pausedUntil
  if (pausedUntil) await pause(db, webhook, pausedUntil)
  await record(db, results)
  const delivered = results.filter(({ status }) => status === 'delivered').length
  const isGone = results.some(({ attempt }) => attempt.responseStatus === GONE)
  await recordHealth(db, webhook, isGone ? 'gone' : delivered > 0 ? 'working' : 'failing', new Date(now))
  return delivered
}
