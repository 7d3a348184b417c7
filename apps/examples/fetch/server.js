import { Apikee } from '@apikee/client'
import { apikeeGuard, requireScope } from '@apikee/client/fetch'
import { serve } from '@hono/node-server'
import { announce } from '../announce.js'

const apikee = new Apikee()
const guard = apikeeGuard({ apikee, excludePaths: ['/health'], routes: ['/orders/:id'] })
const deleteOrder = requireScope('admin')(() => new Response(null, { status: 204 }))

const handler = guard((request) => {
  const path = new URL(request.url).pathname
  const id = /^\/orders\/([^/]+)$/.exec(path)?.[1]
  if (path === '/health') return Response.json({ ok: true })
  if (id && request.method === 'GET') return Response.json({ id, tenant: request.apikee.tenant })
  if (id && request.method === 'DELETE') return deleteOrder(request)
  return new Response(null, { status: 404 })
})

// Node has no server for fetch handlers. Bun.serve and Deno.serve take `handler` as it is.
const port = Number(process.env.PORT ?? 4000)
const server = serve({ fetch: handler, port, hostname: '127.0.0.1' }, () =>
  announce(apikee, server, '/orders/1'),
)
