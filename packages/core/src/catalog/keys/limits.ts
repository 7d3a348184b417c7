import { createHash } from 'node:crypto'
import { invalidField } from '../../kernel/errors.ts'
import { type LimitItem, toStoredLimits } from '../../metering/limits/items.ts'
import type { StoredLimit } from '../../metering/limits/schema.ts'
import type { Key } from './schema.ts'

/** Whose counters the key's limits use: its own, or its predecessor's. `routines.key_terms` does the same. */
export function counterIdOf({ counterId, hash }: Pick<Key, 'counterId' | 'hash'>): string {
  const digest = createHash('sha256').update(hash, 'hex').digest('hex')
  return counterId ?? digest.slice(0, 32).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export function toKeyLimits(
  items: LimitItem[] | null | undefined,
  place: Parameters<typeof toStoredLimits>[1],
): StoredLimit[] | undefined {
  const lifting = items?.findIndex((item) => item.limit === null) ?? -1
  if (lifting >= 0) {
    throw invalidField(
      `${place.at ?? ''}limits.${lifting}.limit`,
      "cannot be null on a key, whose limits apply as well as its client's. Lift it on the client",
    )
  }
  return toStoredLimits(items, place)
}
