import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import postgres from 'postgres'
import { startPlatform, type TestServer } from '../support/platform.ts'
import { startApp, type Variables } from '../support/processes.ts'
import type { Build } from '../support/release.ts'
import { type Customer, createShop, type Shop } from '../support/shop.ts'
import { type Load, wrk } from './wrk.ts'

export const APP: string = fileURLToPath(new URL('app.js', import.meta.url))
export const KEY_COUNT = 1000

export const ROOMY = 1e9

export interface Ours {
  server: TestServer
  shop: Shop
  customers: Customer[]
  sql: postgres.Sql
  appPid: number
  /** Fails unless every request that the app handled is in the log. */
  load(connections: number, seconds: number, keys?: 'all' | 'one'): Promise<Load>
  close(): Promise<void>
}

export interface Setting {
  /** By default this checkout's. */
  build?: Build
  /** By default one hourly limit, as the peers have. All five windows are counted regardless. */
  template?: object
  appEnv?: Variables
  mayBeRefused?: boolean
}

/** Apikee as users run it: `apikee serve` with its embedded database and defaults, and the built SDK. */
export async function startOurs({ build, template, appEnv, mayBeRefused }: Setting = {}): Promise<Ours> {
  const server = await startPlatform({ command: build?.command })
  const shop = await createShop(server, template ?? { rateLimitHour: ROOMY })
  const customers = await shop.addClients(KEY_COUNT)
  const keys = customers.map((client) => client.key)
  const files = { all: join(server.dataDir, 'all.keys'), one: join(server.dataDir, 'one.keys') }
  writeFileSync(files.all, keys.join('\n'))
  writeFileSync(files.one, keys[0] as string)

  const app = await startApp(APP, { env: { GUARD: 'apikee', SDK: build?.sdk, ...shop.settings, ...appEnv } })
  const sql = postgres(server.postgres().url, { max: 1, onnotice: () => {} })
  let handledBefore = 0

  return {
    server,
    shop,
    customers,
    sql,
    appPid: app.pid,
    async load(connections, seconds, which = 'all') {
      const since = new Date()
      const load = await wrk(app.port, files[which], connections, seconds, { mayBeRefused })
      const handled = Number(await (await fetch(`${app.url}/settle`)).text())
      // The rollups still owed for this round are our work too, so their time is added to it.
      const drainStart = performance.now()
      await shop.rest('GET', `/endpoint?project_env=${shop.projectEnv}`)
      const drainSeconds = (performance.now() - drainStart) / 1000

      const [row] =
        await sql`select count(*)::int as logged from request_logs where at >= ${since} and reason is null`
      if (row?.logged !== handled - handledBefore) {
        throw new Error(
          `The app handled ${handled - handledBefore} requests, but the log has ${row?.logged}.`,
        )
      }
      handledBefore = handled
      return { ...load, seconds: load.seconds + drainSeconds }
    },
    async close() {
      await Promise.all([app.stop(), sql.end()])
      await server.close()
    },
  }
}
