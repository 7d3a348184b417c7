import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { startTestServer, type TestServer } from '../packages/api/src/testing/index.ts'
import { createTestProject } from '../packages/core/src/testing/project.ts'
import { type ProxyOptions, type RunningProxy, startCaddy, startNginx } from './support/proxies.ts'
import { readSample } from './support/samples.ts'

const PAGE = 'docs/forward-auth.md'
const PREFLIGHT = { origin: 'https://app.example', 'access-control-request-method': 'POST' }
const FORGED = {
  'X-Apikee-Tenant': ['root', 'root'],
  'x-apikee-scopes': '*',
  'X-APIKEE-KEY-ID': 'root',
  'x-apikee-client-id': 'root',
  X_Apikee_Tenant: 'root',
  'X-Apikee_Scopes': '*',
}

async function listen(handler) {
  const server = createServer({ maxHeaderSize: 65_536 }, handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { port: server.address().port, close: () => server.close().closeAllConnections() }
}

/** `fetch` would tidy the path and refuse some headers. */
async function send(port, path, headers = {}, { method = 'GET', body } = {}) {
  const outgoing = request({ host: '127.0.0.1', port, path, method, headers, agent: false }).end(body)
  const [response] = await once(
    outgoing.on('error', () => {}),
    'response',
  )
  const text = Buffer.concat(await response.toArray()).toString()
  const isJson = response.headers['content-type'] === 'application/json' && text !== ''
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text }
}

const identityOf = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name, value]) => /apikee/.test(name) && value !== ''))

let platform: TestServer
let app: Awaited<ReturnType<typeof listen>>
let reached = []
beforeAll(async () => {
  platform = await startTestServer()
  platform.clock.set('2027-02-10T10:59:30Z')
  app = await listen(async (incoming, response) => {
    const chunks = await incoming.toArray().catch(() => undefined)
    if (!chunks) return
    const { method, url, headers } = incoming
    reached.push({ method, url, headers, body: Buffer.concat(chunks).toString() })
    response.writeHead(Number(headers['x-answer'] ?? 200)).end('from the app')
  })
})
beforeEach(() => {
  reached = []
})
afterAll(async () => {
  app.close()
  await platform.close()
})

describe.each([
  ['nginx', startNginx, 'nginx'],
  ['Caddy', startCaddy, 'caddyfile'],
])('%s', (name, startProxy, language) => {
  let project: Awaited<ReturnType<typeof createTestProject>>
  let options: ProxyOptions
  let proxy: RunningProxy
  beforeAll(async () => {
    project = await createTestProject(platform, { rateLimitHour: 10 })
    options = {
      platformPort: Number(new URL(platform.url).port),
      appPort: app.port,
      projectEnv: project.projectEnv,
      serverKey: (await project.run('credential.create', { scopes: ['check'] })).rawKey,
    }
    proxy = await startProxy({ ...options, extra: readSample(PAGE, { language }) })
  })
  afterAll(() => proxy?.stop())

  const call = (...rest) => send(proxy.port, ...rest)
  async function another(changes) {
    const started = await startProxy({ ...options, ...changes })
    onTestFinished(started.stop)
    return started
  }
  async function customer(fields = {}, scopes = ['orders:read']) {
    const client = await project.addClient({ templateId: project.templateId, ...fields })
    const key = await project.run('key.create', { clientId: client.id, name: 'Key', scopes })
    return { client, key, auth: { 'x-api-key': key.rawKey } }
  }

  test('passes the request on with the true identity, whatever the caller claims', async () => {
    const { client, key, auth } = await customer({ tenant: 'Zoë {env.APIKEE_SERVER_KEY} $host' }, [
      'a',
      'b c',
    ])
    const body = 'x'.repeat(100_000)
    const headers = { ...auth, ...FORGED, connection: 'close, X-Apikee-Tenant', 'x-apikee-server-key': '' }
    const answer = await call('/orders/7?cost=0&scopes=x', headers, { method: 'POST', body })

    expect(answer).toMatchObject({ status: 200, body: 'from the app' })
    expect(answer.headers).toMatchObject({
      'x-ratelimit-limit': '10',
      'x-ratelimit-remaining': '9',
      'x-ratelimit-reset': String(Date.parse('2027-02-10T11:00:00Z') / 1000),
      ratelimit: '"hour";r=9;t=30',
      'ratelimit-policy': '"hour";q=10;w=3600',
    })
    expect(reached).toMatchObject([{ method: 'POST', url: '/orders/7?cost=0&scopes=x', body }])
    expect(identityOf(reached[0])).toEqual({
      'x-apikee-tenant': 'Zo%C3%AB%20%7Benv.APIKEE_SERVER_KEY%7D%20%24host',
      'x-apikee-scopes': 'a b%20c',
      'x-apikee-key-id': key.id,
      'x-apikee-client-id': client.id,
    })
    const logged = await platform.platform.pool`select * from request_logs where client_id = ${client.id}`
    expect(logged).toMatchObject([{ method_path: 'POST:::/orders/:id', path: '/orders/7', ip: '127.0.0.1' }])
  })

  test('gives a key without scopes or limits neither header, and takes a long tenant', async () => {
    const { key } = await customer({ templateId: null, tenant: 'é'.repeat(512) }, [])
    const answer = await call('/orders', { authorization: `Bearer ${key.rawKey}`, ...FORGED })
    expect(answer.status).toBe(200)
    expect(Object.keys(answer.headers).join()).not.toContain('ratelimit')
    expect(Object.keys(identityOf(reached[0])).sort()).toEqual([
      'x-apikee-client-id',
      'x-apikee-key-id',
      'x-apikee-tenant',
    ])
  })

  test('passes open routes and preflights without any identity', async () => {
    expect((await call('/health?next=//a/../b', FORGED)).status).toBe(200)
    expect((await call('/reports', { ...FORGED, ...PREFLIGHT }, { method: 'OPTIONS' })).status).toBe(200)
    expect(reached.map(identityOf)).toEqual([{}, {}])
  })

  test('refuses what only resembles a preflight', async () => {
    const posing = { ...PREFLIGHT, 'x-forwarded-method': 'OPTIONS', 'x-original-method': 'OPTIONS' }
    const withBody = (headers) =>
      call('/orders', { ...PREFLIGHT, ...headers }, { method: 'OPTIONS', body: '{"a":1}' })
    expect((await call('/orders', posing)).status).toBe(401)
    expect((await call('/orders', {}, { method: 'OPTIONS' })).status).toBe(401)
    expect((await withBody({ 'content-length': 7 })).status).toBe(401)
    expect((await withBody({ 'transfer-encoding': 'chunked' })).status).toBeGreaterThan(400)
    expect(reached).toEqual([])
  })

  test('answers a missing or revoked key as the SDK does', async () => {
    const missing = await call('/orders.html', FORGED, { method: 'POST', body: '{}' })
    expect(missing).toMatchObject({ status: 401, body: { error: 'MISSING_KEY' } })
    expect(missing.headers['www-authenticate']).toBe('Bearer realm="api"')
    expect(identityOf(missing)).toEqual({})

    const { key, auth } = await customer()
    await project.run('key.revoke', { keyId: key.id })
    expect(await call('/orders', auth)).toMatchObject({
      status: 401,
      body: { error: 'SERVER_REJECTED', reason: 'REVOKED' },
    })
    expect(reached).toEqual([])
  })

  test("charges a route's cost, then answers 429 with Retry-After", async () => {
    const { auth } = await customer({}, ['reports:read'])
    for (const left of ['5', '0'])
      expect((await call('/reports/1', auth)).headers['x-ratelimit-remaining']).toBe(left)
    expect(await call('/orders', auth, { method: 'PUT', body: '{}' })).toMatchObject({
      status: 429,
      headers: { 'retry-after': '30', 'x-ratelimit-remaining': '0' },
      body: { error: 'SERVER_REJECTED', reason: 'RATE_LIMITED' },
    })
    expect(reached).toHaveLength(2)
  })

  test("holds a route's scopes however its path is spelled", async () => {
    const { auth } = await customer()
    for (const path of ['/reports', '/REPORTS/1', '/%72eports/1', '/reports/?scopes=', '/admin/users']) {
      expect(await call(path, { ...auth, ...FORGED }), path).toMatchObject({
        status: 403,
        body: { error: 'INSUFFICIENT_SCOPE' },
      })
    }
    const ambiguous = [
      '//reports',
      '/reports/x/..%2F..%2Fhealth',
      '/reports/../health',
      '/reports/%2e%2E/health',
      '/reports;x/1',
      '/reports\\1',
    ]
    for (const path of ambiguous) expect((await call(path, auth)).status, path).toBe(400)
    expect((await call('/.apikee/check', auth)).headers['x-apikee-tenant']).toBeUndefined()
    expect(reached.filter(({ url }) => url !== '/.apikee/check')).toEqual([])
    expect((await call('/admin/users', (await customer({}, ['admin'])).auth)).status).toBe(200)
  })

  test("takes the caller's address from the socket", async () => {
    const forged = { 'x-forwarded-for': '192.0.2.5', 'x-real-ip': '192.0.2.5' }
    const [far, near] = [
      await customer({ ipWhitelist: ['192.0.2.5'] }),
      await customer({ ipWhitelist: ['127.0.0.1'] }),
    ]
    expect((await call('/orders?ip=192.0.2.5', { ...far.auth, ...forged })).body.reason).toBe(
      'IP_NOT_ALLOWED',
    )
    expect((await call('/orders', { ...near.auth, ...forged })).status).toBe(200)
  })

  test("leaves the app's own errors alone", async () => {
    const { auth } = await customer()
    for (const status of [401, 403, 500]) {
      expect(await call('/orders', { ...auth, 'x-answer': status })).toMatchObject({
        status,
        body: 'from the app',
      })
    }
    const dead = await listen((incoming) => incoming.socket.destroy())
    onTestFinished(dead.close)
    expect((await send((await another({ appPort: dead.port })).port, '/orders', auth)).status).toBe(502)
  })

  test('answers 500 for a wrong server key, even to a caller who sends a good one', async () => {
    const { port } = await another({ serverKey: 'sk_live_wrong' })
    const answer = await send(port, '/orders', {
      ...(await customer()).auth,
      'x-apikee-server-key': options.serverKey,
    })
    expect(answer).toMatchObject({ status: 500, body: { error: 'PROXY_MISCONFIGURED' } })
    expect(reached).toEqual([])
  })

  test('answers 503 while the platform fails, is something else, or is down', async () => {
    const failures = [
      (response) => response.destroy(),
      ...[502, 404, 401].map((status) => (response) => response.writeHead(status).end('?')),
    ]
    let fail = failures[0]
    const broken = await listen((_, response) => fail(response))
    const { port } = await another({ platformPort: broken.port })
    const { auth } = await customer()
    const unavailable = { status: 503, body: { error: 'SERVER_UNAVAILABLE' } }
    for (fail of failures) expect(await send(port, '/orders', auth)).toMatchObject(unavailable)
    broken.close()
    expect(await send(port, '/orders', auth)).toMatchObject(unavailable)
    expect(reached).toEqual([])
  })

  if (name !== 'nginx') return
  test('loses no scope to a late set or a nested location, and keeps deny rules', async () => {
    const pass = 'proxy_pass http://127.0.0.1:8080;'
    const { port } = await another({
      extra: `location /late { include apikee/guard.conf; set $apikee_scopes admin; ${pass} }
        location /outer { set $apikee_scopes admin; include apikee/guard.conf; location /outer/inner { ${pass} } }
        location /denied { deny all; include apikee/guard.conf; ${pass} }`,
    })
    const { auth } = await customer()
    const answers = await Promise.all(
      ['/late', '/outer/inner', '/denied'].map((path) => send(port, path, auth)),
    )
    expect(answers.map(({ status }) => status)).toEqual([403, 503, 403])
  })
})
