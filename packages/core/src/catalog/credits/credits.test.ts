import { randomUUID } from 'node:crypto'
import { and, eq, like } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, tally } from '../../testing/shop.ts'

let a: TestPlatform
let b: TestPlatform
beforeAll(async () => {
  a = await createTestPlatform()
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
beforeEach(() => a.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => Promise.all([a.close(), b.close()]))

async function customer(template = {}) {
  const shop = await createShop(a, template)
  const { clientId, key } = await shop.addClient()
  const validate = (input) => shop.run('validation.batch', input)
  return {
    shop,
    clientId,
    key,
    validate,
    grant: (amount, more = {}, node = a) =>
      node.runAs(shop.actor)('credits.grant', { clientId, amount, idempotencyKey: randomUUID(), ...more }),
    async spend(cost) {
      const ref = { id: randomUUID(), at: a.clock.now() }
      const settle = async (units) => (await validate({ settlements: [{ ...ref, units }] })).settled[0]
      return { ...(await shop.check({ ...ref, key, cost })), ref, settle }
    },
    /** Fails unless the ledger and the grants add up to the balance. */
    async books() {
      const credits = await shop.run('credits.get', { clientId, limit: 100 })
      expect(credits.ledger.reduce((sum, { amount }) => sum + amount, 0)).toBe(credits.balance)
      expect(credits.grants.reduce((sum, { remaining }) => sum + remaining, 0)).toBe(
        Math.max(0, credits.balance),
      )
      return { ...credits, entries: credits.ledger.map(({ kind, amount }) => `${kind} ${amount}`).reverse() }
    },
    async raised() {
      const where = and(eq(events.envId, shop.envId), like(events.type, 'credits.%'))
      return (await a.platform.db.select().from(events).where(where).orderBy(events.id)).map(
        ({ type }) => type,
      )
    },
  }
}

test('of five requests of cost 30 at once on two nodes, a balance of 100 admits three', async () => {
  const { shop, key, grant, books, raised } = await customer()
  expect(await grant(100)).toMatchObject({ prepaid: true, balance: 100, applied: true })
  const verdicts = await Promise.all([a, b, a, b, a].map((node) => shop.check({ key, cost: 30 }, node)))
  expect(tally(verdicts)).toEqual({ ADMITTED: 3, OUT_OF_CREDITS: 2 })
  expect((await books()).entries).toEqual(['purchase 100', 'spending -90'])
  expect(await raised()).toEqual(['credits.low', 'credits.exhausted'])
})

test('a top-up that arrives four times at once is applied once, and is a conflict with another amount', async () => {
  const { grant, books } = await customer()
  const answers = await Promise.all([a, b, a, b].map((node) => grant(500, { idempotencyKey: 'paid' }, node)))
  expect(answers.filter(({ applied }) => applied)).toHaveLength(1)
  await expect(grant(501, { idempotencyKey: 'paid' })).rejects.toMatchObject({ code: 'CONFLICT' })
  expect((await books()).balance).toBe(500)
})

test('the allowance is spent first and lapses, while a purchase survives and is never refilled', async () => {
  const { grant, spend, books } = await customer({ monthlyCredits: 100 })
  await spend(50)
  await grant(500)
  await spend(20)
  a.clock.set('2027-03-01T00:00:00Z')
  await spend(130)
  a.clock.set('2027-06-05T00:00:00Z')
  const { balance, entries } = await books()
  expect(balance).toBe(570)
  expect(entries).toEqual([
    'allowance 100',
    'spending -50',
    'purchase 500',
    'spending -20',
    'expiry -30',
    'allowance 100',
    'spending -130',
    'allowance 100',
  ])
})

test('what expires soonest is spent first, and a correction takes from what lasts longest', async () => {
  const { grant, spend, books } = await customer()
  await grant(100)
  await grant(50, { expiresAt: '2027-02-10T10:30:00Z' })
  await spend(20)
  await grant(-40)
  expect((await books()).grants.map(({ remaining }) => remaining)).toEqual([30, 60])
  a.clock.set('2027-02-10T10:30:00Z')
  expect(await spend(61)).toMatchObject({ reason: 'OUT_OF_CREDITS', credits: 60 })
})

test('a change of plan resizes the allowance, and going back and forth adds nothing', async () => {
  const { shop, spend, books } = await customer({ monthlyCredits: 100 })
  const balanceWith = async (monthlyCredits) => {
    await shop.run('template.update', { templateId: shop.templateId, monthlyCredits })
    return (await books()).balance
  }
  await spend(60)
  expect([await balanceWith(1000), await balanceWith(10), await balanceWith(100)]).toEqual([940, 0, 40])
})

test('a node whose clock is behind does not bring the new allowance twice', async () => {
  const { spend, books } = await customer({ monthlyCredits: 100 })
  for (const time of ['02-28T23:59:58', '03-01T00:00:01', '02-28T23:59:59', '03-01T00:00:02']) {
    a.clock.set(`2027-${time}Z`)
    await spend(10)
  }
  expect((await books()).balance).toBe(70)
})

test('a real cost may overdraw, the next request is refused, and a top-up pays the debt first', async () => {
  const { grant, spend, books, shop, clientId } = await customer({ rateLimitDay: 1000 })
  await grant(50)
  const { settle } = await spend(1)
  expect([await settle(200), await settle(5)]).toEqual(['SETTLED', 'ALREADY_SETTLED'])
  expect(await spend(0)).toMatchObject({ reason: 'OUT_OF_CREDITS', credits: -150 })
  expect((await shop.used(clientId)).day).toBe(200)
  await grant(160)
  expect((await books()).balance).toBe(10)
})

test('settling after a refund, a day late or in the next window leaves the counters alone', async () => {
  const { grant, spend, books, shop, clientId, validate } = await customer({
    limits: [{ name: 'calls', limit: 99, per: 'hour' }],
  })
  await grant(100)
  const [refunded, slow, late] = [await spend(10), await spend(10), await spend(10)]
  await validate({ refunds: [refunded.ref, refunded.ref] })
  expect(await refunded.settle(50)).toBe('NOT_CHARGED')
  a.clock.advance(3_600_000)
  await spend(3)
  expect(await slow.settle(0)).toBe('SETTLED')
  expect(await shop.used(clientId)).toMatchObject({ hour: 3, day: 13 })
  expect((await shop.run('client.get', { clientId })).limitsInForce[0].used).toBe(3)
  a.clock.advance(86_400_000)
  expect(await late.settle(0)).toBe('TOO_LATE')
  expect((await books()).balance).toBe(87)
})

test('prepaid: false ends it, but a client that is read and sent back goes on following its template', async () => {
  const { shop, clientId, spend } = await customer()
  await shop.run('client.update', { clientId, prepaid: false })
  await shop.run('template.update', { templateId: shop.templateId, monthlyCredits: 5 })
  expect((await spend(6)).reason).toBe('OUT_OF_CREDITS')
  await shop.run('client.update', { clientId, prepaid: false })
  expect((await spend(6)).success).toBe(true)
})

test.each([
  [0, {}, 'amount'],
  [1.5, {}, 'amount'],
  [5, { expiresAt: '2020-01-01T00:00:00Z' }, 'expiresAt'],
  [-5, { expiresAt: '2030-01-01T00:00:00Z' }, 'expiresAt'],
  [5, { idempotencyKey: '' }, 'idempotencyKey'],
])('a grant of %d with %j is refused, and changes nothing', async (amount, more, field) => {
  const { grant, books } = await customer()
  await expect(grant(amount, more)).rejects.toThrow(field)
  expect(await books()).toMatchObject({ prepaid: false, entries: [] })
})
