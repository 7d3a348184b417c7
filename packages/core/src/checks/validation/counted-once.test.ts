import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { authenticateServerKey } from '../../catalog/credentials/authenticate.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { registry } from '../../registry.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, tally } from '../../testing/shop.ts'

const MINUTE = 60_000
const HOUR = 60 * MINUTE
let a: TestPlatform
let b: TestPlatform

beforeAll(async () => {
  a = await createTestPlatform()
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
beforeEach(() => a.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => Promise.all([a.close(), b.close()]))

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

test('a check sent again, to any node and marked or not, gets its first verdict', async () => {
  const shop = await createShop(a, { rateLimitHour: 1 })
  const { key, clientId } = await shop.addClient()
  const check = { key, id: randomUUID(), at: a.clock.now() }
  const copies = [{}, {}, { retry: true }, { deferred: true }, {}, { retry: true }]
  const verdicts = await Promise.all(
    copies.map((mark, index) => shop.check({ ...check, ...mark }, index % 2 ? a : b)),
  )
  expect(tally(verdicts)).toEqual({ ADMITTED: 6 })
  expect((await shop.used(clientId)).hour).toBe(1)
  expect((await shop.logs()).pagination.total).toBe(1)
})

test('a replayed envelope and a revoked server key are refused, without harm to the rest of their batch', async () => {
  const shop = await createShop(a)
  const { key, clientId } = await shop.addClient()
  const [good, doomed] = await Promise.all(
    times(2, () => shop.run('credential.create', { name: 'app', scopes: ['sdk'] })),
  )
  const operation = registry['validation.batch']
  const send = async ({ platform }, { rawKey }, nonce) => {
    const actor = await authenticateServerKey(platform, rawKey, operation)
    const stamp = { nonce, sentAt: a.clock.now(), keepUntil: a.clock.now() + HOUR }
    return execute({ platform, actor, stamp }, operation, { checks: [{ key }] }).then(
      () => 'ok',
      (error) => error.code,
    )
  }
  expect([await send(b, good, 'one'), await send(a, doomed, 'two'), await send(a, good, 'zero')]).toEqual([
    'ok',
    'ok',
    'ok',
  ])
  await shop.run('credential.revoke', { credentialId: doomed.id })
  const sent = [
    [good, 'three'],
    [good, 'one'],
    [doomed, 'four'],
    [good, 'five'],
    [good, 'five'],
  ]
  expect(await Promise.all(sent.map(([credential, nonce]) => send(a, credential, nonce)))).toEqual([
    'ok',
    'REPLAYED_ENVELOPE',
    'UNAUTHENTICATED',
    'ok',
    'REPLAYED_ENVELOPE',
  ])
  expect((await shop.used(clientId)).hour).toBe(5)
})

test('usage from an outage is logged as admitted, and charged to the windows that it fell in', async () => {
  const shop = await createShop(a, { rateLimitHour: 1 })
  const { key, clientId } = await shop.addClient()
  const ago = [1, 2, 3, 20 * 60, 30 * 60].map((minutes) => a.clock.now() + 5 * MINUTE - minutes * MINUTE)
  a.clock.advance(5 * MINUTE)
  const verdicts = await shop.batch({
    checks: ago.map((at) => ({ key, id: randomUUID(), at, deferred: true })),
  })
  expect(tally(verdicts)).toEqual({ ADMITTED: 5 })
  expect(await shop.used(clientId)).toEqual({ minute: 0, hour: 3, day: 3, week: 5, month: 5 })
  expect((await shop.logs()).data.map((entry) => entry.degraded)).toEqual(times(5, () => true))
})

test('a check that travels with usage from an outage is told of the limit that this has made the tightest', async () => {
  const shop = await createShop(a, { rateLimitMinute: 10, rateLimitDay: 12 })
  const { key } = await shop.addClient()
  const late = times(11, () => ({ key, id: randomUUID(), at: a.clock.now() - MINUTE, deferred: true }))
  const verdicts = await shop.batch({ checks: [...late, { key }] })
  expect(verdicts.at(-1)).toMatchObject({ success: true, quota: { window: 'day', remaining: 0 } })
})

test('a refund gives the cost back once, and turns the entry into a refusal', async () => {
  const shop = await createShop(a, { rateLimitHour: 5 })
  const { key, clientId } = await shop.addClient()
  const ref = { id: randomUUID(), at: a.clock.now() }
  await shop.batch({ checks: [{ ...ref, key, cost: 3 }, { key }] })
  a.clock.advance(MINUTE)
  await shop.check({ key })
  await Promise.all([shop.batch({ refunds: [ref, ref] }), shop.batch({ refunds: [ref] }, b)])
  expect(await shop.used(clientId)).toMatchObject({ minute: 1, hour: 2 })
  expect((await shop.logs({ reason: 'INSUFFICIENT_SCOPE' })).data).toMatchObject([
    { cost: 0, status: 'error' },
  ])
  expect((await shop.run('client.get', { clientId })).stats).toMatchObject({
    total: 3,
    success: 2,
    error: 1,
  })
})
