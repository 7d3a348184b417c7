import type { KeyPayload } from '@apikee/protocol/client-key'
import { settleNothing } from './units.ts'

/** What a key says of its holder. Each call gives a new copy, which is yours to change. */
export interface ApikeeClaims {
  id: string
  tenant: string
  scopes: string[]
  environment: string
  expiresAt: Date | null
  notBefore: Date | null
  meta: Record<string, unknown>
  /** Not enumerable, so logging or serialising the claims leaves it out. */
  readonly rawKey: string
  /** Replaces the request's estimated cost with the real one, as `Apikee#settle` does. Not enumerable. */
  readonly settle: (units: number) => Promise<void>
}

/** Shares nothing with `payload`, which may be cached. `expiresAt` is in milliseconds. */
export function toClaims(
  payload: KeyPayload,
  rawKey: string,
  expiresAt: number | null = payload.exp === undefined ? null : payload.exp * 1000,
  settle: ApikeeClaims['settle'] = settleNothing,
): ApikeeClaims {
  const claims = {
    id: payload.id,
    tenant: payload.tid,
    scopes: payload.scp.slice(),
    environment: payload.env,
    expiresAt: expiresAt === null ? null : new Date(expiresAt),
    notBefore: payload.nbf === undefined ? null : new Date(payload.nbf * 1000),
    meta: payload.meta === undefined ? {} : copyRecord(payload.meta),
  }
  Object.defineProperty(claims, 'rawKey', { value: rawKey })
  return Object.defineProperty(claims, 'settle', { value: settle }) as ApikeeClaims
}

/** The first moment at which a key is refused. It is good through the second that `exp` names. */
export function endOf(payload: Pick<KeyPayload, 'exp'>): number {
  return payload.exp === undefined ? Number.POSITIVE_INFINITY : (payload.exp + 1) * 1000
}

export function dateFault(payload: KeyPayload, now: number): 'EXPIRED' | 'NOT_YET_VALID' | undefined {
  if (payload.nbf !== undefined && now < payload.nbf * 1000) return 'NOT_YET_VALID'
  return now >= endOf(payload) ? 'EXPIRED' : undefined
}

/** A deep copy of parsed JSON, many times faster than `structuredClone`. */
function copyRecord(record: Record<string, unknown>): Record<string, unknown> {
  const copy = { ...record }
  for (const name in copy) {
    const value = copy[name]
    if (typeof value === 'object' && Object.hasOwn(copy, name)) copy[name] = copyValue(value)
  }
  return copy
}

function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value) ? value.map(copyValue) : copyRecord(value as Record<string, unknown>)
}
