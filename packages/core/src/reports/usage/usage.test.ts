import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const ORDERS = 'GET:::/orders/:id'
const USERS = 'POST:::/users'
let node: TestPlatform
let shop: Awaited<ReturnType<typeof createShop>>
let busy: Awaited<ReturnType<typeof shop.addClient>>
let quiet: typeof busy

/** Sends `count` checks, then their outcomes twice over, as a retry would. */
async function serve(target, count, check, outcome = () => ({ status: 200, durationMs: 12 })) {
  const refs = Array.from({ length: count }, () => ({ id: randomUUID(), at: node.clock.now() }))
  await target.batch({ checks: refs.map((ref) => ({ ...ref, ...check })) })
  const outcomes = refs.map((ref, index) => ({ ...ref, ...outcome(index) }))
  await target.batch({ outcomes })
  await target.batch({ outcomes })
}

beforeAll(async () => {
  node = await createTestPlatform()
  node.clock.set('2027-02-10T14:30:00Z')
  shop = await createShop(node, { rateLimitMonth: 110 })
  await shop.configure({ timeZone: 'Asia/Tokyo' })
  busy = await shop.addClient({ name: 'Busy' })
  quiet = await shop.addClient({
    name: 'Quiet',
    keys: [{ name: 'Short', expiresAt: '2027-02-15T00:00:00Z' }],
  })
  await serve(shop, 100, { key: busy.key, methodPath: ORDERS }, (n) => ({
    status: n < 4 ? 500 : 200,
    durationMs: n + 1,
  }))
  await shop.logs()
  node.clock.set('2027-02-10T15:30:00Z')
  await serve(shop, 15, { key: busy.key, methodPath: USERS })
  await serve(shop, 3, { key: quiet.key, methodPath: USERS })
  await serve(shop, 2, { key: 'unknown-key' })
})
afterAll(() => node.close())

test("a key's count, a client's stats and an endpoint's stats are current right after the checks", async () => {
  const client = await shop.run('client.get', { clientId: busy.clientId })
  expect(client.stats).toEqual({ total: 115, success: 106, error: 9, avgDurationMs: 47, units: 110 })
  expect(client.keys[0]).toMatchObject({ requestCount: 115, lastUsedAt: '2027-02-10T15:30:00.000Z' })
  const { data } = await shop.run('endpoint.list', { projectEnv: shop.projectEnv })
  expect(Object.fromEntries(data.map((each) => [each.method_path, each.stats.total]))).toEqual({
    [ORDERS]: 100,
    [USERS]: 18,
    '*:::/*': 2,
  })
})

test("a daily series follows the environment's calendar and has its empty days", async () => {
  const series = await shop.run('usage.series', { interval: 'day', from: '2027-02-09T00:00:00Z' })
  expect(series.points.map(({ at, total, refused, failed }) => [at, total, refused, failed])).toEqual([
    ['2027-02-08T15:00:00.000Z', 0, 0, 0],
    ['2027-02-09T15:00:00.000Z', 100, 0, 4],
    ['2027-02-10T15:00:00.000Z', 20, 7, 0],
  ])
  expect(series.points[0].p50).toBeNull()
  expect(series.points[1]).toMatchObject({ p50: 50, p95: 95, p99: 99 })
})

test.each([
  [
    'client',
    [
      ['Busy', 115],
      ['Quiet', 3],
    ],
  ],
  [
    'key',
    [
      ['First key', 115],
      ['Short', 3],
    ],
  ],
  [
    'endpoint',
    [
      ['GET /orders/:id', 100],
      ['POST /users', 18],
      ['* /*', 2],
    ],
  ],
  [
    'reason',
    [
      ['RATE_LIMITED', 5],
      ['UNKNOWN_KEY', 2],
    ],
  ],
])('usage splits by %s, in totals and over time', async (by, expected) => {
  const { data } = await shop.run('usage.breakdown', { by })
  expect(data.map((group) => [group.label, group.total])).toEqual(expected)
  const { groups } = await shop.run('usage.series', { by })
  expect(
    groups.map(({ label, points }) => [label, points.reduce((sum, point) => sum + point.total, 0)]),
  ).toEqual(expected)
})

test('the overview of the last hour is by the minute, and names who is near a limit or an expiry', async () => {
  const overview = await shop.run('usage.overview', { from: '2027-02-10T14:31:00Z' })
  expect(overview).toMatchObject({ interval: 'minute', totals: { total: 20 } })
  expect(overview.points).toHaveLength(60)
  expect(overview.clientsNearLimit).toMatchObject([{ name: 'Busy', window: 'month', count: 110, max: 110 }])
  expect(overview.keysNearExpiry).toMatchObject([{ keyId: quiet.keyId, clientName: 'Quiet' }])
})

test('the log filters by client, key, endpoint, status, reason and time', async () => {
  const total = async (filter) => (await shop.logs(filter)).pagination.total
  expect(await total({ clientId: quiet.clientId })).toBe(3)
  expect(await total({ keyId: busy.keyId, methodPath: 'post:::/users' })).toBe(15)
  expect([await total({ status: 'error' }), await total({ status: 'success' })]).toEqual([11, 109])
  expect(await total({ reason: 'RATE_LIMITED' })).toBe(5)
  expect(await total({ from: '2027-02-10T14:30:00Z', to: '2027-02-10T15:30:00Z' })).toBe(100)

  const [entry] = (await shop.logs({ status: 'error', methodPath: ORDERS })).data
  expect(entry).toMatchObject({
    httpStatus: 500,
    clientName: 'Busy',
    name: 'First key',
    endpointId: expect.any(String),
  })
  expect(await shop.run('log.get', { logId: entry.id })).toEqual(entry)
})

test('cursors walk the log once, also through entries of the same millisecond', async () => {
  const ids = []
  let cursor: string | null | undefined
  do {
    const page = await shop.logs({ limit: 7, cursor })
    ids.push(...page.data.map((entry) => entry.id))
    cursor = page.nextCursor
  } while (cursor)
  expect([ids.length, new Set(ids).size]).toEqual([120, 120])
})

test("a large log's total is exact, or says that it is not", async () => {
  const large = await createShop(node)
  const { key, clientId } = await large.addClient()
  for (let round = 0; round < 3; round++) await serve(large, 900, { key, methodPath: ORDERS })
  for (const filter of [{}, { clientId }, { methodPath: ORDERS, status: 'success' }]) {
    expect(await large.logs(filter)).toMatchObject({ pagination: { total: 2700 }, approximateTotal: false })
  }
  expect((await large.logs({ clientId, methodPath: ORDERS })).approximateTotal).toBe(true)
})

test('a period that cannot be answered is refused by name', async () => {
  await expect(shop.run('usage.series', { from: '2028-01-01T00:00:00Z' })).rejects.toThrow(
    'from: must be before',
  )
  await expect(shop.run('usage.series', { from: '2020-01-01T00:00:00Z' })).rejects.toThrow('1500 points')
  await expect(shop.run('usage.series', { clientId: busy.clientId, interval: 'minute' })).rejects.toThrow(
    'interval:',
  )
})
