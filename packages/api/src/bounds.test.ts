import { createTRPCUntypedClient, httpBatchLink } from '@trpc/client'
import { afterAll, describe, expect, test } from 'vitest'
import { startTestServer } from './testing/index.ts'
import { graphql, outcome, TRANSPORTS } from './testing/transports.ts'

let onQuery = (_text: string) => {}
const server = await startTestServer({ onQuery: (text) => onQuery(text) })
afterAll(server.close)
const { pool } = server.platform

const SIZE_LIMIT = 'size limit of 32 MiB'
const refusedBy = (limit: string) => ({ code: 'TOO_LARGE', message: expect.stringContaining(limit) })
const errorOf = (limit: string) => ({
  message: expect.stringContaining(limit),
  extensions: { code: 'TOO_LARGE' },
})
const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))
const aliases = (count: number, field: string) => times(count, (n) => `a${n}: ${field}`).join(' ')

/** As large as metadata may be: in one string, and in as many values as fit. */
const LONG = { text: 'x'.repeat(65_000) }
const DENSE = { list: times(32_000, () => 0) }

async function createShop(clientCount: number, keysEach = 0) {
  const team = await server.createTeam()
  const project = await team.run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'live' }] })
  const clients = await team.run('client.createMany', {
    clients: times(clientCount, (n) => ({
      name: `Client ${n}`,
      type: 'company' as const,
      keys: times(keysEach, (place) => ({ name: `Key ${place}` })),
    })),
  })
  const envId = project.envs.list[0].id
  const headers = { 'x-api-key': team.serverKey }
  return {
    ...team,
    envId,
    clients,
    headers,
    ask: (query: string, variables?: object) => graphql(server, headers, query, variables),
    batch: createTRPCUntypedClient({ links: [httpBatchLink({ url: `${server.url}/trpc`, headers })] }),
    fill: (table: string, metadata: object) =>
      pool`update ${pool(table)} set metadata = ${JSON.stringify(metadata)}::text::jsonb where env_id = ${envId}`,
  }
}

const shop = await createShop(100)
await shop.fill('clients', LONG)

describe('a team that has stored more than one answer holds', async () => {
  const heavy = await createShop(2, 70)
  await heavy.fill('keys', DENSE)
  const clientId = heavy.clients[0].id

  test.each(Object.keys(TRANSPORTS))('%s refuses the page by name, and gives a lighter one', async (name) => {
    const send = TRANSPORTS[name](server, heavy.headers)
    await expect(send('client.list')).rejects.toMatchObject(refusedBy(SIZE_LIMIT))
    const { data } = await send('client.list', { maxKeys: 1 })
    expect(data).toMatchObject(times(2, () => ({ keyCount: 70, keys: [{ name: 'Key 69' }] })))
  })

  test('a client can still be suspended, given a key and deleted', async () => {
    const changed = await heavy.run('client.update', { clientId, status: 'suspended', keys: [{}] })
    expect(changed).toMatchObject({ status: 'suspended', keyCount: 71 })
    expect(changed.keys.length).toBeLessThan(71)
    expect(changed.keys.at(-1).rawKey).toMatch(/^apikee_/)
    expect(await heavy.run('client.delete', { clientId })).toMatchObject({ revokedKeys: 71 })
  })

  test('an export comes whole, in shorter pages', async () => {
    const many = await createShop(70)
    await many.fill('clients', DENSE)
    const { body } = await many.rest('GET', '/export/clients.json')
    expect(body.map(({ id }) => id)).toEqual(many.clients.map(({ id }) => id))
  })
})

test('a full page of the largest metadata is answered', async () => {
  const { body } = await shop.rest('GET', '/client?limit=100')
  expect(body.data.map(({ metadata }) => metadata)).toEqual(times(100, () => LONG))
})

test('revocation goes through more keys than one statement reads', async () => {
  const { clients, envId, run } = await createShop(1)
  await pool`
    insert into keys (hash, id, env_id, client_id, key_prefix, key_suffix, scopes, environment, origin, created_at, updated_at)
    select sha256(n::text::bytea), n, ${envId}, ${clients[0].id}, '', '', '{}', 'live', 'imported', now(), now()
    from generate_series(1, 20001) as n`
  expect(await run('client.delete', { clientId: clients[0].id })).toMatchObject({ revokedKeys: 20_001 })
})

test('a list of wrong values is reported by its first few, however long', async () => {
  const send = TRANSPORTS.REST(server, shop.headers)
  const client = { name: 'A', type: 'company' }
  const wrong = { scopes: times(500, () => 0) }
  const error = await send('client.create', { ...client, keys: times(50, () => wrong) }).catch((each) => each)
  expect(error.issues.map(({ field }) => field)).toEqual(times(20, (n) => `keys.0.scopes.${n}`))
  const clients = [{ ...client, keys: times(1000, () => wrong) }]
  const { issues } = await send('client.createMany', { clients }).catch((each) => each)
  expect(issues.map(({ field }) => field)).toEqual(['0.keys.0.scopes.0'])
})

test.each([
  ['/api/v1/client', '{"name":"A","type":"company","metadata":{"a":DEEP}}'],
  ['/trpc/client.create', '{"name":"A","type":"company","metadata":{"a":DEEP}}'],
  [
    '/graphql',
    '{"query":"mutation($a:JSON){clientCreate(input:{name:\\"A\\",type:company,metadata:{a:$a}}){id}}","variables":{"a":DEEP}}',
  ],
])('%s names the depth limit for JSON that is deeper than the stack', async (path, template) => {
  const response = await fetch(server.url + path, {
    method: 'POST',
    headers: { ...shop.headers, 'content-type': 'application/json' },
    body: template.replace('DEEP', '['.repeat(50_000) + ']'.repeat(50_000)),
  })
  expect(await response.text()).toContain('at most 32 levels deep')
})

describe('a tRPC batch', () => {
  const codeOf = (call) => outcome(call.catch((error) => Promise.reject(error.data)))

  test('shares one size limit', async () => {
    const outcomes = await Promise.all(
      times(100, () => codeOf(shop.batch.query('client.list', { limit: 100 }))),
    )
    expect(new Set(outcomes)).toEqual(new Set(['OK', 'TOO_LARGE']))
    expect(outcomes.filter((each) => each === 'OK').length).toBeLessThanOrEqual(5)
  })

  test('makes exactly the changes whose answers it gives', async () => {
    const { batch, clients, fill, envId } = await createShop(70)
    await fill('clients', DENSE)
    const outcomes = await Promise.all(
      clients.map(({ id }) => codeOf(batch.mutation('client.update', { clientId: id, name: 'New' }))),
    )
    const renamed = await pool`select id from clients where env_id = ${envId} and name = 'New' order by id`
    expect(outcomes).toContain('TOO_LARGE')
    expect(outcomes[0]).toBe('OK')
    expect(renamed.map(({ id }) => id)).toEqual(
      clients.filter((_, place) => outcomes[place] === 'OK').map(({ id }) => id),
    )
  })

  test.each([
    ['query', 'team.get', undefined, 4],
    ['mutation', 'template.create', { name: 'Plan' }, 1],
  ])('of %s calls leaves the pool to others', async (kind, name, input, atOnce) => {
    let [open, most] = [0, 0]
    onQuery = (text) => {
      if (/^begin/i.test(text)) most = Math.max(most, ++open)
      if (/^commit/i.test(text)) open--
    }
    await Promise.all(times(20, () => shop.batch[kind](name, input)))
    expect(most).toBeGreaterThan(0)
    expect(most).toBeLessThanOrEqual(atOnce)
  })

  test('starts no call after a minute', async () => {
    onQuery = (text) => /^commit/i.test(text) && server.clock.advance(40_000)
    const answers = await Promise.allSettled(
      times(3, () => shop.batch.mutation('template.create', { name: 'Plan' })),
    )
    onQuery = () => {}
    expect(answers.map(({ reason }) => reason?.message)).toEqual([
      undefined,
      undefined,
      expect.stringContaining('time limit of 60 seconds'),
    ])
  })
})

describe('GraphQL', async () => {
  const keyed = await createShop(10, 100)

  test.each([
    [SIZE_LIMIT, shop, `{ clients(first: 100) { nodes { ${aliases(500, 'metadata')} } } }`],
    ['limit of 300000 values', keyed, `{ clients { nodes { keys { ${aliases(900, '__typename')} } } } }`],
    ['cost limit of 100000', keyed, `{ clients { nodes { keys { ${aliases(200, 'projectEnv')} } } } }`],
    ['256 characters in a name', shop, `{ ${'a'.repeat(257)}: __typename }`],
  ])('refuses a query over the %s whole', async (limit, { ask }, query) => {
    const { status, errors, data } = await ask(query)
    expect({ status, errors, data }).toMatchObject({ status: 413, errors: [errorOf(limit)], data: undefined })
  })

  test('bounds introspection, which needs no key', async () => {
    const query = `{ __schema { types { fields { ${aliases(900, 'name')} } } } }`
    expect(await graphql(server, {}, query)).toMatchObject({
      status: 413,
      errors: [errorOf('300000 values')],
    })
  })

  test('bounds the errors of an answer', async () => {
    const query = `mutation($input: ClientCreateInput!) { clientCreate(input: $input) { keys { ${aliases(11, 'client { logs(first: 0) { totalCount } }')} } } }`
    const input = { name: 'A', type: 'company', keys: times(100, () => ({})) }
    const { errors, extensions } = await keyed.ask(query, { input })
    expect(errors.length).toBeLessThanOrEqual(1001)
    expect(errors.at(-1)).toMatchObject(errorOf('limit of 1000 errors'))
    expect(extensions.committed.clientCreate.keys).toHaveLength(100)
  })

  test('hands over the output of a mutation whose selection is refused, and makes no later one', async () => {
    const { ask, run } = await createShop(1)
    const create = (name: string, more = '') =>
      `${name}: clientCreate(input: { name: "${name}", type: company, metadata: $metadata, keys: [{}] }) { keys { rawKey } ${more} }`
    const { data, errors, extensions } = await ask(
      `mutation($metadata: JSON) { ${create('one')} ${create('two', aliases(600, 'metadata'))} ${create('three')} }`,
      { metadata: LONG },
    )
    const withKey = { keys: [{ rawKey: expect.stringMatching(/^apikee_/) }] }
    expect(data).toEqual({ one: withKey, two: null, three: null })
    expect(errors).toMatchObject(['two', 'three'].map((name) => ({ ...errorOf(SIZE_LIMIT), path: [name] })))
    expect(Object.keys(extensions.committed)).toEqual(['two'])
    expect(extensions.committed.two).toMatchObject(withKey)
    const { data: clients } = await run('client.list')
    expect(clients.map(({ name }) => name).sort()).toEqual(['Client 0', 'one', 'two'])
  })

  test('counts a variable at each use', async () => {
    const query = `mutation($a: JSON) { clientCreate(input: { name: "A", type: company, metadata: { list: [${'$a '.repeat(3000)}] } }) { id } }`
    expect(await shop.ask(query, { a: LONG })).toMatchObject({ status: 413, errors: [errorOf('16 MiB')] })
  })

  test('finds one fault with large variables, and does not place the errors of a long text', async () => {
    const signIn = 'mutation($input: AccountSignInInput!) { accountSignIn(input: $input) { user { id } } }'
    const input = Object.fromEntries(times(10_000, (n) => [`field${n}`, 'a marker; ']))
    const { status, errors } = await graphql(server, {}, signIn, { input })
    expect({ status, errors }).toMatchObject({
      status: 400,
      errors: [{ extensions: { code: 'INVALID_INPUT' } }],
    })
    expect(errors[0].message).not.toContain('marker')

    const placesOf = async (lines: number) =>
      (await shop.ask(`${'\n'.repeat(lines)}{ a }`)).errors[0].locations
    expect([await placesOf(9), await placesOf(9000)]).toEqual([[{ line: 10, column: 3 }], undefined])
  })
})
