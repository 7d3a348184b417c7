import postgres from 'postgres'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startPgBouncer } from '../support/pgbouncer.ts'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { createShop, type Shop } from '../support/shop.ts'
import {
  check,
  connect,
  expectBooksToBalance,
  LOG_EVERYTHING,
  type Seen,
  startTraffic,
  tally,
} from '../support/traffic.ts'

const LIMIT = 1000

describe.each(['directly', 'through PgBouncer in transaction mode'])(
  'three nodes on one database, %s',
  (route) => {
    let databaseUrl: string
    let pooler: Awaited<ReturnType<typeof startPgBouncer>> | undefined
    let nodes: TestServer[] = []
    let shop: Shop
    const seen: Seen[] = []

    beforeAll(async () => {
      databaseUrl = await createTestDatabase()
      if (route !== 'directly') pooler = await startPgBouncer(databaseUrl)
      // All at the same moment, on an empty database.
      nodes = await Promise.all(
        [1, 2, 3].map(() => startPlatform({ databaseUrl: pooler?.url ?? databaseUrl, env: LOG_EVERYTHING })),
      )
      shop = await createShop(nodes[0], { rateLimitMonth: LIMIT })
    })
    afterAll(async () => {
      await Promise.all(nodes.map((node) => node.close()))
      await pooler?.close()
    })

    test('of 5,000 concurrent checks against a limit of 1,000, exactly 1,000 pass', async () => {
      const [customer] = await shop.addClients(1)
      const sdks = Array.from({ length: 30 }, (_, index) => connect(shop, nodes[index % 3].url))
      const answers = await Promise.all(
        Array.from({ length: 5000 }, (_, index) => check(sdks[index % 30], customer)),
      )
      await Promise.all(sdks.map((sdk) => sdk.close()))
      seen.push(...answers)
      // On a slow machine, the end of such a flood is shed.
      const { ADMITTED, RATE_LIMITED = 0, SERVER_UNAVAILABLE = 0 } = tally(answers)
      expect([ADMITTED, RATE_LIMITED + SERVER_UNAVAILABLE]).toEqual([1000, 4000])
    })

    test('overlapping clients beside admin writes never deadlock', async () => {
      const customers = await shop.addClients(20)
      const forward = startTraffic([connect(shop, nodes[0].url), connect(shop, nodes[1].url)], customers)
      const backward = startTraffic([connect(shop, nodes[2].url)], customers.toReversed())
      await Promise.all(
        nodes.map(async ({ url }) => {
          for (const [round, { clientId }] of customers.slice(0, 10).entries()) {
            const templates = [{ id: shop.templateId, name: 'Plan', rateLimitDay: 1e6 + round }]
            await shop.rest(
              'PUT',
              `/project/${shop.projectEnv}`,
              { singleEnv: { rateLimitDay: 1e7 + round, templates } },
              url,
            )
            await shop.rest(
              'PUT',
              `/client/${clientId}`,
              { templateId: shop.templateId, keys: [{ name: 'Another' }] },
              url,
            )
          }
        }),
      )
      await forward.until(100)
      const answers = [...(await forward.stop()), ...(await backward.stop())]
      seen.push(...answers)
      expect(tally(answers).SERVER_UNAVAILABLE).toBeUndefined()

      const sql = postgres(databaseUrl, { max: 1 })
      const [stats] =
        await sql`select deadlocks::int from pg_stat_database where datname = current_database()`
      await sql.end()
      expect(stats.deadlocks).toBe(0)
    })

    test('no check that starts after a revocation on another node passes', async () => {
      const customers = await shop.addClients(20)
      const traffic = startTraffic([connect(shop, nodes[1].url), connect(shop, nodes[2].url)], customers)
      await traffic.until(100)
      const revokedAt = new Map<string, number>()
      for (const { clientId, keyId } of customers) {
        await shop.rest('DELETE', `/client/${clientId}?keyId=${keyId}`)
        revokedAt.set(clientId, performance.now())
      }
      await traffic.until(100)
      const answers = await traffic.stop()
      seen.push(...answers)
      const afterwards = answers.filter((each) => each.startedAt > revokedAt.get(each.clientId))
      expect(tally(afterwards)).toEqual({ REVOKED: afterwards.length })
      expect(tally(answers).ADMITTED).toBeGreaterThanOrEqual(100)
    })

    test('the log, the counters and the rollups agree, and no node logged an error', async () => {
      await expectBooksToBalance(databaseUrl, shop, seen, LIMIT)
      for (const node of nodes) expect(node.output()).not.toMatch(/"level":("error"|50)/)
    })
  },
)
