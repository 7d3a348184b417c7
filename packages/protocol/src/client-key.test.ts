import { createHmac } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { encodeBase62 } from './base62.ts'
import { issueClientKey, KeyTooLongError, readClientKey, verifyClientKey } from './client-key.ts'
import { describeKey } from './fingerprint.ts'
import { matchesHmac } from './hmac.ts'
import { ALPHABET, anyText, holds } from './testing/properties.ts'

describe('client keys', () => {
  const secret = 'a-signing-secret'
  const payload = { tid: 'acme', scp: ['read'], env: 'production' }
  const { rawKey } = issueClientKey(payload, secret)
  const signed = (text) =>
    `apikee_${encodeBase62(Buffer.from(text))}.${encodeBase62(createHmac('sha256', secret).update(text).digest())}`

  test('any claims under any secret survive a round trip', () => {
    const claims = fc.record(
      { tid: anyText, scp: fc.array(anyText), env: anyText, exp: fc.nat(), nbf: fc.nat() },
      { requiredKeys: ['tid', 'scp', 'env'] },
    )
    holds(claims, fc.string({ unit: 'binary', minLength: 1, maxLength: 80, size: 'max' }), (given, key) => {
      const issued = issueClientKey(given, key)
      const expected = { ok: true, payload: { ...given, id: issued.id } }
      expect(verifyClientKey(issued.rawKey, ['another', key])).toEqual(expected)
      expect(readClientKey(issued.rawKey)).toEqual(expected)
    })
  })

  test("the HMAC agrees with Node's for secrets and messages of any length", () => {
    const secrets = fc.oneof(
      anyText,
      fc.nat(130).map((length) => 's'.repeat(length)),
    )
    const examples = [63, 64, 65].map((length) => ['s'.repeat(length), new Uint8Array(4032 + length)])
    const agrees = fc.property(secrets, fc.uint8Array({ maxLength: 300, size: 'max' }), (key, message) => {
      const signature = createHmac('sha256', key).update(message).digest()
      return matchesHmac(key, message, signature) && !matchesHmac(`${key}x`, message, signature)
    })
    fc.assert(agrees, { examples })
  })

  test('no edit of a key verifies or throws', () => {
    const insert = fc.oneof(fc.constantFrom(...ALPHABET, '', '.', ' '), anyText)
    holds(fc.nat(rawKey.length), fc.nat(2), insert, (at, removed, inserted) => {
      const edited = rawKey.slice(0, at) + inserted + rawKey.slice(at + removed)
      expect(verifyClientKey(edited, [secret]).ok).toBe(edited === rawKey)
      expect(() => readClientKey(edited)).not.toThrow()
    })
  })

  test.each([
    ['another prefix', 'sk_live_a.b', 'INVALID_PREFIX'],
    ['no dot', 'apikee_abc', 'INVALID_FORMAT'],
    ['too many characters', `apikee_${'a'.repeat(4096)}.a`, 'INVALID_FORMAT'],
    ['a foreign character', 'apikee_a!c.abc', 'DECODE_ERROR'],
    ['a zero before the claims', rawKey.replace('_', '_0'), 'DECODE_ERROR'],
    ['a zero before the signature', rawKey.replace('.', '.0'), 'DECODE_ERROR'],
    ['a long signature', `${rawKey}zz`, 'INVALID_SIGNATURE'],
    ['signed text that is no JSON', signed('{'), 'DECODE_ERROR'],
    ['signed null', signed('null'), 'DECODE_ERROR'],
    ['scopes as text', signed('{"id":"1","tid":"a","env":"p","scp":"*"}'), 'DECODE_ERROR'],
    ['an expiry as text', signed('{"id":"1","tid":"a","env":"p","scp":[],"exp":"1"}'), 'DECODE_ERROR'],
  ])('a key with %s is refused', (_, key, code) => {
    expect(verifyClientKey(key, [secret])).toEqual({ ok: false, code })
  })

  test('an empty secret signs nothing and verifies nothing', () => {
    const claims = Buffer.from(JSON.stringify({ id: '1', ...payload }))
    const key = `apikee_${encodeBase62(claims)}.${encodeBase62(createHmac('sha256', '').update(claims).digest())}`
    expect(verifyClientKey(key, ['']).ok).toBe(false)
    expect(verifyClientKey(key, []).ok).toBe(false)
    expect(() => issueClientKey(payload, '')).toThrow(/empty secret/)
  })

  test.each([3000, 100_000])('%i characters of metadata are too many', (length) => {
    const meta = { note: 'x'.repeat(length) }
    expect(() => issueClientKey({ ...payload, meta }, secret)).toThrow(KeyTooLongError)
  })

  test('a description shows 12 and 4 characters, and at most half of a short key', () => {
    expect(describeKey(rawKey)).toMatchObject({ keyPrefix: rawKey.slice(0, 12), keySuffix: rawKey.slice(-4) })
    expect(describeKey('0123456789abcdef')).toMatchObject({ keyPrefix: '012345', keySuffix: 'ef' })
    expect(describeKey('abc')).toEqual({
      hash: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
      keyPrefix: 'a',
      keySuffix: '',
    })
  })
})
