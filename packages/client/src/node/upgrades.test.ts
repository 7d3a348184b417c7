import { once } from 'node:events'
import { createServer, request } from 'node:http'
import fastifyWebsocket from '@fastify/websocket'
import { createAdaptorServer, upgradeWebSocket } from '@hono/node-server'
import { initTRPC } from '@trpc/server'
import { applyWSSHandler } from '@trpc/server/adapters/ws'
import expressWs from 'express-ws'
import express from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { afterEach, beforeEach, describe, expect, it, type MockInstance, onTestFinished, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { apikeeMiddleware, requireScope } from '../express/index.ts'
import { apikeePlugin } from '../fastify/index.ts'
import { listen, openSocket, send } from '../guard/testing/app.ts'
import { startReporting } from '../guard/testing/outcomes.ts'
import { PREFLIGHT } from '../guard/testing/requests.ts'
import * as forHono from '../hono/index.ts'
import * as forTrpc from '../trpc/index.ts'
import { apikeeGuard, guardUpgrades } from './index.ts'

let warn: MockInstance
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

const echo = (socket) => socket.on('message', (data) => socket.send(data))

async function ask(socket, text) {
  socket.send(text)
  return String((await once(socket, 'message'))[0])
}

describe('guardUpgrades', () => {
  it('charges a socket once, under its route, and reports how the handshake ended', async () => {
    const { apikee, key, platform, outcomes } = await startReporting()
    const server = createServer()
    new WebSocketServer({ server, path: '/rooms/1' }).on('connection', echo)
    guardUpgrades(server, apikeeGuard({ apikee, routes: ['/rooms/:id'] }), requireScope('read'))
    const port = await listen(server)
    expect(await ask(await openSocket(port, '/rooms/1', key), 'first')).toBe('first')
    expect(await openSocket(port, '/rooms/2', key)).toBe(400)
    expect(await outcomes()).toMatchObject([{ status: 101 }, { status: 400 }])
    expect(platform.sent('checks').map(({ methodPath }) => methodPath)).toEqual(
      Array(2).fill('GET:::/rooms/:id'),
    )
  })

  it('answers a refusal as the guard does, and lets no preflight or tunnel by', async () => {
    const { apikee, key, platform } = await startReporting()
    platform.decide = () => ({ success: false, reason: 'RATE_LIMITED', retryAfter: 30 })
    const listener = vi.fn()
    const server = createServer().on('upgrade', listener).on('connect', listener)
    guardUpgrades(server, { apikee })
    const port = await listen(server)
    const headers = { connection: 'upgrade', upgrade: 'websocket' }
    expect(await send(port, '/', { key, headers })).toMatchObject({
      status: 429,
      headers: { 'retry-after': '30' },
      body: { reason: 'RATE_LIMITED' },
    })
    expect((await send(port, '/', { method: 'OPTIONS', headers: { ...headers, ...PREFLIGHT } })).status).toBe(
      401,
    )
    const tunnel = request({ host: '127.0.0.1', port, method: 'CONNECT', path: `127.0.0.1:${port}` }).end()
    expect((await once(tunnel, 'connect'))[0].statusCode).toBe(401)
    expect(listener).not.toHaveBeenCalled()
  })

  it('survives a caller that resets its connection during the check', async () => {
    const { apikee, key, platform, outcomes } = await startReporting()
    await apikee.ready()
    const listener = vi.fn()
    const server = createServer().on('upgrade', listener)
    guardUpgrades(server, { apikee })
    const headers = { 'x-api-key': key, connection: 'upgrade', upgrade: 'websocket' }
    const outgoing = request({ host: '127.0.0.1', port: await listen(server), headers }).on('error', () => {})
    const closed = new Promise((resolve) =>
      server.once('connection', (socket) => socket.on('close', resolve)),
    )
    const asked = new Promise((resolve) => {
      platform.intercept = async () => {
        resolve(outgoing.socket.resetAndDestroy())
        platform.intercept = async () => false
        return closed.then(() => false)
      }
    })
    outgoing.end()
    await asked
    await closed
    expect(await outcomes()).toMatchObject([{ status: 499 }])
    expect(listener).not.toHaveBeenCalled()
  })

  it('refuses to start with what is no server or no guard', () => {
    expect(() => guardUpgrades(express(), {})).toThrow(/needs the HTTP server/)
    expect(() => guardUpgrades(createServer(), apikeeGuard)).toThrow(/takes guards/)
    expect(() => guardUpgrades(createServer(), { scope: ['admin'] })).toThrow(/no option "scope"/)
  })
})

describe('express-ws', () => {
  async function serve(apikee, withHelper) {
    const app = express()
    const server = createServer(app)
    expressWs(app, server, { leaveRouterUntouched: true })
    const guard = apikeeMiddleware({ apikee, excludePaths: ['/public'] })
    app.use(guard)
    app.ws('/echo', requireScope('read'), echo)
    app.ws('/public', echo)
    app.ws('/admin', requireScope('admin'), echo)
    if (withHelper) guardUpgrades(server, guard)
    return listen(server)
  }

  it.each([true, false])(
    'keeps the first message and charges once; with the helper: %s',
    async (withHelper) => {
      const { apikee, key, platform, outcomes } = await startReporting()
      const port = await serve(apikee, withHelper)
      expect(await ask(await openSocket(port, '/echo', key), 'first')).toBe('first')
      expect(await outcomes()).toMatchObject([{ status: 101 }])
      expect(platform.sent('checks')).toHaveLength(1)
    },
  )

  it('opens the sockets that excludePaths names', async () => {
    const { apikee } = await startReporting()
    const port = await serve(apikee, true)
    expect(await ask(await openSocket(port, '/public'), 'first')).toBe('first')
  })

  it('refuses a socket without a key, and closes one without the scope', async () => {
    const { apikee, key } = await startReporting()
    const port = await serve(apikee, true)
    expect(await openSocket(port, '/echo')).toBe(401)
    const socket = await openSocket(port, '/admin', key)
    await vi.waitFor(() => expect(socket.readyState).toBe(socket.CLOSED), 20_000)
  })
})

async function fastifyWith(apikee, extend = (_app) => {}) {
  const app = Fastify()
  onTestFinished(() => app.close())
  await app.register(fastifyWebsocket)
  await app.register(apikeePlugin, { apikee })
  app.get('/echo', { websocket: true }, echo)
  extend(app)
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server
}

function honoWith(apikee) {
  const app = new Hono().use(forHono.apikeeMiddleware({ apikee }))
  app.get(
    '/echo',
    upgradeWebSocket(() => ({ onMessage: ({ data }, socket) => socket.send(data) })),
  )
  return createAdaptorServer({
    fetch: app.fetch,
    websocket: { server: new WebSocketServer({ noServer: true }) },
  })
}

it.each([
  ['Fastify', fastifyWith],
  ['Hono', honoWith],
])("%s's own WebSockets need no helper, and are logged as 101", async (_name, serve) => {
  const { apikee, key, outcomes } = await startReporting()
  const port = await listen(await serve(apikee))
  expect(await openSocket(port, '/echo')).toBe(401)
  const socket = await openSocket(port, '/echo', key)
  expect(await ask(socket, 'first')).toBe('first')
  socket.close()
  await once(socket, 'close')
  expect(await outcomes()).toMatchObject([{ status: 101 }])
  expect(warn).not.toHaveBeenCalled()
})

it('Fastify closes a refused socket when the guard is registered first', async () => {
  const { apikee } = await startReporting()
  const app = Fastify()
  await app.register(apikeePlugin, { apikee })
  await app.register(fastifyWebsocket)
  await app.get('/echo', { websocket: true }, echo).ready()
  const closed = once(app.server, 'connection').then(([socket]) => once(socket, 'close'))
  expect(await openSocket(await listen(app.server), '/echo')).toBe(401)
  await closed
})

it('Fastify says at start-up that other WebSockets are open', async () => {
  const { apikee } = await startReporting()
  await fastifyWith(apikee, ({ server }) => new WebSocketServer({ server }))
  await vi.waitFor(() => expect(warn.mock.calls).toEqual([[expect.stringContaining('guardUpgrades')]]))
})

it("tRPC checks even a socket's first call afresh", async () => {
  const { apikee, key, platform } = await startReporting()
  const t = initTRPC.context().create()
  const router = t.router({
    order: t.procedure.use(forTrpc.apikeeMiddleware({ apikee })).query(() => 'served'),
  })
  const server = createServer()
  applyWSSHandler({
    wss: new WebSocketServer({ server }),
    router,
    createContext: ({ req, res }) => ({ req, res }),
  })
  guardUpgrades(server, { apikee })
  const socket = await openSocket(await listen(server), '/', key)
  const call = (id) => ask(socket, JSON.stringify({ id, method: 'query', params: { path: 'order' } }))
  platform.decide = () => ({ success: false, reason: 'REVOKED' })
  expect(await call(1)).toContain('UNAUTHORIZED')
  platform.decide = () => ({ success: true })
  expect(await call(2)).toContain('served')
})
