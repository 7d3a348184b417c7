import { afterAll, describe, expect, test } from 'vitest'
import { createTestProject } from '../../../core/src/testing/project.ts'
import { startTestServer } from '../testing/index.ts'
import { TRANSPORTS } from '../testing/transports.ts'
import { IGNORED_HEADER } from './review.ts'

const server = await startTestServer()
afterAll(server.close)
server.clock.set('2027-02-10T10:59:30Z')
const PAST = '2001-01-01T00:00:00Z'
const FUTURE = '2099-01-01T00:00:00Z'

async function setUp() {
  const { run, projectEnv } = await createTestProject(server)
  const auth = { 'x-api-key': (await run('credential.create', { scopes: ['read', 'write'] })).rawKey }
  const free = await run('template.create', { projectEnv, name: 'Small', rateLimitDay: 2 })
  const pro = await run('template.create', {
    projectEnv,
    name: 'Large',
    rateLimitDay: 200,
    monthlyCredits: 500,
    limits: [{ name: 'search', limit: 50, per: 'hour', routes: ['/search/*'] }],
  })
  const fields = { projectEnv, name: 'Acme', type: 'company', templateId: pro.id }
  const { id: clientId, keys } = await run('client.create', {
    ...fields,
    limits: [{ name: 'week', limit: 900, until: FUTURE }],
    keys: [{ name: 'Main', scopes: ['a', 'b'], limits: [{ name: 'search', limit: 9, per: 'total' }] }],
  })
  const keyId = keys[0].id
  const refs = {
    key: { keyId },
    client: { clientId },
    template: { templateId: free.id },
    environment: { projectEnv },
    project: { projectEnv },
  }
  const read = async (noun) => structuredClone({ ...(await run(`${noun}.get`, refs[noun])), ...refs[noun] })
  /** Someone else's change, a moment after the read. */
  function meanwhile(name, input) {
    server.clock.set(new Date(server.clock.now() + 1000).toISOString())
    return run(name, input)
  }
  return { run, auth, projectEnv, free, pro, clientId, keyId, refs, read, meanwhile }
}

/** `thing` with the value at a path such as `keys.0.status`. */
function edited(thing, path, value) {
  const names = path.split('.')
  const last = names.pop()
  names.reduce((holder, name) => holder[name], thing)[last] = value
  return thing
}

const shared = await setUp()

describe.each(['REST', 'tRPC'])('%s', (transport) => {
  const send = TRANSPORTS[transport](server, shared.auth)
  const changes = async () => (await shared.run('audit.list', { limit: 1 })).data

  test.each([
    ['key.update', 'status', 'disabled', 'enabled: false'],
    ['key.update', 'status', 'suspended', 'enabled: false'],
    ['key.update', 'status', 'expired', 'expiresAt'],
    ['key.update', 'status', 'revoked', 'key.revoke'],
    ['key.update', 'revokedAt', PAST, 'key.revoke'],
    ['key.update', 'blockedUntil', FUTURE, 'enabled: false'],
    ['key.create', 'status', 'disabled', 'enabled: false'],
    ['key.rotate', 'scopes', ['a'], 'key.create'],
    ['key.rotate', 'enabled', false, 'key.update'],
    ['key.rotate', 'notBefore', FUTURE, 'key.create'],
    ['client.update', 'keys.0.status', 'revoked', 'key.revoke'],
    ['client.update', 'template', shared.free, 'templateId'],
    ['client.update', 'template.id', shared.free.id, 'templateId'],
    ['client.update', 'template.name', 'Small', 'templateId'],
    ['client.update', 'template.rateLimitMinute', 1, 'template.update'],
    ['client.update', 'rateLimits.day.max', 0, 'templateId'],
    ['client.update', 'template.limits.0.limit', 1, 'template.update'],
    ['client.update', 'template.monthlyCredits', 1, 'template.update'],
    ['client.update', 'limitsInForce.0.limit', 1, 'an item of limits'],
    ['key.update', 'limitsInForce.0.limit', 1, 'an item of limits'],
    ['key.rotate', 'limits.0.limit', 1, 'key.update'],
    ['environment.update', 'templates.list.1.limits', [{ name: 'day', limit: 1 }], 'as an array'],
    ['template.update', 'isDefault', true, 'defaultTemplateId'],
    ['environment.update', 'rateLimits.day.max', 1, 'Send rateLimitDay'],
    ['environment.update', 'clients.max', 1, 'maxClients'],
    ['environment.update', 'templates.list.1.rateLimitDay', 1, 'as an array'],
    ['environment.update', 'templates.list.3', { name: 'New' }, 'as an array'],
    ['project.update', 'env.rateLimitDay', 1, 'singleEnv'],
    ['project.update', 'env.ipWhitelist', ['192.0.2.1'], 'singleEnv'],
    ['project.update', 'envs.list.0.rateLimitDay', 1, 'as an array'],
    ['project.update', 'envs.list.0.url', 'https://api.example', 'as an array'],
    ['project.update', 'envs.list.0.templates.list.1.maxClients', 1, 'as an array'],
  ])(
    '%s refuses an edited %s, says what to send, and changes nothing: %#',
    async (name, path, value, advice) => {
      const before = await changes()
      const { keyId, ...thing } = await shared.read(name.split('.')[0])
      const input = edited(name === 'key.create' ? thing : { ...thing, keyId }, path, value)
      await expect(send(name, input)).rejects.toMatchObject({
        code: 'INVALID_INPUT',
        message: expect.stringMatching(new RegExp(`^${path.split('.')[0]}.*only reports.*${advice}`)),
      })
      expect(await changes()).toEqual(before)
    },
  )

  test('refuses a reported restriction that comes without the rest', async () => {
    const { keyId, projectEnv, clientId, free } = shared
    const client = { projectEnv, name: 'New', type: 'company' }
    for (const [name, input, advice] of [
      ['key.update', { keyId, id: keyId, status: 'revoked' }, 'key.revoke'],
      ['key.update', { keyId, revokedAt: PAST }, 'key.revoke'],
      ['client.update', { clientId, id: clientId, template: { id: free.id } }, 'templateId'],
      ['client.create', { ...client, template: free }, 'templateId'],
      ['client.create', { ...client, credits: 0 }, '/client/{client_uuid}/credits'],
      ['client.update', { clientId, id: clientId, remaining: 5 }, '/client/{client_uuid}/credits'],
      ['key.create', { clientId, credits: { remaining: 5 } }, 'credits.grant'],
      ['key.update', { keyId, remaining: 0 }, '"per": "total"'],
      ['key.update', { keyId, prepaid: true }, 'credits.grant'],
      ['key.update', { keyId, ratelimit: 5 }, 'items of limits'],
      ['template.create', { projectEnv, name: 'New', credits: 5 }, 'monthlyCredits'],
      [
        'client.createMany',
        { projectEnv, clients: [{ ...client, keys: [{ id: 'a', status: 'disabled' }] }] },
        'enabled',
      ],
      ['project.update', { projectEnv, env: { rateLimitDay: 1 } }, 'singleEnv'],
    ]) {
      await expect(send(name, input), name).rejects.toThrow(advice)
    }
  })

  test.each(Object.keys(shared.refs))('takes an unchanged %s back', async (noun) => {
    const thing = await shared.read(noun)
    expect(await send(`${noun}.update`, thing)).toMatchObject({ id: thing.id })
    expect(await shared.read(noun)).toEqual(thing)
  })
})

test('an edit of writable fields is saved, though it leaves the reported ones out of date', async () => {
  const { auth, read, free, pro, projectEnv } = await setUp()
  const send = TRANSPORTS.REST(server, auth)
  for (const [noun, field, values] of [
    ['key', 'enabled', [false, true]],
    ['key', 'expiresAt', [PAST, null]],
    ['client', 'limits', [[], [{ name: 'day', limit: 7, per: 'day' }], []]],
    ['key', 'limits', [[{ name: 'search', limit: 99, per: 'total' }], []]],
    ['client', 'templateId', [free.id, pro.id, null]],
    ['environment', 'rateLimitDay', [5, 50, null]],
    ['environment', 'defaultTemplateId', [free.id, pro.id, null]],
  ]) {
    for (const value of values) {
      const saved = await send(`${noun}.update`, { ...(await read(noun)), [field]: value })
      expect(saved[field], field).toEqual(value === PAST ? new Date(PAST).toISOString() : value)
    }
  }
  const { body, headers } = await server.restWith(auth)('PUT', `/project/${projectEnv}`, {
    ...(await read('project')),
    singleEnv: { ...(await read('project')).env, rateLimitDay: 7 },
  })
  expect([body.env.rateLimitDay, headers.get(IGNORED_HEADER)]).toEqual([7, null])
})

test('a read from before someone else narrowed access is saved, and what it only reports undoes nothing', async () => {
  const { auth, read, meanwhile, pro, keyId, projectEnv } = await setUp()
  const send = TRANSPORTS.REST(server, auth)
  const [client, project] = [await read('client'), await read('project')]
  await meanwhile('template.update', { templateId: pro.id, name: 'Less', rateLimitDay: 20 })
  await meanwhile('environment.update', { projectEnv, rateLimitDay: 30 })
  await meanwhile('key.revoke', { keyId })
  expect(await send('client.update', { ...client, name: 'Renamed' })).toMatchObject({
    name: 'Renamed',
    keys: [],
  })
  const { env } = await send('project.update', project)
  expect([env.rateLimitDay, env.templates.list.at(-1).rateLimitDay]).toEqual([30, 20])
})
