import { LIMITS } from './limits.ts'

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const DIGITS = new Int8Array(128).fill(-1)
for (let digit = 0; digit < 62; digit++) DIGITS[ALPHABET.charCodeAt(digit)] = digit

const EIGHT_DIGITS = 62n ** 8n
const FOUR_DIGITS = 62 ** 4
const LIMB = 2 ** 24
const PER_LIMB = 1 / LIMB

/** Reused by every decode. Decoding is synchronous, so none overlap. */
const limbs = new Float64Array(LIMITS.keyLength / 4 + 1)

/** Writes bytes as one big-endian integer. Leading zero bytes leave no trace, and zero is the empty string. */
export function encodeBase62(bytes: Uint8Array): string {
  let text = ''
  let rest = BigInt(`0x0${Buffer.from(bytes).toString('hex')}`)
  while (rest > 0n) {
    let group = Number(rest % EIGHT_DIGITS)
    rest /= EIGHT_DIGITS
    for (let place = 0; place < 8 && (group > 0 || rest > 0n); place++) {
      text = ALPHABET.charAt(group % 62) + text
      group = Math.floor(group / 62)
    }
  }
  return text
}

/**
 * Reads `text` from `start` to `end` into the fewest bytes that hold it.
 * Gives `undefined` for a text that is empty or longer than a key, or has a foreign character or a
 * leading `0`: a value has one spelling.
 */
export function decodeBase62(text: string, start = 0, end = text.length): Buffer | undefined {
  if (start >= end || end - start > LIMITS.keyLength || text.charCodeAt(start) === 48) return undefined
  const groups = (end - start + 3) >> 2
  let used = 0
  let at = start

  for (let groupEnd = end - (groups - 1) * 4; groupEnd <= end; groupEnd += 4) {
    let group = 0
    for (; at < groupEnd; at++) {
      const code = text.charCodeAt(at)
      const digit = code < 128 ? (DIGITS[code] as number) : -1
      if (digit < 0) return undefined
      group = (group * 62 + digit) | 0
    }
    let carry = group
    // A carry is added to the next limb but not passed on, so no step waits for the one before it.
    // As 62^4 is 0.88 of 2^24, a limb stays under 2^28 and a product under 2^52: exact in a double.
    for (let index = 0; index < used; index++) {
      const product = (limbs[index] as number) * FOUR_DIGITS
      const high = Math.floor(product * PER_LIMB)
      limbs[index] = product - high * LIMB + carry
      carry = high
    }
    if (carry > 0) limbs[used++] = carry
  }
  return limbsToBytes(used)
}

function limbsToBytes(used: number): Buffer {
  let count = 0
  for (let carry = 0; count < used || carry > 0; count++) {
    const sum = (count < used ? (limbs[count] as number) | 0 : 0) + carry
    limbs[count] = sum & 0xffffff
    carry = sum >>> 24
  }
  const length = count * 3 - ((Math.clz32(limbs[count - 1] as number) >> 3) - 1)
  const bytes = Buffer.allocUnsafe(length)
  for (let index = 0, at = length; at > 0; index++) {
    const limb = (limbs[index] as number) | 0
    bytes[--at] = limb
    if (at > 0) bytes[--at] = limb >> 8
    if (at > 0) bytes[--at] = limb >> 16
  }
  return bytes
}

/** Reads a value of a known width, restoring the leading zero bytes that the encoding dropped. */
export function padBytes(bytes: Buffer, width: number): Buffer | undefined {
  if (bytes.length > width) return undefined
  return bytes.length === width ? bytes : Buffer.concat([Buffer.alloc(width - bytes.length), bytes])
}
