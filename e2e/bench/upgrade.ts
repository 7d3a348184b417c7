import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HOUR_MS } from '@apikee/protocol/duration'
import { startPlatform, type TestServer } from '../support/platform.ts'
import { buildRelease } from '../support/release.ts'
import { type Ours, startOurs } from './ours.ts'
import { BUDGET, type Comparison, median, progress } from './report.ts'
import { LARGE, seedHistory } from './seed.ts'

const CALLERS = 16
const PAUSE_MS = 20
const BEFORE_MS = 20_000

/** Steady calls to the app for as long as `work` takes. The app fails closed, so an outage fails the benchmark. */
async function underLoad(
  old: Ours,
  work: () => Promise<unknown>,
): Promise<{ seconds: number; waits: number[] }> {
  const waits: number[] = []
  let isOver = false
  async function call(key: string): Promise<void> {
    while (!isOver) {
      const sentAt = performance.now()
      const response = await fetch(`${old.appUrl}/orders/1`, { headers: { 'x-api-key': key } })
      const body = await response.text()
      if (!response.ok) throw new Error(`The app answered ${response.status}: ${body}`)
      waits.push(performance.now() - sentAt)
      await sleep(PAUSE_MS)
    }
  }
  const startedAt = performance.now()
  const callers = old.customers.slice(0, CALLERS).map(({ key }) => call(key))
  await Promise.all([work().finally(() => (isOver = true)), ...callers])
  return { seconds: (performance.now() - startedAt) / 1000, waits }
}

/** Until earlier hours have their units. */
async function caughtUp({ sql }: Ours): Promise<void> {
  const deadline = performance.now() + HOUR_MS
  while ((await sql`select from unit_fills`).length > 0) {
    if (performance.now() > deadline) throw new Error('The background work took more than an hour.')
    await sleep(1000)
  }
}

/** Starts a node of this checkout beside the one of 0.1.0, which goes on serving the app. */
export async function timeUpgrade(old: Ours): Promise<Comparison[]> {
  const env = {
    DATABASE_URL: old.server.postgres().url,
    APIKEE_MASTER_KEY_FILE: join(old.server.dataDir, 'master.key'),
  }
  const nodes: TestServer[] = []
  const addNode = async () => nodes.push(await startPlatform({ env }))
  try {
    const before = await underLoad(old, () => sleep(BEFORE_MS))
    const first = await underLoad(old, addNode)
    progress('Upgrade: the background work')
    const after = await underLoad(old, () => caughtUp(old))
    const second = await underLoad(old, addNode)

    const served = [before, first, after, second].reduce((sum, { waits }) => sum + waits.length, 0)
    const [{ logged }] = await old.sql`
      select count(*)::int as logged from request_logs where at > now() - interval '2 hours' and path = '/orders/1'`
    if (logged !== served) throw new Error(`The app served ${served} requests, but the log has ${logged}.`)

    const longest = (waits: number[]): number => waits.reduce((a, b) => Math.max(a, b))
    const wait = (work: string, of: (waits: number[]) => number, { waits }: typeof before): Comparison => ({
      work,
      unit: 'ms',
      ours: of(waits),
      against: 'before',
      theirs: of(before.waits),
    })
    return [
      {
        work: 'Start-up that migrates',
        unit: 's',
        ours: first.seconds,
        against: 'the next node',
        theirs: second.seconds,
      },
      wait('Longest check meanwhile', longest, first),
      {
        work: 'Units of the past',
        unit: 's',
        ours: after.seconds,
        against: BUDGET,
        theirs: 3600,
      },
      wait('Median check during that work', median, after),
      wait('Longest check during that work', longest, after),
    ]
  } finally {
    for (const node of nodes) await node.close()
  }
}

export async function benchUpgrade(): Promise<Comparison[]> {
  const old = await startOurs({ build: await buildRelease() })
  try {
    progress('Upgrade: seeding 0.1.0, which takes several minutes and about 12 GB')
    await seedHistory(old.sql, old.shop.templateId, LARGE.keys, LARGE.logRows)
    return await timeUpgrade(old)
  } finally {
    await old.close()
  }
}
