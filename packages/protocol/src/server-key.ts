import { createHmac, randomUUID } from 'node:crypto'
import { decodeBase62, encodeBase62, padBytes } from './base62.ts'
import { LIMITS } from './limits.ts'

export const SERVER_KEY_PREFIX = 'sk_live_'

export interface ServerKeyClaims {
  teamId: string
  scopes: string[]
  /** The one environment that the key may act in; left out, all of the team's. */
  projectEnv?: string
  /** The platform's base URL, without `/api/v1`. */
  url: string
  /** The platform's X25519 public key, in base64url. */
  publicKey: string
}

export function issueServerKey(
  claims: ServerKeyClaims,
  secret: string | Uint8Array,
): { rawKey: string; id: string } {
  const id = randomUUID()
  const { teamId: tid, scopes: scp, projectEnv: env, url, publicKey: pub } = claims
  const signed = [
    encodeBase62(Buffer.from(id.replaceAll('-', ''), 'hex')),
    encodeBase62(Buffer.from(JSON.stringify({ tid, scp, env, url, pub }))),
  ].join('.')
  const signature = createHmac('sha256', secret).update(signed).digest()
  return { rawKey: `${SERVER_KEY_PREFIX}${signed}.${encodeBase62(signature)}`, id }
}

/** Reads what a server key says of itself. Only the platform, which holds its hash, knows whether it is real. */
export function readServerKey(rawKey: string): (ServerKeyClaims & { id: string }) | undefined {
  if (!rawKey.startsWith(SERVER_KEY_PREFIX) || rawKey.length > LIMITS.keyLength) return undefined
  const segments = rawKey.slice(SERVER_KEY_PREFIX.length).split('.')
  if (segments.length !== 3) return undefined
  const [idBytes, claimBytes, signature] = segments.map((segment) => decodeBase62(segment))
  if (!idBytes || !claimBytes || !signature || signature.length > 32) return undefined
  const hex = padBytes(idBytes, 16)?.toString('hex')
  const claims = parseClaims(claimBytes.toString())
  return hex && claims
    ? { id: hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'), ...claims }
    : undefined
}

function parseClaims(json: string): ServerKeyClaims | undefined {
  let claims: Record<string, unknown>
  try {
    claims = Object(JSON.parse(json))
  } catch {
    return undefined
  }
  const { tid, scp, env, url, pub } = claims
  if (typeof tid !== 'string' || typeof url !== 'string' || typeof pub !== 'string') return undefined
  if (!Array.isArray(scp) || !scp.every((scope) => typeof scope === 'string')) return undefined
  if (env != null && typeof env !== 'string') return undefined
  return { teamId: tid, scopes: scp, ...(env ? { projectEnv: env } : {}), url, publicKey: pub }
}
