import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { Apikee } from '@apikee/client'
import { apikeeMiddleware } from '@apikee/client/express'
import { apikeeGuard } from '@apikee/client/node'
import { apikeeMiddleware as guardProcedure } from '@apikee/client/trpc'
import { initTRPC } from '@trpc/server'
import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import express from 'express'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { startTestServer, type TestServer } from '../../packages/api/src/testing/index.ts'
import { openPortal } from '../../packages/api/src/testing/portal.ts'
import { listen, send, start } from '../../packages/client/src/guard/testing/app.ts'
import { FRAMEWORKS } from '../../packages/client/src/guard/testing/frameworks.ts'
import { type Environment, LIMIT, meteringCases } from '../../packages/client/src/guard/testing/metering.ts'
import { requestCases, SECRET } from '../../packages/client/src/guard/testing/requests.ts'
import { createEnvironment } from './testing/environment.ts'
import { runExample } from './testing/run.ts'

let server: TestServer
let environment: Environment

beforeAll(async () => {
  server = await startTestServer()
  environment = await createEnvironment(server)
})
afterAll(() => server.close())

describe.each(FRAMEWORKS)('$name in server mode', (framework) => {
  requestCases(framework, () => environment.options)
  meteringCases(framework, () => environment)
})

const named = (name) => FRAMEWORKS.find((framework) => framework.name === name)
const twelve = (item) => Array.from({ length: LIMIT + 2 }, () => item)

it.each([
  ['tRPC on node:http', `/${twelve('orders.get')}?batch=1`, {}],
  [
    'Yoga',
    '/graphql',
    {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(twelve({ query: '{ order { tenant } }' })),
    },
  ],
])('%s charges every call of a batch', async (name, path, call) => {
  const app = await start(named(name), { app: [{ guard: environment.options }] })
  await app.send(path, { ...call, key: (await environment.addCustomer()).key })
  expect(app.handled).toHaveLength(LIMIT)
})

it('registers two endpoints for 1,000 ids and 1,000 unknown paths', async () => {
  const own = await createEnvironment(server)
  const app = await start(named('Express 5'), { app: [{ guard: own.options }] })
  const key = await new Apikee({ secret: SECRET }).create('acme')
  for (let first = 0; first < 1000; first += 25) {
    const ids = Array.from({ length: 25 }, (_, at) => first + at)
    await Promise.all(
      ids.flatMap((id) => [app.send(`/users/${id}`, { key }), app.send(`/no/${id}`, { key })]),
    )
  }
  expect(app.handled).toHaveLength(1000)
  expect((await own.endpoints()).sort()).toEqual(['/*', '/users/:id'])
})

it("does not let one environment's verdict stand in for another's", async () => {
  const other = await createEnvironment(server)
  const app = await start(named('Express 5'), {
    app: [{ guard: environment.options }],
    route: [{ guard: other.options }],
  })
  expect((await app.order(await environment.addCustomer())).status).toBe(401)
  expect(app.handled).toEqual([])
})

it('prices a request with a function of its route', async () => {
  const cost = ({ route }) => (route === '/users/:id' ? 3 : 1)
  const app = await start(named('node:http'), { app: [{ guard: { ...environment.options, cost } }] })
  const customer = await environment.addCustomer()
  expect((await app.send('/users/1', customer)).headers['x-ratelimit-remaining']).toBe('7')
  expect((await app.order(customer)).headers['x-ratelimit-remaining']).toBe('6')
})

it.each([
  ['node:http without routes', (options, end) => apikeeGuard(options)(end)],
  [
    'a mounted router',
    (options, end) =>
      express().use('/v1', express.Router().use(apikeeMiddleware(options)).all('/:id/export', end)),
  ],
  [
    'a mounted app',
    (options, end) => express().use(apikeeMiddleware(options)).use('/v1', express().all('/:id/export', end)),
  ],
])('holds %s to a limit by method and path, however the path is spelt', async (_name, serve) => {
  const port = await listen(createServer(serve(environment.options, (_req, res) => res.end())))
  const limits = [{ name: 'exports', limit: 0, per: 'day', routes: ['POST /v1/:id/export'] }]
  const { key } = await environment.addCustomer({ limits })
  for (const id of ['7', '..', 'a%2Fb', 'x'.repeat(9000)]) {
    expect((await send(port, `/V1/${id}/export/`, { key, method: 'POST' })).status).toBe(429)
  }
  expect((await send(port, '/v1/7/export', { key })).status).toBe(200)
})

it('tells an app which keys share a count, for an outage', async () => {
  const { key, rotate } = await environment.addCustomer({
    keys: [{ limits: [{ name: 'trial', limit: 5, per: 'total' }] }],
  })
  const keys = [key, await rotate()]
  const front = await startFront()
  const apikee = new Apikee({ ...environment.options, serverUrl: front.url, failOpen: true })
  for (const each of keys) expect((await apikee.validate(each)).degraded).toBe(false)
  front.close()
  const verdicts = await Promise.all([...keys, ...keys, ...keys].map((each) => apikee.validate(each)))
  expect(verdicts.filter(({ ok }) => ok)).toHaveLength(3)
  await apikee.close()
})

/** A way to the platform that can be cut. */
async function startFront() {
  const front = createServer((req, res) =>
    req.pipe(
      request(server.url + req.url, { method: req.method, headers: req.headers }, (answer) =>
        answer.pipe(res),
      ),
    ),
  )
  return { url: `http://127.0.0.1:${await listen(front)}`, close: () => front.close().closeAllConnections() }
}

it('the portal example takes a signed-in customer to a portal that makes keys for its API', async ({
  onTestFinished,
}) => {
  const { origin } = await runExample('portal/server.js', onTestFinished, environment.options)
  const redirect = await fetch(`${origin}/account/api-keys`, { redirect: 'manual' })
  expect(redirect.status).toBe(303)
  const portal = await openPortal(server, redirect.headers.get('location'))
  expect(await portal('me')).toMatchObject({ client: { name: 'acme' }, returnUrl: `${origin}/account` })
  const { id, rawKey } = await portal('createKey', { name: 'Mine' })
  const order = () => fetch(`${origin}/orders/1`, { headers: { 'x-api-key': rawKey } })
  expect(await (await order()).json()).toEqual({ id: '1', tenant: 'acme' })
  await portal('revokeKey', { keyId: id })
  expect((await order()).status).toBe(401)
})

it('the streaming example charges by length, and a caller that leaves for what it got', async ({
  onTestFinished,
}) => {
  const { origin } = await runExample('streaming/server.js', onTestFinished, environment.options)
  const customer = await environment.addCustomer({ limits: [{ name: 'month', limit: null }] })
  const story = (words) => fetch(`${origin}/story?words=${words}`, { headers: { 'x-api-key': customer.key } })
  await customer.grant(10)
  expect((await story('many')).status).toBe(400)
  expect((await (await story(12)).text()).trim().split(' ')).toHaveLength(12)
  expect((await story(1)).status).toBe(402)
  expect((await customer.logs()).filter(({ reason }) => !reason).map(({ cost }) => cost)).toEqual([12, 0])

  await customer.grant(1000)
  const reader = (await story(1000)).body.getReader()
  for (let text = ''; text.split(' ').length < 8; ) text += Buffer.from((await reader.read()).value)
  await reader.cancel()
  await vi.waitFor(async () => expect((await customer.logs())[0].cost).toBeGreaterThan(5), 20_000)
  expect((await customer.logs())[0].cost).toBeLessThan(1000)
})

it("holds a procedure to its route's limit behind an HTTP guard, alone and first in a batch", async () => {
  const apikee = new Apikee(environment.options)
  const t = initTRPC.context().create()
  const guarded = t.procedure.use(guardProcedure({ apikee }))
  const router = t.router({ report: guarded.query(() => 1), ping: guarded.query(() => 1) })
  const handler = createHTTPHandler({ router, createContext: ({ req, res }) => ({ req, res }) })
  const strip = (req, res) => handler(Object.assign(req, { url: req.url.slice('/trpc'.length) }), res)
  const host = createServer(apikeeGuard({ apikee })(strip)).listen(0, '127.0.0.1')
  onTestFinished(() => host.close().closeAllConnections())
  await once(host, 'listening')

  const { key, logs } = await environment.addCustomer({
    limits: [{ name: 'reports', limit: 1, per: 'total', routes: ['/report'] }],
  })
  const get = (path) =>
    fetch(`http://127.0.0.1:${host.address().port}/trpc${path}`, { headers: { 'x-api-key': key } })
  expect([(await get('/report')).status, (await get('/report')).status]).toEqual([200, 429])
  expect((await logs()).map(({ reason }) => reason ?? null)).toEqual(['RATE_LIMITED', null])
  expect(await (await get('/report,ping?batch=1')).json()).toMatchObject([
    { error: { data: { httpStatus: 429 } } },
    { result: {} },
  ])
})
