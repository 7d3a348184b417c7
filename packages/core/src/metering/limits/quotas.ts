import type { AppliedLimit, LimitOwner, Period, Quota } from '@apikee/protocol/messages'

/** One limit's state, as `routines.quota` gives it. */
export type Reading = [
  name: string,
  owner: LimitOwner,
  window: Period,
  limit: number,
  /** Below 0 once it is overdrawn. */
  left: number,
  resetAt: number,
  pattern?: string | null,
  counts?: 'units' | 'requests' | null,
  burst?: number | null,
  soft?: boolean | null,
  countedFor?: string | null,
]

export function toQuota([name, owner, window, limit, left, resetAt, , , burst, soft]: Reading): Quota {
  const quota: Quota = { name, owner, limit, remaining: Math.max(left, 0), window, resetAt }
  if (soft) quota.soft = true
  if (burst) quota.burst = burst
  return quota
}

export function toAppliedLimit(reading: Reading): AppliedLimit {
  const [, , , , , , pattern, counts, , , countedFor] = reading
  const limit: AppliedLimit = toQuota(reading)
  if (pattern) limit.pattern = pattern
  if (counts) limit.counts = counts
  if (countedFor) limit.countedFor = countedFor
  return limit
}

/** The one with the least left; of two alike, the last. A soft limit binds only where there is no other. */
export function tightest<Limit extends Quota>(limits: Limit[]): Limit | undefined {
  let found: Limit | undefined
  for (const each of limits) {
    const softer = Number(each.soft === true) - Number(found?.soft === true)
    if (!found || softer < 0 || (softer === 0 && each.remaining <= found.remaining)) found = each
  }
  return found
}
