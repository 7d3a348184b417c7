import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { connect } from 'node:net'
import { afterAll, beforeEach, onTestFinished } from 'vitest'
import { startTestServer } from '../../packages/api/src/testing/index.ts'
import { createTestProject } from '../../packages/core/src/testing/project.ts'
import type { ProxyOptions } from '../support/proxies.ts'

export const PAGE = 'docs/forward-auth.md'
export const PREFLIGHT = { origin: 'https://app.example', 'access-control-request-method': 'POST' }
export const FORGED = {
  'X-Apikee-Tenant': ['root', 'root'],
  'x-apikee-scopes': '*',
  'X-APIKEE-KEY-ID': 'root',
  'x-apikee-client-id': 'root',
  'X-Apikee-Check': ['root', 'root'],
  X_Apikee_Check: 'root',
  X_Apikee_Tenant: 'root',
  'X-Apikee_Scopes': '*',
  'X.Apikee.Tenant': 'root',
}

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { port: server.address().port, close: () => void server.close().closeAllConnections?.() }
}

export const serve = (handler) => listen(createServer({ maxHeaderSize: 65_536 }, handler))

/** `fetch` would tidy the path and refuse some headers. */
export async function send(port, path, headers = {}, { method = 'GET', body } = {}) {
  const outgoing = request({ host: '127.0.0.1', port, path, method, headers, agent: false }).end(body)
  const [response] = await once(
    outgoing.on('error', () => {}),
    'response',
  )
  const text = Buffer.concat(await response.toArray()).toString()
  const isJson = response.headers['content-type'] === 'application/json' && text !== ''
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text }
}

/** All that comes back on the connection: an HTTP client would not read a body after a 204. */
export async function sendRaw(port, requestLine, headers) {
  const lines = Object.entries({ host: 'api', connection: 'close', ...headers }).map((pair) =>
    pair.join(': '),
  )
  const socket = connect(port, '127.0.0.1')
  socket.write(`${requestLine} HTTP/1.1\r\n${lines.join('\r\n')}\r\n\r\n`)
  return Buffer.concat(await socket.toArray()).toString()
}

export const identityOf = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name, value]) => /apikee/i.test(name) && value !== ''))

/** A platform with a project, and an app that answers every method alike and notes what reaches it. */
export async function setStage() {
  const platform = await startTestServer()
  platform.clock.set('2027-02-10T10:59:30Z')
  const reached = []
  const server = createServer({ maxHeaderSize: 65_536 }, async (incoming, response) => {
    const chunks = await incoming.toArray().catch(() => undefined)
    if (!chunks) return
    const { method, url, headers } = incoming
    reached.push({ method, url, headers, body: Buffer.concat(chunks).toString() })
    if (headers.origin) response.setHeader('access-control-allow-origin', headers.origin)
    if (url.startsWith('/hand-over')) response.setHeader('x-accel-redirect', url.slice('/hand-over'.length))
    response.writeHead(Number(headers['x-answer'] ?? 200)).end('from the app')
  }).on('upgrade', ({ method, url, headers }, socket) => {
    reached.push({ method, url, headers })
    socket.end(
      'HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\nfrom the app',
    )
  })
  const app = await listen(server)
  beforeEach(() => {
    reached.length = 0
  })
  afterAll(async () => {
    app.close()
    await platform.close()
  })

  const project = await createTestProject(platform, { rateLimitHour: 10 })
  const options: ProxyOptions = {
    platformPort: Number(new URL(platform.url).port),
    appPort: app.port,
    projectEnv: project.projectEnv,
    serverKey: (await project.run('credential.create', { scopes: ['check'] })).rawKey,
  }

  async function customer(fields = {}, scopes = ['orders:read']) {
    const client = await project.addClient({ templateId: project.templateId, ...fields })
    const key = await project.run('key.create', { clientId: client.id, name: 'Key', scopes })
    const logged = () => platform.platform.pool`select * from request_logs where client_id = ${client.id}`
    return { client, key, auth: { 'x-api-key': key.rawKey }, logged }
  }

  /** A proxy for one test. */
  async function startOne(startProxy, changes) {
    const started = await startProxy({ ...options, ...changes })
    onTestFinished(started.stop)
    return started
  }

  return { platform, project, options, reached, customer, startOne }
}
