import { readFileSync } from 'node:fs'
import { operations } from '@apikee/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Hono } from 'hono'
import { afterAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { callersOf } from '../http/caller.ts'
import { conformanceTo } from '../testing/conformance.ts'
import { openChannel } from '../testing/envelopes.ts'
import { startTestServer } from '../testing/index.ts'
import { createWorld } from '../testing/world.ts'
import { routes } from './table.ts'

const server = await startTestServer()
afterAll(server.close)
const { rest, ids, serverKey } = await createWorld(server)
const projectEnv = await ids.projectEnv()
const served = (await rest('GET', '/openapi.json')).body
const contract = parse(readFileSync(new URL('../../../../docs/api/contract.yaml', import.meta.url), 'utf8'))

test('every operation has a route, and no two share a place', () => {
  const routed = routes.flatMap(({ operation, many }) => (many ? [operation, many.operation] : operation))
  expect([...new Set(routed)].sort()).toEqual(operations.map(({ name }) => name).sort())
  expect(new Set(routes.map(({ method, path }) => method + path.replace(/{\w+}/g, '{}'))).size).toBe(
    routes.length,
  )
})

test('the served document is valid OpenAPI', async () => {
  expect(await new Validator().validate(structuredClone(served))).toEqual({ valid: true })
})

describe('the contract', () => {
  const resolve = (document, part) =>
    part?.$ref
      ? resolve(
          document,
          part.$ref
            .split('/')
            .slice(1)
            .reduce((at, step) => at[step], document),
        )
      : part

  /** Every field, at any depth, as a dotted path; with a `!` too if it is required. */
  function fieldsOf(document, source, path = ''): string[] {
    const schema = resolve(document, source) ?? {}
    return [
      ...(schema.oneOf ?? schema.anyOf ?? []).flatMap((option) => fieldsOf(document, option, path)),
      ...(schema.items ? fieldsOf(document, schema.items, `${path}[]`) : []),
      ...(schema.required ?? []).map((name) => `${path}.${name}!`),
      ...Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => [
        `${path}.${name}`,
        ...fieldsOf(document, inner, `${path}.${name}`),
      ]),
    ]
  }
  const json = (part) => part?.content['application/json'].schema
  const promised = Object.entries(contract.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method, path]),
  )

  test.each(promised)('%s %s is served with every parameter and field', (method, path) => {
    const [theirs, ours] = [contract, served].map((document) => document.paths[path][method])
    const parameters = (document, operation) =>
      (operation.parameters ?? [])
        .map((each) => resolve(document, each))
        .map((each) => `${each.in} ${each.name} ${each.required ?? false}`)
    expect(parameters(served, ours)).toEqual(expect.arrayContaining(parameters(contract, theirs)))

    const [wanted, taken] = [
      fieldsOf(contract, json(theirs.requestBody)),
      fieldsOf(served, json(ours.requestBody)),
    ]
    // The contract reuses `Template` as an input, with the fields that only the platform sets.
    const setByPlatform = /templates\[\]\.(createdAt|updatedAt|id|name!)$/
    const differing = [
      ...wanted.filter((field) => !field.endsWith('!') && !taken.includes(field)),
      // What the items of a new, optional list require breaks nobody.
      ...taken.filter(
        (field) => field.endsWith('!') && !wanted.includes(field) && !/\.(limits|ifLimits)\[\]\./.test(field),
      ),
    ]
    expect(differing.filter((field) => !setByPlatform.test(field))).toEqual([])

    const [[status, answer]] = Object.entries(theirs.responses)
    const given = fieldsOf(served, json(ours.responses[status]))
    // A project's environments have no ceiling, and a `max` without a value is left out.
    expect(
      fieldsOf(contract, json(answer)).filter(
        (field) => !given.includes(field) && !field.endsWith('.envs.max'),
      ),
    ).toEqual([])
  })

  test('its own examples work, and all 18 answers fit its schemas', async () => {
    const team = await server.createTeam()
    const fits = conformanceTo(contract)
    const called = new Set()
    const values = { project_env: 'my-app-production', method_path: 'POST:::/webhooks' }
    async function call(method, template, change = (example) => example) {
      const { requestBody, responses, parameters = [] } = contract.paths[template][method]
      const names = parameters
        .map((each) => resolve(contract, each))
        .filter((each) => each.in === 'query' && values[each.name])
      const query = new URLSearchParams(names.map(({ name }) => [name, values[name]]))
      const path = `${template.replace(/{(\w+)}/, (_, name) => encodeURIComponent(values[name]))}?${query}`
      const answer = await team.rest(
        method.toUpperCase(),
        path,
        change(requestBody?.content['application/json'].example),
      )
      expect(String(answer.status), JSON.stringify(answer.body)).toBe(Object.keys(responses)[0])
      fits(method, path, answer)
      called.add(method + template)
      return answer.body
    }

    await call('post', '/project')
    expect((await call('put', '/project/{project_env}')).env.url).toBe('https://api.myapp.com')
    const [{ id: templateId }] = (await call('get', '/client/templates')).data
    const client = await call('post', '/client', (example) => ({
      ...example,
      templateId,
      keys: [{ ...example.keys[0], expiresAt: '2099-12-31T23:59:59Z' }],
    }))
    const [{ id, rawKey }] = client.keys
    values.client_uuid = client.id
    await call('post', '/endpoint')
    await call('put', '/endpoint/{method_path}')
    expect((await call('post', '/client/{client_uuid}')).success).toBe(false)
    const verdict = await call('post', '/client/{client_uuid}', (example) => ({
      ...example,
      timestamp: new Date().toISOString(),
      headers: { ...example.headers, 'X-API-Key': rawKey },
    }))
    expect(verdict.success).toBe(true)
    server.clock.set('2026-03-14T20:45:00Z')
    await call('put', '/client/{client_uuid}', (example) => ({
      ...example,
      keys: [{ ...example.keys[0], id }],
    }))
    server.clock.set(Date.now())
    for (const [method, path] of promised) if (method === 'get') await call(method, path)
    for (const [method, path] of promised.toReversed()) if (method === 'delete') await call(method, path)
    expect(called.size).toBe(18)
  })

  test('an answer that strays from the document is noticed', () => {
    const answer = {
      status: 200,
      headers: new Headers({ 'content-type': 'application/json' }),
      body: { publicKey: 1 },
    }
    expect(() => conformanceTo(served)('GET', '/channel', answer)).toThrow('not as documented')
  })
})

test.each([
  ['GET', '/nothing', undefined, 404, 'No such route'],
  ['PATCH', '/client', {}, 405, 'takes GET, POST'],
  [
    'POST',
    '/project',
    '{"slug": sk_live_secret',
    400,
    /^The request body is not valid JSON( at position \d+)?\.$/,
  ],
  ['POST', '/project', [], 400, 'must be a JSON object'],
  ['GET', '/client/42', undefined, 400, /^client_uuid: must be a UUID/],
  ['GET', '/client?limit=1e3', undefined, 400, /^limit: /],
  ['GET', '/client?page=1&page=2', undefined, 400, 'page: must be given once'],
  [
    'POST',
    `/client?project_env=${projectEnv}`,
    [{ name: 'A', type: 'person' }, { type: 'person' }],
    400,
    /^1\.name: /,
  ],
  ['POST', `/credential?project_env=${projectEnv}`, {}, 400, 'belongs in the body'],
  ['DELETE', `/client/${await ids.clientId()}?key_id=1`, undefined, 400, 'key_id: is no parameter'],
])('%s %s is refused with its cause', async (method, path, sent, status, cause) => {
  const { body, headers } = await rest(method, path, sent)
  expect(body).toMatchObject({ status, error: expect.stringMatching(cause) })
  expect(headers.get('cache-control')).toBe('no-store')
})

test('a blank keyId does not delete the whole client', async () => {
  const path = `/client/${await ids.clientId()}`
  expect((await rest('DELETE', `${path}?keyId=`)).status).toBeOneOf([400, 404])
  expect((await rest('GET', path)).status).toBe(200)
})

test('a byte-order mark, blank filters and unescaped slashes in a method_path are all read', async () => {
  const endpoint = JSON.stringify({ method: 'GET', path: '/a/:id/100%', name: 'A' })
  expect((await rest('POST', `/endpoint?project_env=${projectEnv}`, `\uFEFF${endpoint}`)).status).toBe(201)
  expect((await rest('GET', `/endpoint/GET:::/a/:id/100%25?project_env=${projectEnv}`)).body.name).toBe('A')
  expect((await rest('GET', '/client?type=&page=')).status).toBe(200)
})

test('a body without a declared length is read, up to the same limit', async () => {
  const post = (text: string) =>
    fetch(`${server.url}/api/v1/credential`, {
      method: 'POST',
      headers: { 'x-api-key': serverKey },
      body: new Blob([text]).stream(),
      duplex: 'half',
    })
  expect((await (await post('{"name":"Zoë"}')).json()).name).toBe('Zoë')
  expect((await post(' '.repeat(2 ** 20 + 1))).status).toBe(413)
})

test('X-Forwarded-For counts only from a trusted proxy', async () => {
  const platform = {
    ...server.platform,
    settings: { ...server.platform.settings, trustedProxies: ['10.0.0.0/8'] },
  }
  async function addressFrom(peer: string) {
    const app = new Hono().get('/', (context) =>
      context.text(callersOf(platform, () => peer)(context).address()),
    )
    return (
      await app.request('/', { headers: { 'x-forwarded-for': '192.0.2.1, 203.0.113.7, 10.0.0.2' } })
    ).text()
  }
  expect([await addressFrom('10.0.0.1'), await addressFrom('192.0.2.9')]).toEqual([
    '203.0.113.7',
    '192.0.2.9',
  ])
})

describe('an envelope', async () => {
  const channel = await openChannel(server)
  const frame = (fields: object) => channel.seal({ serverKey, sentAt: server.clock.now(), ...fields })

  test('carries a check and its server key, once', async () => {
    const envelope = frame({ projectEnv, checks: [{ key: await ids.key() }] })
    const sealed = { sealed: true, body: { requestIv: envelope.iv } }
    expect(await channel.post('/validate', envelope)).toMatchObject({
      ...sealed,
      body: { ...sealed.body, verdicts: [{ success: true }] },
    })
    expect(await channel.post('/validate', envelope)).toMatchObject({ ...sealed, status: 409 })
  })

  test('works on any route with a body, with an array too, and with the key in a header', async () => {
    const clients = [{ name: 'Sealed', type: 'person' }]
    const path = `/client?project_env=${projectEnv}`
    const created = { status: 201, sealed: true, body: { body: clients } }
    expect(await channel.post(path, frame({ body: clients }))).toMatchObject(created)
    expect(await channel.post(path, channel.seal(clients), { 'x-api-key': serverKey })).toMatchObject(created)
  })

  test.each([
    [{ serverKey: 'sk_live_unknown' }, 401, 'UNAUTHENTICATED'],
    [{ sentAt: 1 }, 401, 'STALE_ENVELOPE'],
    [{ projectEnv: 'no-such' }, 404, 'NOT_FOUND'],
    [{ projectEnv: 1 }, 400, 'INVALID_INPUT'],
  ])('with %j gets a sealed error', async (fields, status, code) => {
    expect(await channel.post('/sdk/secrets', frame(fields))).toMatchObject({
      status,
      sealed: true,
      body: { code, status },
    })
  })
})
