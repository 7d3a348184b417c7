import 'reflect-metadata'
import { createServer } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import fastifyCors from '@fastify/cors'
import { getRequestListener } from '@hono/node-server'
import { All, Controller, Get, HttpCode, Module, Options, StreamableFile, UseGuards } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import cors from 'cors'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { createSchema, createYoga } from 'graphql-yoga'
import { Hono } from 'hono'
import { cors as honoCors } from 'hono/cors'
import * as forExpress from '../../express/index.ts'
import * as forFastify from '../../fastify/index.ts'
import * as forFetch from '../../fetch/index.ts'
import * as forHono from '../../hono/index.ts'
import * as forNest from '../../nestjs/index.ts'
import * as forNode from '../../node/index.ts'
import * as forTrpc from '../../trpc/index.ts'
import * as forYoga from '../../yoga/index.ts'
import { ANY_METHOD, build, CORS_HEADERS, type Framework, OTHER_ROUTES, webReply } from './app.ts'

const ORDER = '/orders/:id'
const ROUTES = [ORDER, ANY_METHOD, ...OTHER_ROUTES]
const pipe = (stream, res) => pipeline(Readable.fromWeb(stream), res, () => {})

const onExpress = (express) => (layers, answer) => {
  const app = express()
  const handler = (route) => async (req, res) => {
    const { status, body, stream } = await answer(route, req.apikee)
    if (stream) pipe(stream, res)
    else res.status(status).set('x-total', '1').json(body)
  }
  for (const middleware of build(layers.app, forExpress.apikeeMiddleware, forExpress, cors()))
    app.use(middleware)
  app.get(ORDER, ...build(layers.route, forExpress.apikeeMiddleware, forExpress), handler(ORDER))
  app.options(ORDER, handler(ORDER))
  app.all(ANY_METHOD, handler(ANY_METHOD))
  for (const route of OTHER_ROUTES) app.get(route, handler(route))
  return createServer(app)
}

async function onFastify(layers, answer) {
  const app = Fastify({ routerOptions: { caseSensitive: false, ignoreDuplicateSlashes: true } })
  const handler = (route) => async (req, reply) => {
    const { status, body, stream } = await answer(route, req.apikee)
    return reply
      .code(status)
      .header('x-total', '1')
      .send(stream ? Readable.fromWeb(stream) : body)
  }
  for (const { guard, shared, cors } of layers.app ?? []) {
    if (cors) await app.register(fastifyCors)
    else await app.register(guard ? forFastify.apikeePlugin : forFastify.sharedKeyPlugin, guard ?? shared)
  }
  app.get(ORDER, { onRequest: build(layers.route, forFastify.apikeeHook, forFastify) }, handler(ORDER))
  app.options(ORDER, handler(ORDER))
  app.all(ANY_METHOD, handler(ANY_METHOD))
  for (const route of OTHER_ROUTES) app.get(route, handler(route))
  await app.ready()
  return app.server
}

const serveFetch = (handler) => createServer(getRequestListener(handler, { overrideGlobalObjects: false }))

function honoApp(layers, answer) {
  const app = new Hono()
  const handler = (route) => async (c) => webReply(await answer(route, c.get('apikee')))
  for (const middleware of build(layers.app, forHono.apikeeMiddleware, forHono, honoCors()))
    app.use('*', middleware)
  app.get(ORDER, ...build(layers.route, forHono.apikeeMiddleware, forHono), handler(ORDER))
  app.options(ORDER, handler(ORDER))
  app.all(ANY_METHOD, handler(ANY_METHOD))
  for (const route of OTHER_ROUTES) app.get(route, handler(route))
  return app
}

const onHono = (layers, answer) => serveFetch(honoApp(layers, answer).fetch)

/** As on Bun, Deno and workerd, which show no response object. */
function onBareHono(layers, answer) {
  const app = honoApp(layers, answer)
  return serveFetch((request, { incoming }) =>
    app.fetch(request, { remoteAddr: { hostname: incoming.socket.remoteAddress } }),
  )
}

/** A router as lenient as a hand-written one can be, which is the hard case for a guard. */
function byHand(adapter, layers, allowOrigins, reply) {
  const wrap = (wrappers, handler) => wrappers.reduceRight((inner, outer) => outer(inner), handler)
  const guard = (options) => adapter.apikeeGuard({ ...options, routes: ROUTES })
  const order = wrap(build(layers.route, guard, adapter), reply(ORDER))
  const cors = (handler) => (request, other) =>
    (request.method === 'OPTIONS' ? allowOrigins : handler)(request, other)
  return wrap(build(layers.app, guard, adapter, cors), (request, other) => {
    const sent = request.url.replace(/^http:\/\/[^/]+/, '').split('?')[0]
    const path = new URL(`http://host${unescape(sent)}`).pathname.replace(/\/+/g, '/').toLowerCase()
    const route = ROUTES.find((template) => new RegExp(`^${template.replace(/:\w+/, '[^/]+')}$`).test(path))
    return (route === ORDER && request.method !== 'OPTIONS' ? order : reply(route))(request, other)
  })
}

const NOT_FOUND = { status: 404, body: {} }

const onNode = (layers, answer) =>
  createServer(
    byHand(
      forNode,
      layers,
      (_req, res) => res.writeHead(204, CORS_HEADERS).end(),
      (route) => async (req, res) => {
        const { status, body, stream } = route ? await answer(route, req.apikee) : NOT_FOUND
        if (stream) pipe(stream, res)
        else
          res
            .writeHead(status, { 'content-type': 'application/json', 'x-total': '1' })
            .end(JSON.stringify(body))
      },
    ),
  )

const onFetch = (layers, answer) =>
  serveFetch(
    byHand(
      forFetch,
      layers,
      () => new Response(null, { status: 204, headers: CORS_HEADERS }),
      (route) => async (request) => webReply(route ? await answer(route, request.apikee) : NOT_FOUND),
    ),
  )

const onNest = (Adapter) => async (layers, answer) => {
  class Routes {}
  const add = (name, route, decorators) => {
    Routes.prototype[name] = async (claims) => {
      const { body, stream } = await answer(route, claims)
      return stream ? new StreamableFile(Readable.fromWeb(stream)).setErrorLogger(() => {}) : body
    }
    forNest.KeyClaims()(Routes.prototype, name, 0)
    const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, name)
    for (const decorate of decorators) decorate(Routes.prototype, name, descriptor)
  }
  const onRoute = (layers.route ?? []).map(({ guard, scopes, shared }) =>
    shared
      ? UseGuards(forNest.sharedKeyGuard(shared))
      : forNest.Apikee({ scopes: scopes ?? guard.scopes, cost: guard?.cost }),
  )
  add('order', ORDER, [Get(ORDER), ...onRoute])
  add('options', ORDER, [Options(ORDER)])
  add('any', ANY_METHOD, [All(ANY_METHOD)])
  for (const route of OTHER_ROUTES) add(route, route, [Get(route), HttpCode(route === '/teapot' ? 418 : 200)])
  Controller()(Routes)

  const global = layers.app?.find((layer) => layer.guard)?.guard
  const options = global ?? layers.route?.find((layer) => layer.guard)?.guard
  class Root {}
  const imports = options ? [forNest.ApikeeModule.forRoot({ ...options, guardAll: Boolean(global) })] : []
  Module({ imports, controllers: [Routes] })(Root)
  const app = await NestFactory.create(Root, new Adapter(), { logger: false, abortOnError: false })
  for (const { shared } of layers.app ?? []) if (shared) app.useGlobalGuards(forNest.sharedKeyGuard(shared))
  if (layers.app?.some((layer) => layer.cors)) app.enableCors()
  await app.listen(0, '127.0.0.1')
  return app.getHttpServer()
}

function trpcRouter(layers, answer, extra = {}) {
  const t = initTRPC.create({ errorFormatter: forTrpc.apikeeErrorFormatter })
  const guard = (options) => forTrpc.apikeeMiddleware({ ...options, ...extra })
  const all = build([...(layers.app ?? []), ...(layers.route ?? [])], guard, forTrpc)
  const procedure = all.reduce((base, middleware) => base.use(middleware), t.procedure)
  return t.router({
    orders: { get: procedure.query(async ({ ctx }) => (await answer(ORDER, ctx.apikee)).body) },
  })
}

const onTrpc = (layers, answer) =>
  createHTTPServer({ router: trpcRouter(layers, answer), createContext: ({ req, res }) => ({ req, res }) })

function onTrpcFetch(layers, answer) {
  const router = trpcRouter(layers, answer, { peerAddress: (ctx) => ctx.peer })
  return serveFetch((req, { incoming }) => {
    const createContext = ({ resHeaders }) => ({ req, resHeaders, peer: incoming.socket.remoteAddress })
    return fetchRequestHandler({ endpoint: '/', req, router, createContext })
  })
}

function onYoga(layers, answer) {
  const schema = createSchema({
    typeDefs: 'type Order { tenant: String } type Query { order: Order }',
    resolvers: {
      Query: { order: async (_parent, _args, context) => (await answer(ORDER, context.apikee)).body },
    },
  })
  const plugins = build([...(layers.app ?? []), ...(layers.route ?? [])], forYoga.useApikee, {
    requireScope: (...scopes) => forYoga.requireScope({ 'Query.order': scopes }),
    sharedKeyGuard: forYoga.sharedKeyGuard,
  })
  return createServer(createYoga({ schema, plugins, logging: false, batching: { limit: 20 } }))
}

const trpc = {
  url: '/orders.get',
  endpoint: '/orders/get',
  unwrap: (body) => body.result?.data ?? body.error.data.apikee,
}

const yoga = {
  url: '/graphql?query=%7Border%7Btenant%7D%7D',
  endpoint: '/graphql',
  unwrap({ data, errors, ...rest }) {
    if (data || !errors) return data?.order ?? rest
    const [{ message, extensions }] = errors
    return { error: extensions.code, reason: extensions.reason, message }
  },
}

/** SvelteKit needs a build, so it runs the same suites among the end-to-end tests. */
export const FRAMEWORKS: Framework[] = [
  { name: 'Express 4', serve: onExpress(express4) },
  { name: 'Express 5', serve: onExpress(express5) },
  { name: 'Fastify', serve: onFastify },
  { name: 'Hono', serve: onHono },
  { name: 'Hono on other hosts', serve: onBareHono },
  { name: 'node:http', serve: onNode, cannotLookAhead: true, cannotSeeMethods: true },
  { name: 'fetch', serve: onFetch, cannotLookAhead: true, cannotSeeMethods: true },
  { name: 'NestJS on Express', serve: onNest(ExpressAdapter), hasOneClient: true },
  { name: 'NestJS on Fastify', serve: onNest(FastifyAdapter), hasOneClient: true },
  { name: 'tRPC on node:http', serve: onTrpc, rpc: trpc, cannotLookAhead: true },
  { name: 'tRPC on fetch', serve: onTrpcFetch, rpc: trpc, cannotLookAhead: true },
  { name: 'Yoga', serve: onYoga, rpc: yoga, cannotLookAhead: true },
]
