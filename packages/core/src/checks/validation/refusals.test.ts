import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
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

test('each change made on one node decides the very next check on the other', async () => {
  const shop = await createShop(a)
  const { key, keyId, clientId } = await shop.addClient()
  const next = async (more = {}) => (await shop.check({ key, ...more }, b)).reason
  expect(await next()).toBeUndefined()

  await shop.run('client.update', { clientId, ipWhitelist: ['192.0.2.0/24', '2001:db8::/32'] })
  for (const ip of ['::ffff:192.0.2.5', '192.0.2.7:5001', '[2001:db8::1]:443'])
    expect(await next({ ip })).toBeUndefined()
  for (const ip of ['192.0.3.1', '2001:db9::1', 'unknown', undefined])
    expect(await next({ ip })).toBe('IP_NOT_ALLOWED')
  await shop.run('client.update', { clientId, status: 'inactive' })
  expect(await next()).toBe('CLIENT_INACTIVE')
  await shop.run('client.update', { clientId, status: 'suspended' })
  expect(await next()).toBe('CLIENT_SUSPENDED')
  await shop.run('key.update', { keyId, expiresAt: '2027-02-10T10:00:01Z' })
  a.clock.advance(1000)
  expect(await next()).toBe('EXPIRED')
  await shop.run('key.update', { keyId, enabled: false })
  expect(await next()).toBe('DISABLED')
  await shop.run('key.revoke', { keyId })
  expect(await next()).toBe('REVOKED')
  expect((await shop.used(clientId)).day).toBe(4)
})

test("a key that lacks a scope is charged nothing, and another team's key is unknown", async () => {
  const shop = await createShop(a)
  const { key, clientId } = await shop.addClient({ keys: [{ name: 'reader', scopes: ['read'] }] })
  const foreign = await (await createShop(a)).addClient()
  const verdicts = await shop.batch({
    checks: [{ key, scopes: ['read', 'write'] }, { key, scopes: ['read'] }, { key: foreign.key }, {}],
  })
  expect(reasonsOf(verdicts)).toEqual(['INSUFFICIENT_SCOPE', null, 'UNKNOWN_KEY', 'MISSING_KEY'])
  expect(verdicts[1].claims).toMatchObject({ scopes: ['read'] })
  expect(verdicts[2].clientId).toBeUndefined()
  expect((await shop.used(clientId)).day).toBe(1)
})

test('bad items among 1,000 get their own verdicts, and all get log rows', async () => {
  const shop = await createShop(a)
  const { key } = await shop.addClient()
  const twice = { key, id: randomUUID(), at: a.clock.now() }
  const odd = [
    { key, path: '/a\0b', methodPath: 'GET:::/a\0b', userAgent: '\ud800"\\{,}NULL' },
    { key, path: `/${'x'.repeat(9000)}`, methodPath: 'nonsense', ip: "'); drop table keys; --" },
    twice,
    twice,
    { key, cost: -1 },
    { key: 'k'.repeat(4097) },
    null,
    { key, at: a.clock.now() - 6 * MINUTE },
  ]
  const verdicts = await shop.batch({ checks: [...odd, ...times(992, () => ({ key }))] })
  expect(tally(verdicts)).toEqual({ ADMITTED: 995, INVALID_CHECK: 4, STALE_TIMESTAMP: 1 })
  expect(verdicts[5].message).toBe('key: must be at most 4096 characters')
  expect((await shop.logs()).pagination.total).toBe(1000)
  const [cleaned] = (await shop.logs({ methodPath: 'GET:::/a\ufffdb' })).data
  expect(cleaned).toMatchObject({ path: '/a\ufffdb', userAgent: '\ufffd"\\{,}NULL' })
})

test('a key in a path, a user agent or a payload reaches no table', async () => {
  const shop = await createShop(a)
  const { key, clientId } = await shop.addClient()
  const plain = 'legacy-key-0123456789'
  await shop.check({
    key: plain,
    path: `/x/${plain}?k=1`,
    userAgent: `ua ${key}`,
    methodPath: `GET:::/${key}`,
  })
  const verdict = await shop.run('validation.single', {
    clientId,
    methodPath: 'GET:::/orders',
    name: 'any',
    timestamp: new Date(a.clock.now()).toISOString(),
    headers: {
      Authorization: `bearer  ${key}`,
      cookie: 'crumb',
      'X-Forwarded-For': '10.0.0.1, 203.0.113.7',
    },
    payload: { note: key, password: 'hunter2', userId: 1 },
  })
  expect(verdict).toMatchObject({ success: true, project_env: shop.projectEnv })
  const { data } = await shop.logs()
  expect(data).toContainEqual(
    expect.objectContaining({ ip: '203.0.113.7', payload: expect.objectContaining({ userId: 1 }) }),
  )
  const stored = JSON.stringify([data, await shop.run('endpoint.list', { projectEnv: shop.projectEnv })])
  for (const secret of [key, plain, 'hunter2', 'crumb']) expect(stored).not.toContain(secret)
})

test('the single check refuses a key of another client, and a stale time', async () => {
  const shop = await createShop(a)
  const [one, two] = [await shop.addClient(), await shop.addClient()]
  const single = (key, at) =>
    shop.run('validation.single', {
      clientId: one.clientId,
      methodPath: 'GET:::/',
      name: '',
      timestamp: new Date(at).toISOString(),
      headers: { 'X-API-KEY': ` ${key} ` },
    })
  expect((await single(two.key, a.clock.now())).reason).toBe('UNKNOWN_KEY')
  expect((await single(one.key, a.clock.now() + 6 * MINUTE)).reason).toBe('STALE_TIMESTAMP')
  expect((await single(one.key, a.clock.now())).success).toBe(true)
})
