const MINUTE = 60
const HOUR = 3600

/** Seconds before each retry: ten attempts over about three days. */
const SCHEDULE = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 12 * HOUR, 24 * HOUR, 24 * HOUR]
const JITTER = 0.2
const MAX_RETRY_AFTER = HOUR

/** Milliseconds to wait after so many failures, or undefined when it is time to give up. */
export function retryDelay(failures: number, retryAfter: string | undefined): number | undefined {
  const planned = SCHEDULE[failures - 1]
  if (planned === undefined) return undefined
  const asked = /^\d+$/.test(retryAfter ?? '') ? Math.min(Number(retryAfter), MAX_RETRY_AFTER) : 0
  return Math.round(Math.max(planned, asked) * (1 + JITTER * Math.random()) * 1000)
}
