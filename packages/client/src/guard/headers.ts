import type { Quota } from '@apikee/protocol/messages'
import type { HeaderList, Refusal, Stop } from './gate.ts'

/** Months differ in length, so that policy states no window. */
const POLICY_WINDOW = { minute: ';w=60', hour: ';w=3600', day: ';w=86400', week: ';w=604800', month: '' }
const NONE: HeaderList = []

export function quotaHeaders(quota: Quota | undefined): HeaderList {
  if (!quota) return NONE
  const { limit, remaining, window, resetAt } = quota
  const secondsLeft = Math.max(0, Math.ceil((resetAt - Date.now()) / 1000))
  return [
    ['x-ratelimit-limit', `${limit}`],
    ['x-ratelimit-remaining', `${remaining}`],
    ['x-ratelimit-reset', `${Math.ceil(resetAt / 1000)}`],
    ['ratelimit', `"${window}";r=${remaining};t=${secondsLeft}`],
    ['ratelimit-policy', `"${window}";q=${limit}${POLICY_WINDOW[window]}`],
  ]
}

export type Refuser = (refusal: Refusal, quota?: Quota) => Stop

export function createRefuser(
  scheme: 'Bearer' | 'ApiKey',
  refusalBody: (refusal: Refusal) => unknown = defaultBody,
): Refuser {
  const challenge = `${scheme} realm="api"`
  return ({ code, reason, status, message, retryAfter }, quota) => {
    const refusal: Refusal = { code, status, message }
    const headers = [...quotaHeaders(quota)]
    if (reason !== undefined) refusal.reason = reason
    if (retryAfter !== undefined) {
      refusal.retryAfter = retryAfter
      headers.push(['retry-after', `${retryAfter}`])
    }
    if (status === 401) {
      // RFC 6750, 3.1: a request that carried no credentials gets no error code.
      const isBare = code === 'MISSING_KEY' || code === 'UNAUTHENTICATED'
      headers.push(['www-authenticate', isBare ? challenge : `${challenge}, error="invalid_token"`])
    }
    return { pass: false, headers, refusal, body: refusalBody({ ...refusal }) ?? defaultBody(refusal) }
  }
}

function defaultBody({ code, reason, message }: Refusal): unknown {
  return reason === undefined ? { error: code, message } : { error: code, reason, message }
}
