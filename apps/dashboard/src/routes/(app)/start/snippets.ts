export interface Framework {
  label: string
  packages: string
  source(options: string): string
}

const PORT = 'process.env.PORT ?? 4000'

export const FRAMEWORKS = {
  express: {
    label: 'Express',
    packages: 'express',
    source: (options) => `import { apikeeMiddleware } from '@apikee/client/express'
import express from 'express'

const app = express()
app.use(apikeeMiddleware(${options}))
app.get('/hello', (req, res) => res.json({ hello: req.apikee.tenant }))
app.listen(${PORT}, '127.0.0.1')`,
  },
  fastify: {
    label: 'Fastify',
    packages: 'fastify',
    source: (options) => `import { apikeePlugin } from '@apikee/client/fastify'
import Fastify from 'fastify'

const app = Fastify()
await app.register(apikeePlugin, ${options})
app.get('/hello', async (req) => ({ hello: req.apikee.tenant }))
await app.listen({ port: Number(${PORT}), host: '127.0.0.1' })`,
  },
  hono: {
    label: 'Hono',
    packages: 'hono @hono/node-server',
    source: (options) => `import { apikeeMiddleware } from '@apikee/client/hono'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'

const app = new Hono()
app.use(apikeeMiddleware(${options}))
app.get('/hello', (c) => c.json({ hello: c.get('apikee').tenant }))
serve({ fetch: app.fetch, port: Number(${PORT}), hostname: '127.0.0.1' })`,
  },
  node: {
    label: 'node:http',
    packages: '',
    source: (options) => `import { createServer } from 'node:http'
import { apikeeGuard } from '@apikee/client/node'

const guard = apikeeGuard(${options.replace(/\}$/, "  routes: ['/hello'],\n}")})
const hello = (req, res) => res.end(JSON.stringify({ hello: req.apikee.tenant }))
createServer(guard(hello)).listen(${PORT}, '127.0.0.1')`,
  },
} satisfies Record<string, Framework>

export function serverSource(
  framework: Framework,
  serverKey: string | undefined,
  projectEnv: string,
): string {
  const key = serverKey ? `'${serverKey}'` : 'process.env.APIKEE_SERVER_KEY'
  return framework.source(`{\n  serverKey: ${key},\n  projectEnv: '${projectEnv}',\n}`)
}

/** The SDK is installed from the checkout: the npm name is not this project's. */
export function installCommands(framework: Framework): string {
  const install = `npm install /path/to/apikee/artifacts/apikee-client-*.tgz ${framework.packages}`
  return `${install.trim()}\nnode server.mjs`
}

export function curlCommand(clientKey: string): string {
  return `curl -H "x-api-key: ${clientKey}" http://127.0.0.1:4000/hello`
}
