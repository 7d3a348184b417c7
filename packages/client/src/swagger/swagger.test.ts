import 'reflect-metadata'
import fastifySwagger from '@fastify/swagger'
import { All, Controller, Get, Module, UseGuards } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ApiOperation, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import Fastify from 'fastify'
import { describe, expect, it, onTestFinished } from 'vitest'
import { apikeeMiddleware, sharedKeyGuard } from '../express/index.ts'
import * as forFastify from '../fastify/index.ts'
import { send } from '../guard/testing/app.ts'
import { SECRET as secret } from '../guard/testing/requests.ts'
import { Apikee } from '../index.ts'
import * as forNest from '../nestjs/index.ts'
import { injectSwagger } from './index.ts'

const apikee = new Apikee({ secret })
const shared = { secretName: 'K', header: 'x-shared', store: { getVersions: async () => ['one'] } }

/** The schemes that each GET operation needs. */
const locks = (document) =>
  Object.fromEntries(
    Object.entries(document.paths).map(([path, item]) => [
      path,
      Object.keys(item.get.security[0] ?? {}).join(),
    ]),
  )

/** The document is right when exactly its locked operations refuse a request without a key. */
async function expectLocksToMatch(document, port, base = '') {
  for (const [path, schemes] of Object.entries(locks(document))) {
    const { status } = await send(port, base + path.replace(/\{\w+\}/, '1'))
    expect(status, path).toBe(schemes ? 401 : 200)
  }
}

describe('injectSwagger', () => {
  it.each(['3.0.3', '3.1.0'])('locks the guarded operations of an OpenAPI %s document, once', (openapi) => {
    const operation = { responses: {} }
    const parameters = [{ name: 'id', in: 'path' }]
    const document = {
      openapi,
      servers: [{ url: 'https://api.example/{version}', variables: { version: { default: 'v1' } } }],
      paths: {
        '/health': { get: operation },
        '/orders/{id}': { parameters, get: operation, delete: operation },
        '/login': { get: { security: [] } },
        '/copy': { $ref: '#/components/pathItems/Copy' },
      },
      components: { pathItems: { Copy: { get: operation } } },
    }
    const guard = apikeeMiddleware({
      apikee,
      headerName: 'X-Key',
      excludePaths: ['/v1/health', 'GET /v1/orders/:id'],
    })
    const once = structuredClone(injectSwagger(document, guard))
    expect(locks(document)).toEqual({
      '/health': '',
      '/orders/{id}': '',
      '/login': '',
      '/copy': 'ApikeeAuth',
    })
    expect(document.paths['/orders/{id}'].delete.security).toEqual([{ ApikeeAuth: [] }])
    expect(document.paths['/orders/{id}'].parameters).toEqual([{ name: 'id', in: 'path' }])
    expect(document.components.securitySchemes.ApikeeAuth).toMatchObject({
      type: 'apiKey',
      in: 'header',
      name: 'x-key',
    })
    expect(injectSwagger(document, guard)).toEqual(once)
  })

  it('adds to the security that a document has', () => {
    const document = {
      security: [{ oauth: ['read'] }, { cookie: [] }],
      paths: { '/a': { get: {} }, '/open': { get: {} } },
    }
    injectSwagger(document, { clientIdHeader: 'x-client', excludePaths: ['/open'] })
    const ours = { ApikeeAuth: [], ApikeeClientId: [] }
    expect(document.paths).toEqual({
      '/a': {
        get: {
          security: [
            { ...ours, oauth: ['read'] },
            { ...ours, cookie: [] },
          ],
        },
      },
      '/open': { get: {} },
    })
  })

  it('describes several shared keys, each on its own paths', () => {
    const document = injectSwagger(
      { paths: { '/a': { get: {} }, '/b': { get: {} } } },
      sharedKeyGuard({ ...shared, query: 'code', includePaths: ['/a'] }),
      sharedKeyGuard({ ...shared, header: 'x-other', includePaths: ['/b'] }),
    )
    expect(locks(document)).toEqual({ '/a': 'SharedKeyHeader,SharedKeyQuery', '/b': 'SharedKeyHeader2' })
    expect(document.components.securitySchemes.SharedKeyQuery).toMatchObject({ in: 'query', name: 'code' })
  })

  it('takes a header name, and says what is wrong with anything but a document and a guard', () => {
    expect(injectSwagger({}, 'x-token').components.securitySchemes.ApikeeAuth.name).toBe('x-token')
    expect(() => injectSwagger('openapi: 3.1.0')).toThrow(/Parse or await/)
    expect(() => injectSwagger({}, () => {})).toThrow(/as the adapter made it/)
  })
})

describe('Fastify', () => {
  const ok = async () => ({})

  it.each([
    ['OpenAPI 3', { openapi: {} }],
    ['Swagger 2', {}],
  ])('locks what plugins, scopes and hooks guard, in %s', async (_name, options) => {
    const app = Fastify()
    onTestFinished(() => app.close())
    await app.register(fastifySwagger, options)
    forFastify.injectFastifySwagger(app)
    app.get('/outside', ok)
    app.get('/hooked', { onRequest: forFastify.sharedKeyGuard(shared) }, ok)
    const api = async (scope) => {
      scope.get('/earlier', ok)
      await scope.register(forFastify.apikeePlugin, { apikee, excludePaths: ['/api/open/*'] })
      scope.get('/orders/:id', ok)
      scope.get('/health', { config: { apikee: false } }, ok)
      scope.get('/open/page', ok)
      scope.get('/open/admin', { config: { apikee: { scopes: ['admin'] } } }, ok)
    }
    await app.register(api, { prefix: '/api' })
    await app.listen({ host: '127.0.0.1', port: 0 })

    expect(locks(app.swagger())).toEqual({
      '/outside': '',
      '/hooked': 'SharedKeyHeader',
      '/api/earlier': 'ApikeeAuth',
      '/api/orders/{id}': 'ApikeeAuth',
      '/api/health': '',
      '/api/open/page': '',
      '/api/open/admin': 'ApikeeAuth',
    })
    expect(app.swagger({ yaml: true })).toContain('ApikeeAuth')
    const { port } = app.server.address()
    await expectLocksToMatch(app.swagger(), port)
    const key = await apikee.create('acme', { scopes: ['read'] })
    expect((await send(port, '/api/open/admin', { key })).status).toBe(403)
  })

  it('refuses a set-up that would guard or describe less than it seems to', async () => {
    expect(() => forFastify.injectFastifySwagger(Fastify())).toThrow(/@fastify\/swagger/)
    await expect(Fastify().register(forFastify.apikeePlugin, { apikee, prefix: '/api' })).rejects.toThrow(
      /includePaths/,
    )
    const app = Fastify()
    await app.register(forFastify.apikeePlugin, { apikee })
    expect(() => app.get('/', { config: { apikee: { scope: ['admin'] } } }, ok)).toThrow(/"scope"/)
  })
})

describe('NestJS', () => {
  const { AllowAnonymous, Apikee: Guarded, ApikeeModule } = forNest

  function controller(path, decorators, methods) {
    class Routes {}
    for (const [name, own] of Object.entries(methods)) {
      Routes.prototype[name] = () => ({})
      const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, name)
      for (const decorate of [Get(name), ...own]) decorate(Routes.prototype, name, descriptor)
    }
    for (const decorate of [Controller(path), ...decorators]) decorate(Routes)
    return Routes
  }

  async function create(imports, controllers) {
    class Root {}
    Module({ imports, controllers })(Root)
    const app = await NestFactory.create(Root, { logger: false, abortOnError: false })
    onTestFinished(() => app.close())
    await app.setGlobalPrefix('v1').listen(0, '127.0.0.1')
    return { app, port: app.getHttpServer().address().port }
  }

  it.each([true, false])('locks what the decorators guard, with guardAll: %s', async (guardAll) => {
    const { app, port } = await create(
      [ApikeeModule.forRootAsync({ useFactory: async () => ({ apikee, guardAll }) })],
      [
        controller('plain', [], { any: [], hook: [UseGuards(forNest.sharedKeyGuard(shared))] }),
        controller('public', [AllowAnonymous()], { page: [], mine: [Guarded()] }),
        controller('admin', [Guarded()], {
          users: [ApiOperation({ operationId: 'x' })],
          ping: [AllowAnonymous()],
        }),
      ],
    )
    const document = forNest.injectNestSwagger(app, () =>
      SwaggerModule.createDocument(app, new DocumentBuilder().build()),
    )
    expect(locks(document)).toEqual({
      '/v1/plain/any': guardAll ? 'ApikeeAuth' : '',
      '/v1/plain/hook': guardAll ? 'ApikeeAuth,SharedKeyHeader' : 'SharedKeyHeader',
      '/v1/public/page': '',
      '/v1/public/mine': 'ApikeeAuth',
      '/v1/admin/users': 'ApikeeAuth',
      '/v1/admin/ping': '',
    })
    expect(JSON.stringify(document)).not.toContain('x-apikee')
    await expectLocksToMatch(document, port)
    expect(app.get(forNest.ApikeeClient)).toBe(apikee)
  })

  it("adds a method's scopes to its controller's, and gives a preflight no way into @All()", async () => {
    const orders = controller('orders', [Guarded({ scopes: ['a'] })], {
      one: [Guarded({ scopes: ['b'] }), All('one')],
    })
    const { port } = await create([ApikeeModule.forRoot({ apikee })], [orders])
    const statusWith = async (scopes) =>
      (await send(port, '/v1/orders/one', { key: await apikee.create('acme', { scopes }) })).status
    expect([await statusWith(['a']), await statusWith(['b']), await statusWith(['a', 'b'])]).toEqual([
      403, 403, 200,
    ])
    const headers = { origin: 'https://app.example', 'access-control-request-method': 'GET' }
    expect((await send(port, '/v1/orders/one', { method: 'OPTIONS', headers })).status).toBe(401)
  })

  it('does not start when @Apikee() is used without the module', async () => {
    await expect(create([], [controller('orders', [Guarded()], { one: [] })])).rejects.toThrow(/ApikeeGuard/)
  })
})
