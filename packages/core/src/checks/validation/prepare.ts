import { randomUUID } from 'node:crypto'
import { hashKey } from '@apikee/protocol/fingerprint'
import { normalizeAddress } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import type { Check, Refund } from '@apikee/protocol/messages'
import { parseMethodPath, toMethodPath, UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import type { Reason } from '@apikee/protocol/reasons'
import { toRouteText } from '@apikee/protocol/routes'
import { cleanText, withoutQuery } from '@apikee/protocol/text'
import { REDACTED, redact, redactText } from '../../kernel/audit/redact.ts'
import type { JsonObject } from '../../kernel/database/columns.ts'
import { jsonProblem } from '../../kernel/operations/fields.ts'
import type { Snapshot } from './snapshot.ts'
import type { PreparedCheck, PreparedRefund } from './submission.ts'

/** Shorter text is no key, and removing it from a path would only garble the log. */
const MIN_KEY_LENGTH = 8

/** Keeps usage that is older than the log out of a day that is about to be dropped. */
const RETENTION_MARGIN_MS = 3_600_000

export interface CheckRequest extends Partial<Check> {
  /** Refuse it for this, and log it. */
  reason?: Reason
  message?: string
  /** The client that the key must belong to. */
  clientId?: string
  payload?: JsonObject | null
  preview?: boolean
  wildcardScopes?: boolean
}

interface Moment {
  now: number
  /** The oldest time that the log still holds. */
  oldest: number
}

/** Cleans what the guarded API's caller controls, and applies the refusals that need no database. */
export function prepareCheck(
  request: CheckRequest,
  environment: Snapshot,
  { now, oldest }: Moment,
): PreparedCheck {
  const { key, deferred, at = now } = request
  const ip = normalizeAddress(request.ip) ?? null
  const timely = at <= now + LIMITS.clockSkewMs && at >= (deferred ? oldest : now - LIMITS.clockSkewMs)

  let reason = request.reason
  if (!timely && !deferred) reason ??= 'STALE_TIMESTAMP'
  if (!key) reason ??= 'MISSING_KEY'
  if (!deferred && ip && environment.isBlocked(ip, now)) reason ??= 'FRAUD_SUSPECTED'

  // What was served is booked, whatever has become of its key, and however wrong its app's clock was.
  const isServed = Boolean(deferred && key)
  const methodPath = cleanMethodPath(request.methodPath, key)
  const path = request.path ? withoutKeys(withoutQuery(request.path), key) : null
  const scopes = request.scopes?.length ? request.scopes : undefined
  const wildcardScopes = request.wildcardScopes || undefined
  const payload = request.payload ? cleanPayload(request.payload, key) : undefined
  const { clientId } = request
  return {
    id: request.id ?? randomUUID(),
    at: timely ? at : deferred && at < oldest ? oldest + RETENTION_MARGIN_MS : now,
    hash: key ? hashKey(key) : null,
    cost: request.cost ?? 1,
    methodPath,
    route: toRouteText({ methodPath, method: request.method, path }),
    path: path && cleanText(path, LIMITS.pathLength),
    ip,
    userAgent: request.userAgent
      ? cleanText(withoutKeys(request.userAgent, key), LIMITS.userAgentLength)
      : null,
    extra:
      reason || clientId || scopes || payload ? { reason, clientId, scopes, wildcardScopes, payload } : null,
    adoptable: request.verified === true,
    maybeSeen: Boolean(request.retry || deferred),
    deferred: isServed,
    redated: isServed && !timely,
    preview: request.preview === true,
    answerIsFull: false,
  }
}

/** A refund with a `reason` may be ahead of its check, if the log can hold an entry of its time. */
export function prepareRefund({ reason, ...refund }: Refund, { now, oldest }: Moment): PreparedRefund {
  const mayBeEarly = reason !== undefined && refund.at >= oldest && refund.at <= now + LIMITS.clockSkewMs
  return { ...refund, reason: reason ?? 'INSUFFICIENT_SCOPE', mayBeEarly }
}

function holdsKey(text: string, key: string | undefined): key is string {
  return key !== undefined && key.length >= MIN_KEY_LENGTH && text.includes(key)
}

function withoutKeys(text: string, key: string | undefined): string {
  return redactText(holdsKey(text, key) ? text.replaceAll(key, REDACTED) : text)
}

export function cleanMethodPath(methodPath: string | undefined, key: string | undefined): string {
  const route = methodPath ? parseMethodPath(methodPath) : undefined
  // The caller chooses the key. Were it cut out of the route, each piece of a template would make an endpoint.
  if (!route || holdsKey(route.path, key)) return UNMATCHED_METHOD_PATH
  return toMethodPath(route.method, redactText(route.path))
}

function cleanPayload(payload: JsonObject, key: string | undefined): JsonObject {
  const problem = jsonProblem(payload)
  if (problem) return { omitted: `The payload ${problem}.` }
  return redact(payload, (text) => withoutKeys(text, key)) as JsonObject
}
