import { HOUR_MS } from '@apikee/protocol/duration'
import { isObject } from '@apikee/protocol/json'
import { LIMITS } from '@apikee/protocol/limits'
import { invalidField, PlatformError } from '../errors.ts'
import type { OpenedEnvelope } from './channel.ts'
import type { EnvelopeStamp } from './replay.ts'

/** An envelope without a time has its credentials outside, so whoever could replay it could also write it. */
const UNTIMED_MEMORY_MS = 24 * HOUR_MS

export interface Frame {
  serverKey: string | undefined
  /** Give this to `execute`, which refuses a replay. */
  stamp: EnvelopeStamp
  body: unknown
}

/**
 * Splits an envelope's plaintext into what the channel added and the route's body.
 * `arrivedAt` is the request's method, path and query, written like `sentTo`.
 */
export function readFrame({ plaintext, nonce }: OpenedEnvelope, arrivedAt: string, now: number): Frame {
  const content = parseJson(plaintext)
  const { serverKey, sentAt, sentTo, ...fields } = isObject(content) ? content : { body: content }
  const body = 'body' in fields && Object.keys(fields).length === 1 ? fields.body : fields

  // Both directions share one key, so an answer decrypts as a request too.
  if ('requestIv' in fields) {
    throw new PlatformError('INVALID_ENVELOPE', 'This envelope holds an answer, not a request.')
  }
  // The URL travels in the clear. Unchecked, anyone on the path could spend the server key on another route.
  if (sentTo !== undefined && sentTo !== arrivedAt) {
    throw new PlatformError(
      'INVALID_ENVELOPE',
      "The envelope's sentTo is not this request's method, path and query. Check that no proxy rewrites them.",
    )
  }
  if (serverKey !== undefined && typeof serverKey !== 'string')
    throw invalidField('serverKey', 'must be text')
  if (sentAt === undefined && serverKey === undefined) {
    return { serverKey, stamp: { nonce, sentAt: 0, keepUntil: now + UNTIMED_MEMORY_MS }, body }
  }
  if (typeof sentAt !== 'number' || !Number.isSafeInteger(sentAt)) {
    throw invalidField('sentAt', 'must be the time of sending, in Unix milliseconds')
  }
  if (Math.abs(sentAt - now) > LIMITS.clockSkewMs) {
    throw new PlatformError(
      'STALE_ENVELOPE',
      "The envelope's time is more than 5 minutes off the platform's. Check both clocks.",
    )
  }
  // Twice the skew, so that a node whose clock lags still finds the nonce.
  return { serverKey, stamp: { nonce, sentAt, keepUntil: sentAt + 2 * LIMITS.clockSkewMs }, body }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new PlatformError('INVALID_INPUT', 'The envelope does not hold valid JSON.')
  }
}
