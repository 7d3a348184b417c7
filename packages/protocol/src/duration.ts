const DAY = 86_400_000
const UNIT_MS = { s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY, y: 365 * DAY }

/** For error messages. */
export const DURATION_FORMS = "a whole number and a unit, such as '45s', '30m', '12h', '90d', '2w' or '1y'"

/** Milliseconds. A day is always 24 hours and a year 365 days. */
export function parseDuration(text: string): number | undefined {
  const match = /^(\d{1,12}) ?([smhdwy])$/.exec(text.trim())
  return match ? Number(match[1]) * UNIT_MS[match[2] as keyof typeof UNIT_MS] : undefined
}
