import 'reflect-metadata'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { Apikee } from '@apikee/client'
import { getRequestListener } from '@hono/node-server'
import { NestFactory } from '@nestjs/core'
import { transformWithOxc } from 'vite'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { readSample, readSamples } from '../../e2e/support/samples.ts'
import { listen, openSocket, send } from '../../packages/client/src/guard/testing/app.ts'

const folder = fileURLToPath(new URL(`.cache/samples-${randomUUID()}/`, import.meta.url))
let key: string

beforeAll(async () => {
  mkdirSync(folder, { recursive: true })
  vi.stubEnv('APIKEE_SECRET', 'the-signing-secret-of-the-samples-in-the-docs')
  vi.stubEnv('ACCESS_KEY', 'the-shared-key')
  key = await new Apikee().create('acme', { scopes: ['read'] })
})

afterAll(() => {
  vi.unstubAllEnvs()
  rmSync(folder, { recursive: true })
})

/** Runs a sample and gives the value of an expression in its scope. */
async function run(sample: string, expression: string) {
  const source = `${sample}\nexport const result = ${expression}`
  const { code } = await transformWithOxc(source, 'sample.mts', { decorator: { legacy: true } })
  const file = `${folder}${randomUUID()}.js`
  writeFileSync(file, code)
  return (await import(file)).result
}

const serveFetch = (handler) => createServer(getRequestListener(handler, { overrideGlobalObjects: false }))
const serveFastify = async (app) => (await app.ready()).server
const serveNest = async (module) =>
  (await (await NestFactory.create(module, { logger: false })).init()).getHttpServer()
const sampleOf = (heading) => readSample('docs/frameworks.md', { heading })

async function expectGuarded(server, read, remove) {
  const port = await listen(server)
  expect((await send(port, read)).status).toBe(401)
  expect(JSON.stringify((await send(port, read, { key })).body)).toContain('acme')
  if (remove) expect((await send(port, remove.path, { ...remove, key })).status).toBe(403)
}

describe('the samples in the docs', () => {
  it('guard an app in the fewest lines', async () => {
    await expectGuarded(createServer(await run(readSample('docs/frameworks.md'), 'app')), '/orders/1')
  })

  it('settle what a handler streamed', async () => {
    const port = await listen(createServer(await run(sampleOf('Charging the real cost'), 'app')))
    expect((await send(port, '/story', { key })).body.text).toBe('once upon a time ')
  })

  it.each([
    ['Express', 'app', createServer],
    ['Fastify', '{ app }', ({ app }) => serveFastify(app)],
    ['Hono', 'app.fetch', serveFetch],
    ['NestJS', 'AppModule', serveNest],
    ['node:http', 'server', (server) => server],
    [
      'Fetch handlers',
      '{ GET, DELETE }',
      (methods) => serveFetch((request) => methods[request.method](request)),
    ],
  ])('guard an app on %s', async (heading, expression, serve) => {
    const server = await serve(await run(sampleOf(heading), expression))
    await expectGuarded(server, '/orders/1', { path: '/orders/1', method: 'DELETE' })
  })

  it('guard tRPC and Yoga', async () => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' } }
    await expectGuarded(await run(sampleOf('tRPC'), 'server'), '/order', {
      ...post,
      path: '/deleteOrder',
      body: '{}',
    })
    const mutation = { ...post, path: '/graphql', body: '{"query":"mutation{deleteOrder}"}' }
    await expectGuarded(
      createServer(await run(sampleOf('GraphQL Yoga'), 'yoga')),
      '/graphql?query={tenant}',
      mutation,
    )
  })

  it('guard WebSockets', async () => {
    const port = await listen(await run(sampleOf('WebSockets'), 'server'))
    expect(await openSocket(port, '/rooms/1')).toBe(401)
    const socket = await openSocket(port, '/rooms/1', key)
    socket.send('hello')
    expect(String((await once(socket, 'message'))[0])).toBe('acme: hello')
  })

  it('put the lock into Swagger', async () => {
    const [plain, fastify, nest] = readSamples('docs/frameworks.md', { heading: 'Swagger' }).map(
      ({ code }) => code,
    )
    for (const document of [
      await run(plain, 'document'),
      await run(`${fastify}\napp.get('/orders/:id', () => '')\nawait app.ready()`, 'app.swagger()'),
      await run(sampleOf('NestJS') + nest, 'document'),
    ]) {
      expect(document.paths['/orders/{id}'].get.security).toEqual([{ ApikeeAuth: [] }])
    }
  })

  it.each(readSamples('docs/shared-keys.md'))(
    'guard with a shared key, under $headings',
    async ({ code }) => {
      const port = await listen(createServer(await run(code, 'app')))
      expect((await send(port, '/jobs')).status).toBe(401)
      expect((await send(port, '/jobs', { headers: { 'x-access-key': 'the-shared-key' } })).status).toBe(200)
    },
  )
})

describe('the README of the apikee package, with only its import changed', () => {
  const readme = '../../packages/client/node_modules/apikee-published/README.md'
  const text = readFileSync(new URL(readme, import.meta.url), 'utf8').replaceAll(
    "from 'apikee",
    "from '@apikee/client",
  )
  const sample = (heading) => new RegExp(`## ${heading}.*\\s+\`\`\`ts\\n([^]*?)\`\`\``).exec(text)[1]
  const remove = { path: '/x', method: 'DELETE' }

  it('runs on Express, with Swagger', async () => {
    const { app, spec } = await run(sample('Express'), '{ app, spec }')
    await expectGuarded(createServer(app), '/data', remove)
    expect(spec.components.securitySchemes.ApikeeAuth.name).toBe('x-api-key')
  })

  it('runs on Fastify', async () => {
    await expectGuarded(await serveFastify((await run(sample('Fastify'), '{ fastify }')).fastify), '/data')
  })

  it('runs on Hono', async () => {
    await expectGuarded(serveFetch(await run(sample('Hono'), 'app.fetch')), '/data', remove)
  })

  it('creates and verifies a key', async () => {
    const claims = await run(sample('Key creation') + sample('Verification'), 'claims')
    expect(claims).toMatchObject({ tenant: 'acme-corp', scopes: ['read', 'write'], meta: { plan: 'pro' } })
  })
})
