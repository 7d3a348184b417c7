import Fastify from 'fastify'
import { expect, it } from 'vitest'
import { PREFLIGHT, SECRET as secret } from '../guard/testing/requests.ts'
import { Apikee } from '../index.ts'
import { apikeeHook, apikeePlugin } from './index.ts'

const apikee = new Apikee({ secret })
const headers = { 'x-api-key': await apikee.create('acme', { scopes: ['read'] }) }
const served = async () => 'served'

it.each([
  [{ apikee: { scopes: ['admin'] } }, /has "apikee"/],
  [{ config: { apiKee: { scopes: ['admin'] } } }, /has "apiKee"/],
  [{ config: { apiKey: { scopes: ['admin'] } } }, /has "apiKey"/],
  [{ config: { apikee: { scope: ['admin'] } } }, /got "scope"/],
  [{ config: { apikee: { scopes: '' } } }, /list of names/],
])('refuses a route declared with %j', async (options, message) => {
  const app = Fastify()
  await app.register(apikeePlugin, { apikee })
  expect(() => app.get('/', options, served)).toThrow(message)
})

it('guards what was declared before the plugin, and serves no route whose rules are misspelt', async () => {
  const app = Fastify()
  app.get('/misspelt', { config: { apikee: { scope: ['admin'] } } }, served)
  app.get('/near', { config: { apiKey: { scopes: ['admin'] } } }, served)
  app.get('/foreign', { config: { apiKey: true } }, served)
  await app.register(async (child) => child.get('/child', served))
  app.setNotFoundHandler(served)
  await app.register(apikeePlugin, { apikee })
  for (const url of ['/child', '/nowhere']) expect((await app.inject({ url })).statusCode).toBe(401)
  for (const url of ['/misspelt', '/near']) expect((await app.inject({ url, headers })).statusCode).toBe(500)
  expect((await app.inject({ url: '/foreign', headers })).statusCode).toBe(200)
})

it('serves no route that has rules and lies outside the plugin, unless it has its own guard', async () => {
  const app = Fastify()
  const config = { apikee: { scopes: ['read'] } }
  app.register(async (child) => child.get('/earlier', { config }, served))
  app.register(async (child) => child.register(apikeePlugin, { apikee }).get('/inside', { config }, served))
  app.register(async (child) => child.get('/later', { config }, served).get('/open', served))
  app.get('/own', { config, preHandler: apikeeHook({ apikee }) }, served)
  for (const url of ['/earlier', '/later']) {
    expect((await app.inject({ url })).json()).toMatchObject({
      statusCode: 500,
      message: expect.stringContaining('no guard covers it'),
    })
  }
  for (const url of ['/inside', '/own']) expect((await app.inject({ url, headers })).body).toBe('served')
  expect((await app.inject({ url: '/open' })).body).toBe('served')
})

it("holds a route's scopes with a hook alone", async () => {
  const app = Fastify()
  app.get('/', { onRequest: apikeeHook({ apikee }), config: { apikee: { scopes: ['admin'] } } }, served)
  expect((await app.inject({ url: '/', headers })).statusCode).toBe(403)
})

it('gives a preflight the later hooks of fastify.all, and the handler of a route that names OPTIONS', async () => {
  const app = Fastify()
  await app.register(apikeePlugin, { apikee })
  app.addHook('preHandler', async (_request, reply) => void reply.header('access-control-allow-origin', '*'))
  app.all('/all', served)
  app.route({ url: '/named', method: ['GET', 'OPTIONS'], handler: served })
  for (const [url, statusCode] of Object.entries({ '/all': 204, '/named': 200 })) {
    expect(await app.inject({ url, method: 'OPTIONS', headers: PREFLIGHT })).toMatchObject({
      statusCode,
      body: '',
      headers: { 'access-control-allow-origin': '*' },
    })
  }
})
