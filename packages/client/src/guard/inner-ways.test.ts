import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import express from 'express'
import { createSchema, createYoga } from 'graphql-yoga'
import { Hono } from 'hono'
import { stream } from 'hono/streaming'
import { expect, it } from 'vitest'
import * as forExpress from '../express/index.ts'
import * as forHono from '../hono/index.ts'
import * as forTrpc from '../trpc/index.ts'
import { useApikee } from '../yoga/index.ts'
import { listen, send } from './testing/app.ts'
import { startReporting } from './testing/outcomes.ts'

// The ways to a handler that only one framework has. Those of all are in testing/ways.ts.

const PAUSE_MS = 60

async function* ticks() {
  yield 'tick'
  await sleep(PAUSE_MS + 5)
}

async function expectLasting(outcomes) {
  const [{ status, durationMs }] = await outcomes()
  expect(status).toBe(200)
  expect(durationMs).toBeGreaterThanOrEqual(PAUSE_MS)
}

it('Express guards static files, and charges a request that is routed again once', async () => {
  const { apikee, key, platform } = await startReporting()
  const app = express().use(forExpress.apikeeMiddleware({ apikee, excludePaths: ['/open'] }))
  app.get(['/open', '/old'], (req, res) => app.handle(Object.assign(req, { url: '/gate.ts' }), res))
  app.use(express.static(import.meta.dirname))
  const port = await listen(createServer(app))
  for (const path of ['/gate.ts', '/open']) expect((await send(port, path)).status).toBe(401)
  expect((await send(port, '/old', { key })).status).toBe(200)
  expect(platform.sent('checks')).toHaveLength(1)
})

it('Hono guards sub-apps, mounted handlers and its own requests', async () => {
  const { apikee, key } = await startReporting()
  const app = new Hono().use(forHono.apikeeMiddleware({ apikee, excludePaths: ['/open'] }))
  app.route(
    '/sub',
    new Hono().get('/', (c) => c.text('served')),
  )
  app.mount('/mounted', () => new Response('served'))
  app.get('/open', (c) => app.request('/sub', { headers: c.req.raw.headers }))
  for (const path of ['/sub', '/mounted/x', '/open']) {
    expect((await app.request(path)).status).toBe(401)
    expect(await (await app.request(path, { headers: { 'x-api-key': key } })).text()).toBe('served')
  }
})

it("Hono's stream helper is timed to its end", async () => {
  const { apikee, key, outcomes } = await startReporting()
  const app = new Hono().use(forHono.apikeeMiddleware({ apikee }))
  app.get('/', (c) =>
    stream(c, async (out) => {
      for await (const tick of ticks()) await out.write(tick)
    }),
  )
  expect(await (await app.request('/', { headers: { 'x-api-key': key } })).text()).toBe('tick')
  await expectLasting(outcomes)
})

async function serveTrpc() {
  const reporting = await startReporting()
  const t = initTRPC.context().create()
  const guarded = t.procedure.use(forTrpc.apikeeMiddleware({ apikee: reporting.apikee }))
  const inner = t.router({ tenant: guarded.query(({ ctx }) => ctx.apikee.tenant) })
  const callInner = ({ ctx }) => inner.createCaller(ctx).tenant()
  const router = t.router({
    ticks: guarded.subscription(ticks),
    outer: guarded.query(callInner),
    open: t.procedure.query(callInner),
  })
  const port = await listen(createHTTPServer({ router, createContext: ({ req, res }) => ({ req, res }) }))
  return { ...reporting, port }
}

it('tRPC guards createCaller, and charges it once', async () => {
  const { port, key, platform } = await serveTrpc()
  expect((await send(port, '/open')).status).toBe(401)
  expect((await send(port, '/outer', { key })).body).toEqual({ result: { data: 'acme' } })
  expect(platform.sent('checks')).toHaveLength(1)
})

it('tRPC guards a subscription, and times it to its end', async () => {
  const { port, key, outcomes } = await serveTrpc()
  expect((await send(port, '/ticks')).body.text).not.toContain('"tick"')
  expect((await send(port, '/ticks', { key })).body.text).toContain('"tick"')
  await expectLasting(outcomes)
})

it('Yoga guards a subscription, and times it to its end', async () => {
  const { apikee, key, outcomes } = await startReporting()
  const schema = createSchema({
    typeDefs: 'type Query { none: Int } type Subscription { ticks: String }',
    resolvers: { Subscription: { ticks: { subscribe: ticks, resolve: (tick) => tick } } },
  })
  const port = await listen(createServer(createYoga({ schema, plugins: [useApikee({ apikee })] })))
  const subscribe = (call) =>
    send(port, '/graphql?query=subscription{ticks}', { ...call, headers: { accept: 'text/event-stream' } })
  expect((await subscribe({})).status).toBe(401)
  expect((await subscribe({ key })).body.text).toContain('"tick"')
  await expectLasting(outcomes)
})
