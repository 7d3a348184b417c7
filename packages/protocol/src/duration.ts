export const MINUTE_MS = 60_000
export const HOUR_MS = 3_600_000
export const DAY_MS = 86_400_000
export const DAY_SECONDS = 86_400

const UNIT_MS = { s: 1000, m: MINUTE_MS, h: HOUR_MS, d: DAY_MS, w: 7 * DAY_MS, y: 365 * DAY_MS }

/** For error messages. */
export const DURATION_FORMS = "a whole number and a unit, such as '45s', '30m', '12h', '90d', '2w' or '1y'"

/** Milliseconds. A day is always 24 hours and a year 365 days. */
export function parseDuration(text: string): number | undefined {
  const match = /^(\d{1,12}) ?([smhdwy])$/.exec(text.trim())
  return match ? Number(match[1]) * UNIT_MS[match[2] as keyof typeof UNIT_MS] : undefined
}
