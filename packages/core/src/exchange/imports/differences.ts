import { and, eq, inArray, sql } from 'drizzle-orm'
import { type Key, keys } from '../../catalog/keys/schema.ts'
import { prefixOfHash } from '../../catalog/keys/token-ids.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Field } from './headers.ts'
import { compareLimits } from './limits.ts'
import type { Candidate } from './row.ts'
import { commonScopes } from './scopes.ts'

export type Narrowing = Partial<Pick<Key, 'scopes' | 'keyPrefix' | 'limits'>> & {
  enabled?: false
  expiresAt?: Date
  notBefore?: Date
}

export interface Differences {
  /** What differs, in words. */
  names: string[]
  /** What the row takes away from the key, if anything. */
  narrowing?: Narrowing
}

/** Compares a row with its stored key, in what the file has columns for. */
export function compare(
  row: Pick<Candidate, 'scopes' | 'expiresAt' | 'notBefore' | 'status' | 'keyPrefix' | 'limits'>,
  key: Key,
  stated: Set<Field>,
  now: Date,
): Differences {
  const names: string[] = []
  const narrowing: Narrowing = {}
  const lacks = (some: string[], others: string[]): boolean => others.some((scope) => !some.includes(scope))

  if (stated.has('scopes') && (lacks(row.scopes, key.scopes) || lacks(key.scopes, row.scopes))) {
    names.push('scopes')
    const scopes = commonScopes(key.scopes, row.scopes)
    if (lacks(scopes, key.scopes)) narrowing.scopes = scopes
  }
  const limits = compareLimits(row.limits, key.limits)
  if (limits.differs) names.push('limits')
  if (limits.narrowed) narrowing.limits = limits.narrowed

  // One time in the past is as good as another.
  const from = (time: Date | null, otherwise: number): number => Math.max(time?.getTime() ?? otherwise, +now)
  const [rowEnd, keyEnd] = [from(row.expiresAt, Infinity), from(key.expiresAt, Infinity)]
  if (rowEnd < keyEnd) narrowing.expiresAt = row.expiresAt as Date
  if (rowEnd < keyEnd || (rowEnd > keyEnd && (stated.has('expiresAt') || stated.has('ttl'))))
    names.push('expiry')

  const [rowStart, keyStart] = [from(row.notBefore, 0), from(key.notBefore, 0)]
  if (rowStart > keyStart) narrowing.notBefore = row.notBefore as Date
  if (rowStart !== keyStart && stated.has('notBefore')) names.push('start')

  const statesStatus = stated.has('status') || stated.has('enabled') || stated.has('disabled')
  if (row.status === 'disabled' && key.enabled) narrowing.enabled = false
  if (narrowing.enabled === false || (row.status === 'active' && !key.enabled && statesStatus))
    names.push('status')

  // A Sanctum token that was imported without its id.
  if (stated.has('tokenId') && key.keyPrefix === prefixOfHash(key.hash) && row.keyPrefix.includes('|')) {
    names.push('token id')
    narrowing.keyPrefix = row.keyPrefix
  }
  // A signed key's claims are its own to keep.
  const canNarrow = key.origin === 'imported' && Object.keys(narrowing).length > 0
  return { names, narrowing: canNarrow ? narrowing : undefined }
}

export async function narrowKeys(
  { db, now }: Context,
  envId: string,
  narrowings: Map<string, Narrowing>,
): Promise<void> {
  const groups = new Map<string, { narrowing: Narrowing; hashes: string[] }>()
  for (const [hash, narrowing] of narrowings) {
    const group = groups.get(JSON.stringify(narrowing)) ?? { narrowing, hashes: [] }
    group.hashes.push(hash)
    groups.set(JSON.stringify(narrowing), group)
  }
  for (const { narrowing, hashes } of groups.values()) {
    // Someone may have cut the key's life shorter since it was read.
    const expiresAt = narrowing.expiresAt && sql`least(${keys.expiresAt}, ${narrowing.expiresAt})`
    await db
      .update(keys)
      .set({ ...narrowing, expiresAt, updatedAt: now })
      .where(and(inArray(keys.hash, hashes), eq(keys.envId, envId)))
  }
}
