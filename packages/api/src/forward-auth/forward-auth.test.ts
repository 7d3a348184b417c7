import { REASONS } from '@apikee/protocol/reasons'
import { hasScopes } from '@apikee/protocol/scopes'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createRefuser } from '../../../client/src/guard/headers.ts'
import { refuseForPlatform } from '../../../client/src/verdict.ts'
import { createTestProject } from '../../../core/src/testing/project.ts'
import { startTestServer, type TestServer } from '../testing/index.ts'
import { answerVerdict } from './answer.ts'

const PREFLIGHT = { origin: 'https://app.example', 'access-control-request-method': 'POST' }

let server: TestServer
beforeAll(async () => {
  server = await startTestServer()
  server.clock.set('2027-02-10T10:59:30Z')
})
afterAll(() => server.close())

async function setUp(fields = {}, scopes = ['orders:read']) {
  const project = await createTestProject(server, { rateLimitHour: 10 })
  const client = await project.addClient({ templateId: project.templateId, ...fields })
  const key = await project.run('key.create', { clientId: client.id, name: 'Key', scopes })
  const credential = await project.run('credential.create', { scopes: ['check'] })
  const always = { 'x-apikee-server-key': credential.rawKey, 'x-api-key': key.rawKey }
  const ask = (query = '', headers = {}, method = 'GET') =>
    server.rest(method, `/forward-auth?project_env=app-production&${query}`, undefined, {
      ...always,
      ...headers,
    })
  const logged = () => server.platform.pool`select * from request_logs where env_id = ${project.envId}`
  return { ...project, client, key, credential, ask, logged }
}

test('any method is admitted with a key in either header, and answered with who is calling', async () => {
  const { ask, key, client } = await setUp()
  for (const method of ['GET', 'HEAD', 'POST', 'DELETE', 'OPTIONS', 'PROPFIND']) {
    expect((await ask('', { origin: 'https://elsewhere.example' }, method)).status).toBe(200)
  }
  const { headers } = await ask('', { 'x-api-key': '', authorization: `bearer  ${key.rawKey}` })
  expect(Object.fromEntries(headers)).toMatchObject({
    'x-apikee-tenant': 'Acme',
    'x-apikee-scopes': 'orders:read',
    'x-apikee-key-id': key.id,
    'x-apikee-client-id': client.id,
    ratelimit: '"hour";r=3;t=30',
  })
})

test('a tenant and scopes of any text arrive whole, and cannot add a header or a scope', async () => {
  const tenant = 'Zoë\r\nx-admin: 1 {env.HOME} 100% +🔑'
  const scopes = ['read admin', 'a,b']
  const { headers } = await (await setUp({ tenant }, scopes)).ask()
  expect(decodeURIComponent(headers.get('x-apikee-tenant'))).toBe(tenant)
  expect(headers.get('x-apikee-scopes').split(' ').map(decodeURIComponent)).toEqual(scopes)
})

test.each(REASONS.filter((reason) => reason !== 'MISSING_KEY'))(
  '%s is answered as the SDK answers it',
  async (reason) => {
    const quota = { limit: 5, remaining: 0, window: 'day', resetAt: 1000 }
    const verdict = { success: false, reason, ...(reason === 'RATE_LIMITED' && { retryAfter: 7, quota }) }
    const sdk = createRefuser('Bearer')(refuseForPlatform(verdict), verdict.quota)
    const ours = answerVerdict(verdict, Date.now())
    expect([ours.status, await ours.json()]).toEqual([sdk.refusal.status, sdk.body])
    expect(Object.fromEntries(ours.headers)).toMatchObject(Object.fromEntries(sdk.headers))
  },
)

test('scopes and cost come from the query alone, and a refusal charges nothing', async () => {
  const { ask } = await setUp()
  const forged = { 'x-apikee-scopes': 'admin', 'x-apikee-cost': '0', 'x-forwarded-uri': '/?cost=0&scopes=' }
  expect((await ask('scopes=orders:read&scopes=admin&scopes=', forged)).body.error).toBe('INSUFFICIENT_SCOPE')
  expect((await ask('scopes=orders:read&cost=10', forged)).headers.get('x-ratelimit-remaining')).toBe('0')
  const limited = await ask('cost=', forged)
  expect([limited.status, limited.headers.get('retry-after')]).toEqual([429, '30'])
})

test('a wildcard scope counts only where it is turned on, and then as it does in the SDK', async () => {
  const granted = ['orders:*', 'files/*', 'a.b.*', 'users*', ':*', 'x:*:y', '%_:*', 'plain']
  const { ask } = await setUp({ templateId: null }, granted)
  expect((await ask('scopes=orders:read')).body).toEqual({
    error: 'INSUFFICIENT_SCOPE',
    message: expect.stringContaining('It has orders:*, but this API has not turned on wildcardScopes'),
  })
  const admitted = []
  for (const scopes of [
    ...['orders:read', 'orders:a:b,plain', 'files/1,a.b.c', 'orders:*', '%_:a'],
    ...['orders', 'orders:', 'orders.read', 'orders:read,admin', 'a.c', 'users1', ':a', 'x:1:y', 'ab:c', '*'],
  ]) {
    const { status } = await ask(`wildcardScopes=true&scopes=${encodeURIComponent(scopes)}`)
    expect(status, scopes).toBe(hasScopes(granted, scopes.split(','), true) ? 200 : 403)
    if (status === 200) admitted.push(scopes)
  }
  expect(admitted).toHaveLength(5)
})

test('auth_scheme reads one more scheme, in any letter case', async () => {
  const { ask, key } = await setUp()
  const status = async (query, scheme) =>
    (await ask(query, { 'x-api-key': '', authorization: `${scheme} ${key.rawKey}` })).status
  expect(await status('auth_scheme=Token', 'TOKEN')).toBe(200)
  expect(await status('auth_scheme=Token', 'Bearer')).toBe(200)
  expect(await status('auth_scheme=Token', 'Basic')).toBe(401)
  expect(await status('auth_scheme=', 'Token')).toBe(401)
})

test('after uri, neither the query nor a header says what the request is', async () => {
  const { ask, logged } = await setUp()
  const claims = { 'x-forwarded-method': 'OPTIONS', 'x-forwarded-uri': '/other', ...PREFLIGHT }
  const { headers } = await ask('cost=2&uri=/orders?&cost=0&ip=192.0.2.5', claims, 'PUT')
  expect(headers.get('x-ratelimit-remaining')).toBe('8')
  expect(await logged()).toMatchObject([{ path: '/orders', ip: null }])
  expect((await ask('uri=/orders', { ...claims, 'x-api-key': '' }, 'OPTIONS')).status).toBe(401)
})

test('the address is the one that the proxy wrote', async () => {
  const { ask } = await setUp({ ipWhitelist: ['192.0.2.0/24', '127.0.0.1'] })
  const status = async (query, forwardedFor) => (await ask(query, { 'x-forwarded-for': forwardedFor })).status
  expect(await status('', '203.0.113.7, 192.0.2.5')).toBe(200)
  expect(await status('ip=::ffff:192.0.2.5', '203.0.113.7')).toBe(200)
  expect(await status('', '192.0.2.5, 203.0.113.7')).toBe(403)
  expect(await status('ip=203.0.113.7', '192.0.2.5')).toBe(403)
  expect(await status('ip=', '192.0.2.5')).toBe(403)
  expect(await status('', '')).toBe(403)
})

test('a preflight passes uncounted, but only where the method is known to be true', async () => {
  const { ask, logged } = await setUp()
  const keyless = { 'x-api-key': '', ...PREFLIGHT }
  const claimed = { ...keyless, 'x-forwarded-method': 'OPTIONS' }
  for (const { status, headers } of [
    await ask('', keyless, 'OPTIONS'),
    await ask('allowPreflight=true', claimed),
  ]) {
    expect([status, headers.get('x-apikee-tenant')]).toEqual([200, ''])
  }
  expect(await logged()).toHaveLength(0)

  const refused = await Promise.all([
    ask('', claimed),
    ask('allowPreflight=true', { ...keyless, 'x-original-method': 'OPTIONS' }),
    ask('allowPreflight=true', { ...keyless, 'x-forwarded-method': 'GET' }, 'OPTIONS'),
    ask('allowPreflight=false', keyless, 'OPTIONS'),
    ask('', { 'x-api-key': '' }, 'OPTIONS'),
  ])
  expect(refused.map(({ body }) => body.error)).toEqual(Array(5).fill('MISSING_KEY'))
})

test('endpoints are named by the configured templates, whatever is requested', async () => {
  const { ask, envId, key, logged } = await setUp()
  for (let id = 0; id < 3; id++) {
    const calls = [
      ['GET', `/orders/${id}/?key=${key.rawKey}`],
      [`X${'Y'.repeat(id)}`, `/files/${id}/%ff`],
      ['GET', `/scan/${id}`],
    ]
    for (const [method, uri] of calls) {
      await ask('routes=/orders,/orders/:id,/files/*', {
        'x-forwarded-method': method,
        'x-forwarded-uri': uri,
      })
    }
  }
  const rows = await server.platform.pool`select method_path from endpoints where env_id = ${envId}`
  expect(rows.map((row) => row.method_path).sort()).toEqual(['*:::/*', '*:::/files/*', 'GET:::/orders/:id'])
  expect(await logged()).toHaveLength(9)
  expect(JSON.stringify(await logged())).not.toContain(key.rawKey)
})

test("the operator's mistakes are a 500 that names them, and never admit", async () => {
  const { ask, run, credential, key } = await setUp()
  const withKey = async (input) => ({ 'x-apikee-server-key': (await run('credential.create', input)).rawKey })
  async function expectFault(query, headers, message) {
    const { status, body } = await ask(query, headers)
    expect([status, body]).toEqual([
      500,
      { error: 'PROXY_MISCONFIGURED', message: expect.stringContaining(message) },
    ])
  }
  await expectFault('', { 'x-apikee-server-key': '', 'x-api-key': credential.rawKey }, 'x-apikee-server-key')
  await expectFault('', { 'x-apikee-server-key': key.rawKey }, 'no server key')
  await expectFault('', await withKey({ scopes: ['read'] }), 'sdk permission')
  await expectFault('', await withKey({ projectEnv: 'app-staging' }), 'No such environment')
  await expectFault('scöpe🔑=admin', {}, 'scöpe🔑: is no parameter')
  await expectFault('recheck=true', {}, 'needs admitStatus')
  await expectFault('auth_scheme=Token:', {}, 'one word')
  await expectFault('cost=-1', {}, 'whole number')
  await expectFault('cost=1&cost=0', {}, 'given once')
  await expectFault('routes=orders', {}, 'such as /orders/:id')

  expect((await ask('', { 'x-api-key': credential.rawKey })).status).toBe(401)
  expect((await ask('', { 'x-api-key': 'k'.repeat(5000) })).status).toBe(401)
  await run('credential.revoke', { credentialId: credential.id })
  await expectFault('', {}, 'revoked')
  await expectFault('allowPreflight=true', { ...PREFLIGHT, 'x-forwarded-method': 'OPTIONS' }, 'revoked')
})

test('a node without its database answers 503', async () => {
  const { credential, key } = await setUp()
  const node = await startTestServer({ databaseUrl: server.databaseUrl, clock: server.clock })
  await node.platform.close()
  const headers = { 'x-apikee-server-key': credential.rawKey, 'x-api-key': key.rawKey }
  const { status, body } = await node.rest(
    'GET',
    '/forward-auth?project_env=app-production',
    undefined,
    headers,
  )
  await node.close()
  expect([status, body.error]).toEqual([503, 'SERVER_UNAVAILABLE'])
})

test('header_name and query_param say where else the key is, and it is not logged', async () => {
  const { ask, key, logged } = await setUp()
  const rules = 'header_name=ApiKey&query_param=apikey'
  const at = (query) => ({ 'x-api-key': '', 'x-forwarded-uri': `/orders?${query}` })
  const pair = `apikey=${key.rawKey}`
  expect((await ask(rules, { ...at(''), apikey: key.rawKey })).status).toBe(200)
  expect((await ask(rules, at(`a=1&${pair}`))).status).toBe(200)
  expect((await ask(rules)).status).toBe(200)
  expect((await ask('', { ...at(pair), apikey: key.rawKey })).status).toBe(401)
  for (const query of [`${pair}&${pair}`, `%61pikey=${key.rawKey}`, 'apikey=']) {
    expect((await ask(rules, at(query))).body.message).toMatch(/the apikey header.*apikey query parameter/)
  }
  expect((await ask('header_name=X-Apikee-Server-Key')).body.error).toBe('PROXY_MISCONFIGURED')
  const rows = await logged()
  expect(rows.map(({ path }) => path)).toContain('/orders')
  expect(JSON.stringify(rows)).not.toContain(key.rawKey)
})
