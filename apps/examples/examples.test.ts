import { expect, it } from 'vitest'
import { runExample } from './testing/run.ts'

const json = { 'content-type': 'application/json' }
const DELETE = { path: '/orders/1', method: 'DELETE' }

it.for([
  ['express/server.js', DELETE],
  ['fastify/server.js', DELETE],
  ['hono/server.js', DELETE],
  ['node/server.js', DELETE],
  ['fetch/server.js', DELETE],
  ['nestjs/server.ts', DELETE],
  ['trpc/server.js', { path: '/orders.delete', method: 'POST', headers: json, body: '{}' }],
  [
    'yoga/server.js',
    { path: '/graphql', method: 'POST', headers: json, body: '{"query":"mutation{deleteOrder(id:1)}"}' },
  ],
])(
  '%s answers the request that it prints, and guards its routes',
  async ([file, remove], { onTestFinished }) => {
    const { key, url, origin } = await runExample(file, onTestFinished)
    const headers = { 'x-api-key': key }
    expect(await (await fetch(url, { headers })).text()).toContain('{"id":"1","tenant":"acme"}')
    expect((await fetch(url)).status).toBe(401)
    expect((await fetch(`${origin}/health`)).status).toBe(200)
    const refused = await fetch(origin + remove.path, {
      ...remove,
      headers: { ...remove.headers, ...headers },
    })
    expect(refused.status).toBe(403)
  },
)
