import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, inArray, or, type SQL } from 'drizzle-orm'
import { inChunks } from '../../kernel/database/chunks.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { keys } from './schema.ts'

// Laravel Sanctum hands out `id|secret`, stores the secret's hash, and takes the secret with or without its id.
// Such a key is stored here under the same hash, with the id in its prefix. Any other key may hold a bar too,
// so the hash of the whole text is always tried first.

const TOKEN_ID = /^[\w-]{1,40}$/

/** How `id|secret` is stored if it is a Sanctum token. */
export interface SplitToken {
  wholeHash: string
  hash: string
  keyPrefix: string
}

export const isTokenId = (text: string): boolean => TOKEN_ID.test(text)

/** Nothing is known of a key that came as a hash but its id, if that, so lists show the start of the hash. */
export function prefixOfHash(hash: string, tokenId?: string): string {
  return `${tokenId === undefined ? '' : `${tokenId}|`}sha256:${hash.slice(0, 5)}`
}

export function splitToken(key: string | undefined): SplitToken | undefined {
  const bar = key?.indexOf('|') ?? -1
  if (!key || bar < 0 || !isTokenId(key.slice(0, bar))) return undefined
  const hash = hashKey(key.slice(bar + 1))
  return { wholeHash: hashKey(key), hash, keyPrefix: prefixOfHash(hash, key.slice(0, bar)) }
}

/** The rows that a caller's key stands for. */
export function isPresentedAs(key: string): SQL {
  const whole = eq(keys.hash, hashKey(key))
  const token = splitToken(key)
  return token
    ? (or(whole, and(eq(keys.hash, token.hash), eq(keys.keyPrefix, token.keyPrefix))) as SQL)
    : whole
}

/** Those that the environment has as Sanctum tokens. */
export async function findTokens(
  db: Database,
  envId: string,
  tokens: SplitToken[],
): Promise<Set<SplitToken>> {
  const prefixes = new Map<string, string>()
  for (const hashes of inChunks([...new Set(tokens.flatMap(({ wholeHash, hash }) => [wholeHash, hash]))])) {
    const rows = await db
      .select({ hash: keys.hash, keyPrefix: keys.keyPrefix })
      .from(keys)
      .where(and(inArray(keys.hash, hashes), eq(keys.envId, envId)))
    for (const { hash, keyPrefix } of rows) prefixes.set(hash, keyPrefix)
  }
  return new Set(
    tokens.filter((token) => !prefixes.has(token.wholeHash) && prefixes.get(token.hash) === token.keyPrefix),
  )
}
