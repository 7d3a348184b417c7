import 'reflect-metadata'
import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { Server as SocketIo } from 'socket.io'
import { afterEach, beforeEach, describe, expect, it, type MockInstance, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import * as forExpress from '../express/index.ts'
import { apikeePlugin } from '../fastify/index.ts'
import * as forHono from '../hono/index.ts'
import { ApikeeModule } from '../nestjs/index.ts'
import { apikeeGuard, guardUpgrades } from '../node/index.ts'
import { listen, send } from './testing/app.ts'
import { startReporting } from './testing/outcomes.ts'
import { PREFLIGHT, SECRET as secret } from './testing/requests.ts'

let warn: MockInstance
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

const named = () => warn.mock.calls.map(([text]) => /before the guard: (.*)\. Add/.exec(text)?.[1] ?? text)

/** Express 5.2 and earlier do not keep a mount path. */
function forgetful(app) {
  for (const layer of app.router.stack) if (!layer.route) layer.rawPath = undefined
  return createServer(app)
}

const onExpress = (express, serve = createServer) => ({
  create: express,
  guard: (_app, options) => forExpress.apikeeMiddleware({ secret, ...options }),
  ok: (_req, res) => res.end(),
  pass: (_req, _res, next) => next(),
  below: (path) => path,
  mount: (app, path, add) => app.use(path, add(express.Router())),
  serve,
})

const HOSTS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  Hono: {
    create: () => new Hono(),
    guard: (app, options) => forHono.apikeeMiddleware({ secret, app, ...options }),
    ok: (c) => c.text(''),
    pass: (_c, next) => next(),
    below: (path) => `${path}/*`,
    mount: (app, path, add) => app.route(path, add(new Hono())),
    serve: (app) => createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }),
  },
}

describe.each(Object.entries(HOSTS))('%s', (_name, { create, guard, ok, pass, below, mount, serve }) => {
  function late(options) {
    const app = create()
    app.get('/health', ok)
    app.all('/any', ok)
    mount(app, '/orders', (orders) => orders.post('/:id', ok))
    app.use(guard(app, options))
    app.get('/later', ok)
    return serve(app)
  }

  it('names the routes before the guard at start-up, and once', async () => {
    const port = await listen(late())
    expect(named()).toEqual(['GET /health, ALL /any, POST /orders/:id'])
    expect([(await send(port, '/health')).status, (await send(port, '/later')).status]).toEqual([200, 401])
    expect(warn).toHaveBeenCalledOnce()
  })

  it.each([
    [{ excludePaths: ['/health', '/any', '/orders/*'] }, []],
    [{ excludePaths: ['GET /health', 'GET /any', 'POST /orders/:order'] }, ['ALL /any']],
    [{ includePaths: ['/orders'] }, ['POST /orders/:id']],
  ])('leaves out those that %j opens', async (options, expected) => {
    await listen(late(options))
    expect(named()).toEqual(expected)
  })

  it('names the entries of includePaths that leave out the mount', async () => {
    const app = create()
    const shared = guard(app, { includePaths: ['/admin', '/API/orders', '/users/7/keys'] })
    app.use(below('/api'), shared).use(below('/users/:id'), shared)
    await listen(serve(app))
    expect(named()).toEqual([expect.stringContaining('has /admin, which can never match')])
  })

  it('says nothing of middleware, of routes with their own guard, or of those beside its mount', async () => {
    const app = create()
    app.use(pass)
    app.all('/api/*rest', pass)
    app.options('/api/cors', ok)
    app.get('/api/own', guard(app), ok)
    mount(app, '/api/inner', (inner) => inner.use(guard(app)).get('/x', ok))
    app.get('/apiary', ok)
    app.get('/users/me', ok)
    app.get('/users/:id', guard(app), ok)
    app.use(below('/api'), guard(app))
    await send(await listen(serve(app)), '/api/x')
    expect(named()).toEqual([])
  })
})

it('Express names routes under a mount path that it has forgotten, and lets excludePaths open them', async () => {
  const { create, guard, ok, mount } = onExpress(express5)
  const app = create()
  mount(app, '/auth', (auth) => auth.post('/login', ok))
  mount(app, '/orders', (orders) => orders.get('/export', ok))
  await listen(forgetful(app.use(guard(app, { excludePaths: ['/auth/*'] }))))
  expect(named()).toEqual(['GET /…/export'])
})

it('Express names them at the first request when a wrapper hides the app', async () => {
  const app = express5().use('/files', (_req, res) => res.end())
  app.use(forExpress.apikeeMiddleware({ secret }))
  await send(await listen(createServer((req, res) => app(req, res))), '/')
  expect(named()).toEqual(['ALL /files/*'])
})

describe('names the entries of includePaths that leave out', () => {
  const includePaths = ['/admin', '/api/orders', '/status']

  it("a Fastify child's prefix", async () => {
    await Fastify().register(async (child) => child.register(apikeePlugin, { secret, includePaths }), {
      prefix: '/api',
    })
    expect(named()).toEqual([expect.stringContaining('has /admin, /status, which')])
  })

  it("Nest's global prefix", async () => {
    class Root {}
    Module({ imports: [ApikeeModule.forRoot({ secret, includePaths })] })(Root)
    const app = await NestFactory.create(Root, { logger: false, abortOnError: false })
    await app.setGlobalPrefix('api', { exclude: ['status'] }).init()
    await app.close()
    expect(named()).toEqual([expect.stringContaining('has /admin, which')])
  })
})

describe('a preflight does not run', () => {
  const preflight = { method: 'OPTIONS', headers: PREFLIGHT }

  it.each([
    [4, express4],
    [5, express5],
  ])('what an app mounted in Express %i answers with', async (_version, express) => {
    const handler = vi.fn()
    const app = express().use(forExpress.apikeeMiddleware({ secret }))
    app.use(
      '/sub',
      express().use((_req, res) => res.end(handler())),
    )
    expect((await send(await listen(createServer(app)), '/sub/x', preflight)).status).toBe(204)
    expect(handler).not.toHaveBeenCalled()
  })

  it("Fastify's not-found handler", async () => {
    const handler = vi.fn(async () => 'ran')
    const app = Fastify().setNotFoundHandler(handler).register(apikeePlugin, { secret })
    expect((await app.inject({ url: '/x', ...preflight })).statusCode).toBe(404)
    expect(handler).not.toHaveBeenCalled()
  })

  it("Hono's not-found handler, and still finds a mounted app's CORS", async () => {
    const handler = vi.fn((c) => c.text('ran'))
    const app = new Hono().use(forHono.apikeeMiddleware({ secret })).notFound(handler)
    app.mount('/sub', new Hono().use('/x', cors()).fetch)
    expect((await app.request('/x', preflight)).status).toBe(404)
    expect(handler).not.toHaveBeenCalled()
    expect((await app.request('/sub/x', preflight)).headers.get('access-control-allow-origin')).toBe('*')
  })
})

describe.each([
  ...Object.entries(HOSTS).map(([name, { create, guard, serve }]) => [
    name,
    () => serve(create().use(guard())),
  ]),
  ['node:http', () => createServer(apikeeGuard({ secret })(() => {}))],
])('sockets beside %s', (_name, serve) => {
  const advice = [[expect.stringContaining('guardUpgrades')]]

  it('are warned of at start-up, once, unless they are guarded', async () => {
    const [plain, guarded, open, other] = [serve(), serve(), serve(), createServer()]
    for (const server of [guarded, open, other]) new WebSocketServer({ server })
    guardUpgrades(guarded, { secret })
    for (const server of [plain, guarded]) await send(await listen(server), '/')
    await listen(other)
    expect(warn).not.toHaveBeenCalled()
    const port = await listen(open)
    expect(warn.mock.calls).toEqual(advice)
    await send(port, '/')
    expect(warn).toHaveBeenCalledOnce()
  })

  it.each([[['polling']], [['polling', 'websocket']]])(
    'are warned of at start-up for Socket.IO over %j',
    async (transports) => {
      const server = serve()
      new SocketIo(server, { transports })
      await listen(server)
      expect(warn.mock.calls).toEqual(advice)
    },
  )
})

it("guardUpgrades checks Socket.IO's polling once, at its handshake", async () => {
  const { apikee, key, platform, outcomes } = await startReporting()
  const server = createServer((_req, res) => res.end())
  guardUpgrades(server, { apikee })
  const io = new SocketIo(server)
  io.on('connection', (socket) => socket.emit('hello', socket.request.apikee.tenant))
  const port = await listen(server)
  const polling = '/socket.io/?EIO=4&transport=polling'
  for (const path of [
    polling,
    `${polling}&sid=x&sid=`,
    '/socket.io/?EIO=4&transport=x&tr%61nsport=p%6Flling',
  ]) {
    expect((await send(port, path)).status, path).toBe(401)
  }
  expect((await send(port, `${polling}&sid=unknown`)).status).toBe(400)
  expect(io.engine.clientsCount).toBe(0)
  expect((await send(port, '/other?page=2')).status).toBe(200)

  const session = `${polling}&sid=${JSON.parse((await send(port, polling, { key })).body.text.slice(1)).sid}`
  await send(port, session, { method: 'POST', body: '40' })
  await vi.waitFor(
    async () => expect((await send(port, session)).body.text).toContain('["hello","acme"]'),
    20_000,
  )
  expect(await outcomes()).toMatchObject([{ status: 200 }])
  expect(platform.sent('checks')).toHaveLength(1)
  io.engine.close()
})
