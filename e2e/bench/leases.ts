import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { startProxy } from '../support/proxy.ts'
import { Random } from '../support/random.ts'
import type { Options } from './main.ts'
import { type App, KEY_COUNT, LEASES, type Ours, startOurs } from './ours.ts'
import { alternate, BUDGET, type Comparison, median, progress } from './report.ts'
import { afterRunUp, latency, perSecond } from './server-mode.ts'
import type { Load } from './wrk.ts'

const DISTANCE_MS = 40
const MANY_KEYS = 100_000
const DRAWS = 500_000
/** Longer than an idle caller keeps its units, so that the memory is at its steady level. */
const UNEVEN_SECONDS = 25
const APPS = 10
const REVOCATIONS = 21

/** What the comparison with the peers does not show: distance, many keys, and what a revocation waits for. */
export async function benchLeases(options: Options): Promise<Comparison[]> {
  const rows: Comparison[] = []
  for (const measure of [farAway, uneven, revoking]) {
    const ours = await startOurs()
    try {
      rows.push(...(await measure(ours, options)))
    } finally {
      await ours.close()
    }
  }
  return rows
}

async function farAway(ours: Ours, { rounds, seconds, warmUp }: Options): Promise<Comparison[]> {
  progress(`Leases: the platform ${DISTANCE_MS} ms away`)
  const relay = await startProxy(Number(new URL(ours.server.url).port), { delayMs: DISTANCE_MS / 2 })
  try {
    const plain = await ours.addApp({ APIKEE_SERVER_URL: relay.url })
    const leased = await ours.addApp({ APIKEE_SERVER_URL: relay.url, ...LEASES })
    await leased.load(64, warmUp)
    const loads = await alternate(rounds, {
      plain: () => plain.load(1, seconds),
      leased: () => afterRunUp(leased.load, seconds, 1),
    })
    const p99 = (each: Load[]): number => median(each.map((load) => load.p99Ms))
    const row = (what: string, read: (each: Load[]) => number): Comparison => ({
      work: `The platform ${DISTANCE_MS} ms away, 1 connection, ${what}`,
      unit: 'ms',
      ours: read(loads.leased),
      against: 'round trips',
      theirs: read(loads.plain),
    })
    return [{ ...row('median', latency), atMost: 1 / 40 }, row('p99', p99)]
  } finally {
    relay.close()
  }
}

/** By Zipf's law: the key of rank n gets 1/n of the busiest one's requests. */
async function uneven(ours: Ours, { warmUp }: Options): Promise<Comparison[]> {
  progress(`Leases: ${MANY_KEYS} keys, used unevenly`)
  const keys: string[] = []
  while (keys.length < MANY_KEYS) keys.push(...(await ours.shop.addClients(KEY_COUNT)).map(({ key }) => key))
  const random = new Random('uneven')
  // Rounding e^x, for an even x, gives each n a share of very nearly 1/n.
  const draw = (): string => keys[Math.round(0.5 * (2 * MANY_KEYS) ** random.next()) - 1] as string
  ours.useKeys('uneven', Array.from({ length: DRAWS }, draw))

  async function run(app: App) {
    await app.load(64, warmUp, 'uneven')
    const since = new Date()
    const load = await app.load(64, UNEVEN_SECONDS, 'uneven')
    const [row] =
      await ours.sql`select 100.0 * count(grant_id) / count(*) as share from request_logs where at >= ${since}`
    const peakKb = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${app.appPid}/status`, 'utf8'))?.[1]
    return { rate: perSecond([load]), share: Number(row?.share), peakMb: Number(peakKb) / 1024 }
  }
  const plain = await run(ours)
  const leased = await run(await ours.addApp(LEASES))
  const work = '100,000 keys, used unevenly'
  return [
    { work, unit: 'requests/s', ours: leased.rate, against: 'round trips', theirs: plain.rate },
    { work: 'Of those, served by a lease', unit: '%', ours: leased.share, against: BUDGET, theirs: 100 },
    {
      work: "The app's peak memory there",
      unit: 'MB',
      ours: leased.peakMb,
      against: 'round trips',
      theirs: plain.peakMb,
      atMost: 1 + 100 / plain.peakMb,
    },
  ]
}

async function revoking({ addApp, customers, shop, sql }: Ours): Promise<Comparison[]> {
  progress(`Leases: revoking a key that ${APPS} apps hold`)
  const apps: App[] = []
  while (apps.length < APPS) apps.push(await addApp(LEASES))
  const statuses = (key: string): Promise<number[]> =>
    Promise.all(
      apps.map(
        async (app) => (await fetch(`${app.appUrl}/orders/1`, { headers: { 'x-api-key': key } })).status,
      ),
    )

  async function revoke(isHeld: boolean): Promise<number> {
    const { key, keyId } = customers.pop() as Ours['customers'][number]
    for (let holders = 0, tries = 0; isHeld && holders < APPS; tries++) {
      if (tries === 100) throw new Error(`Only ${holders} of ${APPS} apps got a lease.`)
      await statuses(key)
      await sleep(50)
      holders = (await sql`select distinct session_id from lease_grants where key_id = ${keyId}`).length
    }
    // At any moment between two renewals.
    await sleep((customers.length * 37) % 200)
    const startedAt = performance.now()
    await shop.rest('POST', `/key/${keyId}/revoke?project_env=${shop.projectEnv}`)
    const tookMs = performance.now() - startedAt
    if ((await statuses(key)).some((status) => status !== 401)) throw new Error('A revoked key was admitted.')
    return tookMs
  }
  const times = await alternate(REVOCATIONS, { held: () => revoke(true), free: () => revoke(false) })
  const row = (what: string, read: (each: number[]) => number): Comparison => ({
    work: `Revoking a key that ${APPS} apps hold, ${what}`,
    unit: 'ms',
    ours: read(times.held),
    against: 'one that none holds',
    theirs: read(times.free),
  })
  return [row('median', median), row('worst', (each) => Math.max(...each))]
}
