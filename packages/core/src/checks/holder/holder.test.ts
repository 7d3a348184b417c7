import { afterAll, beforeAll, expect, test } from 'vitest'
import { anonymousActor } from '../../kernel/access/actor.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

let node: TestPlatform
const from = (ip: string) => node.runAs(anonymousActor(ip))

beforeAll(async () => {
  node = await createTestPlatform()
  node.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => node.close())

test('a holder learns what is left, and asking costs nothing', async () => {
  const shop = await createShop(node, { rateLimitDay: 100 })
  const { key } = await shop.addClient()
  await shop.check({ key, cost: 3 })
  await from('192.0.2.1')('holder.quota', { key })
  expect(await from('192.0.2.1')('holder.quota', { key })).toMatchObject({
    status: 'active',
    expiresAt: null,
    limits: [{ window: 'day', limit: 100, used: 3, remaining: 97, resetsAt: '2027-02-11T00:00:00.000Z' }],
  })
})

test("a holder revokes a leaked key, which the owner's audit log shows once", async () => {
  const shop = await createShop(node, { rateLimitDay: 100 })
  const { key } = await shop.addClient()
  await from('192.0.2.2')('holder.revoke', { key })
  await from('192.0.2.2')('holder.revoke', { key })
  expect((await shop.check({ key })).reason).toBe('REVOKED')
  expect(await from('192.0.2.2')('holder.quota', { key })).toMatchObject({ status: 'revoked', limits: [] })
  const { data } = await shop.run('audit.list', { action: 'holder.revoke' })
  expect(data).toHaveLength(1)
  expect(JSON.stringify(data)).not.toContain(key)
})

test('guessing is throttled by address and polling by key, and neither keeps a holder from revoking', async () => {
  const { key } = await (await createShop(node)).addClient()
  const codes = (count, call) =>
    Promise.all(
      Array.from({ length: count }, (_, n) =>
        call(n).then(
          () => 'ok',
          (error) => error.code,
        ),
      ),
    )
  const guesses = await codes(62, (n) => from('192.0.2.3')('holder.quota', { key: `guess ${n}` }))
  expect(guesses.filter((code) => code === 'THROTTLED')).toHaveLength(2)
  const polls = await codes(22, (n) => from(`198.51.100.${n}`)('holder.quota', { key }))
  expect(polls.filter((code) => code === 'THROTTLED')).toHaveLength(2)
  expect(await from('192.0.2.3')('holder.revoke', { key })).toEqual({ success: true })
})

test('inspecting a key says whose it is and why it would be refused, and leaves no trace', async () => {
  const shop = await createShop(node, { rateLimitHour: 1 })
  const { key, clientId } = await shop.addClient({ name: 'Acme', ipWhitelist: ['192.0.2.0/24'] })
  const inspect = (more = {}) => shop.run('key.inspect', { key: ` ${key}\n`, ...more })
  expect(await inspect()).toMatchObject({ admitted: true, key: { clientId, clientName: 'Acme' } })
  expect(await inspect({ ip: '203.0.113.1' })).toMatchObject({ admitted: false, reason: 'IP_NOT_ALLOWED' })
  await shop.check({ key, ip: '192.0.2.9' })
  expect(await inspect()).toMatchObject({ reason: 'RATE_LIMITED', retryAfter: 3600 })
  expect((await shop.logs()).pagination.total).toBe(1)

  const stranger = await createShop(node)
  expect(await stranger.run('key.inspect', { key })).toMatchObject({ key: null, reason: 'UNKNOWN_KEY' })
  expect((await shop.run('key.inspect', { key: key.slice(0, 60) })).explanation).toContain('copied whole')
})

test("a holder who is out of credits still learns the balance and what expires, and none of the owner's notes", async () => {
  const shop = await createShop(node)
  const { key, clientId } = await shop.addClient()
  const ask = () => from('192.0.2.4')('holder.quota', { key })
  expect((await ask()).credits).toBeUndefined()
  const expiresAt = '2027-03-01T00:00:00.000Z'
  await shop.run('credits.grant', {
    clientId,
    amount: 5,
    idempotencyKey: 'private',
    note: 'private',
    expiresAt,
  })
  await shop.run('credits.grant', { clientId, amount: 10, idempotencyKey: 'private too' })
  await shop.check({ key, cost: 2 })
  expect((await ask()).credits).toEqual({ balance: 13, expiring: [{ amount: 3, expiresAt }] })
  await shop.check({ key, cost: 13 })
  expect((await ask()).credits).toEqual({ balance: 0, expiring: [] })
  expect(await shop.run('key.inspect', { key })).toMatchObject({
    reason: 'OUT_OF_CREDITS',
    credits: 0,
    explanation: expect.stringMatching(/balance of 0, and the request costs 1.*402/),
  })
  await from('192.0.2.4')('holder.revoke', { key })
  expect((await ask()).credits).toBeUndefined()
})

test("a key shows its own limits and its client's, and inspecting it names the one that binds", async () => {
  const shop = await createShop(node, { rateLimitDay: 100 })
  const { clientId } = await shop.addClient()
  const limits = [{ name: 'reports', limit: 2, per: 'hour', routes: ['POST /reports'] }]
  const { id: keyId, rawKey: key } = await shop.run('key.create', { clientId, limits })
  const report = { key, method: 'POST', path: '/reports' }
  await shop.check({ ...report, cost: 2 })
  expect((await shop.run('key.get', { keyId })).limitsInForce).toMatchObject([
    { name: 'day', owner: 'template', used: 2 },
    { name: 'reports', owner: 'key', remaining: 0 },
  ])
  expect((await shop.run('key.inspect', { key })).admitted).toBe(true)
  expect((await shop.run('key.inspect', report)).explanation).toBe(
    'The limit "reports" of the key (2 per hour) is spent. It reopens at 2027-02-10T11:00:00.000Z.',
  )
})
