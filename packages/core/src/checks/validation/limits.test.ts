import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf, tally } from '../../testing/shop.ts'

const MINUTE = 60_000
let a: TestPlatform
let b: TestPlatform

beforeAll(async () => {
  a = await createTestPlatform()
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
beforeEach(() => a.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => Promise.all([a.close(), b.close()]))

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

test('many calls at once, on two nodes, admit exactly the limit and log every one', async () => {
  const shop = await createShop(a, { rateLimitHour: 10 })
  const { key } = await shop.addClient()
  const verdicts = await Promise.all(times(200, (index) => shop.check({ key }, index % 2 ? a : b)))
  expect(tally(verdicts)).toEqual({ ADMITTED: 10, RATE_LIMITED: 190 })
  expect((await shop.logs()).pagination.total).toBe(200)
  expect(a.platform.metrics.batches).toBeLessThan(100)
})

test('10 an hour never refuses one call every 10 minutes for a day', async () => {
  const shop = await createShop(a, { rateLimitHour: 10 })
  const { key } = await shop.addClient()
  const verdicts = []
  for (let call = 0; call < 144; call++) {
    verdicts.push(await shop.check({ key }))
    a.clock.advance(10 * MINUTE)
  }
  expect(tally(verdicts)).toEqual({ ADMITTED: 144 })
})

test('a refused call is charged to no window', async () => {
  const shop = await createShop(a, { rateLimitHour: 2, rateLimitDay: 100 })
  const { key, clientId } = await shop.addClient()
  await shop.batch({ checks: times(10, () => ({ key })) })
  expect(await shop.used(clientId)).toMatchObject({ hour: 2, day: 2, month: 2 })
})

test('Retry-After counts to the end of the hour, or of the day when that is spent too', async () => {
  a.clock.set('2027-02-10T10:59:30Z')
  for (const [limits, retryAfter, window] of [
    [{ rateLimitHour: 1, rateLimitDay: 5 }, 30, 'hour'],
    [{ rateLimitHour: 1, rateLimitDay: 1 }, 13 * 3600 + 30, 'day'],
  ]) {
    const shop = await createShop(a, limits)
    const { key } = await shop.addClient()
    expect((await shop.check({ key })).quota).toMatchObject({ limit: 1, remaining: 0, window })
    expect(await shop.check({ key })).toMatchObject({
      reason: 'RATE_LIMITED',
      retryAfter,
      quota: { window },
    })
  }
})

test.each([
  ['Asia/Tokyo', 'rateLimitMonth', '2027-02-10T10:00Z', '2027-02-28T15:00Z'],
  ['Europe/Berlin', 'rateLimitDay', '2027-03-28T00:30Z', '2027-03-28T22:00Z'],
  ['Europe/Berlin', 'rateLimitHour', '2027-10-31T00:30Z', '2027-10-31T01:00Z'],
  ['America/Santiago', 'rateLimitDay', '2027-09-04T12:00Z', '2027-09-05T04:00Z'],
  ['Asia/Kathmandu', 'rateLimitHour', '2027-02-10T10:00Z', '2027-02-10T10:15Z'],
  ['UTC', 'rateLimitWeek', '2027-02-14T23:00Z', '2027-02-15T00:00Z'],
  ['UTC', 'rateLimitMinute', '2027-02-10T10:00:30Z', '2027-02-10T10:01Z'],
])('in %s, a %s spent at %s reopens at %s', async (timeZone, field, spentAt, reopensAt) => {
  vi.stubEnv('TZ', 'Pacific/Chatham')
  onTestFinished(() => void vi.unstubAllEnvs())
  a.clock.set(spentAt)
  const shop = await createShop(a, { [field]: 1 })
  const { key } = await shop.addClient()
  await shop.check({})
  await shop.configure({ timeZone })
  expect((await shop.check({ key })).quota.resetAt).toBe(Date.parse(reopensAt))
  a.clock.set(Date.parse(reopensAt) - 1)
  expect((await shop.check({ key })).reason).toBe('RATE_LIMITED')
  a.clock.advance(1)
  expect((await shop.check({ key })).success).toBe(true)
})

test("a client's keys share its limit, and all clients share the environment's", async () => {
  const shop = await createShop(a, { rateLimitDay: 3 })
  await shop.configure({ rateLimitHour: 5 })
  const [one, two] = [await shop.addClient({ keys: [{ name: 'a' }, { name: 'b' }] }), await shop.addClient()]
  const first = await shop.batch({ checks: times(4, (index) => ({ key: one.keys[index % 2] })) })
  expect(reasonsOf(first)).toEqual([null, null, null, 'RATE_LIMITED'])
  const second = await shop.batch({ checks: times(3, () => ({ key: two.key })) })
  expect(reasonsOf(second)).toEqual([null, null, 'RATE_LIMITED'])
  expect(second[2].quota).toMatchObject({ limit: 5, window: 'hour' })
})

test("one batch holds the environment's limit across clients", async () => {
  const shop = await createShop(a)
  await shop.configure({ rateLimitDay: 7 })
  const clients = await Promise.all(times(4, () => shop.addClient()))
  const verdicts = await shop.batch({ checks: times(20, (index) => ({ key: clients[index % 4].key })) })
  expect(tally(verdicts)).toEqual({ ADMITTED: 7, RATE_LIMITED: 13 })
})

test('a cost that does not fit is refused while a smaller one passes, and a limit of 0 admits nothing', async () => {
  const shop = await createShop(a, { rateLimitHour: 10 })
  const { key } = await shop.addClient()
  const verdicts = await shop.batch({ checks: [7, 4, 3, 0, 1].map((cost) => ({ key, cost })) })
  expect(reasonsOf(verdicts)).toEqual([null, 'RATE_LIMITED', null, null, 'RATE_LIMITED'])

  const closed = await createShop(a, { rateLimitDay: 0 })
  expect((await closed.check({ key: (await closed.addClient()).key, cost: 0 })).reason).toBe('RATE_LIMITED')
})

test('crossing 80% and 100% of a quota is one event each', async () => {
  const shop = await createShop(a, { rateLimitDay: 10, rateLimitMinute: 10 })
  const { key, clientId } = await shop.addClient()
  for (let call = 0; call < 12; call++) await shop.check({ key })
  const rows = await a.platform.db
    .select()
    .from(events)
    .where(eq(events.envId, shop.envId))
    .orderBy(events.id)
  const quota = {
    clientId,
    keyId: null,
    name: 'day',
    owner: 'template',
    soft: false,
    window: 'day',
    limit: 10,
    resetsAt: '2027-02-11T00:00:00.000Z',
  }
  expect(rows.filter((row) => row.type.startsWith('quota')).map((row) => [row.type, row.data])).toEqual([
    ['quota.warning', { ...quota, used: 8, percent: 80 }],
    ['quota.exhausted', { ...quota, used: 10, percent: 100 }],
  ])
})

test.each(['Hour', 'Day', 'Week', 'Month'])(
  'a lone rateLimit%s warns at 80%, however little each request adds',
  async (window) => {
    const shop = await createShop(a, { [`rateLimit${window}`]: 100 })
    const { key } = await shop.addClient()
    for (const cost of [78, 1, 1, 1]) await shop.check({ key, cost })
    const rows = await a.platform.db.select().from(events).where(eq(events.envId, shop.envId))
    expect(rows.filter(({ type }) => type === 'quota.warning')).toMatchObject([{ data: { used: 80 } }])
  },
)
