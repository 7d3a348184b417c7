import { randomUUID } from 'node:crypto'
import { issueClientKey } from '@apikee/protocol/client-key'
import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { refusalTallies, unloggedRefusals } from '../../metering/logs/schema.ts'
import { forgetRefusals } from '../../metering/logs/unlogged.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf, tally } from '../../testing/shop.ts'

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]
const LOGGED = 20
let home: TestPlatform

beforeAll(async () => {
  home = await createTestPlatform({ settings: { maxLoggedRefusals: LOGGED } })
})
beforeEach(() => home.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => home.close())

const checksOf = (count, key, more = {}) =>
  Array.from({ length: count }, () => ({ key, id: randomUUID(), at: home.clock.now(), ...more }))
const marked = (checks, mark) => checks.map((check) => ({ ...check, ...mark }))

async function booksOf(shop, clientId) {
  const { total, success } = (await shop.run('client.get', { clientId })).stats
  const logged = (await shop.logs()).pagination.total
  return { total, success, logged, charged: (await shop.used(clientId)).hour }
}

describe('a check whose answer never arrived', () => {
  test.each(['first', 'last'])('is booked as served, whether the platform decided it %s', async (order) => {
    const shop = await createShop(home, { rateLimitHour: 10 })
    const { key, clientId } = await shop.addClient()
    const live = checksOf(100, key)
    const served = marked(live, { deferred: true, retry: true })
    for (const checks of order === 'first' ? [live, served, served] : [served, live])
      await shop.batch({ checks })
    expect(await booksOf(shop, clientId)).toEqual({ total: 100, success: 100, logged: 100, charged: 100 })
    expect((await shop.logs()).data.filter((entry) => entry.degraded && !entry.reason)).toHaveLength(100)
  })

  test('is not counted again when it comes late and is past the refusals that are logged', async () => {
    const shop = await createShop(home, { rateLimitHour: 0 })
    const { key, clientId } = await shop.addClient()
    await shop.batch({ checks: checksOf(LOGGED, key) })
    const late = checksOf(5, key)
    await shop.batch({ checks: marked(late, { deferred: true }) })
    await shop.batch({ checks: late })
    expect(await booksOf(shop, clientId)).toEqual({ total: 25, success: 5, logged: 25, charged: 5 })
  })

  test.each(['first', 'last'])(
    'costs nothing if it was not served, whether it was decided %s',
    async (order) => {
      const shop = await createShop(home, { rateLimitHour: 10 })
      const { key, clientId } = await shop.addClient()
      const checks = checksOf(3, key)
      const refunds = checks.map(({ id, at }) => ({ id, at, reason: 'UNANSWERED' }))
      const steps = [{ checks }, { refunds }]
      for (const step of [...(order === 'first' ? steps : steps.reverse()), { refunds }])
        await shop.batch(step)
      expect((await shop.used(clientId)).hour).toBe(0)
      expect(reasonsOf((await shop.logs()).data)).toEqual(Array(3).fill('UNANSWERED'))
    },
  )

  test('is not charged when it comes after more refunds than refusals are logged', async () => {
    const shop = await createShop(home)
    const { key, clientId } = await shop.addClient()
    const checks = checksOf(2 * LOGGED, key)
    await Promise.all(checks.map(({ id, at }) => shop.batch({ refunds: [{ id, at, reason: 'UNANSWERED' }] })))
    expect(tally(await shop.batch({ checks }))).toEqual({ UNANSWERED: 2 * LOGGED })
    expect((await shop.used(clientId)).hour).toBe(0)
  })

  test('stays refunded when its usage is sent once more, before or after', async () => {
    const shop = await createShop(home)
    const { key, clientId } = await shop.addClient()
    const [one, other] = checksOf(2, key, { deferred: true })
    await shop.batch({ checks: [one] })
    await shop.batch({
      refunds: [one, other].map(({ id, at }) => ({ id, at, reason: 'INSUFFICIENT_SCOPE' })),
    })
    await shop.batch({ checks: [one, other] })
    expect((await shop.used(clientId)).hour).toBe(0)
  })
})

describe('usage from an outage', () => {
  test.each([
    [6 * MINUTE, 1],
    [400 * DAY, 1],
    [-400 * DAY, 0],
  ])('with a time %i ms off is admitted, once', async (off, charged) => {
    const shop = await createShop(home)
    const { key, clientId } = await shop.addClient()
    const checks = checksOf(1, key, { deferred: true, at: home.clock.now() + off })
    for (let count = 0; count < 2; count++) {
      expect(tally(await shop.batch({ checks }))).toEqual({ ADMITTED: 1 })
      home.clock.advance(1000)
    }
    expect(await booksOf(shop, clientId)).toEqual({ total: 1, success: 1, logged: 1, charged })
  })

  test('is booked as served though its key can no longer be adopted', async () => {
    const shop = await createShop(home)
    const { clientId } = await shop.addClient({ name: 'gone' })
    await shop.run('client.delete', { clientId })
    const { rawKey } = issueClientKey({ tid: 'gone', scp: [], env: 'production' }, 'an app secret')
    const verdicts = await shop.batch({ checks: checksOf(1, rawKey, { deferred: true, verified: true }) })
    expect(verdicts).toEqual([{ success: true, message: expect.stringContaining('charged to no client') }])
    expect((await shop.logs()).data).toMatchObject([{ status: 'success', degraded: true }])
  })
})

test('quota events fire once in a window, however often a charge is refunded', async () => {
  const shop = await createShop(home, { rateLimitHour: 10 })
  await shop.configure({ rateLimitDay: 10 })
  const { key } = await shop.addClient()
  const raised = async () => {
    const rows = await home.platform.db.select().from(events).where(eq(events.envId, shop.envId))
    return rows.flatMap(({ type, data }) => (type.startsWith('quota') ? `${type} ${data.window}` : [])).sort()
  }
  const spendAndRefund = async () => {
    const checks = checksOf(1, key, { cost: 10 })
    await shop.batch({ checks })
    await shop.batch({ refunds: checks })
  }
  for (let count = 0; count < 5; count++) await spendAndRefund()
  const once = ['quota.exhausted day', 'quota.exhausted hour', 'quota.warning day', 'quota.warning hour']
  expect(await raised()).toEqual(once)
  home.clock.advance(HOUR)
  await spendAndRefund()
  expect(await raised()).toEqual([...once, 'quota.exhausted hour', 'quota.warning hour'].sort())
})

describe('a refused caller', () => {
  test('is counted exactly, and logged only so often in an hour, without costing others their entries', async () => {
    const shop = await createShop(home)
    const [{ key, keyId, clientId }, other] = [await shop.addClient(), await shop.addClient()]
    for (const id of [keyId, other.keyId]) await shop.run('key.revoke', { keyId: id })
    const last = checksOf(15, key)
    for (const checks of [checksOf(15, key), checksOf(900, key), last, marked(last, { retry: true })]) {
      expect(tally(await shop.batch({ checks }))).toEqual({ REVOKED: checks.length })
    }
    await shop.check({ key: other.key })
    expect(await booksOf(shop, clientId)).toMatchObject({ total: 930, logged: LOGGED + 1 })

    home.clock.advance(HOUR)
    await shop.check({ key })
    expect(await booksOf(shop, clientId)).toMatchObject({ total: 931, logged: LOGGED + 2 })
    home.clock.advance(31 * DAY)
    await forgetRefusals.run(home.platform)
    for (const table of [unloggedRefusals, refusalTallies])
      expect(await home.platform.db.$count(table)).toBe(0)
  })

  test('gains no entries by making up keys', async () => {
    const shop = await createShop(home)
    await shop.batch({ checks: Array.from({ length: 100 }, () => ({ key: randomUUID() })) })
    expect((await shop.logs()).pagination.total).toBe(LOGGED)
  })

  test('nor by calls that are admitted and then refused for their scope', async () => {
    const shop = await createShop(home)
    const { key, clientId } = await shop.addClient()
    const checks = checksOf(50, key)
    await shop.batch({ checks })
    for (const step of [{ refunds: checks }, { refunds: marked(checks, { reason: 'INSUFFICIENT_SCOPE' }) }]) {
      await shop.batch(step)
    }
    await shop.batch({ checks: marked(checks, { retry: true }) })
    expect(await booksOf(shop, clientId)).toEqual({ total: 50, success: 0, logged: LOGGED, charged: 0 })
  })
})
