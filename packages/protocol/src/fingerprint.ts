import * as crypto from 'node:crypto'

/** All that is ever stored of a key. */
export interface KeyDescription {
  hash: string
  keyPrefix: string
  keySuffix: string
}

/** The SHA-256 of a key, in hex. */
export function hashKey(rawKey: string): string {
  // The one-shot form is about twice as fast, but not every runtime has it.
  return typeof crypto.hash === 'function'
    ? crypto.hash('sha256', rawKey, 'hex')
    : crypto.createHash('sha256').update(rawKey).digest('hex')
}

/** The first 12 and last 4 characters identify a key. A short, imported key shows at most half of itself. */
export function describeKey(rawKey: string): KeyDescription {
  const shown = Math.min(16, Math.floor(rawKey.length / 2))
  const suffixLength = Math.floor(shown / 4)
  return {
    hash: hashKey(rawKey),
    keyPrefix: rawKey.slice(0, shown - suffixLength),
    keySuffix: rawKey.slice(rawKey.length - suffixLength),
  }
}
