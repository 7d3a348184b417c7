import { auditServer } from 'graphql-http'
import { afterAll, expect, test } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { graphql } from '../testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
const url = `${server.url}/graphql`

test('passes every audit of GraphQL over HTTP', async () => {
  const results = await auditServer({ url })
  const failed = results.flatMap((each) => (each.status === 'ok' ? [] : `${each.name}: ${each.reason}`))
  expect(failed).toEqual([])
  expect(results).toHaveLength(61)
})

const { serverKey } = await server.createTeam()
const RESPONSE_TYPE = 'application/graphql-response+json'

test.each([
  [{ accept: '*/*' }, 'application/json'],
  [{ accept: 'application/json, text/plain, */*' }, 'application/json'],
  [{ accept: `${RESPONSE_TYPE}, application/json;q=0.9` }, 'application/json'],
  [{ accept: 'application/json', 'x-api-key': serverKey }, 'application/json'],
  [{ accept: 'application/json', authorization: 'Bearer token' }, 'application/json'],
  [{ accept: 'application/json', cookie: 'apikee_session=token' }, 'application/json'],
  [{ accept: `${RESPONSE_TYPE}, application/json;q=0` }, RESPONSE_TYPE],
])('a wrong document stays a 400 (%#)', async (headers, type) => {
  const answer = await graphql(server, headers, '{ nothing }')
  expect([answer.status, answer.headers.get('content-type')]).toEqual([400, type])
})

test('a limit or a malformed request keeps its status where a wrong document gets 200', async () => {
  const ask = (query) => graphql(server, { accept: 'application/json' }, query)
  expect(await ask('{')).toMatchObject({ status: 200, errors: [{ extensions: { status: 400 } }] })
  expect((await ask('['.repeat(100))).status).toBe(413)
  expect((await ask(undefined)).status).toBe(400)
})
