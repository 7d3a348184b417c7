import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import postgres from 'postgres'
import { startPlatform, type TestServer } from '../support/platform.ts'
import { type App, startApp } from '../support/processes.ts'
import { createShop, type Shop } from '../support/shop.ts'
import { after, callQuietly } from './quiet-client.ts'
import { BUDGET, type Comparison, percentile, progress } from './report.ts'
import { seedRevokedKeys } from './seed.ts'

const APP = fileURLToPath(new URL('deny-list-app.js', import.meta.url))
const ENTRIES = 1_000_000
/** Real keys among the seeded ones, half of them revoked before those and half after. */
const SAMPLES = 20
const BUDGET_MB = 50
const WARM_UP_SECONDS = 5
const MAX_AFTER_SECONDS = 20
const MAX_LOAD_SECONDS = 120

const ask = async (app: App, route: string) => (await fetch(app.url + route)).json()

export async function benchDenyList(): Promise<Comparison[]> {
  const server = await startPlatform()
  const apps: App[] = []
  try {
    const shop = await createShop(server, { rateLimitHour: 1e9 })
    const [quiet] = await shop.addClients(1)
    progress(`Deny list: seeding ${ENTRIES.toLocaleString('en')} revoked keys`)
    const revoked = await revokeMany(server, shop)

    async function startWarm(DENY_LIST: string): Promise<App> {
      const app = await startApp(APP, { env: { ...shop.settings, DENY_LIST, NODE_OPTIONS: '--expose-gc' } })
      apps.push(app)
      await callQuietly(app.url, quiet.key, after(WARM_UP_SECONDS))
      return app
    }

    progress('Deny list: loading')
    const app = await startWarm('true')
    const { loadMs, during } = await callWhileLoading(app, quiet.key)
    // As many calls again, within reason, since the worst of a sample grows with its size.
    const seconds = Math.min(loadMs / 1000, MAX_AFTER_SECONDS)
    const later = await callQuietly(app.url, quiet.key, after(seconds))
    const memory = await ask(app, '/memory')

    const bare = await startWarm('false')
    await ask(bare, '/start')
    await callQuietly(bare.url, quiet.key, after(seconds))
    const baseline = await ask(bare, '/memory')

    await server.stop()
    await assertKnown(app, quiet.key, revoked)
    progress(`  Loaded in ${Math.round(loadMs)} ms, beside ${during.length} checks`)

    const extra = (work: string, measure: string): Comparison => ({
      work: `A deny list of ${ENTRIES.toLocaleString('en')}: ${work}, over an app without one`,
      unit: 'MB',
      ours: (memory[measure] - baseline[measure]) / 1e6,
      against: BUDGET,
      theirs: BUDGET_MB,
      atMost: 1,
    })
    const latency = (name: string, fraction: number): Comparison => ({
      work: `A check's ${name} in the ${(loadMs / 1000).toFixed(1)} s that it takes to load`,
      unit: 'ms',
      ours: percentile(during, fraction),
      against: 'afterwards',
      theirs: percentile(later, fraction),
    })
    return [
      extra('heap and buffers', 'held'),
      extra('resident memory', 'rss'),
      { ...extra('peak resident memory', 'peak'), atMost: undefined },
      latency('median', 0.5),
      latency('p99', 0.99),
      latency('worst time', 1),
    ]
  } finally {
    await Promise.all(apps.map((app) => app.stop()))
    await server.close()
  }
}

async function revokeMany(server: TestServer, shop: Shop): Promise<string[]> {
  const samples = await shop.addClients(SAMPLES)
  const revoke = (some: typeof samples) =>
    Promise.all(some.map(({ keyId }) => shop.rest('POST', `/key/${keyId}/revoke`)))
  await revoke(samples.slice(0, SAMPLES / 2))
  const sql = postgres(server.postgres().url, { max: 1, onnotice: () => {} })
  await seedRevokedKeys(sql, ENTRIES - SAMPLES).finally(() => sql.end())
  await revoke(samples.slice(SAMPLES / 2))
  return samples.map(({ key }) => key)
}

async function callWhileLoading(app: App, key: string): Promise<{ loadMs: number; during: number[] }> {
  let loadMs: number | undefined
  const startedAt = performance.now()
  const isLate = after(MAX_LOAD_SECONDS)
  await ask(app, '/start')
  const calling = callQuietly(app.url, key, () => loadMs !== undefined || isLate())
  for (; loadMs === undefined && !isLate(); await sleep(250)) ({ loadMs } = await ask(app, '/loaded'))
  const calledMs = performance.now() - startedAt
  const times = await calling
  if (loadMs === undefined) throw new Error(`The deny list did not load:\n${app.output()}`)
  // The end of the load is known only a while later. The calls made since do not belong to it.
  return { loadMs, during: times.slice(0, Math.ceil((times.length * loadMs) / calledMs)) }
}

/** With the platform away, only a list that is whole refuses every one of the keys. */
async function assertKnown(app: App, goodKey: string, revoked: string[]): Promise<void> {
  for (const key of [goodKey, ...revoked]) {
    const { status } = await fetch(`${app.url}/orders/1`, { headers: { 'x-api-key': key } })
    const expected = key === goodKey ? 200 : 401
    if (status !== expected)
      throw new Error(`In an outage a key got ${status}, not ${expected}:\n${app.output()}`)
  }
}
