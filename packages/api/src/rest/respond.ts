import type { OpenedEnvelope, PlatformError } from '@apikee/core'
import { ENCRYPTED_HEADER, stringifyEnvelope } from '@apikee/protocol/envelope'
import { errorBody } from './errors.ts'

export interface Reply {
  /** Set once the request was decrypted. From then on, errors are sealed too. */
  envelope?: OpenedEnvelope
  headers?: Record<string, string>
}

/** Headers stay a plain object, which the Node host writes without building a `Headers`. */
export function respond(status: number, body: unknown, { envelope, headers: more }: Reply = {}): Response {
  const headers: Record<string, string> = {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    ...more,
  }
  if (!envelope) return new Response(JSON.stringify(body), { status, headers })
  headers[ENCRYPTED_HEADER] = '1'
  return new Response(stringifyEnvelope(envelope.reply(body)), { status, headers })
}

export function respondWithError(error: PlatformError, reply: Reply = {}): Response {
  const body = errorBody(error)
  const headers = { ...reply.headers }
  if (error.retryAfter !== undefined) headers['retry-after'] = String(error.retryAfter)
  if (body.status === 401) headers['www-authenticate'] = 'Bearer'
  return respond(body.status, body, { ...reply, headers })
}
