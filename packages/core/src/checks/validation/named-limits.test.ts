import { randomUUID } from 'node:crypto'
import { refusalMessage } from '@apikee/protocol/answers'
import { eq, sql } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { routines } from '../../kernel/database/routines.ts'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop, tally } from '../../testing/shop.ts'

let node: Awaited<ReturnType<typeof createTestPlatform>>
beforeAll(async () => {
  node = await createTestPlatform()
})
beforeEach(() => node.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => node.close())

const HOUR = 3_600_000

async function customer(template, fields = {}) {
  const shop = await createShop(node, template)
  const client = await shop.addClient(fields)
  const { clientId, key } = client
  return {
    ...client,
    shop,
    check: (check = {}) => shop.check({ key, ...check }),
    send: async (count, check = {}) =>
      tally(await shop.batch({ checks: Array(count).fill({ key, ...check }) })),
    update: (changes) => shop.run('client.update', { clientId, ...changes }),
    async used() {
      const { limitsInForce } = await shop.run('client.get', { clientId })
      return Object.fromEntries(limitsInForce.map(({ name, used }) => [name, used]))
    },
  }
}

test('a limit on some routes has one counter, and a request that it refuses is charged to no other', async () => {
  const reports = {
    name: 'reports',
    limit: 3,
    per: 'day',
    routes: ['POST /reports', '/search/*'],
    counts: 'requests',
  }
  const { send, check, used } = await customer({ rateLimitHour: 100, limits: [reports] })
  expect(await send(2, { methodPath: 'POST:::/reports', cost: 10 })).toEqual({ ADMITTED: 2 })
  expect(await send(2, { method: 'GET', path: '/Search/a"\\' })).toEqual({ ADMITTED: 1, RATE_LIMITED: 1 })
  expect(await check({ methodPath: 'POST:::/reports', cost: 0 })).toMatchObject({
    retryAfter: 14 * 3600,
    quota: { name: 'reports', owner: 'template', limit: 3, remaining: 0, window: 'day' },
  })
  expect((await check({ methodPath: 'GET:::/reports' })).quota).toMatchObject({ name: 'hour', remaining: 78 })
  expect(await used()).toEqual({ reports: 3, hour: 22 })
})

test('what was used stays used when an override is added, lifts the limit and lapses, or the plan changes', async () => {
  const { send, update, shop, check } = await customer({ limits: [{ name: 'calls', limit: 5, per: 'day' }] })
  await send(4)
  const until = '2027-02-10T11:00:00Z'
  await update({ limits: [{ name: 'calls', limit: 7, per: 'month', until }] })
  expect(await send(9)).toEqual({ ADMITTED: 3, RATE_LIMITED: 6 })
  expect((await check()).quota.owner).toBe('client')
  await update({ limits: [{ name: 'calls', limit: null, until }] })
  expect(await send(3)).toEqual({ ADMITTED: 3 })
  node.clock.advance(HOUR)
  expect((await check()).quota).toMatchObject({ owner: 'template', remaining: 0 })
  const limits = [{ name: 'calls', limit: 12, per: 'day' }]
  await update({ templateId: (await shop.run('template.create', { name: 'Pro', limits })).id })
  expect(await send(9)).toEqual({ ADMITTED: 2, RATE_LIMITED: 7 })
})

test.each([{ per: 'day' }, { per: 'month', burst: 3 }])(
  'an override with %j does not restart the limit below it',
  async (shape) => {
    const { send, update, used } = await customer({ limits: [{ name: 'calls', limit: 10, per: 'month' }] })
    await send(2)
    await update({ limits: [{ name: 'calls', limit: 300, ...shape, until: '2027-02-13T00:00:00Z' }] })
    for (let day = 0; day < 3; day++) {
      expect(await send(1)).toEqual({ ADMITTED: 1 })
      node.clock.advance(24 * HOUR)
    }
    expect(await used()).toEqual({ calls: 5 })
    expect(await send(3)).toEqual({ ADMITTED: 3 })
    expect(await send(3)).toEqual({ ADMITTED: 2, RATE_LIMITED: 1 })
  },
)

test('the released fields are the limits named minute to month', async () => {
  const { send, update, shop, clientId } = await customer({ rateLimitMonth: 2 })
  await send(2)
  await update({ limits: [{ name: 'month', limit: 3 }] })
  expect(await send(2)).toEqual({ ADMITTED: 1, RATE_LIMITED: 1 })
  expect((await shop.run('client.get', { clientId })).rateLimits.month).toMatchObject({ count: 3, max: 3 })
  await update({ limits: [{ name: 'month', limit: null }] })
  expect(await send(2)).toEqual({ ADMITTED: 2 })
  await expect(
    shop.run('template.update', { templateId: shop.templateId, limits: [{ name: 'month', limit: 9 }] }),
  ).rejects.toThrow(/rateLimitMonth.*is the same limit/)
})

test('a key and its successors have one allowance, which never resets', async () => {
  const { send, shop, keyId, check } = await customer(
    {},
    { keys: [{ limits: [{ name: 'trial', limit: 5, per: 'total' }] }] },
  )
  await send(2)
  const second = await shop.run('key.rotate', { keyId })
  const third = await shop.run('key.rotate', { keyId: second.id })
  const checks = [second, third, third, second].map(({ rawKey }) => ({ key: rawKey }))
  expect(tally(await shop.batch({ checks }))).toEqual({ ADMITTED: 3, RATE_LIMITED: 1 })
  await shop.run('key.update', { keyId: third.id, limits: [{ name: 'trial', limit: 6, per: 'total' }] })
  expect(await send(2)).toEqual({ ADMITTED: 1, RATE_LIMITED: 1 })
  node.clock.advance(9000 * HOUR)
  const refused = await check({ key: third.rawKey })
  expect(refused.quota).toMatchObject({ name: 'trial', owner: 'key', window: 'total' })
  expect(refused).not.toHaveProperty('retryAfter')
})

test('a bucket admits its size at once, and refills evenly', async () => {
  const { send, check } = await customer({ limits: [{ name: 'pace', limit: 3, per: 'second', burst: 5 }] })
  expect(await send(7)).toEqual({ ADMITTED: 5, RATE_LIMITED: 2 })
  expect((await check()).quota.resetAt).toBe(node.clock.now() + 334)
  let admitted = 0
  for (let step = 0; step < 20; step++) {
    node.clock.advance(100)
    admitted += Number((await check()).success)
  }
  expect(admitted).toBe(6)
  node.clock.advance(HOUR)
  expect(await send(7)).toEqual({ ADMITTED: 5, RATE_LIMITED: 2 })
})

test('a soft limit admits, reports its overage, and raises each alert once', async () => {
  const { check, shop } = await customer({
    limits: [{ name: 'included', limit: 10, per: 'month', soft: true, alertAt: [150, 50, 100] }],
  })
  const overages = []
  for (const cost of [4, 4, 4, 4, 4]) overages.push((await check({ cost })).overage)
  expect(overages).toEqual([undefined, undefined, 2, 4, 4])
  const raised = await node.platform.db
    .select()
    .from(events)
    .where(eq(events.envId, shop.envId))
    .orderBy(events.id)
  expect(raised.slice(1).map(({ type, data }) => [type, data.name, data.percent, data.used])).toEqual([
    ['quota.warning', 'included', 50, 8],
    ['quota.exhausted', 'included', 100, 12],
    ['quota.exhausted', 'included', 150, 16],
  ])
})

test('a bucket that becomes a soft limit leaves no fraction in the overage', async () => {
  const { send, check, update } = await customer({
    limits: [{ name: 'calls', limit: 60, per: 'minute', burst: 5 }],
  })
  await send(3)
  node.clock.advance(500)
  await send(1)
  await update({ limits: [{ name: 'calls', limit: 2, per: 'month', soft: true }] })
  expect([(await check()).overage, (await check({ cost: 0 })).overage]).toEqual([1, undefined])
})

test("an imported hash that spells another team's ids does not reach its counters", async () => {
  const other = await customer({ rateLimitDay: 9 })
  await other.send(2)
  const { shop } = await customer({})
  const hashes = [other.shop.envId, other.clientId].map((id) => id.replaceAll('-', '').repeat(2))
  await shop.run('key.import', {
    file: { content: `hash,owner\n${hashes.map((hash) => `${hash},Acme`).join('\n')}` },
  })
  const subjects = await node.platform.db.execute(sql`
    select subject_id from keys, ${routines}.key_terms(env_id, id) where env_id = ${shop.envId} and origin = 'imported'`)
  expect(subjects).toHaveLength(2)
  for (const { subject_id } of subjects) expect([other.shop.envId, other.clientId]).not.toContain(subject_id)
})

test.each([
  ['UTC', '2026-12-31T09:30:00Z', ['2027-02-28T09:00:00Z', '2027-03-31T09:00:00Z', '2027-04-30T09:00:00Z']],
  ['Europe/Berlin', '2026-03-01T00:00:00+01:00', ['2027-02-28T23:00:00Z', '2027-03-31T22:00:00Z']],
  ['Asia/Calcutta', '2030-01-15T00:00:00+05:30', ['2027-02-14T18:30:00Z', '2027-03-14T18:30:00Z']],
])('in %s, a cycleStart of %s ends its months at %j', async (timeZone, cycleStart, ends) => {
  const template = { rateLimitMonth: 2, limits: [{ name: 'other', limit: 2, per: 'month' }] }
  const { send, check, shop } = await customer(template, { cycleStart })
  await shop.configure({ timeZone })
  for (const end of ends) {
    expect(await send(3)).toEqual({ ADMITTED: 2, RATE_LIMITED: 1 })
    node.clock.set(Date.parse(end) - 1)
    expect((await check()).quota.resetAt).toBe(Date.parse(end))
    node.clock.advance(1)
  }
})

test.each([
  [{ name: 'a b' }, 'limits.0.name'],
  [{ limit: -1 }, 'limits.0.limit'],
  [{ limit: 1.5 }, 'limits.0.limit'],
  [{ per: 'year' }, 'limits.0.per'],
  [{ per: undefined }, 'limits.0.per'],
  [{ name: 'hour' }, 'limits.0.per'],
  [{ routes: ['reports'] }, 'limits.0.routes.0'],
  [{ routes: [] }, 'limits.0.routes'],
  [{ route: '/reports' }, 'route'],
  [{ per: 'total', burst: 2 }, 'limits.0.burst'],
  [{ alertAt: [0] }, 'limits.0.alertAt.0'],
  [{ until: '2027-02-30T00:00:00Z' }, 'limits.0.until'],
  [{ until: '2020-01-01T00:00:00Z' }, 'limits.0.until'],
])('a limit with %j is refused by name, and changes nothing', async (fault, field) => {
  const good = { name: 'calls', limit: 5, per: 'day' }
  const { update, shop, clientId } = await customer({}, { limits: [good] })
  await expect(update({ name: 'Other', limits: [{ ...good, ...fault }] })).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringContaining(field),
  })
  expect(await shop.run('client.get', { clientId })).toMatchObject({ name: 'Customer', limits: [good] })
})

test('a route or an override that seems to be a slip is saved with a notice', async () => {
  const { check, update } = await customer({ limits: [{ name: 'reports', limit: 5, per: 'day' }] })
  await check({ methodPath: 'POST:::/v1/reports' })
  const noticeFor = async (item) =>
    (await update({ limits: [{ name: 'reports', limit: 1, per: 'day', ...item }] })).notice
  expect(await noticeFor({ routes: ['POST /v1/*'] })).toBeUndefined()
  expect(await noticeFor({ routes: ['POST /reports'] })).toMatch('No known endpoint matches "POST /reports"')
  expect(await noticeFor({ name: 'Reports' })).toMatch('does not replace "reports"')
  expect(await noticeFor({ name: 'reprots', limit: null })).toMatch('lifts nothing')
})

test('a request that a bucket can never hold is not told to try again', async () => {
  const { check } = await customer({ limits: [{ name: 'pace', limit: 6, per: 'minute', burst: 5 }] })
  const { reason, quota, retryAfter } = await check({ cost: 10 })
  expect([retryAfter, refusalMessage(reason, quota)]).toEqual([
    undefined,
    expect.stringContaining('too small'),
  ])
})

test("a cost that is settled after its cycle's end is still that cycle's overage", async () => {
  const { check, shop } = await customer({
    limits: [{ name: 'included', limit: 20, per: 'month', soft: true }],
  })
  node.clock.set('2027-02-28T23:59:58Z')
  const ref = { id: randomUUID(), at: node.clock.now() }
  await check({ cost: 30 })
  await check({ ...ref, cost: 5 })
  node.clock.advance(5000)
  await shop.batch({ settlements: [{ ...ref, units: 12 }] })
  expect((await shop.run('usage.exportCycles', { cycle: 'last' })).data).toMatchObject([
    { units: 42, overage: 22 },
  ])
})

test("an app's own 429 is in the log, without a limit", async () => {
  const { check, shop } = await customer({})
  const ref = { id: randomUUID(), at: node.clock.now() }
  await check(ref)
  await shop.batch({ refunds: [{ ...ref, reason: 'RATE_LIMITED' }] })
  expect((await shop.logs()).data.map(({ reason, quota }) => [reason, quota])).toEqual([
    ['RATE_LIMITED', undefined],
  ])
})
