import { randomUUID } from 'node:crypto'
import { expect, it } from 'vitest'
import { Apikee, type ApikeeOptions } from '../../index.ts'
import { type Framework, start } from './app.ts'

export const SECRET = 'the-signing-secret-of-the-conformance-suite'
const STRANGER = 'the-signing-secret-of-some-other-company'
export const PREFLIGHT = { origin: 'https://app.example', 'access-control-request-method': 'GET' }

/** What a guard does with a request, in either mode. `client` gives the options of that mode. */
export function requestCases(framework: Framework, client: () => ApikeeOptions): void {
  const signer = new Apikee({ secret: SECRET })
  const guard = (options = {}) => ({ guard: { ...client(), ...options } })
  const issue = async (options = {}) => {
    const tenant = `tenant-${randomUUID()}`
    return { tenant, key: await signer.create(tenant, { scopes: ['read'], ...options }) }
  }

  it('gives the handler the claims of a valid key, from the header or a bearer token', async () => {
    const app = await start(framework, { app: [guard()] })
    const { key, tenant } = await issue()
    for (const headers of [
      { 'X-API-KEY': `  ${key} ` },
      { authorization: `bearer  ${key}` },
      { 'x-api-key': key, authorization: 'Bearer a-token-of-the-app' },
    ]) {
      expect(await app.order({ headers })).toMatchObject({ status: 200, body: { tenant } })
    }
  })

  it('refuses missing, malformed and forged keys with 401 and a challenge', async () => {
    const app = await start(framework, { app: [guard()] })
    const { key } = await issue()
    const forged = await new Apikee({ secret: STRANGER }).create('acme')
    for (const [call, error] of [
      [{}, 'MISSING_KEY'],
      [{ headers: { authorization: 'Bearer' } }, 'MISSING_KEY'],
      [{ headers: { authorization: `Basic ${key}` } }, 'MISSING_KEY'],
      [{ query: `api_key=${key}` }, 'MISSING_KEY'],
      [{ key: 'nonsense' }, 'INVALID_PREFIX'],
      [{ key: forged }, 'INVALID_SIGNATURE'],
    ]) {
      const reply = await app.order(call)
      expect(reply).toMatchObject({ status: 401, body: { error, message: expect.any(String) } })
      const challenge = error === 'MISSING_KEY' ? '' : ', error="invalid_token"'
      expect(reply.headers['www-authenticate']).toBe(`Bearer realm="api"${challenge}`)
      expect(JSON.stringify(reply)).not.toContain(forged)
    }
    expect(app.handled).toEqual([])
  })

  it('reads the key from the places that the options name, and no others', async () => {
    const options = { headerName: 'X-Token', queryParam: 'api_key', bearer: false }
    const app = await start(framework, { app: [guard(options)] })
    const { key } = await issue()
    expect((await app.order({ headers: { 'x-token': key } })).status).toBe(200)
    expect((await app.order({ query: `api_key=${key}` })).status).toBe(200)
    expect((await app.order({ query: `api_key=${key}&api_key=${key}` })).status).toBe(401)
    expect((await app.order({ key })).status).toBe(401)
    expect((await app.order({ headers: { authorization: `Bearer ${key}` } })).status).toBe(401)
  })

  it('reads another scheme of Authorization where it is named, and asks for it', async () => {
    const app = await start(framework, { app: [guard({ authScheme: 'Token' })] })
    const { key } = await issue()
    const statusOf = async (scheme) =>
      (await app.order({ headers: { authorization: `${scheme} ${key}` } })).status
    expect(await Promise.all(['Token', 'token', 'Bearer', 'Tokens'].map(statusOf))).toEqual([
      200, 200, 200, 401,
    ])
    expect(await app.order()).toMatchObject({
      headers: { 'www-authenticate': 'Token realm="api"' },
      body: { message: expect.stringContaining('Authorization: Token <key>') },
    })
  })

  it.each([
    ['the guard', (wild) => ({ app: [guard({ ...wild, scopes: ['orders:read'] })] })],
    ['requireScope', (wild) => ({ app: [guard(wild)], route: [{ scopes: ['orders:read'] }] })],
    [
      'a second guard',
      (wild) => ({ app: [guard(wild)], route: [guard({ scopes: ['orders:read'], cost: 2 })] }),
    ],
  ])('lets orders:* grant a scope that %s names, only with wildcardScopes', async (_name, layers) => {
    const customer = await issue({ scopes: ['orders:*'] })
    expect(await (await start(framework, layers({}))).order(customer)).toMatchObject({
      status: 403,
      body: { message: expect.stringContaining('wildcardScopes') },
    })
    const app = await start(framework, layers({ wildcardScopes: true }))
    expect((await app.order(customer)).status).toBe(200)
    expect((await app.order(await issue({ scopes: ['users:*'] }))).status).toBe(403)
  })

  it.each([
    ['requireScope', () => ({ app: [guard()], route: [{ scopes: ['read', 'admin'] }] })],
    ['a second guard', () => ({ app: [guard()], route: [guard({ scopes: ['read', 'admin'] })] })],
    ['a guard on the route alone', () => ({ route: [guard({ scopes: ['read', 'admin'] })] })],
  ])('needs every scope that %s names', async (_name, layers) => {
    const app = await start(framework, layers())
    expect(await app.order(await issue())).toMatchObject({
      status: 403,
      body: { error: 'INSUFFICIENT_SCOPE', message: expect.stringContaining('admin') },
    })
    expect((await app.order()).status).toBe(401)
    expect(app.handled).toEqual([])
    expect((await app.order(await issue({ scopes: ['admin', 'read'] }))).status).toBe(200)
    expect((await app.order(await issue({ scopes: ['*'] }))).status).toBe(200)
  })

  it('makes the client-id header match the tenant', async () => {
    const app = await start(framework, { app: [guard({ clientIdHeader: 'X-Client-Id' })] })
    const { key, tenant } = await issue()
    for (const headers of [{}, { 'x-client-id': 'other' }, { 'x-client-id': '%' }]) {
      expect(await app.order({ key, headers })).toMatchObject({
        status: 401,
        body: { error: 'CLIENT_ID_MISMATCH' },
      })
    }
    expect((await app.order({ key, headers: { 'x-client-id': tenant } })).status).toBe(200)
  })

  it("makes the key's environment match the app's", async () => {
    const app = await start(framework, { app: [guard({ environment: 'production' })] })
    const reply = await app.order(await issue({ environment: 'staging' }))
    expect(reply).toMatchObject({ status: 401, body: { error: 'ENVIRONMENT_MISMATCH' } })
    expect((await app.order(await issue({ environment: 'production' }))).status).toBe(200)
  })

  it("sends the app's own refusal body", async () => {
    const refusalBody = ({ code, status }) => ({ title: code, status })
    const reply = await (await start(framework, { app: [guard({ refusalBody })] })).order()
    expect([reply.status, reply.body]).toEqual([401, { title: 'MISSING_KEY', status: 401 }])
  })

  if (!framework.hasOneClient) {
    it("does not take one guard's verdict for that of a guard with other options", async () => {
      const app = await start(framework, { app: [guard()], route: [{ guard: { secret: STRANGER } }] })
      expect(await app.order(await issue())).toMatchObject({
        status: 401,
        body: { error: 'INVALID_SIGNATURE' },
      })
      expect(app.handled).toEqual([])
    })
  }

  if (framework.rpc) return

  it('lets a CORS preflight pass, and no other OPTIONS request', async () => {
    const app = await start(framework, { app: [guard()] })
    const options = (call) => app.order({ method: 'OPTIONS', ...call })
    expect(await options({ headers: PREFLIGHT })).toMatchObject({ status: 200, body: { text: '' } })
    expect((await options({})).status).toBe(401)
    expect((await options({ headers: { origin: PREFLIGHT.origin } })).status).toBe(401)
    const withBody = { ...PREFLIGHT, 'content-type': 'application/json', 'content-length': '2' }
    expect((await options({ headers: withBody, body: '{}' })).status).toBe(401)
    expect((await app.order({ headers: PREFLIGHT })).status).toBe(401)

    const strict = await start(framework, { app: [guard({ allowPreflight: false })] })
    expect((await strict.order({ method: 'OPTIONS', headers: PREFLIGHT })).status).toBe(401)
  })

  it('opens an excluded path and nothing that only resembles it', async () => {
    const app = await start(framework, { app: [guard({ excludePaths: new Set(['/health', '/docs/*']) })] })
    for (const path of ['/health', '/health?t=1', '/docs/intro'])
      expect((await app.send(path)).status).toBe(200)
    for (const path of ['/healthcare', '/users/health']) expect((await app.send(path)).status).toBe(401)
  })

  it.each([
    ['an exemption', { excludePaths: ['/health', '/docs/*'] }],
    ['a prefix', { includePaths: ['/api'] }],
  ])('is not led past %s by another spelling of the path', async (_name, options) => {
    const app = await start(framework, { app: [guard(options)] })
    for (const path of [
      '/api/orders',
      '/%61pi/orders',
      '/API/orders',
      '//api/orders',
      '/api//orders',
      '/api/orders/',
      '/api/orders;/health',
      '/api/orders?/health',
      '/api/orders#/health',
      '/api\\orders#',
      '/api/x/..%2F..%2Fhealth',
      '/docs/../api/orders',
      '/docs/%2e%2e/api/orders',
      '/docs/..%2Fapi%2Forders',
      '/docs/..%5Capi%5Corders',
      '/docs/.%09./api/orders',
      '/api/%',
      'http://127.0.0.1/api/orders',
    ]) {
      expect((await app.send(path)).status, path).toBeLessThan(500)
      expect(app.handled, path).not.toContain('/api/orders')
    }
    expect((await app.send('/health')).status).toBe(200)
    expect((await app.send('/api/orders', await issue())).status).toBe(200)
  })

  it('leaves other routes open when one route is guarded', async () => {
    const app = await start(framework, { route: [guard()] })
    expect((await app.order()).status).toBe(401)
    expect((await app.send('/users/1')).status).toBe(200)
  })
}
