import { createRangeMatcher, normalizeAddress } from '@apikee/protocol/ip'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeFile } from '../../kernel/files/decode.ts'
import { addressInput } from '../fraud/blocks/address.ts'
import { AddressBlocks } from '../fraud/blocks/address-blocks.ts'
import { wordsOf } from './range-set.ts'
import { readListFile } from './read-file.ts'

const FORMATS = {
  'FireHOL netset':
    '#\n# firehol_level1\n# Source: https://example.org/\n#\n192.0.2.0/24\n198.51.100.7\n2001:db8::/32\n',
  'Spamhaus DROP':
    '; Spamhaus DROP List\n192.0.2.0/24 ; SBL1\n198.51.100.7/32 ; SBL2\n2001:db8::/32 ; SBL3\n',
  'Spamhaus JSON lines':
    '{"cidr":"192.0.2.0/24","sblid":"SBL1"}\n{"cidr":"198.51.100.7\\/32"}\n{"cidr":"2001:db8::/32"}\n{"type":"metadata","records":3}',
  'plain list': '  192.0.2.0 - 192.0.2.255\n\n::ffff:198.51.100.7\t9\n"2001:DB8::/32",a-note # more\n\x1a',
  'table with the address in its second column':
    'name,ip,note\n"a, b",192.0.2.0/24,x\nticket #7;\turgent,198.51.100.7,\nhttps://example.org,"2001:db8::/32",\n',
  'table without a header': '12:00:00;192.0.2.0/24\n     31 198.51.100.7\n31.12.2026\t2001:db8::/32\n',
  'table that also names its victims':
    'seen_by;src_ip\n198.51.100.8;192.0.2.0/24\n198.51.100.8;198.51.100.7\n;2001:db8::/32\n; 198.51.100.8\n',
}

const SAVED_AS = {
  LF: (text) => Buffer.from(text),
  'CRLF and a mark': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
}

const read = (text) => readListFile(decodeFile([Buffer.from(text)]))

async function* inPieces(pieces) {
  yield* pieces
}

test.each(Object.entries(FORMATS))('a %s reads the same however it was saved', async (_name, text) => {
  const listed = ['192.0.2.0', '192.0.2.255', '198.51.100.7', '2001:db8::', '2001:db8:ffff::1']
  const others = ['192.0.1.255', '192.0.3.0', '198.51.100.8', '2001:db9::', '::c000:201']
  for (const save of Object.values(SAVED_AS)) {
    const list = await readListFile(decodeFile([save(text)]))
    expect(list).toMatchObject({ entries: 3, problems: [] })
    expect([...listed, ...others].filter((ip) => list.ranges.has(wordsOf(ip)))).toEqual(listed)
  }
})

test('bad lines are reported by number, and only addresses are quoted back', async () => {
  const lines = [
    '# note',
    '10.0.0.0/33',
    '192.0.2.1',
    'my-password',
    '192.0.2.0 255.255.255.0',
    '{"cidr":',
    '{}',
    'scan,192.0.2.8,192.0.2.9',
    '192.0.2.256,192.0.2.9',
    'allow 192.0.2.9;',
  ]
  const list = await readListFile(inPieces([...lines.join('\r\n')]))
  expect(list).toMatchObject({ entries: 1, skipped: 8 })
  expect(list.problems.map(({ message }) => message)).toEqual([
    'Line 2 holds "10.0.0.0/33", which is not an IP address, a CIDR block or a range.',
    'Line 4 is not an IP address, a CIDR block or a range.',
    'Line 5 holds several addresses: write one a line, or a range as first-last.',
    'Line 6 is not valid JSON: write one object a line.',
    'Line 7 has no "cidr" field.',
    'Line 8 holds several addresses: write one a line, or a range as first-last.',
    'Line 9 holds "192.0.2.256", which is not an IP address, a CIDR block or a range.',
    'Line 10 is not an IP address, a CIDR block or a range.',
  ])
})

test('a file without any address is refused, and a report stays short', async () => {
  await expect(read('<html>\n<h1>429</h1>')).rejects.toThrow(/holds no addresses. Line 1 /)
  await expect(read('Too many requests from 192.0.2.1, try later')).rejects.toThrow(/holds no addresses/)
  await expect(read('[{"cidr":"192.0.2.0/24"}]')).rejects.toThrow(/JSON array/)
  await expect(read('')).rejects.toThrow(/holds no addresses/)
  const list = await read(`192.0.2.1\n${'junk\n'.repeat(500)}`)
  expect([list.skipped, list.problems.length]).toEqual([500, 100])
})

test('lists and blocks match exactly what a scan of their entries does', async () => {
  const small = fc.nat(7)
  const v4 = fc.tuple(small, small).map(([a, b]) => `203.0.${a}.${b * 36}`)
  const v6 = fc.tuple(small, small, small).map(([a, b, c]) => `fe0${a}:0:0:${b}::${c}`)
  const entry = fc.oneof(
    fc.tuple(v4, fc.integer({ min: 22, max: 32 })),
    fc.tuple(v6, fc.constantFrom(16, 31, 62, 63, 64, 96, 126, 128)),
  )
  const pieces = fc.array(
    fc.array(
      entry.map((parts) => parts.join('/')),
      { minLength: 1 },
    ),
    { minLength: 1 },
  )
  await fc.assert(
    fc.asyncProperty(pieces, fc.array(fc.oneof(v4, v6), { minLength: 30 }), async (entries, probes) => {
      const { ranges } = await readListFile(inPieces(entries.map((piece) => `${piece.join('\n')}\n`)))
      const blocks = new AddressBlocks(entries.flat().map((each) => [addressInput.parse(each), 1]))
      const addresses = probes.map(normalizeAddress)
      const expected = addresses.filter(createRangeMatcher(entries.flat()))
      expect(addresses.filter((ip) => ranges.has(wordsOf(ip)))).toEqual(expected)
      expect(addresses.filter((ip) => blocks.has(wordsOf(ip), 0))).toEqual(expected)
    }),
    { seed: 6, numRuns: 100 },
  )
})
