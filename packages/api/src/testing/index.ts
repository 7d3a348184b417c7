import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { InputOf } from '@apikee/core'
import { createTestPlatform } from '@apikee/core/testing'
import { getRequestListener } from '@hono/node-server'
import { createApi } from '../api.ts'
import { type Check, conformanceTo } from './conformance.ts'
import { restClient } from './rest.ts'

export type { Rest, RestAnswer } from './rest.ts'

/** The API over real HTTP on a free loopback port. Pass another one's `databaseUrl` and `clock` for a second node. */
export async function startTestServer(options: Parameters<typeof createTestPlatform>[0] = {}) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const test = await createTestPlatform({ publicUrl: url, ...options })
  server.on('request', getRequestListener(createApi(test.platform).fetch))

  let check: Promise<Check> | undefined
  const servedDocument = () =>
    (check ??= fetch(`${url}/api/v1/openapi.json`).then(async (response) =>
      conformanceTo(await response.json()),
    ))

  /** Calls REST with these headers, and throws if an answer is not as the served document says. */
  const restWith = (headers: Record<string, string>) => restClient(url, headers, servedDocument)

  /** A new team with a `*` server key, and `rest` that sends it. */
  async function createTeam(name?: string) {
    const team = await test.createTeam(name)
    async function createServerKey(input: Partial<InputOf<'credential.create'>> = {}): Promise<string> {
      return (await team.run('credential.create', { name: 'Test key', scopes: ['*'], ...input })).rawKey
    }
    const serverKey = await createServerKey()
    return { ...team, serverKey, createServerKey, rest: restWith({ 'x-api-key': serverKey }) }
  }

  async function close() {
    server.close()
    server.closeAllConnections()
    await test.close()
  }

  return { ...test, url, rest: restWith({}), restWith, createTeam, close }
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>
export type TestTeam = Awaited<ReturnType<TestServer['createTeam']>>
