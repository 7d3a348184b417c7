import { setMaxListeners } from 'node:events'
import { cleanText } from '@apikee/protocol/text'
import { and, eq } from 'drizzle-orm'
import { environments } from '../../catalog/environments/schema.ts'
import { redactText } from '../../kernel/audit/redact.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { type Answer, Connection, type Network } from './connection.ts'
import { payloadOf, signMessage } from './message.ts'
import { claim, type Result, record, recordHealth, release } from './queue.ts'
import { retryDelay } from './retries.ts'
import { type Delivery, TEST_EVENT, webhooks } from './schema.ts'
import { signingKeys } from './secrets.ts'

const MAX_PARALLEL_CALLS = 16
/** After so many a lane rests, so that a backlog is not hammered against a receiver that is down. */
const MAX_FAILED_ROUNDS = 5
const GONE = 410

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
  { db, vault, clock }: Platform,
  webhookId: string,
  { width, connection, stopping }: { width: number; connection: Connection; stopping: AbortSignal },
): Promise<number | undefined> {
  // Read for each round, so that a new URL or secret applies in the middle of a backlog.
  const [found] = await db
    .select({ webhook: webhooks, projectEnv: environments.projectEnv })
    .from(webhooks)
    .innerJoin(environments, eq(environments.id, webhooks.envId))
    .where(and(eq(webhooks.id, webhookId), eq(webhooks.enabled, true)))
  if (!found) return undefined
  const { webhook, projectEnv } = found
  const claimed = await claim(db, webhookId, width, new Date(clock.now()))
  if (claimed.length === 0) return undefined

  const now = clock.now()
  const keys = signingKeys(vault, webhook, now)
  const results: Result[] = []
  const cutShort: Delivery[] = []
  await Promise.all(
    claimed.map(async (delivery) => {
      if (stopping.aborted) return cutShort.push(delivery)
      const message = signMessage(delivery.id, payloadOf(delivery, projectEnv), keys, now)
      const startedAt = performance.now()
      const answer = await connection.post(new URL(webhook.url), message, stopping)
      if (stopping.aborted && 'problem' in answer) return cutShort.push(delivery)
      return results.push(judge(delivery, answer, now, Math.round(performance.now() - startedAt)))
    }),
  )
  await release(db, cutShort, new Date(now))
  if (results.length === 0) return undefined

  await record(db, results)
  const delivered = results.filter(({ status }) => status === 'delivered').length
  const isGone = results.some(({ attempt }) => attempt.responseStatus === GONE)
  await recordHealth(db, webhook, isGone ? 'gone' : delivered > 0 ? 'working' : 'failing', new Date(now))
  return delivered
}

function judge(delivery: Delivery, answer: Answer, at: number, durationMs: number): Result {
  const response = 'problem' in answer ? undefined : answer
  const error = 'problem' in answer ? answer.problem : errorOf(answer.status)
  const attempt = {
    at: new Date(at).toISOString(),
    durationMs,
    responseStatus: response?.status ?? null,
    responseBody: response?.body ? storable(response.body) : null,
    error,
  }
  const base = { id: delivery.id, lease: delivery.dueAt, attempt }
  if (error === null) return { ...base, status: 'delivered', dueAt: null, failures: delivery.failures }

  const failures = delivery.failures + 1
  const isFinal = delivery.type === TEST_EVENT || response?.status === GONE
  const delay = isFinal ? undefined : retryDelay(failures, response?.retryAfter)
  if (delay === undefined) return { ...base, status: 'failed', dueAt: null, failures }
  return { ...base, status: 'pending', dueAt: new Date(at + durationMs + delay), failures }
}

function errorOf(status: number): string | null {
  if (status >= 200 && status < 300) return null
  const answered = `The receiver answered ${status}`
  if (status === GONE) return `${answered}, so the webhook was disabled.`
  const isRedirect = status >= 300 && status < 400
  return isRedirect ? `${answered}. Redirects are not followed: use the final URL.` : `${answered}.`
}

function storable(body: string): string {
  const text = redactText(body.replace(/\s+/g, ' ').trim())
  return cleanText(text, text.length)
}
