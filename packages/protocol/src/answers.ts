import type { LimitOwner, Period, Quota } from './messages.ts'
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
  OUT_OF_CREDITS: 'There are not enough credits left for this request. Add credits to go on.',
  INVALID_CHECK: 'The request could not be checked.',
  OVERLOADED: 'Too many requests are waiting to be checked. Try again shortly.',
  UNANSWERED: UNAVAILABLE_MESSAGE,
}

const WHOSE: Record<LimitOwner, string> = {
  environment: 'that all callers of this API share',
  template: 'of your plan',
  client: 'of your account',
  key: 'of this API key',
}

/** Of a limit that refused a request: no wait would help. */
export function isTooSmall({ limit, burst, remaining }: Quota): boolean {
  return limit === 0 || remaining >= (burst ?? limit)
}

/** The message for a refusal, which names the limit that caused it. */
export function refusalMessage(reason: Reason, quota?: Quota): string {
  if (reason !== 'RATE_LIMITED' || !quota?.name || !quota.owner) return REASON_MESSAGES[reason]
  const { name, owner, limit, window, remaining } = quota
  const size = window === 'total' ? `${limit} in total` : `${limit} per ${window}`
  const whose = `The limit "${name}" ${WHOSE[owner]} (${size})`
  if (isTooSmall(quota)) return `${whose} is too small for this request, even when none of it is used.`
  const state = remaining > 0 ? 'has too little left for this request' : 'is spent'
  const advice = window === 'total' ? 'It does not reset.' : 'Try again later.'
  return `${whose} ${state}. ${advice}`
}

/** Months differ in length and a lifetime has no end, so those policies state no window. */
const POLICY_WINDOW: Partial<Record<Period, string>> = {
  second: ';w=1',
  minute: ';w=60',
  hour: ';w=3600',
  day: ';w=86400',
  week: ';w=604800',
}

export function quotaHeaders(quota: Quota | undefined, now: number): [name: string, value: string][] {
  if (!quota) return []
  const { limit, remaining, window, resetAt, name = window, owner } = quota
  const resets = window !== 'total'
  const secondsLeft = resets ? `;t=${Math.max(0, Math.ceil((resetAt - now) / 1000))}` : ''
  const headers: [name: string, value: string][] = [
    ['x-ratelimit-limit', `${limit}`],
    ['x-ratelimit-remaining', `${remaining}`],
  ]
  if (resets) headers.push(['x-ratelimit-reset', `${Math.ceil(resetAt / 1000)}`])
  headers.push(
    ['ratelimit', `"${name}";r=${remaining}${secondsLeft}`],
    ['ratelimit-policy', `"${name}";q=${limit}${POLICY_WINDOW[window] ?? ''}`],
  )
  if (owner) headers.push(['x-ratelimit-owner', owner])
  return headers
}
