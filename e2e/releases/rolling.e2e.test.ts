import postgres from 'postgres'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { buildRelease } from '../support/release.ts'
import { createShop, type Shop } from '../support/shop.ts'
import {
  check,
  connect,
  expectBooksToBalance,
  LOG_EVERYTHING,
  startTraffic,
  tally,
} from '../support/traffic.ts'

// One upgrade, step by step: a node of 0.1.0 serves, a new one migrates beside it, and the old one goes.

const LIMIT = 300
const PATIENCE = { timeout: 60_000, interval: 100 }
const NAMED = { limits: [{ name: 'trial', limit: 2, per: 'total' }] }

let databaseUrl: string
let sql: postgres.Sql
let old: TestServer
let upgraded: TestServer
let shop: Shop

beforeAll(async () => {
  databaseUrl = await createTestDatabase()
  sql = postgres(databaseUrl, { max: 2 })
  old = await startPlatform({ databaseUrl, command: (await buildRelease()).command })
  shop = await createShop(old, { rateLimitMonth: LIMIT })
}, 600_000)

afterAll(() => Promise.all([old?.close(), upgraded?.close(), sql?.end()]))

const rest = (method, path, body?) => shop.rest(method, path, body, upgraded.url)

test('a migration gives way to a backup, and both nodes then keep one set of books', async () => {
  const customers = await shop.addClients(4)
  // With the default patience, so a check that queued behind the migration would fail.
  const traffic = startTraffic([connect(shop, old.url, { serverTimeout: undefined })], customers.slice(0, 2))
  await traffic.until(20)

  const backup = await sql.reserve()
  await backup`begin`
  await backup`lock table request_logs in access share mode`
  const starting = startPlatform({ databaseUrl, env: LOG_EVERYTHING })
  const tries = new Set()
  await expect
    .poll(
      async () => {
        const waiting = await sql`
          select virtualtransaction from pg_locks
          where not granted and relation = 'request_logs'::regclass and mode = 'AccessExclusiveLock'`
        for (const row of waiting) tries.add(row.virtualtransaction)
        return tries.size
      },
      { ...PATIENCE, interval: 20 },
    )
    .toBeGreaterThan(2)
  await backup`commit`
  backup.release()
  upgraded = await starting
  expect(upgraded.output()).toContain('The migration waits for a table that is in use')

  const mixed = startTraffic([connect(shop, old.url), connect(shop, upgraded.url)], customers.slice(2))
  await mixed.until(50, 'RATE_LIMITED')
  // Each node at once refuses what the other has revoked.
  await rest('POST', `/key/${customers[0].keyId}/revoke`, {})
  await shop.rest('POST', `/key/${customers[2].keyId}/revoke`, {})
  const revokedAt = performance.now()
  await Promise.all([traffic.until(20), mixed.until(50)])
  const seen = [...(await traffic.stop()), ...(await mixed.stop())]

  expect(Object.keys(tally(seen)).sort()).toEqual(['ADMITTED', 'RATE_LIMITED', 'REVOKED'])
  const revoked = [customers[0].clientId, customers[2].clientId]
  const late = seen.filter((each) => revoked.includes(each.clientId) && each.startedAt > revokedAt)
  expect(Object.keys(tally(late))).toEqual(['REVOKED'])
  await expectBooksToBalance(databaseUrl, { ...shop, rest }, seen, LIMIT)
})

test('what the old node would not enforce is refused while it runs', async () => {
  const [{ clientId, keyId, key }] = await shop.addClients(1)
  const url = 'https://hooks.example.com/services/a'
  const changes = [
    ['PUT', `/client/${clientId}`, NAMED],
    ['PUT', `/client/${clientId}`, { cycleStart: '2026-01-15T00:00:00Z' }],
    ['PUT', `/key/${keyId}`, NAMED],
    ['PUT', `/client/templates/${shop.templateId}`, NAMED],
    ['PUT', `/client/templates/${shop.templateId}`, { monthlyCredits: 5 }],
    ['POST', `/client/${clientId}/credits`, { amount: 5, idempotencyKey: 'paid' }],
    ['POST', `/client/${clientId}/portal-link`, {}],
    ['POST', `/webhook?project_env=${shop.projectEnv}`, { url, format: 'slack' }],
  ]
  for (const [method, path, body] of changes) {
    await expect(rest(method, path, body)).rejects.toThrow(/: 409 .*A server of Apikee 0\.1 is still running/)
  }
  expect((await upgraded.cli(['doctor'])).stdout).toContain('A server of Apikee 0.1 is running')
  await rest('PUT', `/client/${clientId}`, { name: 'Anything else goes on' })

  const errors = []
  const sdk = connect(shop, upgraded.url, { leases: true, onError: (error) => errors.push(error.message) })
  const roomy = await rest('PUT', `/client/templates/${shop.templateId}`, { rateLimitMonth: 1_000_000 })
  expect(roomy.rateLimitMonth).toBe(1_000_000)
  const results = new Set()
  await expect
    .poll(async () => {
      for (let calls = 0; calls < 10; calls++) results.add((await check(sdk, { key })).result)
      return errors.join()
    }, PATIENCE)
    .toContain('it does not know leases')
  await sdk.close()
  expect([...results]).toEqual(['ADMITTED'])
})

test('an old node that was only paused meanwhile decides nothing more, and says why', async () => {
  const [{ clientId, key }] = await shop.addClients(1)
  process.kill(old.pid, 'SIGSTOP')
  try {
    await expect
      .poll(() => rest('PUT', `/client/${clientId}`, NAMED).catch(String), PATIENCE)
      .toMatchObject({ id: clientId })
  } finally {
    process.kill(old.pid, 'SIGCONT')
  }

  const checks = [{ key }, { key }, { key }]
  await expect(shop.rest('POST', '/validate', { checks })).rejects.toThrow(': 500 ')
  await expect.poll(old.output, PATIENCE).toContain('This server is too old for features that are now in use')
  const { verdicts } = await rest('POST', '/validate', { checks })
  expect(verdicts.map((verdict) => verdict.success)).toEqual([true, true, false])
})
