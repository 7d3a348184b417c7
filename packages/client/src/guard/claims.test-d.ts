/** Checked by `npm run typecheck`: every adapter hands its handlers typed claims. */
import type { RequestEvent } from '@sveltejs/kit'
import { initTRPC } from '@trpc/server'
import type { CreateHTTPContextOptions } from '@trpc/server/adapters/standalone'
import express from 'express'
import Fastify from 'fastify'
import { createSchema, createYoga } from 'graphql-yoga'
import { Hono } from 'hono'
import { expectTypeOf } from 'vitest'
import * as forExpress from '../express/index.ts'
import * as forFastify from '../fastify/index.ts'
import * as forFetch from '../fetch/index.ts'
import * as forHono from '../hono/index.ts'
import type { ApikeeClaims } from '../index.ts'
import * as forNode from '../node/index.ts'
import * as forSvelteKit from '../sveltekit/index.ts'
import * as forTrpc from '../trpc/index.ts'
import * as forYoga from '../yoga/index.ts'

express()
  .use(forExpress.apikeeMiddleware({ excludePaths: new Set(['/health']) }))
  .get('/orders/:id', forExpress.requireScope('read'), (req) => {
    expectTypeOf(req.apikee).toEqualTypeOf<ApikeeClaims | undefined>()
    expectTypeOf(req.params.id).toEqualTypeOf<string>()
  })

Fastify()
  .register(forFastify.apikeePlugin, { secrets: [] })
  .get('/', { config: { apikee: { cost: 2 } }, preHandler: forFastify.requireScope('read') }, (req) => {
    expectTypeOf(req.apikee).toEqualTypeOf<ApikeeClaims>()
  })

new Hono().get('/', forHono.apikeeMiddleware(), (c) => {
  expectTypeOf(c.get('apikee')).toEqualTypeOf<ApikeeClaims>()
  return c.body(null)
})

forNode.apikeeGuard()((req) => expectTypeOf(req.apikee).toEqualTypeOf<ApikeeClaims | undefined>())

type RouteContext = { params: Promise<{ id: string }> }
const nextRoute = forFetch.apikeeGuard()((request, _context: RouteContext) => {
  expectTypeOf(request.apikee).toEqualTypeOf<ApikeeClaims | undefined>()
  return new Response()
})
expectTypeOf(nextRoute).toEqualTypeOf<(request: Request, context: RouteContext) => Promise<Response>>()

forSvelteKit.guarded(forSvelteKit.apikeeHandle(), ({ locals }: RequestEvent) => {
  expectTypeOf(locals.apikee).toEqualTypeOf<ApikeeClaims | undefined>()
  return new Response()
})

initTRPC
  .context<Pick<CreateHTTPContextOptions, 'req' | 'res'> & { region: string }>()
  .create({ errorFormatter: forTrpc.apikeeErrorFormatter })
  .procedure.use(forTrpc.apikeeMiddleware())
  .use(forTrpc.requireScope('read'))
  .query(({ ctx }) => {
    expectTypeOf(ctx.apikee.tenant).toEqualTypeOf<string>()
    expectTypeOf(ctx.region).toEqualTypeOf<string>()
  })

createYoga<object, forYoga.ApikeeContext>({
  plugins: [forYoga.useApikee()],
  schema: createSchema<forYoga.ApikeeContext>({
    typeDefs: '',
    resolvers: {
      Query: { me: (_parent, _args, { apikee }) => expectTypeOf(apikee).toEqualTypeOf<ApikeeClaims>() },
    },
  }),
})
