import type { OutputOf, PlatformError } from '@apikee/core'
import { quotaHeaders, refusalMessage, UNAVAILABLE_MESSAGE } from '@apikee/protocol/answers'
import { REASON_STATUS } from '@apikee/protocol/reasons'
import type { Rules } from './rules.ts'

type Verdict = OutputOf<'forwardAuth.check'>
type Headers = Record<string, string>

const CHALLENGE = 'Bearer realm="api"'

export function answerVerdict(verdict: Verdict, now: number, rules?: Rules): Response {
  const { claims, clientId, reason = 'UNKNOWN_KEY', retryAfter, quota } = verdict
  const headers: Headers = rules?.recheck ? {} : Object.fromEntries(quotaHeaders(quota, now))
  if (verdict.success) {
    // Without a body, nginx keeps the connection.
    headers['content-length'] = '0'
    // The proxy has the rest from the first check.
    if (rules?.recheck) return answer(200, null, headers, rules.admitStatus)
    // All are set even for a preflight, so that a proxy overwrites what its caller sent.
    headers['x-apikee-tenant'] = encode(claims?.tenant)
    headers['x-apikee-scopes'] = claims?.scopes.map(encode).join(' ') ?? ''
    headers['x-apikee-key-id'] = encode(claims?.id)
    headers['x-apikee-client-id'] = encode(clientId)
    headers['x-apikee-check'] = verdict.check ?? ''
    return answer(200, null, headers, rules?.admitStatus)
  }

  const status = REASON_STATUS[reason]
  const usual = reason === 'MISSING_KEY' ? whereToSendKey(rules) : refusalMessage(reason, quota)
  const message = (reason === 'INSUFFICIENT_SCOPE' && verdict.message) || usual
  if (retryAfter !== undefined) headers['retry-after'] = String(retryAfter)
  if (status === 401) {
    headers['www-authenticate'] = reason === 'MISSING_KEY' ? CHALLENGE : `${CHALLENGE}, error="invalid_token"`
  }
  if (status === 503) return refuse(status, { error: 'SERVER_UNAVAILABLE', reason, message }, headers)
  const hasOwnCode = reason === 'MISSING_KEY' || reason === 'INSUFFICIENT_SCOPE'
  return refuse(
    status,
    hasOwnCode ? { error: reason, message } : { error: 'SERVER_REJECTED', reason, message },
    headers,
  )
}

function whereToSendKey(rules: Rules | undefined): string {
  const inQuery = rules?.queryParam ? `, or in the ${rules.queryParam} query parameter` : ''
  return `Send an API key in the ${rules?.headerName ?? 'x-api-key'} header, or as a bearer token${inQuery}.`
}

export function answerAmbiguity(message: string): Response {
  return refuse(400, { error: 'AMBIGUOUS_REQUEST', message }, {})
}

function isOutage({ code }: PlatformError): boolean {
  return code === 'UNAVAILABLE' || code === 'INTERNAL' || code === 'THROTTLED'
}

/** Neither failure is the fault of the proxy's caller, so neither is a 4xx. */
export function answerFailure(error: PlatformError): Response {
  if (isOutage(error)) {
    const headers = { 'retry-after': String(error.retryAfter ?? 1) }
    return refuse(503, { error: 'SERVER_UNAVAILABLE', message: UNAVAILABLE_MESSAGE }, headers)
  }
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

function answer(status: number, body: string | null, headers: Headers, sentAs = status): Response {
  headers['x-apikee-status'] = String(status)
  headers['cache-control'] = 'no-store'
  return new Response(body, { status: sentAs, headers })
}

/** Percent-encoded UTF-8, in which common ids and scopes such as `ada@example.com` and `orders:read` stay as they are. */
function encode(text = ''): string {
  return text.replace(/[^\w.~:@/*-]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )
}
