import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { Apikee, ApikeeKeyEngine } from '@apikee/client'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { readSample } from '../support/samples.ts'
import { createShop } from '../support/shop.ts'

// The SDK's own tests run against a stand-in. These hold it to the real platform.

let server: TestServer

beforeAll(async () => {
  server = await startPlatform({ databaseUrl: await createTestDatabase() })
})
afterEach(() => vi.restoreAllMocks())
afterAll(() => server.close())

async function connect(team, options = {}) {
  const shop = await createShop(server, { rateLimitMonth: 10 }, team)
  const { serverKey, projectEnv } = shop
  const apikee = new Apikee({ serverKey, projectEnv, failOpen: false, serverTimeout: 30_000, ...options })
  onTestFinished(() => apikee.close())
  return { shop, apikee }
}

test('create records a key with its client, and cost, refund and allow-list apply to it', async () => {
  const { shop, apikee } = await connect('Create')
  const client = {
    name: 'CI',
    clientType: 'company',
    templateId: shop.templateId,
    ipWhitelist: ['192.0.2.0/24'],
  }
  const key = await apikee.create('acme', {
    ...client,
    scopes: ['read'],
    meta: { plan: 'pro' },
    expiresIn: null,
  })
  const ip = '::ffff:192.0.2.5'

  const first = await apikee.validate(key, { ip, cost: 4 })
  expect(first.claims).toMatchObject({
    tenant: 'acme',
    scopes: ['read'],
    meta: { plan: 'pro' },
    expiresAt: null,
  })
  expect(first.quota).toMatchObject({ limit: 10, remaining: 6 })
  await apikee.refund(first)
  expect((await apikee.validate(key, { ip, cost: 10 })).quota.remaining).toBe(0)
  expect(await apikee.validate(key, { ip })).toMatchObject({ status: 429, retryAfter: expect.any(Number) })
  expect(await apikee.validate(key, { ip: 'unknown' })).toMatchObject({ reason: 'IP_NOT_ALLOWED' })
})

test('a rotation and a withdrawal take effect at the next request', async () => {
  const { shop, apikee } = await connect('Rotate')
  const [before] = await shop.addClients(1)
  expect((await apikee.validate(before.key)).ok).toBe(true)
  const forged = new ApikeeKeyEngine(['not-the-secret-of-this-environment']).create({ tenant: 'acme' })
  expect(await apikee.validate(forged)).toMatchObject({ code: 'INVALID_SIGNATURE' })

  const route = `/signing-secret?project_env=${shop.projectEnv}`
  const [old] = (await shop.rest('GET', route)).data
  await shop.rest('POST', route, {})
  const [after] = await shop.addClients(1)
  expect((await apikee.validate(after.key)).ok).toBe(true)

  await shop.rest('DELETE', `/signing-secret/${old.id}?force=true`)
  expect(await apikee.validate(before.key)).toMatchObject({ status: 401 })
  expect((await apikee.validate(after.key)).ok).toBe(true)
})

test('with importedKeys, a key that only the platform can judge gets its claims and scopes from it', async () => {
  const secret = 'a-secret-that-only-one-app-knows-0123'
  const { shop, apikee } = await connect('Import', { importedKeys: true })
  const key = new ApikeeKeyEngine([secret]).create({ tenant: 'acme', scopes: ['read'] })
  expect(await apikee.validate(key)).toMatchObject({ reason: 'UNKNOWN_KEY' })

  const owner = new Apikee({ secret, serverKey: shop.serverKey, projectEnv: shop.projectEnv })
  await owner.validate(key)
  await owner.close()
  expect((await apikee.validate(key)).claims).toMatchObject({ tenant: 'acme', scopes: ['read'] })
  expect(await apikee.validate(key, { scopes: ['write'] })).toMatchObject({ code: 'INSUFFICIENT_SCOPE' })
})

test("a wrong projectEnv stops ready with the platform's own words", async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const { apikee } = await connect('Typo', { projectEnv: 'shpo-production' })
  await expect(apikee.ready()).rejects.toMatchObject({
    code: 'SERVER_REJECTED',
    message: expect.stringContaining('404'),
  })
})

test("the protocol page's sample client gets a verdict", async () => {
  const { shop, apikee } = await connect('Sample')
  const env = { ...shop.settings, CLIENT_KEY: await apikee.create('acme') }
  const args = ['--input-type=module', '-e', readSample('docs/protocol.md', { language: 'js' })]
  const { stdout } = await promisify(execFile)(process.execPath, args, { env })
  expect(stdout).toContain('success: true')
})
