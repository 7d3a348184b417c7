import { type SQL, sql } from 'drizzle-orm'
import { type Key, keys } from './schema.ts'

/** The first that applies, from the end: a revoked key is not also expired. */
export const KEY_STATUSES = ['active', 'scheduled', 'expired', 'disabled', 'revoked'] as const
export type KeyStatus = (typeof KEY_STATUSES)[number]

export function statusOf(key: Key, now: Date): KeyStatus {
  if (key.revokedAt) return 'revoked'
  if (!key.enabled) return 'disabled'
  if (key.expiresAt && key.expiresAt <= now) return 'expired'
  return key.notBefore && key.notBefore > now ? 'scheduled' : 'active'
}

/** `statusOf` as a condition, written so that the partial indexes apply. */
export function hasStatus(status: KeyStatus, now: Date): SQL {
  const { revokedAt, enabled, expiresAt, notBefore } = keys
  return {
    revoked: sql`${revokedAt} is not null`,
    disabled: sql`${revokedAt} is null and not ${enabled}`,
    expired: sql`${revokedAt} is null and ${enabled} and ${expiresAt} <= ${now}`,
    scheduled: sql`${isLive(now)} and ${enabled} and ${notBefore} > ${now}`,
    active: sql`${isLive(now)} and ${enabled} and (${notBefore} is null or ${notBefore} <= ${now})`,
  }[status]
}

/** Neither revoked nor expired: it works, or will once it is enabled or its time comes. */
export function isLive(now: Date): SQL {
  return sql`${keys.revokedAt} is null and (${keys.expiresAt} is null or ${keys.expiresAt} > ${now})`
}
