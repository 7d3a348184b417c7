import { createServer } from 'node:http'
import { Apikee } from '@apikee/client'
import { apikeeGuard, requireScope } from '@apikee/client/node'
import { announce } from '../announce.js'

const apikee = new Apikee()
const guard = apikeeGuard({ apikee, excludePaths: ['/health'], routes: ['/orders/:id'] })
const deleteOrder = requireScope('admin')((_req, res) => res.writeHead(204).end())

function handle(req, res) {
  const [path] = req.url.split('?')
  const id = /^\/orders\/([^/]+)$/.exec(path)?.[1]
  const json = (body) => res.setHeader('content-type', 'application/json').end(JSON.stringify(body))
  if (path === '/health') return json({ ok: true })
  if (id && req.method === 'GET') return json({ id, tenant: req.apikee.tenant })
  if (id && req.method === 'DELETE') return deleteOrder(req, res)
  res.writeHead(404).end()
}

const server = createServer(guard(handle))
server.listen(process.env.PORT ?? 4000, '127.0.0.1', () => announce(apikee, server, '/orders/1'))
