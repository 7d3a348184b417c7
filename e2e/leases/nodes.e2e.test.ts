import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { startPgBouncer } from '../support/pgbouncer.ts'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { startProxy } from '../support/proxy.ts'
import { createCaller, expectLoggedOnce, openStage, PATIENCE, type Stage, startFront } from './stage.ts'

// Three apps, on two nodes behind a plain load balancer, on PgBouncer in transaction mode.

let stage: Stage
let serverUrl: string
const parts = []

beforeAll(async () => {
  const databaseUrl = await createTestDatabase()
  const pooler = await startPgBouncer(databaseUrl)
  parts.push(pooler)
  const nodes = await Promise.all([1, 2].map(() => startPlatform({ databaseUrl: pooler.url })))
  const balancer = await startProxy(nodes.map(({ port }) => port))
  parts.unshift(balancer, ...nodes)
  serverUrl = balancer.url
  stage = await openStage(nodes[0], databaseUrl)
})
afterAll(async () => {
  await stage?.close()
  for (const part of parts) await part.close()
})

/** Each app has admitted under a lease of its own. */
async function startApps(customer) {
  const caller = createCaller(customer.key)
  const apps = [1, 2, 3].map(() => stage.connect({ serverUrl }))
  for (const app of apps) await customer.untilLeased(() => caller.call(app).then(() => app.flush()))
  return { ...caller, apps }
}

const N = 600
const limits = (more) => [{ name: 'orders', limit: N, per: 'total', ...more }]

test.each([
  ["a client's limit", { limits: limits({ alertAt: [50] }) }],
  ["a route's limit of requests", { limits: limits({ routes: ['GET /orders/:id'], counts: 'requests' }) }],
  ["a key's limit", { keys: [{ name: 'Key', limits: limits({}) }] }],
])('%s of N admits N, though an idle app holds units', async (_name, fields) => {
  const customer = await stage.addCustomer(fields)
  const { apps, call, served } = await startApps(customer)
  const ended = async () =>
    (await stage.query(`select from lease_sessions where expires_at <= ${Date.now()}`)).length
  const endedBefore = await ended()
  const callUntilRefused = async (app) => {
    while ((await call(app)).status !== 429) await sleep(2)
  }
  await Promise.all([0, 0, 1, 1].map((place) => callUntilRefused(apps[place])))
  // Only an app whose session has lapsed may keep units from the others, and only until it is back.
  if ((await ended()) === endedBefore) expect(served).toHaveLength(N)
  await vi.waitFor(async () => {
    await Promise.all(apps.map(callUntilRefused))
    expect(served.length).toBeGreaterThanOrEqual(N)
  }, PATIENCE)
  await Promise.all(apps.map((app) => app.close()))
  expect(served).toHaveLength(N)
  await expectLoggedOnce(customer, served)
  await customer.expectBalance()
})

test.each([
  ['a revocation', 401, ({ keyId }) => ['POST', `/key/${keyId}/revoke`]],
  ['a suspension', 403, ({ id }) => ['PUT', `/client/${id}`, { status: 'suspended' }]],
  ['a new limit', 429, ({ id }) => ['PUT', `/client/${id}`, { limits: limits({ limit: 0 }) }]],
])('%s on one node holds for every app when it returns', async (_name, status, change) => {
  const customer = await stage.addCustomer()
  const { apps, call, served } = await startApps(customer)
  const [method, path, body] = change(customer)
  await stage.shop.rest(method, path, body, parts[2].url)
  expect(await Promise.all(apps.map((app) => call(app)))).toMatchObject(apps.map(() => ({ status })))
  await Promise.all(apps.map((app) => app.close()))
  await expectLoggedOnce(customer, served)
  await customer.expectBalance()
})

test('a revocation holds for an app that cannot hear of it', async () => {
  const customer = await stage.addCustomer()
  const front = await startFront(serverUrl)
  const app = stage.connect({ serverUrl: front.url })
  const { call } = createCaller(customer.key)
  await customer.untilLeased(() => call(app))
  front.trouble = (route) => (route.endsWith('/leases') ? 'dropAnswer' : undefined)
  await stage.shop.rest('POST', `/key/${customer.keyId}/revoke`)
  expect(await call(app)).toMatchObject({ status: 401 })
  front.trouble = () => undefined
  await vi.waitFor(customer.expectBalance, PATIENCE)
})

test('a key whose signing secret is withdrawn is refused by every app when that returns', async () => {
  const { rest, projectEnv } = stage.shop
  const customer = await stage.addCustomer()
  const route = `/signing-secret?project_env=${projectEnv}`
  const [old] = (await rest('GET', route)).data
  await rest('POST', route, {})
  const { apps, call, served } = await startApps(customer)
  await rest('DELETE', `/signing-secret/${old.id}?force=true`)
  expect(await Promise.all(apps.map((app) => call(app)))).toMatchObject(apps.map(() => ({ status: 401 })))
  await Promise.all(apps.map((app) => app.close()))
  await expectLoggedOnce(customer, served)
  await customer.expectBalance()
})
