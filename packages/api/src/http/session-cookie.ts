import { type Operation, SSO_CALLBACK_PATH } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import type { HonoRequest } from 'hono'
import { parse, serialize } from 'hono/utils/cookie'

export const SESSION_COOKIE = 'apikee_session'

/** Ties a visit to the sign-in provider to the browser that began it. */
export const FLOW_COOKIE = { name: 'apikee_sso', path: SSO_CALLBACK_PATH }

export interface Session {
  token: string
  expiresAt: string
}

export const ENDED: Session = { token: '', expiresAt: new Date(0).toISOString() }

export function readSessionCookie(request: HonoRequest, name = SESSION_COOKIE): string | undefined {
  return parse(request.header('cookie') ?? '', name)[name] || undefined
}

/** The session that a browser should hold after this answer, if the operation started or ended one. */
export function sessionAfter(operation: Operation, output: unknown): Session | undefined {
  if (operation.name.endsWith('.signOut') || operation.name === 'account.delete') return ENDED
  const session = isObject(output) ? output.session : undefined
  return isObject(session) && typeof session.token === 'string' ? (session as unknown as Session) : undefined
}

export function sessionCookie(
  session: Session,
  now: number,
  secure: boolean,
  { name = SESSION_COOKIE, path = '/' } = {},
): string {
  const maxAge = Math.max(0, Math.floor((Date.parse(session.expiresAt) - now) / 1000))
  return serialize(name, session.token, {
    path,
    httpOnly: true,
    sameSite: 'Lax',
    secure,
    maxAge,
  })
}

/** Judged for each request, since one platform may be open both as localhost and behind a TLS proxy. */
export function cameOverTls(request: HonoRequest, publicUrl: string): boolean {
  const origin = request.header('origin')
  if (origin !== undefined) return origin.startsWith('https:')
  const url = new URL(request.url)
  return (
    url.protocol === 'https:' ||
    request.header('x-forwarded-proto')?.startsWith('https') ||
    new URL(publicUrl).origin === `https://${url.host}`
  )
}
