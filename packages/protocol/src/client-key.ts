import { randomUUID } from 'node:crypto'
import { decodeBase62, encodeBase62, padBytes } from './base62.ts'
import { HMAC_BYTES, hmac, matchesHmac } from './hmac.ts'
import { isObject } from './json.ts'
import { LIMITS } from './limits.ts'

export const CLIENT_KEY_PREFIX = 'apikee_'
/** The range of a `Date`. */
const MAX_SECONDS = 8.64e12

/** The claims as they are signed. Times are Unix seconds. */
export interface KeyPayload {
  id: string
  tid: string
  scp: string[]
  env: string
  exp?: number
  nbf?: number
  meta?: Record<string, unknown>
}

export type KeyFault = 'INVALID_PREFIX' | 'INVALID_FORMAT' | 'DECODE_ERROR' | 'INVALID_SIGNATURE'
export type KeyResult = { ok: true; payload: KeyPayload } | { ok: false; code: KeyFault }

export class KeyTooLongError extends Error {
  override readonly name = 'KeyTooLongError'

  constructor() {
    super(
      `The key would be longer than ${LIMITS.keyLength} characters. Its claims travel inside it: use less metadata or fewer scopes.`,
    )
  }
}

/** @throws KeyTooLongError */
export function issueClientKey(
  payload: Omit<KeyPayload, 'id'>,
  secret: string,
  newId: () => string = randomUUID,
): { rawKey: string; id: string } {
  if (!secret) throw new TypeError('A key cannot be signed with an empty secret.')
  const { tid, scp, env, exp, nbf } = payload
  const meta = payload.meta && Object.keys(payload.meta).length > 0 ? payload.meta : undefined
  for (;;) {
    const id = newId()
    const claims = Buffer.from(JSON.stringify({ id, tid, scp, env, exp, nbf, meta }))
    if (claims.length > LIMITS.keyLength) throw new KeyTooLongError()
    const signature = hmac(secret, claims)
    // Base62 drops a leading zero byte, and the published SDK refuses the shorter signature.
    if (signature[0] === 0) continue
    const rawKey = `${CLIENT_KEY_PREFIX}${encodeBase62(claims)}.${encodeBase62(signature)}`
    if (rawKey.length > LIMITS.keyLength) throw new KeyTooLongError()
    return { rawKey, id }
  }
}

/** Checks the format and the shape of the claims. Anyone can write a key that passes. */
export function readClientKey(rawKey: string): KeyResult {
  return parse(rawKey, undefined)
}

/** Checks the format, the signature under any of `secrets`, and the shape of the claims; not the dates. */
export function verifyClientKey(rawKey: string, secrets: readonly string[]): KeyResult {
  return parse(rawKey, secrets)
}

function parse(rawKey: string, secrets: readonly string[] | undefined): KeyResult {
  if (typeof rawKey !== 'string' || !rawKey.startsWith(CLIENT_KEY_PREFIX)) {
    return { ok: false, code: 'INVALID_PREFIX' }
  }
  const dot = rawKey.length > LIMITS.keyLength ? -1 : rawKey.indexOf('.')
  if (dot < 0) return { ok: false, code: 'INVALID_FORMAT' }

  const claims = decodeBase62(rawKey, CLIENT_KEY_PREFIX.length, dot)
  const shortest = decodeBase62(rawKey, dot + 1)
  if (!claims || !shortest) return { ok: false, code: 'DECODE_ERROR' }

  const signature = padBytes(shortest, HMAC_BYTES)
  if (!signature || (secrets && !isSigned(claims, signature, secrets))) {
    return { ok: false, code: 'INVALID_SIGNATURE' }
  }
  const payload = parsePayload(claims.toString())
  return payload ? { ok: true, payload } : { ok: false, code: 'DECODE_ERROR' }
}

function isSigned(claims: Buffer, signature: Buffer, secrets: readonly string[]): boolean {
  for (const secret of secrets) {
    if (secret && matchesHmac(secret, claims, signature)) return true
  }
  return false
}

function parsePayload(json: string): KeyPayload | undefined {
  let claims: unknown
  try {
    claims = JSON.parse(json)
  } catch {
    return undefined
  }
  if (!isObject(claims)) return undefined
  const { id, scp, env, exp, nbf, meta } = claims
  // The published SDK signs a numeric tenant as it is, and reads it back as text.
  const tid = typeof claims.tid === 'number' ? String(claims.tid) : claims.tid
  if (typeof id !== 'string' || typeof tid !== 'string' || typeof env !== 'string') return undefined
  if (!Array.isArray(scp) || !scp.every(isString)) return undefined

  const payload: KeyPayload = { id, tid, scp, env }
  if (isSeconds(exp)) payload.exp = exp
  else if (exp != null) return undefined
  if (isSeconds(nbf)) payload.nbf = nbf
  else if (nbf != null) return undefined
  if (isObject(meta)) payload.meta = meta
  else if (meta != null) return undefined
  return payload
}

function isString(value: unknown): value is string {
  return typeof value === 'string'
}

function isSeconds(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_SECONDS
}
