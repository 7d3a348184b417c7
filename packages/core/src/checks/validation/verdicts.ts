import { isTooSmall } from '@apikee/protocol/answers'
import { type CheckVerdict, type PlatformClaims, WINDOWS } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { explainScopes } from '@apikee/protocol/scopes'
import { type Reading, tightest, toAppliedLimit, toQuota } from '../../metering/limits/quotas.ts'
import {
  type Decided,
  NEEDS_ADOPTION,
  NEEDS_RECALL,
  type PreparedCheck,
  type Undecided,
} from './submission.ts'

/** The database's answer to one check. */
export type Answer = [
  reason: Reason | Undecided | null,
  clientId: string | null,
  expiresAt: number | null,
  notBefore: number | null,
  claims: PlatformClaims | null,
  balance: number | null,
  overage: number | null,
  /** The limit that refused it, or else all that apply, with what is left after it. */
  readings: Reading[] | null,
  hasOtherRoutes: boolean | null,
]

/** A client that took `routines.charge_plain`: what the batch cost it, and its five windows afterwards. */
export type PlainTally = [
  clientId: string,
  units: number,
  limits: (number | null)[],
  used: number[],
  resets: number[],
]

/** Words the database's decisions. An admission's quota is what is left after it and those before it. */
export function readVerdicts(
  answers: Answer[],
  tallies: PlainTally[],
  checks: PreparedCheck[],
  now: number,
): Decided['verdicts'] {
  const plain = new Map(tallies.map((tally) => [tally[0], tally]))
  return checks.map((check, place) => {
    const answer = answers[place] as Answer
    const [reason, clientId] = answer
    const tally = reason ? undefined : plain.get(clientId as string)
    if (!tally) return toVerdict(answer, answer[7] ?? [], check, now)

    tally[1] -= check.cost
    const [, unitsAfter, limits, used, resets] = tally
    const readings: Reading[] = []
    for (const [index, window] of WINDOWS.entries()) {
      const limit = limits[index]
      if (limit == null) continue
      readings.push([
        window,
        'template',
        window,
        limit,
        limit - (used[index] as number) + unitsAfter,
        resets[index] as number,
      ])
    }
    return toVerdict(answer, readings, check, now)
  })
}

export function toAdmission(answer: Answer): CheckVerdict {
  return toVerdict(answer, answer[7] ?? [], { extra: null }, 0) as CheckVerdict
}

function toVerdict(
  answer: Answer,
  readings: Reading[],
  check: Pick<PreparedCheck, 'extra'>,
  now: number,
): Decided['verdicts'][number] {
  const [reason, clientId, expiresAt, notBefore, claims, balance, overage, , hasOtherRoutes] = answer
  if (reason === NEEDS_ADOPTION || reason === NEEDS_RECALL) return reason

  const verdict: CheckVerdict = { success: !reason }
  const binding = tightest(readings.map(toQuota))
  if (clientId) verdict.clientId = clientId
  if (expiresAt !== null) verdict.expiresAt = expiresAt
  if (balance !== null) verdict.credits = balance
  if (overage) verdict.overage = overage
  if (binding) verdict.quota = binding
  if (
    readings.length > 1 ||
    readings.some(([, owner, , , , , pattern, counts]) => pattern || counts || owner === 'key')
  )
    verdict.limits = readings.map(toAppliedLimit)
  if (!reason) {
    if (claims) verdict.claims = claims
    if (hasOtherRoutes) verdict.limitsOtherRoutes = true
    return verdict
  }

  verdict.reason = reason
  if (reason === 'INSUFFICIENT_SCOPE' && claims && check.extra?.scopes) {
    verdict.message = explainScopes(claims.scopes, check.extra.scopes, check.extra.wildcardScopes)
  }
  // A window that is too small still names its end: callers that wait for it do no harm.
  const neverReopens = binding?.window === 'total' || (binding?.burst && isTooSmall(binding))
  const mayEnd = reason === 'RATE_LIMITED' ? !neverReopens : reason === 'OVERLOADED'
  if (mayEnd) verdict.retryAfter = secondsUntil(binding?.resetAt ?? now, now)
  if (reason === 'NOT_YET_VALID') verdict.retryAfter = secondsUntil(notBefore ?? now, now)
  return verdict
}

function secondsUntil(time: number, now: number): number {
  return Math.max(1, Math.ceil((time - now) / 1000))
}
