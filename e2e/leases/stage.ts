import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { Apikee } from '@apikee/client'
import postgres from 'postgres'
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { createShop } from '../support/shop.ts'

// A starved machine may let a session lapse at any moment, so no test needs one particular request to be leased.
// Each repeats its requests until the log shows that some were, and then holds all of them to the same result.

export const PATIENCE = { timeout: 60_000, interval: 25 }
export const LIMIT = 1_000_000

export type Stage = Awaited<ReturnType<typeof openStage>>
export type Customer = Awaited<ReturnType<Stage['addCustomer']>>

/** A shop on a running platform, with a view of its books. */
export async function openStage(server: TestServer, databaseUrl: string) {
  let sql = postgres(databaseUrl, { max: 1 })
  const shop = await createShop(server, { rateLimitMonth: LIMIT })
  const { serverKey, projectEnv, templateId } = shop

  return {
    server,
    shop,
    query: (text: string) => sql.unsafe(text),
    close: () => sql.end(),

    async useDatabase(url: string): Promise<void> {
      await Promise.all([server.restart({ DATABASE_URL: url }), sql.end()])
      sql = postgres(url, { max: 1 })
    },

    connect(options = {}): Apikee {
      const patient = { failOpen: false, serverTimeout: 30_000, onError() {} }
      const apikee = new Apikee({ serverKey, projectEnv, leases: true, ...patient, ...options })
      onTestFinished(() => apikee.close())
      return apikee
    },

    async addCustomer(fields = {}) {
      const keys = [{ name: 'Key', scopes: ['read'] }]
      const input = { name: 'Customer', type: 'company', templateId, keys, ...fields }
      const client = await shop.rest('POST', `/client?project_env=${projectEnv}`, input)
      const rows = async () => [
        ...(await sql`
          select path, method_path, cost, reason, grant_id is not null as leased
          from request_logs where client_id = ${client.id}`),
      ]
      const countGrants = async () =>
        (await sql`select from lease_grants where client_id = ${client.id}`).length
      const countLeased = async () => (await rows()).filter(({ leased }) => leased).length
      return {
        id: client.id,
        key: client.keys[0].rawKey,
        keyId: client.keys[0].id,
        rows,
        countGrants,
        countLeased,

        /** As the owner sees them, with their outcomes. */
        async logs() {
          const entries = []
          for (let cursor = ''; cursor !== null; ) {
            const query = `clientId=${client.id}&limit=100${cursor && `&cursor=${cursor}`}`
            const page = await shop.rest('GET', `/project/${projectEnv}/logs?${query}`)
            entries.push(...page.data)
            cursor = page.nextCursor
          }
          return entries
        },

        /** Repeats `call` until the log has more rows that a lease served. */
        async untilLeased(call: () => Promise<unknown>): Promise<void> {
          const before = await countLeased()
          await vi.waitFor(async () => {
            await call()
            expect(await countLeased()).toBeGreaterThan(before)
          }, PATIENCE)
        },

        /** No unit is held, and the limits count what the log shows. */
        async expectBalance(): Promise<void> {
          const [{ used }] =
            await sql`select month_used::int as used from counters where subject_id = ${client.id}`
          const logged = (await rows()).reduce((sum, { cost, reason }) => sum + (reason ? 0 : cost), 0)
          expect({ grants: await countGrants(), used }).toEqual({ grants: 0, used: logged })
        },
      }
    },
  }
}

/** One platform for the tests of a file or a `describe`. */
export function useStage(): Stage {
  const stage = {} as Stage
  beforeAll(async () => {
    const databaseUrl = await createTestDatabase()
    Object.assign(stage, await openStage(await startPlatform({ databaseUrl }), databaseUrl))
  })
  afterAll(() => Promise.all([stage.close?.(), stage.server?.close()]))
  return stage
}

/** Calls with a path of their own each, so that the log can be compared with what was served. */
export function createCaller(key: string) {
  const served: string[] = []
  return {
    served,
    async call(apikee: Apikee, path = '/orders/:id') {
      const url = `/${randomUUID()}`
      const verdict = await apikee.validate(key, { method: 'GET', path, url })
      if (verdict.ok) served.push(url)
      return verdict
    },
  }
}

export async function expectLoggedOnce(customer: Customer, served: string[]): Promise<void> {
  const admitted = (await customer.rows()).filter(({ reason }) => !reason)
  expect(admitted.map(({ path }) => path).sort()).toEqual(served.toSorted())
}

type Trouble = 'refuse' | 'dropAnswer' | 'stall' | undefined

/** An HTTP proxy. `trouble` says what becomes of the calls to each route. */
export async function startFront(target: string) {
  const front = { url: '', troubled: 0, trouble: (_route: string): Trouble => undefined }
  const server = createServer((call, response) => {
    const trouble = front.trouble(call.url as string)
    if (trouble) front.troubled++
    if (trouble === 'stall') return
    if (trouble === 'refuse') return void response.writeHead(502).end()
    const onward = request(target + call.url, { method: call.method, headers: call.headers }, (answer) => {
      if (!trouble) return void answer.pipe(response.writeHead(answer.statusCode as number))
      answer.resume()
      response.writeHead(504).end()
    })
    call.pipe(onward).on('error', () => response.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  front.url = `http://127.0.0.1:${server.address().port}`
  return front
}
