import { randomUUID } from 'node:crypto'
import { issueClientKey } from '@apikee/protocol/client-key'
import { eq, sql } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { authenticateServerKey } from '../../catalog/credentials/authenticate.ts'
import { events } from '../../kernel/events/schema.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { maintainLogs } from '../../metering/logs/retention.ts'
import { registry } from '../../registry.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf, tally } from '../../testing/shop.ts'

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

describe('limits', () => {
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
    const [one, two] = [
      await shop.addClient({ keys: [{ name: 'a' }, { name: 'b' }] }),
      await shop.addClient(),
    ]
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
    const quota = { clientId, window: 'day', limit: 10, resetsAt: '2027-02-11T00:00:00.000Z' }
    expect(rows.filter((row) => row.type.startsWith('quota')).map((row) => [row.type, row.data])).toEqual([
      ['quota.warning', { ...quota, used: 8 }],
      ['quota.exhausted', { ...quota, used: 10 }],
    ])
  })
})

describe('refusals', () => {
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
})

describe('each check counts once', () => {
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
})

describe('adoption', () => {
  const local = (tid, more = {}) =>
    issueClientKey({ tid, scp: ['read'], env: 'production', ...more }, 'an app secret').rawKey

  test('keys of a new tenant, arriving at once on two nodes, get one client with the default template', async () => {
    const shop = await createShop(a, { rateLimitHour: 5 })
    await shop.configure({ defaultTemplateId: shop.templateId })
    const rawKeys = times(4, () => local('acme'))
    const verdicts = await Promise.all(
      times(12, (n) => shop.check({ key: rawKeys[n % 4], verified: true }, n % 3 ? a : b)),
    )
    expect(tally(verdicts)).toEqual({ ADMITTED: 5, RATE_LIMITED: 7 })
    const { data, pagination } = await shop.run('client.list', { projectEnv: shop.projectEnv })
    expect(pagination.total).toBe(1)
    expect(data[0]).toMatchObject({ name: 'acme', templateId: shop.templateId })
    expect(data[0].keys).toHaveLength(4)
    expect((await shop.logs()).pagination.total).toBe(12)
  })

  test('an adopted key keeps its dates', async () => {
    const shop = await createShop(a)
    const seconds = a.clock.now() / 1000
    const dates = [{ exp: seconds }, { nbf: seconds + 60 }, { exp: seconds + 1 }, { exp: 8e12, nbf: -8e12 }]
    const verdicts = await shop.batch({
      checks: dates.map((each) => ({ key: local('acme', each), verified: true })),
    })
    expect(reasonsOf(verdicts)).toEqual(['EXPIRED', 'NOT_YET_VALID', null, null])
    expect(verdicts[1].retryAfter).toBe(60)
  })

  test('needs the sender to have verified the key, and a client unless they are created automatically', async () => {
    const shop = await createShop(a)
    await shop.addClient({ name: 'known' })
    const checks = [
      { key: local('known') },
      { key: local('new'), verified: true },
      { key: 'junk', verified: true },
      { key: local('known'), verified: true },
    ]
    expect(reasonsOf(await shop.batch({ checks, autoCreateClients: false }))).toEqual([
      'UNKNOWN_KEY',
      'UNKNOWN_KEY',
      'UNKNOWN_KEY',
      null,
    ])
  })

  test('claims that cannot be stored cost no other key its adoption', async () => {
    const shop = await createShop(a)
    const rawKeys = [
      local('a\0b'),
      local('x', { scp: ['\ud800'] }),
      local('y', { meta: { z: '\0' } }),
      local('fine'),
    ]
    const verdicts = await shop.batch({ checks: rawKeys.map((key) => ({ key, verified: true })) })
    expect(reasonsOf(verdicts)).toEqual(['UNKNOWN_KEY', 'UNKNOWN_KEY', null, null])
  })

  test('refuses a key signed with a secret that was withdrawn, though an idle SDK still trusts it', async () => {
    const shop = await createShop(a)
    const { id: secretId } = await shop.run('signingSecret.rotate', {
      secret: 'a secret that later leaks, 0123456789',
    })
    await shop.run('signingSecret.rotate', {})
    await shop.run('signingSecret.delete', { secretId })
    const { rawKey } = issueClientKey(
      { tid: 'acme', scp: ['*'], env: 'production' },
      'a secret that later leaks, 0123456789',
    )
    expect((await shop.check({ key: rawKey, verified: true })).reason).toBe('REVOKED')
    expect((await shop.run('client.list', {})).data).toEqual([])
  })

  test('creates no more clients than the default template has seats', async () => {
    const shop = await createShop(a, { maxClients: 2 })
    await shop.configure({ defaultTemplateId: shop.templateId })
    const verdicts = await shop.batch({ checks: times(4, (n) => ({ key: local(`t${n}`), verified: true })) })
    expect(tally(verdicts)).toEqual({ ADMITTED: 2, UNKNOWN_KEY: 2 })
  })

  test("never revives a deleted client's tenant, nor takes the key of another or a deleted environment", async () => {
    const shop = await createShop(a)
    const key = local('acme')
    const { clientId } = await shop.check({ key, verified: true })
    await shop.run('project.create', { slug: 'other', name: 'Other', envs: [{ type: 'staging' }] })
    const elsewhere = async () =>
      reasonsOf(await shop.batch({ projectEnv: 'other-staging', checks: [{ key, verified: true }] }))
    expect(await elsewhere()).toEqual(['UNKNOWN_KEY'])

    await shop.run('client.delete', { clientId })
    const checks = [key, local('acme')].map((each) => ({ key: each, verified: true }))
    expect(reasonsOf(await shop.batch({ checks }))).toEqual(['REVOKED', 'REVOKED'])

    await shop.run('project.delete', { projectEnv: shop.projectEnv, forceDelete: true })
    expect(await elsewhere()).toEqual(['UNKNOWN_KEY'])
    expect((await shop.check({ key, verified: true })).reason).toBe('REVOKED')
  })
})

test('retention drops old days from the log and keeps their rollups', async () => {
  const node = await createTestPlatform()
  node.clock.set('2027-01-01T12:00Z')
  const shop = await createShop(node)
  const { key, clientId } = await shop.addClient()
  const ref = { id: randomUUID(), at: node.clock.now() }
  await shop.batch({ checks: [{ ...ref, key }], outcomes: [{ ...ref, status: 200, durationMs: 5 }] })
  node.clock.set('2027-01-31T23:00Z')
  await shop.logs()
  await maintainLogs.run(node.platform)
  expect((await shop.logs()).data).toMatchObject([{ durationMs: 5 }])

  node.clock.advance(2 * HOUR)
  await Promise.all([maintainLogs.run(node.platform), shop.check({ key })])
  expect((await shop.logs()).pagination.total).toBe(1)
  expect([...(await node.platform.db.execute(sql`select * from request_outcomes`))]).toEqual([])
  expect((await shop.run('client.get', { clientId })).stats.total).toBe(2)
  await node.close()
})
