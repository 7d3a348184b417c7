export interface Framework {
  label: string
  packages: string
  source: string
}

const PORT = 'process.env.PORT ?? 4000'

export const FRAMEWORKS = {
  express: {
    label: 'Express',
    packages: 'express',
    source: `import { apikeeMiddleware } from '@apikee/client/express'
import express from 'express'

const app = express()
app.use(apikeeMiddleware())
app.get('/hello', (req, res) => res.json({ hello: req.apikee.tenant }))
app.listen(${PORT}, '127.0.0.1')`,
  },
  fastify: {
    label: 'Fastify',
    packages: 'fastify',
    source: `import { apikeePlugin } from '@apikee/client/fastify'
import Fastify from 'fastify'

const app = Fastify()
await app.register(apikeePlugin)
app.get('/hello', async (req) => ({ hello: req.apikee.tenant }))
await app.listen({ port: Number(${PORT}), host: '127.0.0.1' })`,
  },
  hono: {
    label: 'Hono',
    packages: 'hono @hono/node-server',
    source: `import { apikeeMiddleware } from '@apikee/client/hono'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'

const app = new Hono()
app.use(apikeeMiddleware())
app.get('/hello', (c) => c.json({ hello: c.get('apikee').tenant }))
serve({ fetch: app.fetch, port: Number(${PORT}), hostname: '127.0.0.1' })`,
  },
  node: {
    label: 'node:http',
    packages: '',
    source: `import { createServer } from 'node:http'
import { apikeeGuard } from '@apikee/client/node'

const guard = apikeeGuard({ routes: ['/hello'] })
const hello = (req, res) => res.end(JSON.stringify({ hello: req.apikee.tenant }))
createServer(guard(hello)).listen(${PORT}, '127.0.0.1')`,
  },
} satisfies Record<string, Framework>

export function settings(serverKey: string | undefined, projectEnv: string): string {
  return `APIKEE_SERVER_KEY=${serverKey ?? 'sk_live_…'}\nAPIKEE_PROJECT_ENV=${projectEnv}`
}

/** The SDK is installed from the clone: the npm name is not this project's. */
export function installCommands(framework: Framework): string {
  const install = `npm install "$OLDPWD"/artifacts/apikee-client-*.tgz ${framework.packages}`
  return `npm run pack &&\nmkdir -p ../my-api && cd ../my-api && npm init -y &&\n${install.trim()}`
}

export const RUN_COMMAND = 'node --env-file=.env server.mjs'

export function curlCommand(clientKey: string): string {
  return `curl -H "x-api-key: ${clientKey}" http://127.0.0.1:4000/hello`
}
