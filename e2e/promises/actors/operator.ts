import { setTimeout as sleep } from 'node:timers/promises'
import type { TestServer } from '../../support/platform.ts'
import { createShop } from '../../support/shop.ts'
import { CLIENTS, FIRST_LIMITS, keysOf } from '../cast.ts'
import { type Books, type Change, now } from '../history.ts'

const STAGING_BATCHES_AT_ONCE = 24
const GIVE_UP_MS = 120_000

export type Operator = Awaited<ReturnType<typeof createOperator>>

/** Sets the shop up, changes it and reads its books, over REST. `pickNode` gives a node that is believed to work. */
export async function createOperator(pickNode: () => TestServer) {
  const shop = await createShop(pickNode())
  let { projectEnv } = shop
  const { id: envId } = await shop.rest('PUT', `/environment/${projectEnv}`, {
    timeZone: zoneFarFromMidnight(),
  })

  const rawKeys = new Map<string, string>()
  const ids = new Map<string, string>()
  const templates = new Map<string, string>()
  for (const name of CLIENTS) {
    const plan = { name, rateLimitMonth: FIRST_LIMITS[name] }
    const { id: templateId } = await shop.rest('POST', `/client/templates?project_env=${projectEnv}`, plan)
    const fields = { name, type: 'company', templateId, keys: keysOf(name).map((key) => ({ name: key })) }
    const client = await shop.rest('POST', `/client?project_env=${projectEnv}`, fields)
    templates.set(name, templateId)
    ids.set(name, client.id)
    for (const key of client.keys) {
      ids.set(key.name, key.id)
      rawKeys.set(key.name, key.rawKey)
    }
  }
  await shop.rest('POST', '/project/shop/environment', { type: 'staging' })
  const tester = { name: 'Load test', type: 'company', keys: [{ name: 'Load test' }] }
  const stagingKey = (await shop.rest('POST', '/client?project_env=shop-staging', tester)).keys[0].rawKey

  /** Every call made here can be repeated without harm, and is, when its node dies or is busy. */
  async function insist(method: string, path: string, body?: unknown) {
    for (const deadline = now() + GIVE_UP_MS; ; await sleep(200)) {
      try {
        return await shop.rest(method, path, body, pickNode().url)
      } catch (error) {
        const isPassing = error instanceof TypeError || /: 503 /.test(String(error))
        if (!isPassing || now() > deadline) throw error
      }
    }
  }

  const changes: Change[] = []
  let queue: Promise<unknown> = Promise.resolve()
  /** One at a time, so that their order is known. */
  function change(what: object, method: string, path: string, body?: unknown): Promise<unknown> {
    queue = queue.then(async () => {
      const from = now()
      await insist(method, path, body)
      changes.push({ ...what, from, to: now() } as Change)
    })
    return queue
  }

  return {
    settings: shop.settings,
    rawKeys,
    changes,
    revoke: (key: string) => change({ kind: 'revoke', key }, 'POST', `/key/${ids.get(key)}/revoke`),
    suspend: (client: string) =>
      change({ kind: 'suspend', client }, 'PUT', `/client/${ids.get(client)}`, { status: 'suspended' }),
    reactivate: (client: string) =>
      change({ kind: 'reactivate', client }, 'PUT', `/client/${ids.get(client)}`, { status: 'active' }),
    setLimit: (client: string, limit: number) =>
      change({ kind: 'setLimit', client, limit }, 'PUT', `/client/templates/${templates.get(client)}`, {
        rateLimitMonth: limit,
      }),

    /** The apps keep the first name. */
    async rename(type: string): Promise<void> {
      await insist('PUT', '/project/shop', { envs: [{ id: envId, type }] })
      projectEnv = `shop-${type}`
    },

    /** A node's first checks open its connections and plan its queries, which a slow machine takes seconds over. */
    async warmUp(node: TestServer): Promise<void> {
      const body = { projectEnv: 'shop-staging', checks: [{ key: stagingKey }] }
      for (let calls = 0; calls < 5; calls++) await shop.rest('POST', '/validate', body, node.url)
    },

    /** Full batches against another environment of the same team. What becomes of them does not matter. */
    async floodStaging(node: TestServer, ms: number): Promise<void> {
      const body = { projectEnv: 'shop-staging', checks: Array(1000).fill({ key: stagingKey }) }
      const end = now() + ms
      const senders = Array.from({ length: STAGING_BATCHES_AT_ONCE }, async () => {
        for (; now() < end; await sleep(100)) {
          await shop.rest('POST', '/validate', body, node.url).catch((error) => {
            if (/: 4\d\d /.test(String(error))) throw error
          })
        }
      })
      await Promise.all(senders)
    },

    async readBooks(): Promise<Books> {
      const books: Books = { charged: [], usage: {} }
      for (let cursor = ''; cursor !== null; ) {
        const page = await insist(
          'GET',
          `/project/${projectEnv}/logs?limit=100${cursor && `&cursor=${cursor}`}`,
        )
        for (const { reason, path, clientName, degraded } of page.data) {
          if (!reason) books.charged.push({ mark: path, client: clientName, degraded })
        }
        cursor = page.nextCursor
      }
      const to = new Date(Date.now() + 3_600_000).toISOString()
      const { data } = await insist('GET', `/usage/breakdown?project_env=${projectEnv}&by=client&to=${to}`)
      for (const { label, total, refused } of data)
        books.usage[label] = { admitted: total - refused, refused }
      return books
    },
  }
}

/** No month may end during a run. */
function zoneFarFromMidnight(): string {
  const hour = new Date().getUTCHours()
  return hour >= 6 && hour < 18 ? 'UTC' : 'Etc/GMT-12'
}
