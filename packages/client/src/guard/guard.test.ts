import { createServer } from 'node:http'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { apikeeMiddleware, requireScope, sharedKeyGuard } from '../express/index.ts'
import { resolveRoute } from '../express/route.ts'
import * as forFetch from '../fetch/index.ts'
import { Apikee } from '../index.ts'
import * as forNode from '../node/index.ts'
import { createCoverage } from './paths.ts'
import { listen, send } from './testing/app.ts'
import { PREFLIGHT, SECRET as secret } from './testing/requests.ts'

const apikee = new Apikee({ secret })
const key = await apikee.create('acme', { scopes: ['read'] })
const ok = (_req, res) => res.end()

function quietConsole() {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => error.mockRestore())
  return error
}

it.each([
  [{ excludePaths: ['health'] }, /excludePaths has the entry "health"/],
  [{ excludePaths: ['/docs*'] }, /"\/docs\/\*"/],
  [{ excludePaths: [/health/] }, /excludePaths/],
  [{ includePaths: [] }, /nothing would be guarded/],
  [{ trustedProxies: ['10.0.0.0/33'] }, /10\.0\.0\.0\/33/],
  [{ trustedProxies: true }, /trustedProxies must list/],
  [{ scopes: 'admin' }, /list of names/],
  [{ scopes: '' }, /list of names/],
  [{ allowPreflight: 'false' }, /allowPreflight must be true or false/],
  [{ bearer: 'false' }, /bearer must be true or false/],
  [{ wildcardScopes: 'false' }, /wildcardScopes must be true or false/],
  [{ authScheme: 'Api Key' }, /authScheme must be one word/],
  [{ peerAddress: 'x-real-ip' }, /peerAddress must be a function/],
  [{ cost: 1.5 }, /whole number/],
  [{ clientIdHeader: 'client id' }, /clientIdHeader/],
  [{ environment: 'production' }, /environment.*new Apikee/],
  [{ scope: ['admin'] }, /no option "scope"/],
  [{ apikee: undefined, secret, scope: ['admin'] }, /no option "scope"/],
  [{ apikee: undefined, secret: '' }, /secret is empty/],
])('refuses to start with %o', (options, message) => {
  expect(() => apikeeMiddleware({ apikee, ...options })).toThrow(message)
})

it.each([
  [{ excludePaths: ['GET /products/:id'] }, 'GET', '/products/1', '/products/:sku', false],
  [{ excludePaths: ['GET /products/:id'] }, 'HEAD', '/products/1', undefined, false],
  [{ excludePaths: ['GET /products/:id'] }, 'DELETE', '/products/1', '/products/:id', true],
  [{ excludePaths: ['GET /products/:id'] }, 'GET', '/products/export', '/products/export', true],
  [{ excludePaths: ['GET /products/:id'] }, 'GET', '/products/', undefined, true],
  [{ excludePaths: ['/docs/*'] }, 'GET', '/docs', undefined, false],
  [{ excludePaths: ['/docs/*'] }, 'GET', '/docsify', undefined, true],
  [{ excludePaths: ['/'] }, 'GET', '/orders', undefined, true],
  [{ excludePaths: ['/café'] }, 'GET', '/caf%C3%A9', undefined, false],
  [{ includePaths: ['/api/'] }, 'GET', '/api', undefined, true],
  [{ includePaths: ['/api'] }, 'GET', '/apiary', undefined, false],
  [{ includePaths: ['/api'] }, 'GET', '/blog/caf%C3%A9', undefined, false],
  [{ includePaths: ['/api'] }, 'GET', '/de/rewritten', '/api/orders', true],
  [{ includePaths: ['/api'], excludePaths: ['/api/status'] }, 'GET', '/api/status', undefined, false],
])('with %j, %s %s on the route %s needs a key: %s', (options, method, path, route, expected) => {
  expect(createCoverage(options)({ method, path, route: () => route })).toBe(expected)
})

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  it('names the route before Express has chosen it', () => {
    const app = express()
    const items = express.Router().get('/', ok).get('/:item', ok)
    const mounted = express().get('/stats/:day', ok)
    app.all('/orgs/:org/orderItems/:item', apikeeMiddleware({ apikee }))
    app.use('/orgs/:org', express.Router().use('/orderItems', items))
    app.use(['/v1', '/v2'], express.Router().post('/jobs', ok))
    app.use('/admin', mounted)
    app.get(['/a', '/b'], ok)
    const resolve = (method, path, from = app) => resolveRoute(from, method, path).template

    expect(resolve('GET', '/orgs/7/orderItems/9')).toBe('/orgs/:org/orderItems/:item')
    expect(resolve('HEAD', '/ORGS/orgs/ORDERITEMS/')).toBe('/orgs/:org/orderItems')
    expect(resolve('GET', '/orgs/a%2Fb/orderItems')).toBe('/orgs/:org/orderItems')
    expect(resolve('POST', '/v2/jobs')).toBe('/v2/jobs')
    expect(resolve('GET', '/b')).toBe('/b')
    expect(resolve('GET', '/admin/stats/1')).toBe('/admin/*')
    expect(resolve('GET', '/admin/stats/1', mounted)).toBe('/admin/stats/:day')
    for (const path of ['/v2/jobs', '/nowhere', '/orgs/%/orderItems'])
      expect(resolve('GET', path)).toBeUndefined()
  })

  it('gives a mount on a regular expression a bounded number of names', () => {
    const app = express().use(/^\/v\d+/, express.Router().get('/jobs', ok))
    const names = Array.from({ length: 100 }, (_, n) => resolveRoute(app, 'GET', `/v${n}/jobs`).template)
    expect(new Set(names).size).toBe(16)
  })

  it('matches exemptions against the whole path, wherever the guard is mounted', async () => {
    const app = express().use('/users', apikeeMiddleware({ apikee, excludePaths: ['/health', '/users'] }), ok)
    const port = await listen(createServer(app))
    expect((await send(port, '/users/health')).status).toBe(401)
    expect((await send(port, '/users')).status).toBe(200)
  })

  it('never runs a handler that needs a scope without a checked key', async () => {
    const handler = vi.fn(ok)
    const app = express().use(apikeeMiddleware({ apikee, excludePaths: ['/open'] }))
    app.all(['/open', '/wipe'], requireScope('read'), handler)
    const port = await listen(createServer(app))
    expect(await send(port, '/open', { key })).toMatchObject({
      status: 401,
      body: { error: 'UNAUTHENTICATED' },
    })
    const headers = { origin: 'https://app.example', 'access-control-request-method': 'DELETE' }
    expect((await send(port, '/wipe', { method: 'OPTIONS', headers })).status).toBe(204)
    expect(handler).not.toHaveBeenCalled()
  })

  const takesNext = (_req, res, _next) => res.end()
  const allow = (_req, res, next) => {
    res.set('access-control-allow-origin', '*')
    next()
  }
  const override = (req, _res, next) => {
    req.method = 'DELETE'
    next()
  }

  it.each([
    ['app.all, with next', (app, handler) => app.all('/wipe', allow, handler(takesNext))],
    ['route.all', (app, handler) => app.route('/wipe').all(allow, handler(ok))],
    ['app.use', (app, handler) => app.use(allow).use('/wipe', handler(ok))],
    ['a router', (app, handler) => app.use(allow, express.Router().use(handler(ok)))],
    ['a mounted app', (app, handler) => app.use(express().all('/wipe', allow, handler(ok)))],
    ['a method override', (app, handler) => app.use(allow, override).delete('/wipe', handler(ok))],
  ])('gives a preflight the middleware but not the handler of %s', async (_name, declare) => {
    const app = express().use(apikeeMiddleware({ apikee }))
    let runs = 0
    declare(app, (handler) => new Proxy(handler, { apply: (run, _self, args) => run(...args, runs++) }))
    const port = await listen(createServer(app))
    expect(await send(port, '/wipe', { method: 'OPTIONS', headers: PREFLIGHT })).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-origin': '*' },
    })
    expect(runs).toBe(0)
    expect([(await send(port, '/wipe', { key })).status, runs]).toEqual([200, 1])
  })

  it.each([
    ['on a wildcard', (app) => app.all(express === express4 ? '*' : '/*all', allow).get('/orders', ok)],
    ['before a method', (app) => app.route('/orders').all(allow).get(ok)],
  ])('runs CORS middleware that is declared with all, %s', async (_name, declare) => {
    const app = express().use(apikeeMiddleware({ apikee }))
    declare(app)
    const reply = await send(await listen(createServer(app)), '/orders', {
      method: 'OPTIONS',
      headers: PREFLIGHT,
    })
    expect(reply.headers['access-control-allow-origin']).toBe('*')
  })

  it("keeps a preflight from app.all's handler when the guard is on that route", async () => {
    const handler = vi.fn()
    const port = await listen(createServer(express().all('/wipe', apikeeMiddleware({ apikee }), handler)))
    expect((await send(port, '/wipe', { method: 'OPTIONS', headers: PREFLIGHT })).status).toBe(204)
    expect(handler).not.toHaveBeenCalled()
  })

  it('hands a failing callback to the error handler, even one that throws nothing', async () => {
    const app = express().use(
      apikeeMiddleware({
        apikee,
        refusalBody: () => {
          throw undefined
        },
      }),
      ok,
    )
    app.use((_error, _req, res, _next) => res.sendStatus(500))
    expect((await send(await listen(createServer(app)), '/')).status).toBe(500)
  })
})

describe('a shared key', () => {
  const serve = (options) =>
    listen(createServer(express5().use(sharedKeyGuard({ secretName: 'K', ...options }), ok)))

  it('needs the name of its secret', () => {
    expect(() => sharedKeyGuard({ header: 'x-key' })).toThrow(/secretName/)
  })

  it('takes no option that it would pass over', () => {
    expect(() => sharedKeyGuard({ secretName: 'K', querry: 'code' })).toThrow(/no option "querry"/)
    expect(() => sharedKeyGuard({ secretName: 'K', scopes: ['admin'] })).toThrow(/no option "scopes"/)
  })

  it('follows the store through a rotation and an outage, which it logs once', async () => {
    const logged = quietConsole()
    const getVersions = vi.fn().mockResolvedValue(['one'])
    const port = await serve({ store: { getVersions } })
    const statuses = async () => [
      (await send(port, '/', { key: 'one' })).status,
      (await send(port, '/', { key: 'two' })).status,
    ]
    expect(await statuses()).toEqual([200, 401])
    getVersions.mockRejectedValue(new Error('sealed'))
    expect(await statuses()).toEqual([500, 500])
    getVersions.mockResolvedValue([' '])
    expect(await statuses()).toEqual([500, 500])
    getVersions.mockResolvedValue(['two'])
    expect(await statuses()).toEqual([401, 200])
    expect(logged).toHaveBeenCalledTimes(1)
  })

  it('keeps its verdict when a listener fails', async () => {
    quietConsole()
    const store = { getVersions: async () => ['one'] }
    const port = await serve({ store, onSecurityEvent: () => Promise.reject(new Error('full')) })
    expect((await send(port, '/', { key: 'one' })).status).toBe(200)
  })
})

it('answers 500 on node:http when a callback of the guard throws', async () => {
  quietConsole()
  const guard = forNode.apikeeGuard({ apikee, refusalBody: () => JSON.parse('{') })
  const reply = await send(await listen(createServer(guard(ok))), '/')
  expect(reply).toMatchObject({ status: 500, body: { error: 'GUARD_FAILED' } })
})

it("passes a fetch handler the host's arguments, and checks a reused request afresh", async () => {
  const validate = vi.spyOn(apikee, 'validate')
  onTestFinished(() => validate.mockRestore())
  const handler = forFetch.apikeeGuard({ apikee })((_request, context) => Response.json(context))
  const request = new Request('http://localhost/', { headers: { 'x-api-key': key } })
  expect(await (await handler(request, { id: 1 })).json()).toEqual({ id: 1 })
  await handler(request, {})
  expect(validate).toHaveBeenCalledTimes(2)
})
