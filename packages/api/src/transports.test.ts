import { request } from 'node:http'
import { afterAll, describe, expect, test } from 'vitest'
import { startTestServer } from './testing/index.ts'
import { outcome, TRANSPORTS } from './testing/transports.ts'
import { createWorld, PASSWORD } from './testing/world.ts'

const server = await startTestServer()
afterAll(server.close)
// Midday, so that no window ends during a test.
server.clock.set(`${new Date().toISOString().slice(0, 10)}T12:30:00Z`)

describe.each(Object.entries(TRANSPORTS))('through %s', async (_, connect) => {
  const team = await server.createTeam()
  const send = connect(server, { 'x-api-key': team.serverKey })
  const projectEnv = 'shop-production'
  const templates = [{ name: 'Free', rateLimitHour: 2, maxClients: 3 }]
  const acme = { projectEnv, name: 'Acme', type: 'company' }

  test('a key is issued, limited, rotated and revoked, and all of it is on record', async () => {
    expect(
      await send('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production', templates }] }),
    ).toMatchObject({ slug: 'shop' })
    const [{ id: templateId }] = (await send('template.list', { projectEnv })).data
    const metadata = { owner: 'Zoë', nested: [1, null] }
    const client = await send('client.create', { ...acme, templateId, metadata, keys: [{ name: 'First' }] })
    expect(client).toMatchObject({ project_env: projectEnv, status: 'active', metadata })
    const [{ id: keyId, rawKey }] = client.keys
    const check = async (key) => {
      const { verdicts } = await send('validation.batch', {
        projectEnv,
        checks: [{ key, methodPath: 'GET:::/orders/:id' }],
      })
      return verdicts[0].reason ?? 'admitted'
    }

    expect([await check(rawKey), await check(rawKey), await check(rawKey)]).toEqual([
      'admitted',
      'admitted',
      'RATE_LIMITED',
    ])
    await send('template.update', { templateId, rateLimitHour: null })
    const next = await send('key.rotate', { keyId, graceSeconds: 60 })
    await send('key.revoke', { keyId })
    expect([await check(rawKey), await check(next.rawKey)]).toEqual(['REVOKED', 'admitted'])

    const updated = await send('client.update', { clientId: client.id, metadata: null })
    expect(updated).toMatchObject({ name: 'Acme', metadata: null, templateId, stats: { total: 5, error: 2 } })
    expect(JSON.stringify(updated)).not.toContain(next.rawKey)
    const refusals = await send('log.list', { projectEnv, status: 'error' })
    expect(refusals.data.map(({ reason }) => reason).sort()).toEqual(['RATE_LIMITED', 'REVOKED'])
    expect((await send('endpoint.get', { projectEnv, methodPath: 'GET:::/orders/:id' })).stats.total).toBe(5)
    expect((await send('audit.list', { action: 'key.revoke' })).data).toMatchObject([
      { actor: { label: 'Test key' } },
    ])

    await send('client.delete', { clientId: client.id })
    expect(await outcome(send('client.get', { clientId: client.id }))).toBe('NOT_FOUND')
  })

  test('bad input names its field, a clash is a conflict, and a failed batch writes nothing', async () => {
    const bad = [
      ['name', { name: 'a\0b' }],
      ['keys.0.expiresAt', { keys: [{ expiresAt: '2027-02-30T00:00:00Z' }] }],
      ['ipWhitelist.0', { ipWhitelist: ['10.0.0.0/33'] }],
      ['templateId', { templateId: 'clt_abc123' }],
      ['metadata', { metadata: { text: 'x'.repeat(70_000) } }],
    ]
    for (const [field, fields] of bad) {
      await expect(send('client.create', { ...acme, ...fields })).rejects.toMatchObject({
        code: 'INVALID_INPUT',
        issues: [{ field }],
      })
    }
    expect(await outcome(send('project.create', { slug: 'shop', name: 'Again' }))).toBe('CONFLICT')
    const [{ id: templateId }] = (await send('template.list', { projectEnv })).data
    const clients = ['a', 'b', 'c', 'd'].map((name) => ({ name, type: 'person', templateId }))
    expect(await outcome(send('client.createMany', { projectEnv, clients }))).toBe('CONFLICT')
    expect((await send('client.list', { projectEnv })).pagination.total).toBe(0)

    const racing = await Promise.all(
      clients.map((client) => outcome(send('client.create', { projectEnv, ...client }))),
    )
    expect(racing.sort()).toEqual(['CONFLICT', 'OK', 'OK', 'OK'])
    expect((await send('client.list', { projectEnv, name: '%' })).data).toEqual([])
  })

  test('a body over 1 MiB is refused by the name of the limit', async () => {
    const refused = send('client.create', { ...acme, name: 'x'.repeat(2 ** 20) })
    await expect(refused).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('1 MiB'),
    })
  })
})

const { user, session } = await (await createWorld(server)).user()
const credentials = { email: user.email, password: PASSWORD }
const mutation = (query: string, input?: object) => ['/graphql', { query, variables: { input } }]
const CALLS = {
  REST: {
    signIn: ['/api/v1/account/sign-in', credentials],
    change: ['/api/v1/credential', {}],
    signOut: ['/api/v1/account/sign-out', {}],
  },
  tRPC: {
    signIn: ['/trpc/account.signIn', credentials],
    change: ['/trpc/credential.create', {}],
    signOut: ['/trpc/account.signOut', {}],
  },
  GraphQL: {
    signIn: mutation(
      'mutation($input: AccountSignInInput!) { accountSignIn(input: $input) { user { id } } }',
      credentials,
    ),
    change: mutation('mutation { credentialCreate { id } }'),
    signOut: mutation('mutation { accountSignOut { success } }'),
  },
}

/** Through node:http, since `fetch` does not let a caller set the headers that a browser sets. */
function post([path, body], headers) {
  return new Promise<{ code: string; cookie?: string }>((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } }
    request(server.url + path, options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString()
      resolve({
        code: /"code":"([A-Z_]+)"/.exec(text)?.[1] ?? 'OK',
        cookie: response.headers['set-cookie']?.[0],
      })
    })
      .on('error', reject)
      .end(JSON.stringify(body))
  })
}

describe.each(Object.entries(CALLS))('sessions in %s', (_, { signIn, change, signOut }) => {
  const cookie = `apikee_session=${session.token}`

  test('signing in past a stale cookie sets a new one, which signing out ends', async () => {
    const signedIn = await post(signIn, { cookie: 'apikee_session=stale' })
    expect(signedIn.cookie).toMatch(
      /^apikee_session=[^;]+; Max-Age=[1-9]\d+; Path=\/; HttpOnly; SameSite=Lax$/,
    )
    const headers = { cookie: signedIn.cookie.split(';')[0] }
    expect((await post(change, headers)).code).toBe('OK')
    const signedOut = await post(signOut, {
      ...headers,
      host: 'keys.example.com',
      origin: 'https://keys.example.com',
    })
    expect(signedOut.cookie).toMatch(/^apikee_session=; Max-Age=0;.* Secure/)
    expect((await post(change, headers)).code).toBe('UNAUTHENTICATED')
  })

  test.each([
    { origin: 'https://other.example', 'sec-fetch-site': 'cross-site' },
    { origin: 'http://127.0.0.1:1', 'sec-fetch-site': 'same-site' },
    { origin: 'http://other.example' },
    { origin: 'null' },
  ])('a page of another origin can neither use the cookie nor sign in: %j', async (headers) => {
    expect(await post(change, { ...headers, cookie })).toEqual({ code: 'FORBIDDEN' })
    expect(await post(signIn, headers)).toEqual({ code: 'FORBIDDEN' })
    expect((await post(change, { ...headers, authorization: `bearer  ${session.token}` })).code).toBe('OK')
  })

  test.each([
    { host: 'localhost:3000', origin: 'http://localhost:3000', 'sec-fetch-site': 'same-origin' },
    { host: '192.0.2.1:3000', origin: 'http://192.0.2.1:3000' },
    { host: 'upstream:3000', origin: 'https://keys.example.com', 'sec-fetch-site': 'same-origin' },
  ])('the cookie works under any name of the platform: %j', async (headers) => {
    expect((await post(change, { ...headers, cookie })).code).toBe('OK')
  })

  test('a team that the user is not in is not found', async () => {
    const { teamId } = await server.createTeam()
    expect((await post(change, { cookie, 'x-apikee-team': teamId })).code).toBe('NOT_FOUND')
    const download = await server.rest('GET', `/export/logs.csv?team=${teamId}`, undefined, { cookie })
    expect([download.status, download.body.error]).toEqual([404, expect.stringMatching(/team/i)])
  })
})
