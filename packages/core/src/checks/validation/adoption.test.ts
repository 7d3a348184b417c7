import { issueClientKey } from '@apikee/protocol/client-key'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf, tally } from '../../testing/shop.ts'

let a: TestPlatform
let b: TestPlatform

beforeAll(async () => {
  a = await createTestPlatform()
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
beforeEach(() => a.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => Promise.all([a.close(), b.close()]))

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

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
