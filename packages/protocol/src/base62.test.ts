import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decodeBase62, encodeBase62 } from './base62.ts'
import { ALPHABET, holds } from './testing/properties.ts'

describe('base62', () => {
  const plainValue = (text) => [...text].reduce((sum, char) => sum * 62n + BigInt(ALPHABET.indexOf(char)), 0n)

  test('bytes survive a round trip', () => {
    holds(fc.integer({ min: 1, max: 255 }), fc.uint8Array({ maxLength: 400, size: 'max' }), (first, rest) => {
      const bytes = Buffer.from([first, ...rest])
      expect(decodeBase62(encodeBase62(bytes))?.toString('hex')).toBe(bytes.toString('hex'))
    })
  })

  test('decoding agrees with plain arithmetic, and encoding gives the same spelling', () => {
    const digits = fc.string({ unit: fc.constantFrom(...ALPHABET), maxLength: 600, size: 'max' })
    const extremes = [1, 4, 5, 43, 511, 512, 513, 517, 4095, 4096].flatMap((n) => [
      'z'.repeat(n),
      `1${'0'.repeat(n - 1)}`,
    ])
    for (const text of [...fc.sample(digits).map((rest) => `7${rest}`), ...extremes]) {
      const bytes = decodeBase62(text)
      expect(BigInt(`0x${bytes.toString('hex')}`)).toBe(plainValue(text))
      expect(encodeBase62(bytes)).toBe(text)
    }
  })

  test("the inputs that make each limb's sum largest and smallest are decoded exactly", () => {
    const balancedLimb = (value, limb) => {
      let rest = value
      for (let index = 0; index < limb; index++) rest = (rest + 2n ** 23n) >> 24n
      return BigInt.asIntN(24, rest)
    }
    const powers = Array.from({ length: 128 }, (_, index) => 62n ** BigInt(4 * (127 - index)))
    for (let limb = 0; limb < 127; limb++) {
      for (const sign of [1n, -1n]) {
        const groups = powers.map((power) => (balancedLimb(power, limb) * sign > 0n ? 'zzzz' : '0001'))
        const text = groups.join('').replace(/^0+/, '')
        expect(BigInt(`0x${decodeBase62(text).toString('hex')}`)).toBe(plainValue(text))
      }
    }
  })

  test.each(['', '0', '0a', 'a-b', 'a b', 'é', 'a\u0161', 'abcde\u0161', 'abcdef\u00e1gh', 'abc-efg'])(
    '%j has no value',
    (text) => {
      expect(decodeBase62(text)).toBeUndefined()
    },
  )
})
