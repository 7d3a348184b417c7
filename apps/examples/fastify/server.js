import { Apikee } from '@apikee/client'
import { apikeePlugin, injectFastifySwagger } from '@apikee/client/fastify'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import Fastify from 'fastify'
import { announce } from '../announce.js'

const apikee = new Apikee()
const app = Fastify()

await app.register(swagger, { openapi: { info: { title: 'Orders', version: '1.0.0' } } })
await app.register(swaggerUi, { routePrefix: '/docs' })
await app.register(apikeePlugin, { apikee, excludePaths: ['/docs/*'] })
injectFastifySwagger(app)

app.get('/health', { config: { apikee: false } }, async () => ({ ok: true }))
app.get('/orders/:id', async (req) => ({ id: req.params.id, tenant: req.apikee.tenant }))
app.delete('/orders/:id', { config: { apikee: { scopes: ['admin'] } } }, (_req, reply) =>
  reply.code(204).send(),
)

await app.listen({ port: Number(process.env.PORT ?? 4000), host: '127.0.0.1' })
await announce(apikee, app.server, '/orders/1')
