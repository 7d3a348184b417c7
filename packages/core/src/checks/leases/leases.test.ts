import { randomUUID } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { holdSessions, openSession } from '../../testing/leases.ts'
import { createShop, tally } from '../../testing/shop.ts'
import { tidyLeases } from './reclaim.ts'

const home = await createTestPlatform({
  timer: { now: () => 0, sleep: (ms) => new Promise((resolve) => ms < 100 && setTimeout(resolve, 1)) },
})
afterAll(() => home.close())
const sessions = await holdSessions(home)
beforeEach(() => home.clock.set('2027-03-10T12:00:10Z'))

async function setUp(template = {}, client = {}) {
  const shop = await createShop(home, template)
  const customer = await shop.addClient(client)
  const app = await openSession(shop)
  return { ...shop, ...customer, app, hourUsed: async () => (await shop.used(customer.clientId)).hour }
}

const checks = (key, count) => Array.from({ length: count }, () => ({ key }))

test('a grant is charged at once, is at most 1% of each limit, and its rest comes back', async () => {
  const { app, key, hourUsed } = await setUp({ rateLimitHour: 5000, rateLimitDay: 90_000 })
  const { id, grant } = await app.want(key, { requests: 400 })
  expect(grant).toMatchObject({
    requests: 50,
    units: 50,
    verdict: { quota: { name: 'hour', remaining: 4950 } },
  })
  expect(await hourUsed()).toBe(50)
  for (let times = 0; times < 2; times++)
    await app.renew({ returns: [{ grant: id, requests: 12, units: 12 }] })
  expect(await hourUsed()).toBe(12)
})

test('a limit of requests and one of units each bound their own measure', async () => {
  const limits = [{ name: 'calls', limit: 1000, per: 'day', counts: 'requests' }]
  const { app, key } = await setUp({ rateLimitHour: 100_000, limits })
  expect((await app.want(key, { requests: 100, cost: 700 })).grant).toMatchObject({ requests: 10, units: 70 })
  expect((await app.want(key, { requests: 10, cost: 2000 })).grant).toMatchObject({
    requests: 5,
    units: 1000,
  })
})

test.each([
  ['credits', { monthlyCredits: 1_000_000 }],
  ['a bucket', { limits: [{ name: 'b', limit: 1e6, per: 'hour', burst: 1e5 }] }],
  ['a limit for each second', { limits: [{ name: 's', limit: 1e6, per: 'second' }] }],
  ['a small limit', { rateLimitHour: 199 }],
  ['a limit of 0', { rateLimitHour: 0 }],
])('nothing is granted under %s', async (_, template) => {
  const { app, key, hourUsed } = await setUp(template)
  expect((await app.want(key)).grant).toBeUndefined()
  expect(await hourUsed()).toBe(0)
})

test('a want is judged like a request, and is not logged', async () => {
  const { app, key, logs } = await setUp({}, { ipWhitelist: ['203.0.113.0/24'] })
  expect((await app.want(key, { ip: '203.0.113.9' })).grant).toBeDefined()
  expect((await app.want(key, { ip: '198.51.100.1' })).grant).toBeUndefined()
  expect((await app.want((await setUp()).key, { ip: '203.0.113.9' })).grant).toBeUndefined()
  expect((await logs()).data).toEqual([])
})

test('a grant ends with the first window, the key, or an override', async () => {
  const now = home.clock.now()
  const soon = new Date(now + 20_000).toISOString()
  const lastsMs = async (template, client?) => {
    const { app, key } = await setUp(template, client)
    return (await app.want(key)).grant.lastsMs
  }
  expect(await lastsMs({ rateLimitMinute: 10_000 })).toBe(50_000)
  expect(await lastsMs({}, { keys: [{ name: 'Short', expiresAt: soon }] })).toBe(20_000)
  expect(await lastsMs({ rateLimitHour: 1 }, { limits: [{ name: 'hour', limit: null, until: soon }] })).toBe(
    20_000,
  )
})

test("a session's first call gets nothing, a late call is refused, and a lapsed session stays so", async () => {
  const { run, projectEnv, key } = await setUp()
  const session = randomUUID()
  const renew = (serial) =>
    run('sdk.renewLeases', {
      projectEnv,
      session,
      serial,
      wants: [{ grant: serial, key, requests: 5, cost: 5 }],
    })
  expect(await renew(1)).toMatchObject({ live: true, offers: [] })
  expect(await renew(3)).toMatchObject({ live: true, offers: [{ grant: { units: 5 } }] })
  await expect(renew(2)).rejects.toMatchObject({ code: 'REPLAYED_ENVELOPE' })
  await sessions.pass(2001)
  expect(await renew(4)).toMatchObject({ live: false, offers: [] })
  expect(await renew(5)).toMatchObject({ live: false, offers: [] })
})

test('units are recalled before anyone is refused, so N admits N', async () => {
  const limits = [{ name: 'calls', limit: 1000, per: 'hour', alertAt: [] }]
  const { app, key, batch, logs } = await setUp({ limits })
  const { id } = await app.want(key)
  expect(tally(await batch({ checks: checks(key, 989) }))).toEqual({ ADMITTED: 989 })
  expect((await app.want(key)).grant).toBeUndefined()

  const rest = batch({ checks: checks(key, 12) })
  await vi.waitFor(async () => expect((await app.renew()).recalled).toEqual([id]), 10_000)
  await app.renew({ returns: [{ grant: id, requests: 3, units: 3 }] })
  expect(tally(await rest)).toEqual({ ADMITTED: 8, RATE_LIMITED: 4 })
  expect((await logs({ status: 'error' })).data).toHaveLength(4)
})

test('held units cause no overage and no alert', async () => {
  const limits = [{ name: 'calls', limit: 1000, per: 'hour', soft: true, alertAt: [100] }]
  const { app, key, batch, check, envId } = await setUp({ limits })
  const { id } = await app.want(key)
  await check({ key, cost: 985 })
  const rest = batch({ checks: checks(key, 14) })
  await vi.waitFor(async () => expect((await app.renew()).recalled).toEqual([id]), 10_000)
  await app.renew({ returns: [{ grant: id, requests: 0, units: 0 }] })
  expect((await rest).map((verdict) => verdict.overage ?? 0)).toEqual(Array(14).fill(0))
  expect(
    await home.platform.db.execute(sql`select from events where env_id = ${envId} and type like 'quota.%'`),
  ).toHaveLength(0)
})

test("a spent limit on one route leaves the other routes' grants alone", async () => {
  const limits = [{ name: 'reports', limit: 1, per: 'day', routes: ['POST /reports'] }]
  const { app, key, batch } = await setUp({ rateLimitHour: 100_000, limits })
  const { grant, patterns } = await app.want(key, { methodPath: 'GET:::/orders' })
  expect([grant.units, patterns.length]).toEqual([100, 1])
  const report = { key, methodPath: 'POST:::/reports' }
  expect(tally(await batch({ checks: [report, report] }))).toEqual({ ADMITTED: 1, RATE_LIMITED: 1 })
  expect((await app.renew()).recalled).toEqual([])
})

test('a settlement that overdraws returns only when no app holds units', async () => {
  const { app, key, check, batch } = await setUp({ rateLimitHour: 1000 })
  const ref = { id: randomUUID(), at: home.clock.now() }
  await check({ key, ...ref })
  const { id } = await app.want(key)
  let isSettled = false
  const settling = batch({ settlements: [{ ...ref, units: 5000 }] }).then(() => (isSettled = true))
  await vi.waitFor(async () => expect((await app.renew()).recalled).toEqual([id]), 10_000)
  expect(isSettled).toBe(false)
  await app.renew({ returns: [{ grant: id, requests: 0, units: 0 }] })
  await settling
})

test('rows are logged and billed once, with their outcomes, however often they are sent', async () => {
  const { app, key, keyId, logs, run, projectEnv, hourUsed } = await setUp()
  const held = await app.want(key, { ip: '203.0.113.9' })
  const rows = [{ status: 200, cost: 2 }, { status: 500, path: `/keys/${key}?a=1` }, {}].map((row) => ({
    id: randomUUID(),
    ...row,
  }))
  await app.log(held, rows.slice(0, 2))
  await app.log(held, rows)
  const at = home.clock.now()
  await app.log(held, rows, {
    outcomes: [{ id: rows[2].id, at, status: 204, durationMs: 9 }],
    settlements: [{ id: rows[0].id, at, units: 7 }],
  })

  const entries = (await logs()).data
  expect(entries.map(({ httpStatus, cost, status }) => [httpStatus, cost, status]).sort()).toEqual([
    [200, 7, 'success'],
    [204, 1, 'success'],
    [500, 1, 'error'],
  ])
  expect(entries.find((entry) => entry.httpStatus === 500)).toMatchObject({
    keyId,
    ip: '203.0.113.9',
    path: '/keys/[redacted]',
    degraded: false,
    leased: true,
  })
  expect((await run('usage.overview', { projectEnv })).totals).toMatchObject({ total: 3, error: 1, units: 9 })
  await app.renew({ returns: [{ grant: held.id, requests: 3, units: 4 }] })
  expect(await hourUsed()).toBe(9)
})

test("a row cannot name another team's key, or claim credits", async () => {
  const [ours, theirs] = [await setUp(), await setUp()]
  const held = await theirs.app.want(theirs.key)
  expect(await ours.app.log(held, [{ id: randomUUID() }])).toMatchObject({ unowned: 1 })
  expect((await theirs.logs()).data).toEqual([])
  const forged = { ...held, grant: { ...held.grant, chargedTo: ['credits'] } }
  await expect(theirs.app.log(forged, [{ id: randomUUID() }])).rejects.toThrow('must be as the grant gave it')
})

test("a dead app's units stay charged while a limit depends on them, unless its log is known to be whole", async () => {
  const { app, key, hourUsed, used, clientId } = await setUp({ rateLimitHour: 10_000 })
  const held = await app.want(key)
  const rows = [1, 2, 3].map(() => ({ id: randomUUID() }))
  await app.log(held, rows, { refunds: [{ id: rows[0].id, at: home.clock.now() }] })
  await app.renew({ serial: 0, end: true })
  expect(await hourUsed()).toBe(99)

  await sessions.pass(70_000)
  await tidyLeases.run(home.platform)
  expect(await hourUsed()).toBe(99)
  await app.renew({ serial: 0, end: true })
  expect(await hourUsed()).toBe(2)

  const other = await setUp({ rateLimitHour: 10_000 })
  await other.app.log(await other.app.want(other.key), [{ id: randomUUID() }])
  await sessions.pass(70_000)
  home.clock.advance(3_600_000)
  await tidyLeases.run(home.platform)
  expect([(await used(clientId)).day, (await other.used(other.clientId)).day]).toEqual([2, 1])
})
