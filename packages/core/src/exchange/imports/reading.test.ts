import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PlatformError } from '../../kernel/errors.ts'
import { readKeyFile } from '../../testing/key-files.ts'

const KEY = 'legacy_4f9c1e7ab2d84c05'
const digest = (encoding) => createHash('sha256').update(KEY).digest(encoding)
const read = async (content, options) => (await readKeyFile(content, options)).rows

const withCell = async (header, cell, options) =>
  (await read(`key;owner;${header}\n${KEY};acme;${cell}`, options))[0]

const ITEM = JSON.stringify({ key: KEY, owner: 'Zoë', expires_at: '2027-12-31', status: 'disabled' })
const CSV = `key,owner,expires_at,status\n${KEY},Zoë,2027-12-31,disabled\n`

describe('a file, however it was saved', () => {
  test.each([
    ['plain CSV', CSV],
    [
      'semicolons, a sep= line and a mark',
      `\ufeffsep=;\r\n${CSV.replaceAll(',', ';').replaceAll('\n', '\r\n')}`,
    ],
    ['tabs in UTF-16', Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf16le')],
    ['a named code page', Buffer.from(CSV, 'latin1'), { encoding: 'windows-1252' }],
    ['a title and empty rows', `[Draft] "Keys, 2027,,\n,,,\n${CSV.replace('\n', '\n,,,\n\n')},,,\n`],
    ['old Mac line ends', CSV.replaceAll('\n', '\r')],
    [
      'other headers',
      `ID, API Key ,Customer ID,Valid Until (UTC),Is Active\n7,="${KEY}", "Zoë" ,31.12.2027,FALSE`,
    ],
    [
      'psql',
      ` key | owner | expires | enabled\n-----+-------+----+---\n ${KEY} | Zoë | 2027-12-31 00:00:00+00 | f\n(1 row)\n`,
    ],
    ['headers of its own', CSV.replace('owner', 'who'), { choices: [['owner', 'who']] }],
    ['a JSON array', `[${ITEM}]`],
    ['JSON lines', `\n${ITEM}\r\n\r\n`],
    ['a wrapping object', `{"tags":[{"key":"a"}],"result":{"rows":[${ITEM}]},"count":1}`],
    ['phpMyAdmin', `[{"type":"header"},{"type":"table","data":[${ITEM}]}]`],
    ['mongoexport', ITEM.replace('"2027-12-31"', '{"$date":{"$numberLong":"1830211200000"}}')],
  ])('reads the same from %s', async (_, content, options) => {
    expect(await read(content, options)).toMatchObject([
      {
        hash: digest('hex'),
        owner: 'Zoë',
        expiresAt: new Date('2027-12-31'),
        status: 'disabled',
        scopes: ['*'],
      },
    ])
  })

  test('reads past what fits in memory, with every row in its place', async () => {
    const lines = Array.from({ length: 3000 }, (_, index) => `${KEY}${index},é${index},${'x'.repeat(1000)}`)
    const rows = await read(['key,owner,notes', ...lines].join('\n'))
    expect(rows.map(({ row, owner }) => `${row} ${owner}`)).toEqual(
      lines.map((_, index) => `${index + 2} é${index}`),
    )
  })

  test('keeps every digit of a JSON number, and reports items before the first good one', async () => {
    expect(await read(`[{"owner":1},null,{"key":"${KEY}","owner":12345678901234567891}]`)).toMatchObject([
      { row: 1, problem: 'It has no key and no hash.' },
      { row: 2, problem: expect.stringContaining('must be an object') },
      { row: 3, owner: '12345678901234567891' },
    ])
  })

  test.each([
    ['', /has no keys/],
    [`${KEY},acme`, /has no keys/],
    [`key,note\n${KEY},x`, /no column for the owner/],
    ['key,owner\n', /no rows/],
    [`key,secret,owner\na,${KEY},b`, /two columns for the key/],
    [`key,owner,expires_in_days\n${KEY},a,3`, /"expires_in_days" that may end keys/],
    [`key,owner\n${KEY},a\n${KEY},"b\n`, /row 3 has a quote/],
    [`key,owner,notes\n${KEY},a,"x\n${KEY}2,b,"y"z\n`, /row 2 has a quote/],
    [`[${ITEM},\n{"key": ${KEY}}]`, /line 2 is not valid JSON/],
    [`// Keys\n[${ITEM}]`, /line 1 is not valid JSON/],
    [`[${ITEM},`, /not valid JSON/],
    [`{"live":[${ITEM}],"dead":[${ITEM}]}`, /more than one list/],
    [`${'['.repeat(100)}1`, /nested/],
    [`key,owner\n${','.repeat(400_000)}`, /longer than 256 KiB/],
  ])('refuses a damaged or unclear file by its cause (%#)', async (content, message) => {
    const error = await read(content).catch((thrown) => thrown)
    expect(error.message).toMatch(message)
    expect(error.message).not.toContain(KEY)
  })
})

describe('a cell', () => {
  test.each([
    digest('hex').toUpperCase(),
    `\\x${digest('hex')}`,
    `0x${digest('hex')}`,
    digest('base64'),
    digest('base64url'),
  ])('holds a SHA-256 as %s', async (hash) => {
    expect(await read(`key_hash,owner\n${hash},acme`)).toMatchObject([{ hash: digest('hex') }])
  })

  test.each([
    ['2027-02-01T10:00:00.123456+05:30', {}, '2027-02-01T04:30:00.123Z'],
    ['2027-02-01 10:00:00 -0330', {}, '2027-02-01T13:30:00.000Z'],
    ['2027-07-01 10:00', { timeZone: 'Europe/Paris' }, '2027-07-01T08:00:00.000Z'],
    ['01/02/2027', { dateOrder: 'dmy' }, '2027-02-01T00:00:00.000Z'],
    ['1/2/27 12:05 AM', { dateOrder: 'mdy' }, '2027-01-02T00:05:00.000Z'],
    ['12/31/2027 1:05:00 PM', {}, '2027-12-31T13:05:00.000Z'],
    ['Fri, 31 Dec 2027 23:59:59 GMT', {}, '2027-12-31T23:59:59.000Z'],
    ['December 1st, 2027', {}, '2027-12-01T00:00:00.000Z'],
    ['1830211200', {}, '2027-12-31T00:00:00.000Z'],
    ...['NULL', '\\N', 'None', 'never', '0000-00-00 00:00:00', ''].map((cell) => [cell, {}, null]),
  ])('holds the expiry %j', async (cell, options, expected) => {
    expect((await withCell('expires', cell, options)).expiresAt).toEqual(expected && new Date(expected))
  })

  test.each([
    ['expires', '01/02/2027', /01\/02\/2027 can be read in more than one way/],
    ['expires', '31/12/27', /more than one way/],
    ['expires', '2027-02-30', /does not exist/],
    ['expires', '12/31/2027', /in the order dmy/, { dateOrder: 'dmy' }],
    ['expires', '46752', /day number/],
    ['expires', '2027-03-28 02:30', /clock change/, { timeZone: 'Europe/Paris' }],
    ['expires', KEY, /no date/],
    ['status', '1', /is a number/],
    ['status', KEY, /must be active/],
    ['name', `copy of ${KEY}`, /in the clear/],
    ['hash', 'ab'.repeat(32), /not the key's SHA-256/],
    ['scopes', '{"files":"none"}', /list of at most/],
    ['name', 'a;b', /more cells/],
  ])('is not guessed at: %s %s', async (header, cell, message, options) => {
    const { problem } = await withCell(header, cell, options)
    expect(problem).toMatch(message)
    expect(problem).not.toContain(KEY)
  })

  test.each([
    ['1.23457E+19', /scientific notation/],
    ['1,23457E+19', /scientific notation/],
    ['12345678901234500000', /rounded/],
    ['sk_****abcd', /masked/],
    ['$2b$12$abcdefghijklmnopqrstuv', /password hash/],
    ['short', /8 to 4096/],
  ])('is no key if it is %s', async (key, message) => {
    expect(await read(`key;owner\n${key};acme`)).toEqual([
      { row: 2, problem: expect.stringMatching(message) },
    ])
  })

  test.each(['read write', 'read, write', '{read,write}', '["read","write"]', "['read', 'write']"])(
    'holds the scopes %s',
    async (cell) => expect((await withCell('scopes', cell)).scopes).toEqual(['read', 'write']),
  )

  test('grants nothing when its scopes are empty, and takes the strictest status', async () => {
    const row = await withCell(
      'scopes;status;is_active;revoked_at;deleted_at',
      ';active;1;NULL;2026-01-05 10:00',
    )
    expect(row).toMatchObject({ scopes: [], status: 'revoked' })
  })
})

test('any damage to a file gives rows or a clear refusal, and never shows the key', async () => {
  const splinter = fc.oneof(
    fc.constantFrom(...'",;\t\n\r{}[]:\\\0é', 'sep=', 'null', '1e999', '99/99/', 'key', '\ufeff'),
    fc.string({ maxLength: 8 }),
  )
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(6), splinter), { maxLength: 5 })
  const samples = fc.constantFrom(CSV + CSV, `[${ITEM},${ITEM}]`, `${ITEM}\n${ITEM}`, `{"data":[${ITEM}]}`)
  let readable = 0
  await fc.assert(
    fc.asyncProperty(samples, edits, async (sample, changes) => {
      const content = changes.reduce(
        (text, [at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut),
        sample,
      )
      const result = await read(content, { timeZone: 'Asia/Tokyo' }).catch((error) => {
        expect(error).toBeInstanceOf(PlatformError)
        return error.message
      })
      if (Array.isArray(result)) readable++
      expect(JSON.stringify(result)).not.toContain(KEY)
    }),
    { seed: 6, numRuns: 800 },
  )
  expect(readable).toBeGreaterThan(160)
})
