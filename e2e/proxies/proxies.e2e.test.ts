import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { answerVerdict } from '../../packages/api/src/forward-auth/answer.ts'
import { runProcess } from '../support/processes.ts'
import { type RunningProxy, startCaddy, startNginx } from '../support/proxies.ts'
import { readSample, readSamples } from '../support/samples.ts'
import { FORGED, identityOf, PAGE, PREFLIGHT, send, sendRaw, serve, setStage } from './stage.ts'

const { platform, project, options, reached, customer, startOne } = await setStage()

describe.each([
  ['nginx', startNginx, 'nginx'],
  ['Caddy', startCaddy, 'caddyfile'],
])('%s', (name, startProxy, language) => {
  let proxy: RunningProxy
  const samples = readSamples(PAGE, { language }).map(({ code }) => code)
  const isSetting = (code) => code.startsWith('set ')
  const manual = {
    settings: samples.filter(isSetting).join('\n'),
    extra: samples.filter((code) => !isSetting(code)).join('\n'),
  }
  beforeAll(async () => {
    proxy = await startProxy({ ...options, ...manual })
  })
  afterAll(() => proxy?.stop())

  const call = (...rest) => send(proxy.port, ...rest)
  const another = (changes) => startOne(startProxy, changes)

  test('passes the request on with the true identity, whatever the caller claims', async () => {
    const { client, key, auth, logged } = await customer(
      { tenant: `Zoë {env.APIKEE_SERVER_KEY} $host ${name}` },
      ['a', 'b c'],
    )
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
      'x-apikee-tenant': `Zo%C3%AB%20%7Benv.APIKEE_SERVER_KEY%7D%20%24host%20${name}`,
      'x-apikee-scopes': 'a b%20c',
      'x-apikee-key-id': key.id,
      'x-apikee-client-id': client.id,
      'x-apikee-check': `${(await logged())[0].id}.${platform.clock.now()}`,
    })
    expect(await logged()).toMatchObject([
      { method_path: 'POST:::/orders/:id', path: '/orders/7', ip: '127.0.0.1' },
    ])
  })

  test('gives a key without scopes or limits neither header, and takes a long tenant', async () => {
    const { key } = await customer({ templateId: null, tenant: name.padEnd(512, 'é') }, [])
    const answer = await call('/orders', { authorization: `Bearer ${key.rawKey}`, ...FORGED })
    expect(answer.status).toBe(200)
    expect(Object.keys(answer.headers).join()).not.toContain('ratelimit')
    expect(Object.keys(identityOf(reached[0])).sort()).toEqual([
      'x-apikee-check',
      'x-apikee-client-id',
      'x-apikee-key-id',
      'x-apikee-tenant',
    ])
  })

  test("guards the path of the manual's first sample", async () => {
    const { auth } = await customer()
    expect((await call('/invoices/7')).status).toBe(401)
    expect((await call('/invoices/7', auth)).body).toBe('from the app')
  })

  test('passes open routes and preflights without any identity', async () => {
    expect((await call('/health?next=//a/../b', FORGED)).status).toBe(200)
    expect((await call('/reports', { ...FORGED, ...PREFLIGHT }, { method: 'OPTIONS' })).status).toBe(204)
    expect(reached.map(identityOf)).toEqual([{}, {}])
  })

  test("gives a preflight the app's CORS headers, and never its body", async () => {
    for (const status of [200, 404, 500]) {
      const answer = await sendRaw(proxy.port, 'OPTIONS /orders/a%20b%3F?c=1', {
        ...PREFLIGHT,
        'x-answer': status,
      })
      expect(answer).toMatch(
        /^HTTP\/1.1 204.*access-control-allow-origin: https:\/\/app.example.*\r\n\r\n$/is,
      )
    }
    expect(reached[0]).toMatchObject({ method: 'OPTIONS', url: '/orders/a%20b%3F?c=1' })
  })

  test('refuses what only resembles a preflight', async () => {
    const posing = { ...PREFLIGHT, 'x-forwarded-method': 'OPTIONS', 'x-original-method': 'OPTIONS' }
    const withBody = (headers) =>
      call('/orders', { ...PREFLIGHT, ...headers }, { method: 'OPTIONS', body: '{"a":1}' })
    expect((await call('/events', posing)).status).toBe(401)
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

  test("lets the app settle as the manual says, then answers 402 with the platform's body", async () => {
    const { auth, client } = await customer({ templateId: null })
    await project.run('credits.grant', { clientId: client.id, amount: 50, idempotencyKey: 'first' })
    await call('/orders', { ...auth, ...FORGED })
    const env = {
      APIKEE_SERVER_URL: platform.url,
      APIKEE_SERVER_KEY: (await project.run('credential.create', { scopes: ['sdk'] })).rawKey,
      APIKEE_PROJECT_ENV: project.projectEnv,
      CHECK: reached[0].headers['x-apikee-check'],
    }
    const sample = readSample(PAGE, { heading: 'Charge the real cost', language: 'sh' })
    expect(JSON.parse(await runProcess('sh', ['-c', sample], { env }))).toEqual({ applied: true })

    const refused = { status: 402, body: { error: 'SERVER_REJECTED', reason: 'OUT_OF_CREDITS' } }
    expect(await call('/orders', auth, { method: 'POST', body: '{}' })).toMatchObject(refused)
    const released = await another({ from: 'e2e/releases/0.1.0/deploy' })
    expect(await send(released.port, '/orders', auth)).toMatchObject(
      name === 'nginx' ? { status: 503 } : refused,
    )
    expect(reached).toHaveLength(1)
  })

  test('holds a lifetime limit on a route that no rule names, and says whose it is', async () => {
    const { auth } = await customer({
      limits: [{ name: 'trial', limit: 1, per: 'total', routes: ['POST /exports'] }],
    })
    const post = (path) => call(path, auth, { method: 'POST' })
    const [first, second] = [await post('/exports'), await post('/EXPORTS/?a=1')]
    for (const { headers } of [first, second]) {
      expect(headers).toMatchObject({ ratelimit: '"trial";r=0', 'x-ratelimit-owner': 'client' })
      expect(headers).not.toHaveProperty('x-ratelimit-reset')
    }
    expect([first.status, second.status, (await call('/exports', auth)).status]).toEqual([200, 429, 200])
    expect(second.body.message).toContain('"trial" of your account')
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
    expect((await call('/admin/users', (await customer({}, ['admin:users'])).auth)).status).toBe(200)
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
    const dead = await serve((incoming) => incoming.socket.destroy())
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
      ...[200, 204, 302, 401, 404, 418, 502].map(
        (status) => (response) => response.writeHead(status).end('?'),
      ),
    ]
    let fail = failures[0]
    const broken = await serve((_, response) => fail(response))
    const { port } = await another({ platformPort: broken.port })
    const { auth } = await customer()
    const unavailable = {
      status: 503,
      headers: { 'retry-after': '1' },
      body: { error: 'SERVER_UNAVAILABLE' },
    }
    for (fail of failures) expect(await send(port, '/orders', auth)).toMatchObject(unavailable)
    broken.close()
    expect(await send(port, '/orders', auth)).toMatchObject(unavailable)
    expect(reached).toEqual([])
  })

  test('passes a shed check on as a 503 with Retry-After', async () => {
    const shedding = await serve(async (_, response) => {
      const answer = answerVerdict({ success: false, reason: 'OVERLOADED', retryAfter: 2 }, 0)
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
    })
    onTestFinished(shedding.close)
    const { port } = await another({ platformPort: shedding.port })
    expect(await send(port, '/orders', (await customer()).auth)).toMatchObject({
      status: 503,
      headers: { 'retry-after': '2' },
      body: { reason: 'OVERLOADED' },
    })
    expect(reached).toEqual([])
  })

  test('checks an upgrade before it completes', async () => {
    const upgrade = { connection: 'upgrade, close', upgrade: 'websocket' }
    const { auth, client } = await customer()
    expect(await sendRaw(proxy.port, 'GET /live', upgrade)).toMatch(/^HTTP\/1.1 401/)
    expect(reached).toEqual([])
    expect(await sendRaw(proxy.port, 'GET /live', { ...upgrade, ...auth })).toMatch(/^HTTP\/1.1 101/)
    expect(reached[0].headers['x-apikee-client-id']).toBe(client.id)
    expect(await sendRaw(proxy.port, 'OPTIONS /live', { ...upgrade, ...PREFLIGHT })).toMatch(
      /^HTTP\/1.1 (401|204)/,
    )
  })

  test('reads another scheme and wildcard scopes where it is told to', async () => {
    const { key } = await customer({}, ['admin:*', 'reports:*'])
    const auth = { authorization: `Token ${key.rawKey}` }
    expect([(await call('/admin/users', auth)).status, (await call('/orders', auth)).status]).toEqual([
      200, 401,
    ])
    expect((await call('/reports', { 'x-api-key': key.rawKey })).status).toBe(403)
    expect((await call('/events', { 'x-api-key': key.rawKey })).body).toBe('from the app')
  })

  test("takes the key where Kong's callers send it, and keeps it from the app", async () => {
    const { key } = await customer()
    const pair = `apikey=${key.rawKey}`
    expect((await call('/legacy/a', { apikey: key.rawKey })).status).toBe(200)
    for (const query of [pair, `${pair}&b=%20`, `a=1&${pair}&b=2`, `myapikey=1&${pair}`]) {
      expect((await call(`/legacy/a?${query}`)).status, query).toBe(200)
    }
    expect((await call(`/legacy/a?${pair}&${pair}`)).status).toBe(401)
    expect(reached.map(({ url }) => url.slice('/legacy/a'.length))).toEqual(
      name === 'nginx'
        ? ['', '', '?b=%20', '?a=1&b=2', '?myapikey=1']
        : ['', '?apikey=', '?apikey=&b=%20', '?a=1&apikey=&b=2', '?myapikey=1&apikey='],
    )
    expect(JSON.stringify(reached)).not.toContain(key.rawKey)
  })

  test('lets a browser read refusals, also while the platform is down', async () => {
    const origin = 'https://app.example.com'
    const readable = { 'access-control-allow-origin': origin }
    expect(await call('/orders', { origin })).toMatchObject({
      status: 401,
      headers: { ...readable, 'access-control-expose-headers': expect.stringContaining('Retry-After') },
    })
    const { auth } = await customer()
    expect(await call('/orders', { origin, ...auth })).toMatchObject({ status: 200, headers: readable })
    const gone = await serve(() => {})
    gone.close()
    const { port } = await another({ ...manual, platformPort: gone.port })
    expect(await send(port, '/orders', { origin, ...auth })).toMatchObject({ status: 503, headers: readable })
  })

  test("the files of release 0.1.0 still guard an app, with that release's kind of server key", async () => {
    const { rawKey: serverKey } = await project.run('credential.create', { scopes: ['sdk'] })
    const { port } = await another({ from: 'e2e/releases/0.1.0/deploy', serverKey })
    const { auth, client } = await customer()
    const answers = [
      await send(port, '/orders', auth),
      await send(port, '/reports', auth),
      await send(port, '/orders'),
      await send(port, '/orders', PREFLIGHT, { method: 'OPTIONS' }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 401, 200])
    expect(reached[0].headers['x-apikee-client-id']).toBe(client.id)
  })
})
