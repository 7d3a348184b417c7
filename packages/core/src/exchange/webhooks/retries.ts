const MINUTE = 60
const HOUR = 3600

/** Seconds before each retry: ten attempts over about three days. */
const SCHEDULE = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 12 * HOUR, 24 * HOUR, 24 * HOUR]
const JITTER = 0.2
const MAX_RETRY_AFTER = HOUR
export const TOO_MANY_REQUESTS = 429

/** Slack takes one message a second, and names a longer wait with its 429. */
export function slackPause(status: number | undefined, retryAfter: string | undefined): number {
  return 1000 * Math.max(1, status === TOO_MANY_REQUESTS ? (secondsAsked(retryAfter) ?? MINUTE) : 0)
}

function secondsAsked(retryAfter = ''): number | undefined {
  return /^\d+$/.test(retryAfter) ? Math.min(Number(retryAfter), MAX_RETRY_AFTER) : undefined
}

/** Milliseconds to wait after so many failures, or undefined when it is time to give up. */
export function retryDelay(failures: number, retryAfter: string | undefined): number | undefined {
  const planned = SCHEDULE[failures - 1]
  if (planned === undefined) return undefined
  return Math.round(Math.max(planned, secondsAsked(retryAfter) ?? 0) * (1 + JITTER * Math.random()) * 1000)
}
