import { hashKey } from './fingerprint.ts'
import type { Reason } from './reasons.ts'

/**
 * An entry of the deny list is 16 bytes: a fingerprint of 7, the refusal's place in `DENY_REASONS`, and two
 * big-endian Unix seconds: when the key expires, and until when it is blocked. Zero is "none" for all three,
 * and an entry with nothing else lifts the one before it.
 */
export const ENTRY_BYTES = 16
export const FINGERPRINT_BYTES = 7

export const DENY_REASONS = [
  undefined,
  'REVOKED',
  'DISABLED',
  'CLIENT_SUSPENDED',
  'CLIENT_INACTIVE',
] as const satisfies (Reason | undefined)[]

/** A client's fingerprint is that of this text and its tenant, as a key's is that of the key. */
export const TENANT_PREFIX = 'tenant '

export function denyFingerprint(text: string): Buffer {
  return Buffer.from(hashKey(text).slice(0, 2 * FINGERPRINT_BYTES), 'hex')
}
