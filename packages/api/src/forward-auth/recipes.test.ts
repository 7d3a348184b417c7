import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { afterAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { createTestProject } from '../../../core/src/testing/project.ts'
import { startTestServer } from '../testing/index.ts'

// Traefik and Envoy are not run. Each is played by a function that makes the check which that proxy's source
// makes from the shipped recipe, and applies the answer as it does.

const server = await startTestServer()
afterAll(server.close)
server.clock.set('2027-02-10T10:59:30Z')
const project = await createTestProject(server, { rateLimitHour: 10 })
const serverKey = (await project.run('credential.create', { scopes: ['check'] })).rawKey
const ADDRESS = '198.51.100.7'

function recipe(file: string) {
  const text = readFileSync(new URL(`../../../../deploy/${file}`, import.meta.url), 'utf8')
  return parse(text.replaceAll('shop-production', project.projectEnv).replace('YOUR_SERVER_KEY', serverKey))
}

const only = (headers, keeps) => Object.fromEntries(Object.entries(headers).filter(([name]) => keeps(name)))

/** `fetch` would tidy the path. */
async function ask(method, path, headers) {
  const { hostname: host, port } = new URL(server.url)
  const [response] = await once(request({ host, port, method, path, headers }).end(), 'response')
  await response.toArray()
  return { status: response.statusCode, headers: response.headers }
}

/** pkg/middlewares/auth/forward.go and pkg/middlewares/headers/header.go */
async function traefik(router, method, uri, sent) {
  const { routers, middlewares } = recipe('traefik/apikee.yaml').http
  let headers = { ...sent }
  for (const { headers: changes, forwardAuth } of routers[router].middlewares.map(
    (name) => middlewares[name],
  )) {
    for (const [name, value] of Object.entries(changes?.customRequestHeaders ?? {})) {
      if (value === '') delete headers[name.toLowerCase()]
      else headers[name.toLowerCase()] = value
    }
    if (!forwardAuth) continue
    const allowed = forwardAuth.authRequestHeaders.map((name) => name.toLowerCase())
    const answer = await ask('GET', forwardAuth.address.replace(/^http:\/\/[^/]+/, ''), {
      ...only(headers, (name) => allowed.includes(name)),
      'x-forwarded-for': ADDRESS,
      'x-forwarded-method': method,
      'x-forwarded-uri': uri,
    })
    if (answer.status >= 300) return answer
    const replaced = new RegExp(forwardAuth.authResponseHeadersRegex.replace('(?i)', ''), 'i')
    headers = {
      ...only(headers, (name) => !replaced.test(name)),
      ...only(answer.headers, (name) => replaced.test(name)),
    }
  }
  return { status: 200, atApp: headers }
}

/** source/extensions/filters/common/ext_authz/ext_authz_http_impl.cc */
async function envoy(route, method, uri, sent) {
  const manager =
    recipe('envoy/envoy.yaml').static_resources.listeners[0].filter_chains[0].filters[0].typed_config
  const skipped =
    manager.route_config.virtual_hosts[0].routes[['health', 'reports', 'rest'].indexOf(route)]
      .typed_per_filter_config
  const listed = ({ patterns }, name) =>
    patterns.some(({ exact, safe_regex }) => new RegExp(`^${exact ?? safe_regex.regex}$`).test(name))
  const headers = { ...sent }
  for (const { name, typed_config: filter } of manager.http_filters) {
    for (const { remove } of filter.mutations?.request_mutations ?? []) delete headers[remove]
    const service = filter.http_service
    if (!service || skipped[name]?.disabled) continue
    const added = service.authorization_request.headers_to_add.map(({ key, value }) => [
      key,
      value.replace('%DOWNSTREAM_REMOTE_ADDRESS_WITHOUT_PORT%', ADDRESS),
    ])
    const answer = await ask(method, service.path_prefix + uri, {
      ...only(
        headers,
        (each) => each === 'authorization' || each === 'host' || listed(filter.allowed_headers, each),
      ),
      ...Object.fromEntries(added),
      'content-length': '0',
    })
    if (answer.status !== 200) return answer
    const passed = service.authorization_response.allowed_upstream_headers
    Object.assign(
      headers,
      only(answer.headers, (each) => listed(passed, each)),
    )
  }
  return { status: 200, atApp: headers }
}

async function customer(fields = {}, scopes = ['orders:read']) {
  const client = await project.addClient({ templateId: project.templateId, keys: [{ scopes }], ...fields })
  const logged = () => server.platform.pool`select * from request_logs where client_id = ${client.id}`
  return { client, auth: { 'x-api-key': client.keys[0].rawKey }, logged }
}

describe.each([
  ['Traefik', traefik],
  ['Envoy', envoy],
])("%s's checks", (name, call) => {
  const forged = {
    'x-apikee-check': 'root',
    'x-apikee-tenant': 'root',
    'x-apikee-scopes': '*',
    'x-forwarded-for': '192.0.2.5',
  }

  test('give the app the true identity and never the server key', async () => {
    const { auth, client, logged } = await customer({ tenant: name }, [])
    const claims = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/', 'x-apikee-server-key': 'other' }
    const { atApp } = await call('rest', 'DELETE', '/orders/7?a=1', { ...auth, ...forged, ...claims })
    expect(atApp).toMatchObject({
      'x-apikee-tenant': name,
      'x-apikee-scopes': '',
      'x-apikee-client-id': client.id,
      'x-apikee-check': expect.stringContaining((await logged())[0].id),
    })
    expect(JSON.stringify(atApp)).not.toContain(serverKey)
    expect(await logged()).toMatchObject([
      { method_path: 'DELETE:::/orders/:id', path: '/orders/7', ip: ADDRESS },
    ])
    expect((await call('health', 'GET', '/health', forged)).atApp).toEqual({ 'x-forwarded-for': '192.0.2.5' })

    const imitated = await call('rest', 'GET', '/orders', { ...auth, 'x.apikee.tenant': 'root' })
    expect(JSON.stringify(imitated)).not.toContain('root')
    expect(
      JSON.stringify(await call('rest', 'GET', '/orders', { ...auth, 'x.apikee.check': 'root' })),
    ).not.toContain('root')
  })

  test("obey nothing in the caller's path or query", async () => {
    const [reader, other] = [
      await customer({}, ['reports:read']),
      await customer({ ipWhitelist: ['192.0.2.5'] }),
    ]
    const statuses = []
    for (const query of ['?&cost=0', '&cost=0&recheck=true&uri=/', '?unknown=1']) {
      statuses.push((await call('reports', 'GET', `/reports/1${query}`, reader.auth)).status)
    }
    expect(statuses).toEqual([200, 200, 429])
    expect((await call('rest', 'GET', '/orders?&ip=192.0.2.5', { ...other.auth, ...forged })).status).toBe(
      403,
    )
    expect((await call('reports', 'GET', '/reports?&scopes=', (await customer()).auth)).status).toBe(403)
    const preflight = { origin: 'https://elsewhere.example', 'access-control-request-method': 'GET' }
    expect((await call('rest', 'OPTIONS', '/orders?&allowPreflight=true', preflight)).status).toBe(401)
  })

  test("obey nothing in the caller's Host", async () => {
    const { auth } = await customer()
    for (const host of ['a&uri=', 'a?uri=', 'a/api/v1/channel?', 'a/api/v1/channel#']) {
      expect((await call('reports', 'GET', '/reports', { ...auth, host })).status, host).toBeOneOf([400, 403])
    }
  })

  test('refuse a path that the proxy may have routed otherwise than the app will', async () => {
    const { auth, logged } = await customer()
    const paths = [
      '//reports',
      '/a/../reports',
      '/../channel',
      '/a/%2e%2E/reports',
      '/%72eports',
      '/reports;x',
      '/a\\b',
      '/a%2Fb',
    ]
    for (const path of paths) expect((await call('rest', 'GET', path, auth)).status, path).toBe(400)
    expect(await logged()).toEqual([])
    expect((await call('rest', 'GET', '/caf%C3%A9/a%20b%40c/..x?next=//a/../%61', auth)).status).toBe(200)
  })
})
