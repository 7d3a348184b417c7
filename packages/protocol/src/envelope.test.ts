import { randomBytes } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { deriveChannelKey, EnvelopeError, open, parseEnvelope, seal, stringifyEnvelope } from './envelope.ts'
import { anyText, holds } from './testing/properties.ts'

describe('envelopes', () => {
  const key = deriveChannelKey(randomBytes(32))
  const epk = Buffer.alloc(32, 9).toString('base64url')
  const sealed = seal(key, epk, '{"some":"text"}')

  test('any text survives a round trip, under a new iv each time', () => {
    holds(anyText, (text) => {
      const envelope = seal(key, epk, text)
      expect(open(key, parseEnvelope(JSON.parse(stringifyEnvelope(envelope))))).toBe(text)
      expect(envelope.iv).not.toBe(sealed.iv)
    })
  })

  test('one flipped bit, or another key, is noticed', () => {
    holds(fc.constantFrom('iv', 'ct'), fc.nat(), fc.nat(7), (field, at, bit) => {
      const bytes = Buffer.from(sealed[field], 'base64url')
      bytes[at % bytes.length] ^= 1 << bit
      expect(() => open(key, { ...sealed, [field]: bytes.toString('base64url') })).toThrow(EnvelopeError)
    })
    expect(() => open(randomBytes(32), sealed)).toThrow(EnvelopeError)
  })

  test('any other value gets a named error', () => {
    holds(fc.anything(), fc.constantFrom('epk', 'iv', 'ct'), (value, field) => {
      expect(() => parseEnvelope(value)).toThrow(EnvelopeError)
      expect(() => open(key, parseEnvelope({ ...sealed, [field]: value }))).toThrow(EnvelopeError)
    })
  })

  test.each([
    { v: 1 },
    { epk: `${epk}=` },
    { epk: `${epk.slice(0, -1)}l` },
    { epk: Buffer.alloc(32, 0x89).toString('base64url') },
    { iv: `${sealed.iv}\n` },
    { ct: 'AAAA' },
  ])('the spelling %j is refused', (change) => {
    expect(() => parseEnvelope({ ...sealed, ...change })).toThrow(EnvelopeError)
  })

  test('an all-zero shared secret gives no key', () => {
    expect(() => deriveChannelKey(Buffer.alloc(32))).toThrow(EnvelopeError)
  })
})
