import type { CheckVerdict, PlatformClaims } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { explainScopes } from '@apikee/protocol/scopes'
import { type Reading, tightest, toAppliedLimit, toQuota } from '../../metering/limits/quotas.ts'
import { NEEDS_ADOPTION, type PreparedCheck } from './submission.ts'

/** The database's answer to one check. */
export type Answer = [
  reason: Reason | typeof NEEDS_ADOPTION | null,
  clientId: string | null,
  expiresAt: number | null,
  notBefore: number | null,
  claims: PlatformClaims | null,
  balance: number | null,
  overage: number | null,
  /** The limit that refused it, or else all that apply, with what is left after it. */
  readings: Reading[] | null,
]

export function toVerdict(
  answer: Answer,
  check: PreparedCheck,
  now: number,
): CheckVerdict | typeof NEEDS_ADOPTION {
  const [reason, clientId, expiresAt, notBefore, claims, balance, overage, readings] = answer
  if (reason === NEEDS_ADOPTION) return reason

  const verdict: CheckVerdict = { success: !reason }
  const binding = readings && tightest(readings)
  if (clientId) verdict.clientId = clientId
  if (expiresAt !== null) verdict.expiresAt = expiresAt
  if (balance !== null) verdict.credits = balance
  if (overage) verdict.overage = overage
  if (binding) verdict.quota = toQuota(binding)
  if (readings && (readings.length > 1 || binding?.item)) verdict.limits = readings.map(toAppliedLimit)
  if (!reason) {
    if (claims) verdict.claims = claims
    return verdict
  }

  verdict.reason = reason
  if (reason === 'INSUFFICIENT_SCOPE' && claims && check.extra?.scopes) {
    verdict.message = explainScopes(claims.scopes, check.extra.scopes, check.extra.wildcardScopes)
  }
  const mayEnd = reason === 'RATE_LIMITED' ? binding?.window !== 'total' : reason === 'OVERLOADED'
  if (mayEnd) verdict.retryAfter = secondsUntil(binding?.resetAt ?? now, now)
  if (reason === 'NOT_YET_VALID') verdict.retryAfter = secondsUntil(notBefore ?? now, now)
  return verdict
}

function secondsUntil(time: number, now: number): number {
  return Math.max(1, Math.ceil((time - now) / 1000))
}
