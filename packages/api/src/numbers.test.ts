import { afterAll, describe, expect, test } from 'vitest'
import { startTestServer } from './testing/index.ts'

// Bodies are written as text: JavaScript could not hold these numbers to send them.

const server = await startTestServer()
afterAll(server.close)
const { run, serverKey } = await server.createTeam()
await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
const { id } = await run('client.create', { name: 'Acme', type: 'company' })

async function send(method: string, path: string, body: string): Promise<string> {
  const headers = { 'x-api-key': serverKey, 'content-type': 'application/json' }
  return (await fetch(server.url + path, { method, headers, body })).text()
}
const mutation = (metadata: string) =>
  `clientUpdate(input: {clientId: "${id}", metadata: ${metadata}}) { id }`

describe.each(
  Object.entries({
    REST: (n) => send('PUT', `/api/v1/client/${id}`, `{"metadata":{"ids":[${n}]}}`),
    tRPC: (n) => send('POST', '/trpc/client.update', `{"clientId":"${id}","metadata":{"ids":[${n}]}}`),
    'a GraphQL variable': (n) => {
      const query = JSON.stringify(`mutation ($m: JSON) { ${mutation('$m')} }`)
      return send('POST', '/graphql', `{"query":${query},"variables":{"m":{"ids":[${n}]}}}`)
    },
    'a GraphQL literal': (n) =>
      send('POST', '/graphql', JSON.stringify({ query: `mutation { ${mutation(`{ids: [${n}]}`)} }` })),
  }),
)('metadata through %s', (_, save) => {
  const stored = async () => (await run('client.get', { clientId: id })).metadata

  test('keeps the numbers that it can, and digits in quotes', async () => {
    const kept = '9007199254740991, 12345678901234567000, 6.02e23, 0.10000000000000001, 1.5000000000000000000'
    await save(`${kept}, "a \\" 12345678901234567890"`)
    expect(await stored()).toEqual({
      ids: [9007199254740991, 12345678901234567000, 6.02e23, 0.1, 1.5, 'a " 12345678901234567890'],
    })
  })

  test('refuses a number that would come back as another', async () => {
    await save('1')
    for (const number of [
      '12345678901234567890',
      '-9007199254740993',
      '1234567890123456.789',
      '1e-400',
      '1e400',
    ])
      expect(await save(number), number).toMatch(/metadata: holds a number .* put it in quotes/)
    expect(await stored()).toEqual({ ids: [1] })
  })
})
