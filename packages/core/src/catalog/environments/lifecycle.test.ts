import { issueClientKey } from '@apikee/protocol/client-key'
import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { outcome, testAccounts } from '../../testing/accounts.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'

let a: TestPlatform
let b: TestPlatform

beforeAll(async () => {
  a = await createTestPlatform()
  a.clock.set('2027-02-10T10:00:00Z')
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
afterAll(() => Promise.all([a.close(), b.close()]))

/** A shop with a customer, and apps that reach it through the other node. */
async function openShop(template = {}) {
  const shop = await createShop(a, template)
  const customer = await shop.addClient()
  async function connect(projectEnv?: string) {
    const { rawKey, id } = await shop.run('credential.create', { scopes: ['sdk'], projectEnv })
    const run = testAccounts(b).withServerKey(rawKey)
    const check = async (name, key = customer.key) => {
      const { verdicts } = await run('validation.batch', {
        projectEnv: name,
        checks: [{ key, verified: true }],
      })
      return verdicts[0].reason ?? 'ADMITTED'
    }
    const single = (name) =>
      run('validation.single', {
        projectEnv: name,
        clientId: customer.clientId,
        methodPath: 'GET:::/',
        name: 'First key',
        timestamp: new Date(a.clock.now()).toISOString(),
        headers: { 'x-api-key': customer.key },
      })
    /** What every way to a verdict answers. */
    const everyWay = async (name) => [
      await check(name),
      (await single(name)).reason ?? 'ADMITTED',
      (await run('forwardAuth.check', { projectEnv: name, key: customer.key })).reason ?? 'ADMITTED',
    ]
    return { id, run, check, single, everyWay }
  }
  return {
    ...shop,
    customer,
    connect,
    rename: (type, envId = shop.envId) => shop.run('environment.update', { envId, type }),
    add: (type) => shop.run('environment.create', { projectEnv: 'shop', type }),
    remove: (envId = shop.envId) => shop.run('environment.delete', { envId, forceDelete: true }),
    formerNames: async () => (await shop.run('environment.get', { envId: shop.envId })).formerNames,
  }
}

const thrice = (value) => [value, value, value]

describe('a renamed environment', () => {
  test('answers to every name that it has had, with one limit for them all', async () => {
    const shop = await openShop({ rateLimitHour: 13 })
    const [app, confined] = [await shop.connect(), await shop.connect('shop-production')]
    expect(await app.check('shop-production')).toBe('ADMITTED')
    await shop.rename('live')
    await shop.run('project.update', { projectEnv: 'shop-live', singleEnv: { type: 'eu' } })

    for (const name of ['shop-production', 'shop-live']) {
      expect(await app.everyWay(name)).toEqual(thrice('ADMITTED'))
      expect(await confined.everyWay(name)).toEqual(thrice('ADMITTED'))
    }
    expect(await app.everyWay('shop-eu')).toEqual(thrice('RATE_LIMITED'))
    expect(await app.run('sdk.secrets', { projectEnv: 'shop-production' })).toEqual(
      await app.run('sdk.secrets', { projectEnv: 'shop-eu' }),
    )
    const { rawKey } = await confined.run('sdk.issueKey', { projectEnv: 'shop-production', tenant: 'new' })
    expect(await app.check('shop-live', rawKey)).toBe('ADMITTED')
  })

  test("keeps its former names from other teams, other environments' server keys and admin calls", async () => {
    const [shop, neighbour] = [await openShop(), await openShop()]
    await shop.rename('live')
    await shop.rename('eu')
    await shop.add('staging')
    const [stranger, staging] = [await neighbour.connect(), await shop.connect('shop-staging')]
    const calls = [
      stranger.check('shop-live'),
      staging.check('shop-live'),
      shop.run('environment.delete', { projectEnv: 'shop-live', forceDelete: true }),
    ]
    expect(await Promise.all(calls.map(outcome))).toEqual(thrice('NOT_FOUND'))
  })

  test('shows when each former name was last used', async () => {
    const shop = await openShop()
    const app = await shop.connect()
    const renamedAt = new Date(a.clock.now()).toISOString()
    await shop.rename('live')
    a.clock.advance(90_000)
    await shop.rename('eu')
    await app.check('shop-production')
    await app.check('shop-eu')
    const now = new Date(a.clock.now()).toISOString()
    expect(await shop.formerNames()).toEqual([
      { project_env: 'shop-live', renamedAt: now, lastUsedAt: null, takenAt: null },
      { project_env: 'shop-production', renamedAt, lastUsedAt: now, takenAt: null },
    ])

    await shop.rename('production')
    expect((await shop.formerNames()).map((each) => each.project_env)).toEqual(['shop-eu', 'shop-live'])
  })

  test.each([
    ['a new environment', (shop) => shop.add('production')],
    ['a renamed one', async (shop) => shop.rename('production', (await shop.add('next')).id)],
  ])('gives a name up at once to %s, except for its own server keys', async (_, take) => {
    const shop = await openShop()
    const [app, confined] = [await shop.connect(), await shop.connect('shop-production')]
    const version = async () =>
      (await app.run('sdk.secrets', { projectEnv: 'shop-production' })).secretsVersion
    await shop.rename('old')
    expect(await app.check('shop-production')).toBe('ADMITTED')
    const before = await version()

    const taker = await take(shop)
    expect(await app.check('shop-production')).toBe('UNKNOWN_KEY')
    expect(await version()).toBeGreaterThan(before)
    expect(await confined.everyWay('shop-production')).toEqual(thrice('ADMITTED'))
    expect((await shop.formerNames())[0].takenAt).not.toBeNull()

    await shop.remove(taker.id)
    expect(await app.check('shop-production')).toBe('REVOKED')
  })
})

describe('a deleted environment', () => {
  const deletions = [
    ['alone', (shop) => shop.remove()],
    ['with its project', (shop) => shop.run('project.delete', { projectEnv: 'shop', forceDelete: true })],
    ['with its team', (shop) => shop.run('team.delete', { confirmName: 'Test team' })],
  ]

  test.each(deletions)('%s, refuses its keys under every name and writes nothing', async (_, remove) => {
    const shop = await openShop()
    const name = 'shop-production'
    const [warm, warmConfined] = [await shop.connect(), await shop.connect(name)]
    const [cold, coldConfined] = [await shop.connect(), await shop.connect(name)]
    await shop.rename('live')
    for (const app of [warm, warmConfined]) expect(await app.check(name)).toBe('ADMITTED')
    await remove(shop)
    const everything = async () =>
      (await a.platform.db.execute(sql`select schema_to_xml('public', true, false, '') as rows`))[0].rows
    // The first call notes that the server key was used.
    await cold.check(name)
    const before = await everything()

    for (const app of [warm, warmConfined, cold, coldConfined]) {
      for (const projectEnv of [name, 'shop-live']) {
        expect(await app.everyWay(projectEnv)).toEqual(thrice('REVOKED'))
        expect(await app.run('sdk.secrets', { projectEnv })).toEqual({ secrets: [], secretsVersion: 0 })
      }
      const checks = [{ key: shop.customer.key, deferred: true, methodPath: 'GET:::/new' }, { key: 7 }]
      const answer = await app.run('validation.batch', { checks })
      expect([reasonsOf(answer.verdicts), answer.secretsVersion]).toEqual([['REVOKED', 'REVOKED'], 0])
      expect((await app.run('forwardAuth.check', { projectEnv: name, preflight: true })).success).toBe(false)
    }
    expect(await everything()).toBe(before)
  })

  test('leaves a wrong name and a revoked server key the errors that they were', async () => {
    const shop = await openShop()
    const name = shop.projectEnv
    await shop.add('staging')
    const [app, staging] = [await shop.connect(), await shop.connect('shop-staging')]
    const [revoked, revokedConfined, orphan] = [
      await shop.connect(),
      await shop.connect(name),
      await shop.connect(name),
    ]
    await revoked.check(name)
    for (const { id } of [revoked, revokedConfined]) await shop.run('credential.revoke', { credentialId: id })
    await shop.remove()

    const calls = [
      app.check('shop-typo'),
      staging.check(name),
      revoked.check(name),
      revokedConfined.check(name),
    ]
    expect(await Promise.all(calls.map(outcome))).toEqual([
      'NOT_FOUND',
      'NOT_FOUND',
      'UNAUTHENTICATED',
      'UNAUTHENTICATED',
    ])
    expect(await outcome(orphan.run('sdk.issueKey', { tenant: 'acme' }))).toBe('UNAUTHENTICATED')
    await expect(app.run('sdk.issueKey', { projectEnv: name, tenant: 'acme' })).rejects.toThrow('was deleted')
  })

  test('stays dead when its name is used again', async () => {
    const shop = await openShop()
    const name = shop.projectEnv
    const [app, confined] = [await shop.connect(), await shop.connect(name)]
    const adopted = issueClientKey({ tid: 'acme', scp: [], env: 'production' }, 'an app secret').rawKey
    expect(await app.check(name, adopted)).toBe('ADMITTED')
    const before = await app.run('sdk.secrets', { projectEnv: name })
    await shop.remove()
    await shop.add('production')

    const fresh = await app.run('sdk.issueKey', { projectEnv: name, tenant: 'acme' })
    expect(fresh.secretsVersion).toBeGreaterThan(before.secretsVersion)
    const keys = [shop.customer.key, adopted, fresh.rawKey]
    const answersOf = (each) => Promise.all(keys.map((key) => each.check(name, key)))
    expect(await answersOf(app)).toEqual(['UNKNOWN_KEY', 'UNKNOWN_KEY', 'ADMITTED'])
    expect(await answersOf(confined)).toEqual(thrice('REVOKED'))
    expect((await confined.run('sdk.secrets', { projectEnv: name })).secrets).toEqual([])
  })
})
