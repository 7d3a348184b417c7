import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, expect, test } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { startProxy } from '../support/proxy.ts'
import { createShop } from '../support/shop.ts'
import {
  check,
  connect,
  expectBooksToBalance,
  LOG_EVERYTHING,
  startTraffic,
  tally,
} from '../support/traffic.ts'

const LIMIT = 300

let cleanUp: (() => unknown)[] = []
afterEach(async () => {
  for (const step of cleanUp.reverse()) await step()
  cleanUp = []
})

/** A node whose connections to the database, and from its callers, pass through proxies. */
async function startBehindProxies(env = {}) {
  const databaseUrl = await createTestDatabase()
  const proxied = new URL(databaseUrl)
  const database = await startProxy(Number(proxied.port))
  proxied.port = String(database.port)
  const server = await startPlatform({ databaseUrl: proxied.href, env: { ...LOG_EVERYTHING, ...env } })
  const front = await startProxy(server.port)
  cleanUp.push(database.close, front.close, () => server.close())
  return { server, databaseUrl, links: { database, platform: front }, url: `http://127.0.0.1:${front.port}` }
}

type Traffic = ReturnType<typeof startTraffic>

/** Causes a fault in mid-load, waits for service to resume, and audits the books. */
async function survive(
  server: TestServer,
  url: string,
  databaseUrl: () => string,
  fault: (traffic: Traffic) => Promise<void>,
) {
  const shop = await createShop(server, { rateLimitMonth: LIMIT })
  // One client is soon at its limit; the others are charged throughout.
  const [hot, ...others] = await shop.addClients(101)
  const customers = others.flatMap((each) => [each, hot])
  const traffic = startTraffic(
    [1, 2, 3].map(() => connect(shop, url, { serverTimeout: 1500 })),
    customers,
  )
  await traffic.until(300)
  await fault(traffic)
  await traffic.until(1000)
  const seen = await traffic.stop()
  expect(
    Object.keys(tally(seen))
      .filter((result) => result !== 'SERVER_UNAVAILABLE')
      .sort(),
  ).toEqual(['ADMITTED', 'RATE_LIMITED'])
  await expectBooksToBalance(databaseUrl(), shop, seen, LIMIT)
  for (const secret of [hot.key, shop.serverKey]) expect(server.output()).not.toContain(secret)
}

test('kill -9 of a node in mid-load loses no verdict', async () => {
  const { server, url, databaseUrl } = await startBehindProxies()
  await survive(
    server,
    url,
    () => databaseUrl,
    async (traffic) => {
      await server.kill()
      await traffic.until(5, 'SERVER_UNAVAILABLE')
      await server.restart()
    },
  )
})

test('a crash of PostgreSQL in mid-load gives 503s, loses no verdict, and heals unaided', async () => {
  // Otherwise the checks would wait for its restart.
  const server = await startPlatform({ env: { ...LOG_EVERYTHING, APIKEE_FAILOVER_WAIT_MS: '0' } })
  cleanUp.push(() => server.close())
  await survive(
    server,
    server.url,
    () => server.postgres().url,
    async (traffic) => {
      const { pid } = server.postgres()
      const refused = traffic.until(1, 'SERVER_UNAVAILABLE')
      process.kill(pid, 'SIGKILL')
      await refused
      await expect.poll(() => server.postgres().pid, { timeout: 60_000 }).not.toBe(pid)
    },
  )
})

test.each(['database', 'platform'])(
  'connections to the %s that are cut in mid-load lose no verdict',
  async (link) => {
    const { server, url, databaseUrl, links } = await startBehindProxies()
    await survive(
      server,
      url,
      () => databaseUrl,
      async (traffic) => {
        for (let cuts = 0; cuts < 8; cuts++) {
          links[link].cut()
          await traffic.until(30)
        }
      },
    )
  },
)

test.each(['database', 'platform'])(
  'connections to the %s that stall in mid-load lose no verdict',
  async (link) => {
    const { server, url, databaseUrl, links } = await startBehindProxies()
    await survive(
      server,
      url,
      () => databaseUrl,
      async (traffic) => {
        links[link].stall()
        await traffic.until(50, 'SERVER_UNAVAILABLE')
        // Long enough for the node to give its own connections up.
        if (link === 'database') expect((await fetch(`${server.url}/readyz`)).status).toBe(503)
        links[link].resume()
      },
    )
  },
)

test('usage admitted while the answers were lost is charged once', async () => {
  const { server, url, databaseUrl, links } = await startBehindProxies()
  const shop = await createShop(server)
  const customers = await shop.addClients(2)
  const sdk = connect(shop, url, { failOpen: true, serverTimeout: 1000 })
  const seen = [await check(sdk, customers[0])]
  links.platform.stall()
  seen.push(...(await Promise.all(Array.from({ length: 99 }, () => check(sdk, customers[1])))))
  // The stalled envelope now arrives after all, and so does the SDK's later report of the same checks.
  links.platform.resume()
  await sdk.close()
  expect(tally(seen)).toEqual({ ADMITTED: 100 })
  expect(await shop.countLogs()).toBe(100)
  await expectBooksToBalance(databaseUrl, shop, seen, 100)
})

test('SIGTERM in mid-load answers what it has taken on, and logs nothing that it did not answer', async () => {
  const { server, databaseUrl } = await startBehindProxies()
  const shop = await createShop(server)
  const traffic = startTraffic(
    [1, 2, 3].map(() => connect(shop, server.url)),
    await shop.addClients(5),
  )
  await traffic.until(300)
  expect((await server.stop()).code).toBe(0)
  const seen = await traffic.stop()
  await server.restart()
  expect(await shop.countLogs()).toBe(tally(seen).ADMITTED)
  await expectBooksToBalance(databaseUrl, shop, seen, Number.POSITIVE_INFINITY)
})

test("with the database stalled, an environment's full queue answers 503 at once while another team's check waits its turn", async () => {
  const { server, links } = await startBehindProxies({ APIKEE_MAX_QUEUED_CHECKS: '200' })
  const [flooder, other] = [await createShop(server, {}, 'Flooder'), await createShop(server, {}, 'Other')]
  const [[flood], [calm]] = [await flooder.addClients(1), await other.addClients(1)]
  const send = (shop, { key }, count) =>
    shop
      .rest('POST', '/validate', { checks: Array.from({ length: count }, () => ({ key })) })
      .catch((error) => error.message)
  await Promise.all([send(flooder, flood, 1), send(other, calm, 1)])

  links.database.stall()
  const answered = []
  const sendFloods = (length) =>
    Array.from({ length }, () => send(flooder, flood, 500).then((answer) => answered.push(answer)))
  const floods = sendFloods(2)
  await sleep(2500)
  await Promise.all(sendFloods(8))
  expect(answered).toHaveLength(8)
  for (const answer of answered) expect(answer).toMatch(/503.*Too many checks are waiting/)
  const served = send(other, calm, 1)
  links.database.resume()
  expect((await served).verdicts).toMatchObject([{ success: true }])
  await Promise.all(floods)
  const admitted = answered.flatMap(({ verdicts = [] }) => verdicts.filter(({ success }) => success))
  expect(await flooder.countLogs()).toBe(1 + admitted.length)
})
