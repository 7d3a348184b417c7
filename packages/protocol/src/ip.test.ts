import { BlockList, isIP } from 'node:net'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clientAddress, createRangeMatcher, networkOf, normalizeAddress, parseRange } from './ip.ts'
import { holds } from './testing/properties.ts'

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
