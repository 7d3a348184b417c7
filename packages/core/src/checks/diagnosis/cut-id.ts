import { decodeBase62 } from '@apikee/protocol/base62'
import { LIMITS } from '@apikee/protocol/limits'

/** Enough for `{"id":"` and a UUID. */
const MAX_DIGITS = 64
const KEPT_BITS = 512n
const OPENING = Buffer.from('{"id":"').toString('hex')

/**
 * The start of the id in the first `digits` of a key's claims, if it has at least 8 characters.
 *
 * Claims are one number in base62, whose first bytes follow from its first digits and its length. Each length
 * is tried until both the least and the greatest such number open as claims do. What they share is certain.
 */
export function idStartOf(digits: string): string | undefined {
  const bytes = decodeBase62(digits.slice(0, MAX_DIGITS))
  if (!bytes) return undefined
  let least = BigInt(`0x${bytes.toString('hex')}`)
  let greatest = least + 1n
  for (let length = 0; length < LIMITS.keyLength; length++) {
    const id = least.toString(16).startsWith(OPENING) ? sharedId(least, greatest) : undefined
    if (id) return id
    least *= 62n
    greatest *= 62n
    // Dropping whole bytes at the end leaves the first ones as they are.
    if (greatest >> KEPT_BITS > 0n) [least, greatest] = [least >> 8n, greatest >> 8n]
  }
  return undefined
}

function sharedId(least: bigint, greatest: bigint): string | undefined {
  const [low, high] = [least, greatest].map((value) => Buffer.from(value.toString(16), 'hex')) as [
    Buffer,
    Buffer,
  ]
  const shared = low.subarray(
    0,
    low.findIndex((byte, place) => byte !== high[place]),
  )
  return /^\{"id":"([\w-]{8,})/.exec(shared.toString())?.[1]
}
