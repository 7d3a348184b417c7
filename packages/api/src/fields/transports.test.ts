import { randomUUID } from 'node:crypto'
import { afterAll, describe, expect, test } from 'vitest'
import { openChannel } from '../testing/envelopes.ts'
import { startTestServer } from '../testing/index.ts'
import { graphql, TRANSPORTS } from '../testing/transports.ts'
import { createWorld } from '../testing/world.ts'
import { IGNORED_HEADER } from './review.ts'

const server = await startTestServer()
afterAll(server.close)
const { ids, run, serverKey } = await createWorld(server)
const auth = { 'x-api-key': serverKey }
const rest = server.restWith(auth)
const [projectEnv, clientId, keyId, key] = [
  await ids.projectEnv(),
  await ids.clientId(),
  await ids.keyId(),
  await ids.key(),
]
const inEnvironment = `project_env=${projectEnv}`
const client = { name: 'Acme', type: 'company' }
const endpoint = { method: 'GET', path: '/orders', name: 'Orders' }
const changes = async () => (await run('audit.list', { limit: 1 })).data

describe.each(Object.entries(TRANSPORTS))('%s', (_, connect) => {
  test.each([
    ['client.create', { ...client, ipWhiteList: ['192.0.2.1'] }, 'ipWhitelist'],
    ['client.create', { ...client, allowed_ips: ['192.0.2.1'] }, 'ipWhitelist'],
    ['client.create', { ...client, keys: [{ scope: ['read'] }] }, 'scopes'],
    ['client.create', { ...client, scopes: ['read'] }, 'given to a key'],
    ['client.create', { ...client, rateLimits: { minute: 10 } }, 'limits go on a template'],
    ['client.create', { ...client, template: 'Free' }, 'templateId'],
    ['client.create', { ...client, template: { rateLimitDay: 5 } }, 'templateId'],
    ['client.createMany', { clients: [client, { ...client, keys: [{}, { ttl: 60 }] }] }, 'expiresAt'],
    ['endpoint.create', { ...endpoint, rateLimitMinute: 5 }, 'limits go on a template'],
    ['key.create', { clientId, ipWhitelist: ['192.0.2.1'] }, 'allowed on a client'],
    ['key.update', { keyId, disabled: true }, 'enabled'],
    ['key.update', { keyId, notBefore: '2099-01-01T00:00:00Z' }, 'cannot change'],
    ['key.rotate', { keyId, scopes: ['read'] }, 'when it is issued'],
    ['key.rotate', { keyId, grace: 0 }, 'graceSeconds'],
    ['key.create', { clientId, endDate: '2099-01-01' }, 'expiresAt'],
    ['key.create', { clientId, duration: 60 }, 'expiresAt'],
    ['key.create', { clientId, acl: ['read'] }, 'scopes'],
    ['key.create', { clientId, restrictions: { ips: ['192.0.2.1'] } }, 'ipWhitelist'],
    ['client.create', { ...client, allowFrom: ['192.0.2.1'] }, 'ipWhitelist'],
    ['project.update', { singleEnv: { templates: [{ name: 'Pro', rateLimitDaily: 5 }] } }, 'rateLimitDay'],
    ['validation.batch', { checks: [{ key, scope: ['admin'] }] }, 'scopes'],
  ])('%s refuses a dropped restriction, and changes nothing: %#', async (name, input, advice) => {
    const before = await changes()
    await expect(connect(server, auth)(name, { projectEnv, ...input })).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      message: expect.stringContaining(advice),
    })
    expect(await changes()).toEqual(before)
  })
})

test.each([
  ['GET', `/client?projectEnv=${projectEnv}`, undefined, /^projectEnv: .*Did you mean project_env\?/],
  ['GET', `/key?client_id=${clientId}`, undefined, /Did you mean clientId/],
  ['GET', `/export/clients.csv?environment=${projectEnv}`, undefined, /Did you mean project_env/],
  ['POST', `/client?${inEnvironment}&ip_whitelist=192.0.2.1`, client, /belongs in the body.* as ipWhitelist/],
  ['POST', `/client?${inEnvironment}&dry_run=true`, client, /no dry run/],
  ['POST', `/client?${inEnvironment}`, [client, { ...client, ipWhiteList: [] }], /^1\.ipWhiteList: /],
  [
    'POST',
    `/client?${inEnvironment}`,
    [
      { ...client, quota: null },
      { ...client, quota: 5 },
    ],
    /^1\.quota: /,
  ],
  ['POST', `/client?${inEnvironment}`, [{ ...client, projectEnv: 'other' }], /for the whole call/],
  ['POST', `/block-list/upload?${inEnvironment}&name=A&modes=flag`, '192.0.2.1', /Did you mean mode/],
  ['PUT', `/client/${clientId}`, { client: { ipWhitelist: ['192.0.2.1'] } }, /^client: /],
  [
    'PUT',
    `/client/${clientId}`,
    { options: { ipWhitelist: ['192.0.2.1'] } },
    /ipWhitelist in it would be dropped/,
  ],
  ['PUT', `/client/${clientId}`, { keys: [{ keyId, enabled: false }] }, /Did you mean id\?/],
  ['PUT', `/client/${clientId}`, { options: { expiresAt: '2099-01-01' } }, /^options: .*goes on a key/],
  ['PUT', `/key/${keyId}`, { a: [{ b: { status: 'disabled' } }] }, /^a: .*the status in it/],
  ['PUT', `/project/${projectEnv}`, { environments: [{ rateLimitDay: 1 }] }, /the rateLimitDay in it/],
  ['PUT', `/key/${keyId}`, { a: Array(10_001).fill(0) }, /more than 10000 values/],
  ['DELETE', `/client/${clientId}`, { keyId }, /^keyId: belongs in the query/],
  ['DELETE', `/client/${clientId}`, `keyId=${keyId}`, /^keyId: belongs in the query/],
])('REST refuses %s, case %#', async (method, path, body, message) => {
  const { status, body: answer } = await rest(method, path, body)
  expect([status, answer.error]).toEqual([400, expect.stringMatching(message)])
})

test('what was read can be written back, copied, and sent along with its DELETE', async () => {
  const made = await run('client.create', {
    ...client,
    projectEnv,
    templateId: await ids.templateId(),
    keys: [{ scopes: ['read'], notBefore: '2099-01-01T00:00:00Z' }],
  })
  const environment = await run('environment.get', { projectEnv })
  const calls = [
    [
      'PUT',
      `/project/${projectEnv}`,
      { singleEnv: { ...environment, templates: environment.templates.list } },
    ],
  ]
  for (const path of [
    `/client/${made.id}`,
    `/key/${made.keys[0].id}`,
    `/client/templates/${await ids.templateId()}`,
    `/endpoint/${encodeURIComponent(await ids.methodPath())}?${inEnvironment}`,
  ]) {
    calls.push(['PUT', path, (await rest('GET', path)).body])
  }
  calls.push(['POST', `/client?${inEnvironment}`, [{ ...made, tenant: 'Copy' }]])
  const check = { id: randomUUID(), at: server.clock.now(), key, ip: '192.0.2.1', scopes: ['read'] }
  expect((await rest('POST', '/validate', { projectEnv, refunds: [check] })).status).toBe(200)
  calls.push(['DELETE', `/client/${made.id}`, made])
  for (const call of calls) {
    const { body, headers } = await rest(...call)
    expect([body.error, headers.get(IGNORED_HEADER)], call[1]).toEqual([undefined, null])
  }
})

test('other unknown fields are accepted and named in a header, as text and never with a key', async () => {
  const odd = { 'é\r\nx: 1,\ud800': 1, [key]: 1, rateLimitDay: null, constructor: 1 }
  const items = [{ ...client, ...odd, keys: [{ label: 'a' }, { label: 'b' }], metadata: { scope: 1 } }]
  const created = await rest('POST', `/client?${inEnvironment}&_=1`, items)
  expect(created.status).toBe(201)
  expect(created.headers.get(IGNORED_HEADER).split(', ').map(decodeURIComponent)).toEqual([
    '0.é\r\nx: 1,\ufffd',
    '0.[redacted]',
    '0.rateLimitDay',
    '0.constructor',
    '0.keys.0.label',
    '_',
  ])
  expect(
    (await rest('GET', `/export/clients.csv?sort=name&${inEnvironment}`)).headers.get(IGNORED_HEADER),
  ).toBe('sort')
  const input = encodeURIComponent(JSON.stringify({ clientId, color: 1 }))
  const read = await fetch(`${server.url}/trpc/client.get?input=${input}`, { headers: auth })
  expect([read.status, read.headers.get(IGNORED_HEADER)]).toEqual([200, 'color'])
})

test("metadata and a sender's own data are not taken for restrictions", async () => {
  const own = { office: { state: 'CA', metadata: { ttl: 1 } }, metadata: { limits: { scopes: ['a'] } } }
  const { status, headers } = await rest('POST', `/client?${inEnvironment}`, { ...client, ...own })
  expect([status, headers.get(IGNORED_HEADER)]).toEqual([201, 'office'])
})

test('a caller is authorised first, and a request of nothing but new names is cut short', async () => {
  expect((await server.rest('POST', '/client', { ipWhiteList: [] })).status).toBe(401)
  const names = Object.fromEntries(Array.from({ length: 50_000 }, (_, index) => [`n${index}`, 1]))
  expect((await rest('POST', '/client', names)).body.error).toContain(
    'more than 200 different unknown fields',
  )
})

test("a newer SDK's fields pass in an envelope, but a slip in another sealed call does not", async () => {
  const channel = await openChannel(server)
  const post = (path, body) =>
    channel.post(path, channel.seal({ serverKey, sentAt: server.clock.now(), projectEnv, ...body }))
  const checked = await post('/validate', { quota: 1, checks: [{ key, costs: { tokens: 1 } }] })
  expect(checked.body.verdicts).toMatchObject([{ success: true }])
  expect(checked.headers.get(IGNORED_HEADER)).toBe('quota, checks.0.costs')
  expect((await post('/client', { ...client, ipWhiteList: [] })).status).toBe(400)
})

test('tRPC and GraphQL drop no restriction from the URL, nor GraphQL an undeclared variable', async () => {
  const headers = { ...auth, 'content-type': 'application/json' }
  for (const [path, body] of [
    ['trpc/credential.create', {}],
    ['graphql', { query: 'mutation { credentialCreate { id } }' }],
  ]) {
    const answer = await fetch(`${server.url}/${path}?${inEnvironment}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    })
    expect(await answer.text()).toContain('project_env: belongs in the input, as projectEnv')
  }

  const issue = (more) =>
    graphql(
      server,
      auth,
      'mutation ($clientId: String!, $scopes: [String!]) { keyCreate(input: {clientId: $clientId, scopes: $scopes}) { scopes } }',
      { clientId, ...more },
    )
  expect((await issue({ scope: ['read'] })).errors[0].message).toContain('Did you mean scopes?')
  expect((await issue({ expiresAt: '2099-01-01T00:00:00Z' })).errors[0].message).toContain(
    'does not declare it',
  )
  const issued = await issue({ scopes: ['read'], color: 'red' })
  expect([issued.data.keyCreate.scopes, issued.headers.get(IGNORED_HEADER)]).toEqual([
    ['read'],
    'variables.color',
  ])
})
