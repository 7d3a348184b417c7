import { Apikee } from '@apikee/client'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { startTestServer, type TestServer } from '../../packages/api/src/testing/index.ts'
import { start } from '../../packages/client/src/guard/testing/app.ts'
import { FRAMEWORKS } from '../../packages/client/src/guard/testing/frameworks.ts'
import { type Environment, LIMIT, meteringCases } from '../../packages/client/src/guard/testing/metering.ts'
import { requestCases, SECRET } from '../../packages/client/src/guard/testing/requests.ts'
import { createEnvironment } from './testing/environment.ts'

let server: TestServer
let environment: Environment

beforeAll(async () => {
  server = await startTestServer()
  environment = await createEnvironment(server)
})
afterAll(() => server.close())

describe.each(FRAMEWORKS)('$name in server mode', (framework) => {
  requestCases(framework, () => environment.options)
  meteringCases(framework, () => environment)
})

const named = (name) => FRAMEWORKS.find((framework) => framework.name === name)
const twelve = (item) => Array.from({ length: LIMIT + 2 }, () => item)

it.each([
  ['tRPC on node:http', `/${twelve('orders.get')}?batch=1`, {}],
  [
    'Yoga',
    '/graphql',
    {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(twelve({ query: '{ order { tenant } }' })),
    },
  ],
])('%s charges every call of a batch', async (name, path, call) => {
  const app = await start(named(name), { app: [{ guard: environment.options }] })
  await app.send(path, { ...call, key: (await environment.addCustomer()).key })
  expect(app.handled).toHaveLength(LIMIT)
})

it('registers two endpoints for 1,000 ids and 1,000 unknown paths', async () => {
  const own = await createEnvironment(server)
  const app = await start(named('Express 5'), { app: [{ guard: own.options }] })
  const key = await new Apikee({ secret: SECRET }).create('acme')
  for (let first = 0; first < 1000; first += 25) {
    const ids = Array.from({ length: 25 }, (_, at) => first + at)
    await Promise.all(
      ids.flatMap((id) => [app.send(`/users/${id}`, { key }), app.send(`/no/${id}`, { key })]),
    )
  }
  expect(app.handled).toHaveLength(1000)
  expect((await own.endpoints()).sort()).toEqual(['/*', '/users/:id'])
})

it("does not let one environment's verdict stand in for another's", async () => {
  const other = await createEnvironment(server)
  const app = await start(named('Express 5'), {
    app: [{ guard: environment.options }],
    route: [{ guard: other.options }],
  })
  expect((await app.order(await environment.addCustomer())).status).toBe(401)
  expect(app.handled).toEqual([])
})

it('prices a request with a function of its route', async () => {
  const cost = ({ route }) => (route === '/users/:id' ? 3 : 1)
  const app = await start(named('node:http'), { app: [{ guard: { ...environment.options, cost } }] })
  const customer = await environment.addCustomer()
  expect((await app.send('/users/1', customer)).headers['x-ratelimit-remaining']).toBe('7')
  expect((await app.order(customer)).headers['x-ratelimit-remaining']).toBe('6')
})
