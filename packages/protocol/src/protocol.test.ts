import { createHmac, randomBytes } from 'node:crypto'
import { BlockList, isIP } from 'node:net'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decodeBase62, encodeBase62 } from './base62.ts'
import { issueClientKey, KeyTooLongError, readClientKey, verifyClientKey } from './client-key.ts'
import { parseDuration } from './duration.ts'
import { deriveChannelKey, EnvelopeError, open, parseEnvelope, seal, stringifyEnvelope } from './envelope.ts'
import { describeKey } from './fingerprint.ts'
import { matchesHmac } from './hmac.ts'
import { clientAddress, createRangeMatcher, networkOf, normalizeAddress, parseRange } from './ip.ts'
import { parseMethodPath, toMethodPath, UNMATCHED_METHOD_PATH } from './method-path.ts'
import { hasScopes } from './scopes.ts'
import { issueServerKey, readServerKey } from './server-key.ts'
import { cleanText } from './text.ts'

fc.configureGlobal({ seed: 62, numRuns: 300 })
const ALPHABET = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz']
const anyText = fc.string({ unit: 'binary' })
const holds = (...args) => fc.assert(fc.property(...args))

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

describe('server keys', () => {
  const claims = { teamId: 't', scopes: ['sdk'], url: 'http://127.0.0.1:3000', publicKey: 'p' }

  test('a key gives back its id and claims, also when the id starts with a zero byte', () => {
    for (let index = 0; index < 2000; index++) {
      const given = index % 2 ? claims : { ...claims, projectEnv: 'shop-production' }
      const { rawKey, id } = issueServerKey(given, 'secret')
      expect(readServerKey(rawKey)).toStrictEqual({ id, ...given })
    }
  })

  test('other text is no server key', () => {
    holds(fc.array(fc.stringMatching(/^[0-9A-Za-z]*$/), { maxLength: 4 }), (segments) => {
      expect(readServerKey(`sk_live_${segments.join('.')}`)).toBeUndefined()
    })
  })
})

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

describe('addresses', () => {
  test.each([
    [' 203.0.113.7 ', '203.0.113.7'],
    ['203.0.113.7:5001', '203.0.113.7'],
    ['[2001:DB8:0::1]:443', '2001:db8::1'],
    ['fe80::1%eth0', 'fe80::1'],
    ['::ffff:192.0.2.5', '192.0.2.5'],
    ['[::FFFF:c000:205]', '192.0.2.5'],
    ['::', '::'],
    ...['', 'unknown', '1.2.3', '010.0.0.1', '1.2.3.256', ':::', '1::2::3', '1.2.3.4/8', '1.2.3.4\0'].map(
      (junk) => [junk, undefined],
    ),
  ])('%j is normalised to %j', (text, expected) => {
    expect(normalizeAddress(text)).toBe(expected)
  })

  test('IPv6 is written as URLs write it', () => {
    holds(fc.ipV6(), (ip) => {
      const canonical = new URL(`http://[${ip}]`).hostname.slice(1, -1)
      fc.pre(!canonical.startsWith('::ffff:'))
      expect(normalizeAddress(ip)).toBe(canonical)
    })
  })

  test('a text is an address exactly when Node says so', () => {
    const pieces = fc.array(fc.constantFrom(':', '::', '1', 'ab:', '0:0:0:', '1.2.3.4', 'fffff', '.'))
    fc.assert(
      fc.property(pieces, (parts) => (parseRange(parts.join('')) !== undefined) === isIP(parts.join('')) > 0),
      { numRuns: 5000 },
    )
  })

  test.each([
    ['ipv4', fc.ipV4(), 32],
    ['ipv6', fc.ipV6().filter((ip) => normalizeAddress(ip).includes(':')), 128],
  ])("%s ranges match as Node's BlockList does", (family, address, width) => {
    holds(address, fc.nat(width), fc.nat(width - 1), (base, length, flipped) => {
      const value = parseRange(base).first ^ (1n << BigInt(flipped))
      const hex = value.toString(16).padStart(width / 4, '0')
      const ip = width === 32 ? [...Buffer.from(hex, 'hex')].join('.') : hex.match(/.{4}/g).join(':')
      fc.pre(value >> 32n !== 0xffffn)
      const list = new BlockList()
      list.addSubnet(base, length, family)
      expect(createRangeMatcher([`${base}/${length}`])(ip)).toBe(list.check(ip, family))
    })
  })

  test.each([
    ['10.1.2.3/8', '10.0.0.0/8'],
    ['10.1.2.3', '10.1.2.3/32'],
    ['2001:db8::1/32', '2001:db8::/32'],
    ['::ffff:192.0.2.5/120', '192.0.2.0/24'],
    ...['10.0.0.0/33', '10.0.0.0/', '10.0.0.0/8/8', '10.0.0.1:80', '::/129'].map((junk) => [junk, undefined]),
  ])('the range %s is %s', (text, cidr) => {
    expect(parseRange(text)?.cidr).toBe(cidr)
  })

  test('a mapped address matches IPv4 ranges only, and junk matches none', () => {
    expect(createRangeMatcher(['192.0.2.0/24'])('::ffff:192.0.2.5')).toBe(true)
    expect(createRangeMatcher(['::/0'])('::ffff:192.0.2.5')).toBe(false)
    expect(createRangeMatcher(['0.0.0.0/0', '::/0'])('unknown')).toBe(false)
  })

  test('a network is a /24 or a /64', () => {
    expect(['192.0.2.5', '2001:db8:1:2:3::4'].map(networkOf)).toEqual(['192.0.2.0/24', '2001:db8:1:2::/64'])
  })

  test.each([
    ['198.51.100.1', '192.0.2.1', '198.51.100.1'],
    ['::ffff:10.0.0.1', '192.0.2.1, 203.0.113.7, 10.0.0.2', '203.0.113.7'],
    ['10.0.0.1', ['192.0.2.1', '203.0.113.7:5001'], '203.0.113.7'],
    ['10.0.0.1', '10.0.0.3, 10.0.0.2', '10.0.0.3'],
    ['10.0.0.1', '192.0.2.1, unknown', undefined],
    ['10.0.0.1', undefined, '10.0.0.1'],
    [undefined, '192.0.2.1', undefined],
  ])('peer %s forwarding for %j is %s', (peer, forwardedFor, expected) => {
    expect(clientAddress(peer, forwardedFor, createRangeMatcher(['10.0.0.0/8']))).toBe(expected)
  })
})

describe('text', () => {
  test('controls and lone surrogates are replaced, also where the cut splits a pair', () => {
    expect(cleanText('a\0b\n\ud800é😀', 20)).toBe('a\ufffdb\ufffd\ufffdé😀')
    expect(cleanText('ab😀', 3)).toBe('ab\ufffd')
  })

  test('every method and path make a method path that parses', () => {
    expect(toMethodPath('get', 'orders/:id')).toBe('GET:::/orders/:id')
    expect(toMethodPath('GET', 'x'.repeat(999))).toHaveLength(512)
    expect(parseMethodPath(UNMATCHED_METHOD_PATH)).toEqual({ method: '*', path: '/*' })
    expect(parseMethodPath('GET /orders')).toBeUndefined()
    holds(anyText, anyText, (method, path) => parseMethodPath(toMethodPath(method, path)) !== undefined)
  })

  test('all required scopes must be granted, and only a granted * is a wildcard', () => {
    expect(hasScopes(['read'], ['read', 'write'])).toBe(false)
    expect(hasScopes(['read'], ['*'])).toBe(false)
    expect(hasScopes(['*'], ['read', 'write'])).toBe(true)
    expect(hasScopes([], [])).toBe(true)
  })

  test('a duration needs a unit', () => {
    expect(['45s', '30m', '1d'].map(parseDuration)).toEqual([45_000, 1_800_000, 86_400_000])
    expect(['30', '1x', '-5d', '1.5h'].filter(parseDuration)).toEqual([])
  })
})
