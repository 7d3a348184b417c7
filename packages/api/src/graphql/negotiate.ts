import type { HonoRequest } from 'hono'
import { parseAccept } from 'hono/utils/accept'
import { readSessionCookie } from '../http/session-cookie.ts'

// GraphQL over HTTP, as far as it can be followed without changing what programs that use this API get.

const JSON_TYPE = 'application/json'
const RESPONSE_TYPE = 'application/graphql-response+json'

function acceptedBy(request: HonoRequest): string[] {
  return parseAccept(request.header('accept') ?? '').flatMap(({ type, q }) =>
    q > 0 ? type.toLowerCase() : [],
  )
}

/** Plain JSON for whoever takes it. */
export function mediaTypeFor(request: HonoRequest): string {
  const accepted = acceptedBy(request)
  const takesJson = [JSON_TYPE, 'application/*', '*/*'].some((type) => accepted.includes(type))
  return accepted.includes(RESPONSE_TYPE) && !takesJson ? RESPONSE_TYPE : JSON_TYPE
}

/**
 * The status for a wrong document or variable. The specification advises 200 for a caller that takes only plain
 * JSON. One with a key or a session may rely on the 400 that the manual promises it.
 */
export function statusOfWrongDocument(request: HonoRequest): number {
  const hasCredential =
    request.header('x-api-key') || request.header('authorization') || readSessionCookie(request)
  return !hasCredential && acceptedBy(request).join() === JSON_TYPE ? 200 : 400
}
