import { buildClientSchema, getIntrospectionQuery, validateSchema } from 'graphql'
import { afterAll, expect, test } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { graphql } from '../testing/transports.ts'

let queries = 0
const server = await startTestServer({ onQuery: () => queries++ })
afterAll(server.close)
server.clock.set(Date.now())
const team = await server.createTeam()
const ask = (query: string, variables?: object) =>
  graphql(server, { 'x-api-key': team.serverKey }, query, variables)

const templates = [{ name: 'Free' }, { name: 'Pro' }]
const project = await team.run('project.create', {
  slug: 'shop',
  name: 'Shop',
  envs: [{ type: 'live', templates }],
})
const plans = project.envs.list[0].templates.list
const clients = await team.run('client.createMany', {
  clients: Array.from({ length: 100 }, (_, index) => ({
    name: `Client ${index}`,
    type: 'company',
    templateId: plans[index % 2].id,
    keys: [{ name: 'A' }, { name: 'B' }],
  })),
})
await team.run('validation.batch', {
  checks: clients.map(({ keys }) => ({ key: keys[0].rawKey, methodPath: 'GET:::/orders' })),
})

test('100 clients with keys, template and stats take as many SQL queries as 2', async () => {
  async function list(first: number) {
    const before = queries
    const { data, errors } = await ask(`{ project(slug: "shop") { environments {
      clients(first: ${first}) { nodes { keys { name projectEnv client { name } } template { name } stats { total } environment { type } } }
    } } }`)
    expect(errors).toBeUndefined()
    return { count: queries - before, nodes: data.project.environments[0].clients.nodes }
  }
  await list(1)
  const [few, many] = [await list(2), await list(100)]
  expect(
    many.nodes.filter(({ keys, template, stats }) => keys[1].client && template && stats.total === 1),
  ).toHaveLength(100)
  expect(few.count).toBeGreaterThan(0)
  expect(many.count).toBe(few.count)
})

test.each(['clients', 'logs'])('pages of changing size give each of the %s once', async (field) => {
  const seen = []
  let page = { pageInfo: { hasNextPage: true, endCursor: null } }
  for (let first = 17; page.pageInfo.hasNextPage; first += 6) {
    const query = `query($first: Int, $after: String) { environment {
      page: ${field}(first: $first, after: $after) { totalCount edges { node { id } } pageInfo { hasNextPage endCursor } }
    } }`
    page = (await ask(query, { first, after: page.pageInfo.endCursor })).data.environment.page
    seen.push(...page.edges.map(({ node }) => node.id))
  }
  expect([seen.length, new Set(seen).size, page.totalCount]).toEqual([100, 100, 100])
  const { errors } = await ask(`{ environment { ${field}(after: "junk") { totalCount } } }`)
  expect(errors[0].extensions.issues[0].field).toBe('after')
})

test('every relation of the graph leads somewhere', async () => {
  const used = 'logs { totalCount } usage { totals { total } }'
  const { data, errors } = await ask(
    `query($id: String!, $keyId: String!) {
      client(id: $id) { ${used} allKeys { totalCount } rateLimits { month { count } } }
      key(id: $keyId) { ${used} last: logs { nodes { client { name } } } }
      projects { nodes { environment(type: "live") {
        project { slug } clientCount keyCount defaultTemplate { id } keys { totalCount }
        templates { environment { type } clients { totalCount } } endpoints { nodes { ${used} } }
        overview { totals { total } } usageBreakdown(by: endpoint) { data { total } }
      } } }
    }`,
    { id: clients[0].id, keyId: clients[0].keys[0].id },
  )
  expect(errors).toBeUndefined()
  const counted = (total: number) => ({ logs: { totalCount: total }, usage: { totals: { total } } })
  expect(data).toMatchObject({ client: { ...counted(1), allKeys: { totalCount: 2 } }, key: counted(1) })
  expect(data.key.last.nodes).toEqual([{ client: { name: 'Client 0' } }])
  expect(data.projects.nodes[0].environment).toMatchObject({
    project: { slug: 'shop' },
    keyCount: 200,
    templates: [{ clients: { totalCount: 50 } }, { clients: { totalCount: 50 } }],
    endpoints: { nodes: [counted(100)] },
    usageBreakdown: { data: [{ total: 100 }] },
  })
})

test('a failed mutation leaves the answers of the others, and each sees what came before', async () => {
  const rename = (name: string) =>
    `${name}: templateUpdate(input: { templateId: "${plans[0].id}", name: "${name}", metadata: { a: { b: 1 } } }) { metadata environment { templates { name } } }`
  const { data, errors } = await ask(
    `mutation { ${rename('One')} keyRevoke(input: { keyId: "none" }) { id } ${rename('Two')} }`,
  )
  expect(errors).toMatchObject([{ path: ['keyRevoke'], extensions: { code: 'NOT_FOUND', status: 404 } }])
  expect([data.One, data.Two].map((each) => each.environment.templates[0].name)).toEqual(['One', 'Two'])
  expect(data.Two.metadata).toEqual({ a: { b: 1 } })
})

const chain = (depth: number) =>
  `{ key(id: "${clients[0].keys[0].id}") { ${'previous { '.repeat(depth - 2)}id${' }'.repeat(depth)}`
const doubling = Array.from(
  { length: 30 },
  (_, n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`,
).join(' ')

test('depth 12 and introspection are allowed', async () => {
  expect((await ask(chain(12))).errors).toBeUndefined()
  expect(validateSchema(buildClientSchema((await ask(getIntrospectionQuery())).data))).toEqual([])
})

test.each([
  ['depth limit of 12', chain(13)],
  [
    'cost limit of 100000',
    'query($n: Int = 100) { clients(first: $n) { nodes { allKeys(first: $n) { nodes { logs { totalCount } } } } } }',
  ],
  ['limit of 1000 fields', `{ ...f0 } ${doubling}`],
  ['limit of 1000 fields', '{ ...a } fragment a on Query { ...a }'],
  ['limit of 20 selections', `{ ${'__typename '.repeat(900)} }`],
  ['64 nested brackets', `{ a(b: ${'['.repeat(5000)}`],
])('a query over the %s is refused before the database is asked', async (limit, query) => {
  const before = queries
  const { status, errors } = await ask(query)
  expect({ status, errors }).toMatchObject({
    status: 413,
    errors: [{ message: expect.stringContaining(limit), extensions: { code: 'TOO_LARGE' } }],
  })
  expect(queries).toBe(before)
})

test('lists that are longer than estimated are cut off at the same ceiling', async () => {
  const other = await server.createTeam()
  await other.run('project.create', {
    slug: 'big',
    name: 'Big',
    envs: [{ type: 'live', templates: Array.from({ length: 50 }, (_, n) => ({ name: `Plan ${n}` })) }],
  })
  const query =
    '{ environment { templates { environment { templates { environment { templates { id } } } } } } }'
  const { errors } = await graphql(server, { 'x-api-key': other.serverKey }, query)
  expect(errors[0].extensions.code).toBe('TOO_LARGE')
})

test('a wrong query or variable has a code too, and its value is not quoted', async () => {
  const signIn = 'mutation($input: AccountSignInInput!) { accountSignIn(input: $input) { user { id } } }'
  for (const answer of [
    await ask('{'),
    await ask('{ nothing }'),
    await ask(signIn, { input: { password: 'a marker; Two' } }),
  ]) {
    expect(answer).toMatchObject({ status: 400, errors: [{ extensions: { code: 'INVALID_INPUT' } }] })
    expect(answer.errors[0].message).not.toMatch(/marker|Two/)
  }
})

test('a mutation is refused in a GET, and no origin is allowed to read', async () => {
  const headers = { 'x-api-key': team.serverKey, origin: 'https://other.example' }
  const response = await fetch(`${server.url}/graphql?query=mutation{credentialCreate{id}}`, { headers })
  expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([405, null])
})
