import type { Quota } from './messages.ts'
import type { Reason } from './reasons.ts'

// What a guarded API tells its caller: the same whether the SDK or forward auth guards it.

export const UNAVAILABLE_MESSAGE = 'The API key cannot be checked at the moment. Try again shortly.'

export const REASON_MESSAGES: Record<Reason, string> = {
  MISSING_KEY: 'This request needs an API key.',
  UNKNOWN_KEY: 'The API key is not known to this API.',
  REVOKED: 'The API key has been revoked. Ask for a new one.',
  DISABLED: 'The API key is disabled.',
  EXPIRED: 'The API key has expired. Ask for a new one.',
  NOT_YET_VALID: 'The API key is not valid yet.',
  STALE_TIMESTAMP: 'The check of the API key came too late. Try again.',
  CLIENT_SUSPENDED: 'The account of this API key is suspended.',
  CLIENT_INACTIVE: 'The account of this API key is inactive.',
  IP_NOT_ALLOWED: 'The API key may not be used from this address.',
  FRAUD_SUSPECTED: "The request was blocked as suspicious. Contact the API's owner.",
  INSUFFICIENT_SCOPE: 'The API key lacks a scope that this request needs.',
  RATE_LIMITED: 'The rate limit is spent. Try again later.',
  INVALID_CHECK: 'The request could not be checked.',
  OVERLOADED: 'Too many requests are waiting to be checked. Try again shortly.',
  UNANSWERED: UNAVAILABLE_MESSAGE,
}

/** Months differ in length, so that policy states no window. */
const POLICY_WINDOW = { minute: ';w=60', hour: ';w=3600', day: ';w=86400', week: ';w=604800', month: '' }

export function quotaHeaders(quota: Quota | undefined, now: number): [name: string, value: string][] {
  if (!quota) return []
  const { limit, remaining, window, resetAt } = quota
  const secondsLeft = Math.max(0, Math.ceil((resetAt - now) / 1000))
  return [
    ['x-ratelimit-limit', `${limit}`],
    ['x-ratelimit-remaining', `${remaining}`],
    ['x-ratelimit-reset', `${Math.ceil(resetAt / 1000)}`],
    ['ratelimit', `"${window}";r=${remaining};t=${secondsLeft}`],
    ['ratelimit-policy', `"${window}";q=${limit}${POLICY_WINDOW[window]}`],
  ]
}
