import type { AppliedLimit, LimitOwner, Period, Quota } from '@apikee/protocol/messages'
import type { StoredLimit } from './schema.ts'

/** One limit's state, as `routines.quota` gives it. */
export interface Reading {
  name: string
  owner: LimitOwner
  window: Period
  limit: number
  /** Below 0 once it is overdrawn. */
  left: number
  resetAt: number
  item: StoredLimit | null
}

export function toQuota({ name, owner, window, limit, left, resetAt, item }: Reading): Quota {
  const quota: Quota = { name, owner, limit, remaining: Math.max(left, 0), window, resetAt }
  if (item?.soft) quota.soft = true
  if (item?.burst) quota.burst = item.burst
  return quota
}

export function toAppliedLimit(reading: Reading): AppliedLimit {
  return { ...toQuota(reading), pattern: reading.item?.pattern, counts: reading.item?.counts }
}

/** The one with the least left; of two alike, the last. A soft limit binds only where there is no other. */
export function tightest(readings: Reading[]): Reading | undefined {
  let found: Reading | undefined
  for (const each of readings) {
    const softer = Number(each.item?.soft === true) - Number(found?.item?.soft === true)
    if (!found || softer < 0 || (softer === 0 && each.left <= found.left)) found = each
  }
  return found
}
