import { quotaHeaders } from '@apikee/protocol/answers'
import type { Quota } from '@apikee/protocol/messages'
import type { Refusal, Stop } from './gate.ts'
import { expectType } from './options.ts'

export type Refuser = (refusal: Refusal, quota?: Quota) => Stop

export function createRefuser(
  scheme: string,
  refusalBody: (refusal: Refusal) => unknown = defaultBody,
  clock: { now(): number } = Date,
): Refuser {
  expectType('function', { refusalBody })
  const challenge = `${scheme} realm="api"`
  return ({ code, reason, status, message, retryAfter }, quota) => {
    const refusal: Refusal = { code, status, message }
    const headers = quotaHeaders(quota, clock.now())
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
