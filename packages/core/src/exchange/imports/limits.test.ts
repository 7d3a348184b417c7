import { createHash } from 'node:crypto'
import { afterAll, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { readKeyFile } from '../../testing/key-files.ts'
import { createShop, tally } from '../../testing/shop.ts'

const home = await createTestPlatform()
afterAll(home.close)
const key = 'legacy_4f9c1e7ab2d84c05'
const fileWith = (headers, cells) => `key;owner;${headers}\n${key};acme;${cells}`
const unkey = (cells) =>
  `hash,key_auth_id,owner_id,remaining_requests,refill_amount,refill_day\n${createHash('sha256').update(key).digest('base64')},ks_1,acme,${cells}`

async function setUp() {
  home.clock.set('2027-02-10T10:00:00Z')
  const { run, projectEnv, batch } = await createShop(home)
  return {
    load: async (content, more = {}) =>
      (await run('key.import', { projectEnv, file: { content }, ...more })).rows[0],
    admitted: async (count) => tally(await batch({ checks: Array(count).fill({ key }) })).ADMITTED ?? 0,
  }
}

test('a key gets the uses that it had left, and no later run gives any back', async () => {
  const { load, admitted } = await setUp()
  expect((await load(fileWith('uses_left', 5))).message).toBe('It is limited to 5 in total.')
  expect(await admitted(2)).toBe(2)
  expect(await load(fileWith('uses_left', 9), { narrow: true })).toMatchObject({
    outcome: 'unchanged',
    differs: true,
  })
  expect((await load(fileWith('uses_left', 4), { narrow: true })).outcome).toBe('narrowed')
  expect(await admitted(9)).toBe(2)
  for (const left of [4, 5, '']) await load(fileWith('uses_left', left), { narrow: true })
  home.clock.set('2028-01-01T00:00:00Z')
  expect(await admitted(1)).toBe(0)
})

test("Unkey's monthly refill starts from what was left, once", async () => {
  const { load, admitted } = await setUp()
  await load(unkey('2,5,1'))
  expect(await admitted(9)).toBe(2)
  home.clock.set('2027-03-01T00:00:00Z')
  expect(await admitted(3)).toBe(3)
  expect((await load(unkey('2,5,1'), { narrow: true })).outcome).toBe('unchanged')
  expect(await admitted(9)).toBe(2)
})

test.each([
  ['2,5,15', 'UTC'],
  ['9,5,1', 'UTC'],
  ['2,5,', 'Europe/Berlin'],
])('a refill that has no equal is asked about: %s in %s', async (cells, defaultTimeZone) => {
  await expect(readKeyFile(unkey(cells), { defaultTimeZone })).rejects.toThrow('ignore=refill_amount')
  const { rows } = await readKeyFile(unkey(cells), {
    defaultTimeZone,
    choices: [['ignore', 'refill_amount']],
  })
  expect(rows[0].limits).toEqual([
    { name: 'uses', limit: Number(cells[0]), per: 'total', counts: 'requests' },
  ])
})

test.each([
  ['remaining', '1.250', { limits: [{ limit: 1250 }] }],
  ['remaining', '7.0', { limits: [{ limit: 7 }] }],
  ['remaining', '0', { status: 'disabled', limits: [{ limit: 0 }] }],
  ['remaining', 'unlimited', { limits: [] }],
  ['remaining', '1,000', { problem: expect.stringContaining('may be 1000 or 1') }],
  ['remaining_credits', '1.250', { problem: expect.stringContaining('without separators') }],
  ['remaining', '1.25E+03', { problem: expect.stringContaining('scientific notation') }],
  ['remaining_credits', '40', { limits: [{ limit: 40, counts: 'units' }] }],
  ['remaining;uses_left', '9;3', { limits: [{ limit: 3 }] }],
  ['rpm_limit', '60', { limits: [{ limit: 60, per: 'minute', counts: 'requests' }] }],
])('%s of %s', async (headers, cells, row) => {
  expect((await readKeyFile(fileWith(headers, cells))).rows).toMatchObject([row])
})
