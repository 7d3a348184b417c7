import { Apikee } from '@apikee/client'
import { apikeeMiddleware, requireScope } from '@apikee/client/hono'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { announce } from '../announce.js'

const apikee = new Apikee()
const app = new Hono()

app.use(apikeeMiddleware({ apikee, app, excludePaths: ['/health'] }))
app.get('/health', (c) => c.json({ ok: true }))
app.get('/orders/:id', (c) => c.json({ id: c.req.param('id'), tenant: c.get('apikee').tenant }))
app.delete('/orders/:id', requireScope('admin'), (c) => c.body(null, 204))

const port = Number(process.env.PORT ?? 4000)
const server = serve({ fetch: app.fetch, port, hostname: '127.0.0.1' }, () =>
  announce(apikee, server, '/orders/1'),
)
