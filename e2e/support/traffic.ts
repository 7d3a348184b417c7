import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { Apikee } from '@apikee/client'
import postgres from 'postgres'
import { expect } from 'vitest'
import type { Customer, Shop } from './shop.ts'

const MAX_SECONDS = 90
const MAX_CHECKS = 200_000

/** For a platform whose log `expectBooksToBalance` is to audit. */
export const LOG_EVERYTHING = { APIKEE_MAX_LOGGED_REFUSALS: String(MAX_CHECKS) }

export interface Seen {
  /** Unique, and stored as the log row's path. */
  mark: string
  clientId: string
  startedAt: number
  /** `ADMITTED`, the platform's reason, or `SERVER_UNAVAILABLE`. */
  result: string
}

export function connect(shop: Shop, serverUrl: string, options: object = {}): Apikee {
  const { serverKey, projectEnv } = shop
  return new Apikee({ serverKey, projectEnv, serverUrl, failOpen: false, serverTimeout: 20_000, ...options })
}

export async function check(sdk: Apikee, { key, clientId }: Customer): Promise<Seen> {
  const mark = `/${randomUUID()}`
  const startedAt = performance.now()
  const verdict = await sdk.validate(key, { method: 'GET', path: '/orders/:id', url: mark })
  return {
    mark,
    clientId,
    startedAt,
    result: verdict.ok
      ? 'ADMITTED'
      : verdict.status === 503
        ? verdict.code
        : (verdict.reason ?? verdict.code),
  }
}

/** Steady checks from 8 callers on each SDK, until stopped or a bound is reached. */
export function startTraffic(sdks: Apikee[], customers: Customer[]) {
  const seen: Seen[] = []
  const deadline = performance.now() + MAX_SECONDS * 1000
  let stopped = false
  let sent = 0
  const callers = sdks.flatMap((sdk) =>
    Array.from({ length: 8 }, async () => {
      while (!stopped && performance.now() < deadline && sent < MAX_CHECKS) {
        const answer = await check(sdk, customers[sent++ % customers.length] as Customer)
        seen.push(answer)
        if (answer.result === 'SERVER_UNAVAILABLE') await sleep(50)
      }
    }),
  )
  return {
    seen,
    /** Waits until `count` checks that start from now on have had a verdict, or else the given result. */
    async until(count: number, result?: string): Promise<void> {
      const from = performance.now()
      const counts = (each: Seen) =>
        each.startedAt > from && (result ? each.result === result : each.result !== 'SERVER_UNAVAILABLE')
      await expect.poll(() => seen.filter(counts).length, { timeout: 60_000 }).toBeGreaterThanOrEqual(count)
    },
    async stop(): Promise<Seen[]> {
      stopped = true
      await Promise.all(callers)
      await Promise.all(sdks.map((sdk) => sdk.close()))
      return seen
    },
  }
}

export function tally(seen: Seen[]): Record<string, number> {
  const counts: Record<string, number> = {}
  for (const { result } of seen) counts[result] = (counts[result] ?? 0) + 1
  return counts
}

/** Every verdict received is in the log once, counters and rollups agree with it, and no limit is exceeded. */
export async function expectBooksToBalance(
  databaseUrl: string,
  shop: Shop,
  seen: Seen[],
  monthLimit: number,
) {
  const sql = postgres(databaseUrl, { max: 1 })
  try {
    // Reading usage brings the rollups up to date.
    await shop.rest('GET', `/endpoint?project_env=${shop.projectEnv}`)
    const [{ total }] = await sql`select sum(total)::int as total from endpoint_totals`
    const rows = await sql`select path, client_id, coalesce(reason, 'ADMITTED') as result from request_logs`
    // A check that was given up before it arrived has an entry without a path.
    const arrived = rows.filter((row) => row.path !== null || row.result !== 'UNANSWERED')
    const logged = new Map(arrived.map((row) => [row.path, row.result]))
    expect(logged.size).toBe(arrived.length)
    expect(tally(rows).ADMITTED).toBe(tally(seen).ADMITTED)
    expect(total).toBe(rows.length)
    const received = seen.filter((each) => each.result !== 'SERVER_UNAVAILABLE')
    expect(received.filter((each) => logged.get(each.mark) !== each.result)).toEqual([])

    const books = await sql`
      select month_used::int as counted, subject_id = env_id as whole_environment, (
        select count(*)::int from request_logs log
        where reason is null and subject_id in (log.client_id, log.env_id)) as admitted
      from counters`
    expect(books.length).toBeGreaterThan(1)
    for (const { counted, admitted, whole_environment } of books) {
      expect(counted).toBe(admitted)
      if (!whole_environment) expect(counted).toBeLessThanOrEqual(monthLimit)
    }
  } finally {
    await sql.end()
  }
}
