import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { createTestDatabase, MASTER_KEY, startPlatform, type TestServer } from '../support/platform.ts'
import { freePort } from '../support/ports.ts'
import { makeTempFolder } from '../support/processes.ts'
import { type Build, buildRelease } from '../support/release.ts'
import { createShop } from '../support/shop.ts'
import { connect } from '../support/traffic.ts'
import { recordPlans } from './plans.ts'
import { expectPlans, openBackup } from './stored.ts'

let release: Build
let server: TestServer
beforeAll(async () => {
  release = await buildRelease()
  server = await startPlatform({ databaseUrl: await createTestDatabase() })
}, 600_000)
afterAll(() => server?.close())

test('a backup keeps named counters, credits and what may still be settled', async () => {
  const plans = await recordPlans(server)
  const folder = makeTempFolder()
  onTestFinished(folder.remove)
  const file = join(folder.path, 'data.backup')
  expect(await server.cli(['backup', file])).toMatchObject({ code: 0 })
  await expectPlans(await openBackup(file, MASTER_KEY), plans)
})

/** An app behind the first release's guard, which fails open as by default, and one client on `template`. */
async function guardedByRelease(team: string, template: object) {
  const shop = await createShop(server, template, team)
  const [{ key, clientId }] = await shop.addClients(1)
  const { Apikee } = await import(`${release.sdk}index.js`)
  const { apikeeGuard } = await import(`${release.sdk}node.js`)
  const { serverKey, projectEnv } = shop
  const apikee = new Apikee({ serverKey, projectEnv, serverUrl: server.url, serverTimeout: 60_000 })
  const port = await freePort()
  const app = createServer(apikeeGuard({ apikee })((_request, response) => response.end())).listen(
    port,
    '127.0.0.1',
  )
  onTestFinished(async () => {
    app.close().closeAllConnections()
    await apikee.close()
  })
  const call = (path = '/') => fetch(`http://127.0.0.1:${port}${path}`, { headers: { 'x-api-key': key } })
  const statuses = async (length: number) =>
    (await Promise.all(Array.from({ length }, () => call()))).map(({ status }) => status).sort()
  return { shop, clientId, call, statuses }
}

test("the release's SDK refuses a client that is out of credits, until it tops up", async () => {
  const { shop, clientId, call, statuses } = await guardedByRelease('Credits', { monthlyCredits: 2 })
  // It has no status for a reason that is newer than it.
  expect(await statuses(4)).toEqual([200, 200, 403, 403])
  expect(await (await call()).text()).toContain('OUT_OF_CREDITS')
  await shop.rest('POST', `/client/${clientId}/credits`, { amount: 1, idempotencyKey: 'paid' })
  expect(await statuses(2)).toEqual([200, 403])
})

test("the release's SDK enforces limits for a lifetime, for a second and on a route", async () => {
  const { call, statuses } = await guardedByRelease('Limits', {
    limits: [
      { name: 'trial', limit: 2, per: 'total' },
      { name: 'closed', limit: 0, per: 'second', routes: ['GET /reports'] },
    ],
  })
  const brief = await call('/reports')
  expect([brief.status, brief.headers.get('retry-after')]).toEqual([429, '1'])
  expect(await statuses(3)).toEqual([200, 200, 429])
  const { status, headers } = await call()
  expect([status, headers.get('retry-after'), headers.get('x-ratelimit-limit')]).toEqual([429, null, '2'])
})

test("with the release's platform an estimate stands, and the SDK says so once", async () => {
  const old = await startPlatform({ databaseUrl: await createTestDatabase(), command: release.command })
  onTestFinished(() => old.close())
  const shop = await createShop(old, { rateLimitMonth: 20 })
  const [{ key }] = await shop.addClients(1)
  const onError = vi.fn()
  const sdk = connect(shop, old.url, { onError })
  onTestFinished(() => sdk.close())

  await sdk.refund(await sdk.validate(key, { cost: 7 }), { replaced: true })
  for (const remaining of [15, 10, 5]) {
    const verdict = await sdk.validate(key, { cost: 5 })
    expect(verdict).toMatchObject({ ok: true, degraded: false, quota: { remaining } })
    await sdk.settle(verdict, 1)
  }
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'NOT_SETTLED' })]])
})
