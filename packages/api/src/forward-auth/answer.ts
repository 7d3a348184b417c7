import type { OutputOf, PlatformError } from '@apikee/core'
import type { Quota } from '@apikee/protocol/messages'
import { REASON_STATUS, type Reason } from '@apikee/protocol/reasons'

type Verdict = OutputOf<'forwardAuth.check'>
type Headers = Record<string, string>

/** The SDK's wording, so that a caller cannot tell which of the two guards an API. */
const MESSAGES: Record<Reason, string> = {
  MISSING_KEY: 'Send an API key in the x-api-key header, or as a bearer token.',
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
}
const UNAVAILABLE = 'The API key cannot be checked at the moment. Try again shortly.'
const POLICY_WINDOW = { minute: ';w=60', hour: ';w=3600', day: ';w=86400', week: ';w=604800', month: '' }
const CHALLENGE = 'Bearer realm="api"'

export function answerVerdict(verdict: Verdict, now: number): Response {
  const { claims, clientId, reason = 'UNKNOWN_KEY', retryAfter, quota } = verdict
  const headers = quotaHeaders(quota, now)
  if (verdict.success) {
    // All four are set even for a preflight, so that a proxy overwrites what its caller sent.
    headers['x-apikee-tenant'] = encode(claims?.tenant)
    headers['x-apikee-scopes'] = claims?.scopes.map(encode).join(' ') ?? ''
    headers['x-apikee-key-id'] = encode(claims?.id)
    headers['x-apikee-client-id'] = encode(clientId)
    // Without a body, nginx keeps the connection.
    headers['content-length'] = '0'
    return answer(200, null, headers)
  }

  const status = REASON_STATUS[reason]
  const message = MESSAGES[reason]
  if (retryAfter !== undefined) headers['retry-after'] = String(retryAfter)
  if (status === 401) {
    headers['www-authenticate'] = reason === 'MISSING_KEY' ? CHALLENGE : `${CHALLENGE}, error="invalid_token"`
  }
  const hasOwnCode = reason === 'MISSING_KEY' || reason === 'INSUFFICIENT_SCOPE'
  return refuse(
    status,
    hasOwnCode ? { error: reason, message } : { error: 'SERVER_REJECTED', reason, message },
    headers,
  )
}

function isOutage({ code }: PlatformError): boolean {
  return code === 'UNAVAILABLE' || code === 'INTERNAL' || code === 'THROTTLED'
}

/** Neither failure is the fault of the proxy's caller, so neither is a 4xx. */
export function answerFailure(error: PlatformError): Response {
  if (isOutage(error)) return refuse(503, { error: 'SERVER_UNAVAILABLE', message: UNAVAILABLE }, {})
  const message = `Your request is not at fault: this API's proxy is set up wrongly. ${error.message}`
  return refuse(500, { error: 'PROXY_MISCONFIGURED', message }, {})
}

/** nginx drops the body of an auth request, so a header carries it too. */
function refuse(status: number, body: object, headers: Headers): Response {
  const json = JSON.stringify(body).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return answer(status, json, { ...headers, 'content-type': 'application/json', 'x-apikee-refusal': json })
}

function answer(status: number, body: string | null, headers: Headers): Response {
  headers['x-apikee-status'] = String(status)
  headers['cache-control'] = 'no-store'
  return new Response(body, { status, headers })
}

function quotaHeaders(quota: Quota | undefined, now: number): Headers {
  if (!quota) return {}
  const { limit, remaining, window, resetAt } = quota
  return {
    'x-ratelimit-limit': String(limit),
    'x-ratelimit-remaining': String(remaining),
    'x-ratelimit-reset': String(Math.ceil(resetAt / 1000)),
    ratelimit: `"${window}";r=${remaining};t=${Math.max(0, Math.ceil((resetAt - now) / 1000))}`,
    'ratelimit-policy': `"${window}";q=${limit}${POLICY_WINDOW[window]}`,
  }
}

/** Percent-encoded UTF-8, in which common ids and scopes such as `ada@example.com` and `orders:read` stay as they are. */
function encode(text = ''): string {
  return text.replace(/[^\w.~:@/*-]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )
}
