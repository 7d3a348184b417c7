import { afterAll, beforeEach, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const HOUR = 3_600_000

const home = await createTestPlatform()
afterAll(home.close)
const noon = new Date().setUTCHours(12, 0, 0, 0)
beforeEach(() => home.clock.set(noon))

const iso = (at: number) => new Date(at).toISOString()
const spent = [{ name: 'day', limit: 1 }]
const client =
  (changes) =>
  (shop, { clientId }) =>
    shop.run('client.update', { clientId, ...changes })
const key =
  (changes) =>
  (shop, { keyId }) =>
    shop.run('key.update', { keyId, ...changes })

test.for([
  ['CLIENT_SUSPENDED', client({ status: 'suspended' }), client({ status: 'active' }), {}],
  ['CLIENT_INACTIVE', client({ status: 'inactive' }), client({ status: 'active' }), {}],
  ['DISABLED', key({ enabled: false }), key({ enabled: true }), { key: { name: 'First key' } }],
  ['EXPIRED', key({ expiresAt: iso(noon - 1) }), key({ expiresAt: null }), {}],
  [
    'REVOKED',
    (shop, { keyId }) => shop.run('key.revoke', { keyId }),
    (shop, { clientId }) => shop.run('key.create', { clientId }),
    {},
  ],
  [
    'FRAUD_SUSPECTED',
    (shop, { keyId }) => shop.run('fraudBlock.create', { keyId, minutes: 60 }),
    () => home.clock.advance(HOUR),
    { until: iso(noon + HOUR) },
  ],
  ['RATE_LIMITED', client({ limits: spent }), client({ limits: [] }), { limit: { owner: 'client' } }],
  ['RATE_LIMITED', key({ limits: spent }), key({ limits: [] }), { limit: { owner: 'key' }, key: {} }],
  [
    'RATE_LIMITED',
    (shop) => shop.configure({ rateLimitDay: 1 }),
    (shop) => shop.configure({ rateLimitDay: null }),
    { limit: { owner: 'environment' } },
  ],
  [
    'OUT_OF_CREDITS',
    client({ prepaid: true }),
    (shop, { clientId }) => shop.run('credits.grant', { clientId, amount: 5, idempotencyKey: 'one' }),
    { balance: 0 },
  ],
] as const)('%s is named while validation refuses with it, and stays among the recent', async (row) => {
  const [reason, cause, mend, details] = row
  const shop = await createShop(home)
  const ref = await shop.addClient()
  const explain = () => shop.run('client.refusals', { clientId: ref.clientId })
  expect(await explain()).toMatchObject({ now: [], total: 0, recent: [] })
  await cause(shop, ref)
  await shop.check({ key: ref.key })
  expect((await shop.check({ key: ref.key })).reason).toBe(reason)
  expect((await explain()).now).toMatchObject([{ reason, ...details }])
  await mend(shop, ref)
  expect(await explain()).toMatchObject({ now: [], recent: [{ reason }] })
})

test("a day's refusals are grouped by reason and limit, with the newest one's key, address and route", async () => {
  const limits = [
    { name: 'reports', limit: 0, per: 'day', routes: ['/reports'] },
    { name: 'search', limit: 0, per: 'day', routes: ['/search'] },
    { name: 'included', limit: 0, per: 'day', soft: true },
  ]
  const shop = await createShop(home, { limits })
  const { clientId, key } = await shop.addClient({ ipWhitelist: ['192.0.2.0/24'] })
  const other = await shop.addClient({ name: 'Other', status: 'suspended' })
  async function call(ip: string, path: string, after = 1000) {
    home.clock.advance(after)
    await shop.batch({ checks: [{ key, ip, methodPath: `GET:::${path}`, path }, { key: other.key }] })
  }
  await call('203.0.113.1', '/old')
  await call('203.0.113.2', '/orders', 26 * HOUR)
  await call('192.0.2.1', '/reports')
  await call('192.0.2.1', '/search')
  await call('203.0.113.3', '/orders', 2 * HOUR)
  await call('192.0.2.1', '/orders')

  const { now, total, recent } = await shop.run('client.refusals', { clientId })
  expect(now.map(({ limit }) => limit?.name).sort()).toEqual(['reports', 'search'])
  expect(total).toBe(4)
  expect(recent).toMatchObject([
    { reason: 'IP_NOT_ALLOWED', count: 2, ip: '203.0.113.3', key: { keySuffix: key.slice(-4) } },
    { reason: 'RATE_LIMITED', count: 1, limitName: 'search', limitOwner: 'template' },
    { reason: 'RATE_LIMITED', count: 1, limitName: 'reports', method_path: 'GET:::/reports' },
  ])
})

test("one key is not blamed for another's refusals", async () => {
  const shop = await createShop(home)
  const { clientId, keys } = await shop.addClient({
    status: 'suspended',
    keys: [{ name: 'A' }, { name: 'B' }],
  })
  await shop.batch({ checks: [0, 1, 1].map((place) => ({ key: keys[place] })) })
  const { recent } = await shop.run('client.refusals', { clientId })
  expect(recent.map(({ key, count }) => [key.name, count]).sort()).toEqual([
    ['A', 1],
    ['B', 2],
  ])
})
