import { parseRange } from '@apikee/protocol/ip'
import { rangeSetOf } from '../block-lists/range-builder.ts'
import { type Words, wordsOf } from '../block-lists/range-set.ts'

const PRIVATE_RANGES = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '::/127',
  'fc00::/7',
  'fe80::/10',
]

const privateRanges = rangeSetOf(PRIVATE_RANGES.flatMap((range) => parseRange(range) ?? []))

/**
 * An app behind a proxy that it does not trust reports the proxy's private address for every caller, and
 * published lists name these ranges as bogons. Blocking one would shut everybody out.
 */
export function isPrivate(address: Words): boolean {
  return privateRanges.has(address)
}

/** For an address, or a CIDR block by its first address. */
export function startsPrivate(range: string): boolean {
  return isPrivate(wordsOf(range.split('/', 1)[0] as string))
}
