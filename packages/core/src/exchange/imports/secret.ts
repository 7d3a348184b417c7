import { readClientKey } from '@apikee/protocol/client-key'
import { describeKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { LIMITS } from '@apikee/protocol/limits'
import { MIN_KEY_LENGTH } from '@apikee/protocol/pasted'
import { readServerKey } from '@apikee/protocol/server-key'
import { isTokenId, prefixOfHash } from '../../catalog/keys/token-ids.ts'
import { identifierOf, RowProblem, serialOf } from './cells.ts'

const KEY_FAULTS: [RegExp, string][] = [
  [/\*{3}|\.{3}|[•…]/, 'The key is masked or cut short. Export it in full, or export its SHA-256.'],
  [/[^!-~]/, 'The key holds a space or a character that a header cannot carry.'],
  [
    /^\$(2[abxy]|argon2|scrypt)|^pbkdf2_/,
    'The key is a password hash, which cannot be looked up. Only keys and their plain SHA-256 can be imported.',
  ],
  // Spreadsheets keep 15 digits of a number.
  [/^\d{15}0{3,}$/, 'A spreadsheet rounded the key as a number. Export it again, with the column as text.'],
]

export interface Secret extends KeyDescription {
  rawKey?: string
  /** Signed by an Apikee SDK, so its claims say whose it is. */
  isSigned?: boolean
}

/** A SHA-256 in lower-case hex, from any of the ways in which databases and libraries print one. */
export function readDigest(text: string): string | undefined {
  const bare = text.replace(/^(sha-?256[:$=-]|\{sha-?256\})/i, '')
  const hex = /^(?:\\{1,2}x|0x|x')?([0-9a-f]{64})'?$/i.exec(bare)?.[1]
  if (hex) return hex.toLowerCase()
  // The last character of 32 bytes in base64 ends in two zero bits.
  return /^[\w+/-]{42}[AEIMQUYcgkosw048]=?$/.test(bare)
    ? Buffer.from(bare, 'base64').toString('hex')
    : undefined
}

export function readSecret(keyCell: unknown, hashCell: unknown, idCell?: unknown): Secret {
  const rawKey = identifierOf(keyCell, 'key')
  const hashText = identifierOf(hashCell, 'hash')
  const hash = hashText && readDigest(hashText)
  if (hashText && !hash) {
    throw new RowProblem('The hash is no SHA-256, which has 64 hex digits or 43 characters of base64.')
  }
  if (rawKey === undefined) {
    if (!hash) throw new RowProblem('It has no key and no hash.')
    const tokenId = serialOf(idCell, 'id')
    if (tokenId !== undefined && !isTokenId(tokenId))
      throw new RowProblem('The id must be a number, a UUID or the like.')
    return { hash, keyPrefix: prefixOfHash(hash, tokenId), keySuffix: hash.slice(-4) }
  }

  const described = describeKey(rawKey)
  if (hash && hash !== described.hash) {
    throw new RowProblem("The hash is not the key's SHA-256. Set the column ignore=HEADER for the wrong one.")
  }
  if (rawKey.length < MIN_KEY_LENGTH || rawKey.length > LIMITS.keyLength) {
    throw new RowProblem(`The key must have ${MIN_KEY_LENGTH} to ${LIMITS.keyLength} characters.`)
  }
  const fault = KEY_FAULTS.find(([pattern]) => pattern.test(rawKey))
  if (fault) throw new RowProblem(fault[1])
  if (readServerKey(rawKey)) throw new RowProblem('This is a server key, which must not open a guarded API.')
  return { ...described, rawKey, isSigned: readClientKey(rawKey).ok }
}
