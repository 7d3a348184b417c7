import { cleanText } from '@apikee/protocol/text'
import { redactText } from '../../kernel/audit/redact.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { targetOf, withoutTokensOf } from './address.ts'
import type { Answer, Connection } from './connection.ts'
import { payloadOf, signMessage } from './message.ts'
import type { Result } from './queue.ts'
import { retryDelay, slackPause, TOO_MANY_REQUESTS } from './retries.ts'
import { AT_ONCE, type Delivery, TEST_EVENT, type Webhook } from './schema.ts'
import { signingKeys } from './secrets.ts'
import { slackMessage } from './slack/message.ts'

export const GONE = 410

interface Round {
  platform: Platform
  webhook: Webhook
  projectEnv: string
  connection: Connection
  stopping: AbortSignal
}

/** Makes one call, and says what comes of it. Undefined if a shutdown cut it short. */
export async function attemptDelivery(round: Round, delivery: Delivery): Promise<Result | undefined> {
  const { platform, webhook, projectEnv, connection, stopping } = round
  const { vault, clock, metrics, tracer, publicUrl } = platform
  if (stopping.aborted) return undefined
  const isSlack = webhook.format === 'slack'
  const now = clock.now()
  const url = new URL(targetOf(vault, webhook))
  const payload = isSlack ? slackMessage(delivery, projectEnv, publicUrl) : payloadOf(delivery, projectEnv)
  const message = signMessage(delivery.id, payload, signingKeys(vault, webhook, now), now)

  // Not even the URL's host, which at some services is the token.
  const span = tracer?.start('webhook delivery', {
    'apikee.webhook.id': webhook.id,
    'apikee.webhook.format': webhook.format,
    'apikee.delivery.id': delivery.id,
    'apikee.event.type': delivery.type,
  })
  const startedAt = performance.now()
  const answer = await connection.post(url, message, stopping)
  if (stopping.aborted && 'problem' in answer) return undefined
  const durationMs = Math.round(performance.now() - startedAt)
  const result = isSlack
    ? judgeSlack(delivery, answer, now, durationMs, url)
    : judge(delivery, answer, now, durationMs)

  const { responseStatus, error } = result.attempt
  const answered = { 'http.response.status_code': responseStatus ?? undefined }
  if (error) span?.fail(String(responseStatus ?? 'NO_ANSWER'), answered)
  else span?.end(answered)
  metrics.webhookAttempts[error ? 'failed' : 'delivered']++
  return result
}

/** A 429 is about the channel, so the webhook waits, and the delivery keeps its retries and its turn. */
function judgeSlack(delivery: Delivery, answer: Answer, at: number, durationMs: number, url: URL): Result {
  const response = 'problem' in answer ? undefined : { ...answer, body: withoutTokensOf(url, answer.body) }
  const result = judge(delivery, response ?? answer, at, durationMs)
  const isThrottled = response?.status === TOO_MANY_REQUESTS
  const pausedUntil = new Date(
    at + (isThrottled ? durationMs : 0) + slackPause(response?.status, response?.retryAfter),
  )
  if (!isThrottled || delivery.type === TEST_EVENT) return { ...result, pausedUntil }
  const dueAt = delivery.type.startsWith('key.') ? delivery.at : AT_ONCE
  return { ...result, pausedUntil, status: 'pending', dueAt, failures: delivery.failures }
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
