import { DAY_MS, HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import type { AppliedLimit, Quota } from '@apikee/protocol/messages'

// One limit, or one balance, as this process counts it. The rules are the platform's.

/** No limit has this name. */
const BALANCE = ' credits'
const NO_END = Number.MAX_SAFE_INTEGER
/** Covers the rounding in a bucket's refills. */
const SLACK = 1e-6
const LENGTH_MS: Record<string, number> = {
  second: 1000,
  minute: MINUTE_MS,
  hour: HOUR_MS,
  day: DAY_MS,
  week: 7 * DAY_MS,
}

/** `remaining` is below 0 once it is overdrawn, and has a fraction in a bucket. */
export interface Meter extends AppliedLimit {
  /** When `remaining` was last told, on the monotonic clock. */
  heardAt: number
  /** When this process last charged it without the platform, on the monotonic clock. */
  drawnAt: number
  /** The start of the window, if this process saw it begin. Of a bucket: its last refill. */
  openedAt: number
}

export function toBalance(credits: number): AppliedLimit {
  return {
    name: BALANCE,
    owner: 'client',
    limit: NO_END,
    remaining: credits,
    window: 'total',
    resetAt: NO_END,
  }
}

export function isBalance({ name }: Quota): boolean {
  return name === BALANCE
}

/** A platform before 0.3.0 gives no names. */
export function isSameLimit(a: Quota, b: Quota): boolean {
  return a.name === b.name && (a.name !== undefined || (a.window === b.window && a.limit === b.limit))
}

export function hasSameShape(a: AppliedLimit, b: AppliedLimit): boolean {
  return (
    a.limit === b.limit &&
    a.window === b.window &&
    a.owner === b.owner &&
    a.burst === b.burst &&
    a.counts === b.counts &&
    a.pattern === b.pattern
  )
}

export function amountOf({ counts }: AppliedLimit, units: number, requests = 1): number {
  return counts === 'requests' ? requests : units
}

/** An empty bucket's debt shows only in `resetAt`: by then it has room for what it `refused`, or else is full. */
export function remainingOf(told: AppliedLimit, now: number, refused?: number): number {
  const { burst, remaining, resetAt } = told
  if (!burst || remaining > 0 || told.limit === 0) return remaining
  const wanted = refused === undefined ? burst : Math.min(burst, amountOf(told, refused))
  return Math.min(wanted - (resetAt - now) * refillPerMs(told, now), 1 - 2 * SLACK)
}

/** The time zone is not known here, so a day that has a clock change ends an hour off. */
export function bringUpToDate(meter: Meter, now: number): void {
  if (meter.burst) {
    const refill = Math.max(0, now - meter.openedAt) * refillPerMs(meter, now)
    meter.remaining = Math.min(meter.burst, meter.remaining + refill)
    meter.openedAt = Math.max(meter.openedAt, now)
    return
  }
  while (now >= meter.resetAt) {
    const { window, resetAt } = meter
    const length = lengthOf(meter, resetAt)
    meter.openedAt = window === 'month' ? resetAt : now - ((now - resetAt) % length)
    meter.resetAt = meter.openedAt + length
    meter.remaining = meter.limit
  }
}

/** What costs nothing passes a spent limit, but not a limit of 0, nor an overdrawn balance. */
export function refuses(meter: Meter, units: number): boolean {
  const amount = amountOf(meter, units)
  return meter.limit === 0 || (amount > meter.remaining + SLACK && (amount > 0 || isBalance(meter)))
}

/** Changes a charge that was made at `at`. A window that began after that is untouched. */
export function correct(meter: Meter, amount: number, at: number, now: number): void {
  bringUpToDate(meter, now)
  // Where the month's start was not seen, it is no earlier than this.
  const length = meter.window === 'month' ? 31 * DAY_MS + HOUR_MS : lengthOf(meter, now)
  const start = meter.burst ? now - length : meter.openedAt || meter.resetAt - length
  if (at >= start) meter.remaining = Math.min(meter.burst ?? meter.limit, meter.remaining - amount)
}

/** What a request that it refuses is told. */
export function toQuota(meter: Meter, units: number, now: number): Quota {
  const { name, owner, limit, window, burst } = meter
  const remaining = Math.max(0, Math.floor(meter.remaining + SLACK))
  const quota: Quota = { ...(name && { name, owner }), limit, remaining, window, resetAt: meter.resetAt }
  if (!burst || limit === 0) return quota
  const lacking = Math.min(amountOf(meter, units), burst) - meter.remaining
  return { ...quota, burst, resetAt: now + Math.ceil(lacking / refillPerMs(meter, now)) }
}

function refillPerMs(quota: Quota, now: number): number {
  return quota.limit / lengthOf(quota, now)
}

function lengthOf({ window }: Quota, start: number): number {
  return window === 'month' ? lengthOfMonth(start) : (LENGTH_MS[window] ?? Number.POSITIVE_INFINITY)
}

/** Up to the same day of the next month, or its last. No zone's midnight is more than 14 hours before UTC's. */
function lengthOfMonth(start: number): number {
  const date = new Date(start + 14 * HOUR_MS)
  const daysIn = (ahead: number): number =>
    new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + ahead + 1, 0)).getUTCDate()
  return (daysIn(0) - Math.max(0, date.getUTCDate() - daysIn(1))) * DAY_MS
}
