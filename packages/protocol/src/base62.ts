import { LIMITS } from './limits.ts'

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const DIGITS = new Int8Array(128).fill(-1)
for (let digit = 0; digit < 62; digit++) DIGITS[ALPHABET.charCodeAt(digit)] = digit

const EIGHT_DIGITS = 62n ** 8n
const FOUR_DIGITS = 62 ** 4
const LIMB = 2 ** 24
const PER_LIMB = 1 / LIMB

/** A group is four digits, and a limb three bytes. A group is less than a limb, so there are no more limbs. */
const MAX_GROUPS = 128

// Reused by every decode. Decoding is synchronous, so none overlap.
const groups = new Float64Array(LIMITS.keyLength / 4 + 1)
const limbs = new Int32Array(MAX_GROUPS)
/** Filled on first use. */
const powers = new Float64Array(MAX_GROUPS * MAX_GROUPS)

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
  const count = (end - start + 3) >> 2
  // The least significant group goes first.
  let signs = 0
  let at = end
  for (let place = 0; at - 4 > start; place++, at -= 4) {
    const a = digitAt(text, at - 4)
    const b = digitAt(text, at - 3)
    const c = digitAt(text, at - 2)
    const d = digitAt(text, at - 1)
    signs |= a | b | c | d
    groups[place] = (((a * 62 + b) * 62 + c) * 62 + d) | 0
  }
  let highest = 0
  for (let index = start; index < at; index++) {
    signs |= digitAt(text, index)
    highest = highest * 62 + digitAt(text, index)
  }
  groups[count - 1] = highest
  if (signs < 0) return undefined
  return count <= MAX_GROUPS ? limbsToBytes(sumPowers(count)) : longToBytes(count)
}

/** Negative for a foreign character. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at)
  return (DIGITS[code & 127] as number) | ((127 - code) >> 31)
}

/**
 * Writes the limbs of each power of 62^4 in the order that `sumPowers` reads them: four limbs of every power,
 * then the next four. Limbs run from -2^23 to 2^23, which keeps the sums small.
 */
function tabulatePowers(): void {
  const power = new Float64Array(MAX_GROUPS)
  power[0] = 1
  for (let place = 0; place < MAX_GROUPS; place++) {
    for (let limb = 0, carry = 0; limb < MAX_GROUPS; limb++) {
      powers[(limb & ~3) * MAX_GROUPS + place * 4 + (limb & 3)] = power[limb] as number
      const product = (power[limb] as number) * FOUR_DIGITS + carry
      carry = Math.round(product * PER_LIMB)
      power[limb] = product - carry * LIMB
    }
  }
}

/**
 * Adds up each group times its power into `limbs`, and gives their number. No sum reaches 2^53, so all are
 * exact in a double: a test tries the worst input for each limb.
 */
function sumPowers(count: number): number {
  if (powers[0] === 0) tabulatePowers()
  let carry = 0
  for (let limb = 0; limb < count; limb += 4) {
    let a = 0
    let b = 0
    let c = 0
    let d = 0
    // Lower powers do not reach these limbs.
    for (let place = limb, at = (limb * (MAX_GROUPS + 4)) | 0; place < count; place++, at = (at + 4) | 0) {
      const group = groups[place] as number
      a += group * (powers[at] as number)
      b += group * (powers[(at + 1) | 0] as number)
      c += group * (powers[(at + 2) | 0] as number)
      d += group * (powers[(at + 3) | 0] as number)
    }
    carry = keepLimb(limb, a + carry)
    carry = keepLimb(limb + 1, b + carry)
    carry = keepLimb(limb + 2, c + carry)
    carry = keepLimb(limb + 3, d + carry)
  }
  let used = count
  while (limbs[used - 1] === 0) used--
  return used
}

/** Gives the carry. */
function keepLimb(limb: number, sum: number): number {
  limbs[limb] = sum & (LIMB - 1)
  return Math.floor(sum * PER_LIMB)
}

function limbsToBytes(count: number): Buffer {
  const length = count * 3 - ((Math.clz32(limbs[count - 1] as number) >> 3) - 1)
  const bytes = Buffer.allocUnsafe(length)
  for (let index = 0, at = length; at > 0; index++) {
    const limb = limbs[index] as number
    bytes[--at] = limb
    if (at > 0) bytes[--at] = limb >> 8
    if (at > 0) bytes[--at] = limb >> 16
  }
  return bytes
}

/** Past the table, BigInt is the faster way. */
function longToBytes(count: number): Buffer {
  groups[count] = 0
  let value = 0n
  for (let place = (count - 1) & ~1; place >= 0; place -= 2) {
    value =
      value * EIGHT_DIGITS + BigInt((groups[place + 1] as number) * FOUR_DIGITS + (groups[place] as number))
  }
  const hex = value.toString(16)
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex')
}

/** Reads a value of a known width, restoring the leading zero bytes that the encoding dropped. */
export function padBytes(bytes: Buffer, width: number): Buffer | undefined {
  if (bytes.length > width) return undefined
  return bytes.length === width ? bytes : Buffer.concat([Buffer.alloc(width - bytes.length), bytes])
}
