import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import postgres from 'postgres'
import { startPlatform, type TestServer } from '../support/platform.ts'
import { type Child, startApp, type Variables } from '../support/processes.ts'
import type { Build } from '../support/release.ts'
import { type Customer, createShop, type Shop } from '../support/shop.ts'
import { type Load, wrk } from './wrk.ts'

export const APP: string = fileURLToPath(new URL('app.js', import.meta.url))
export const KEY_COUNT = 1000

export const ROOMY = 1e9
export const LEASES: Variables = { APIKEE_LEASES: 'true' }

export interface App {
  appPid: number
  appUrl: string
  /** Fails unless every request that the app handled is in the log. `keys` names a list of `useKeys`. */
  load(connections: number, seconds: number, keys?: string): Promise<Load>
}

export interface Ours extends App {
  server: TestServer
  shop: Shop
  customers: Customer[]
  sql: postgres.Sql
  useKeys(name: string, keys: string[]): void
  addApp(env: Variables): Promise<App>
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
  const fileOf = (name: string): string => join(server.dataDir, `${name}.keys`)
  const useKeys = (name: string, list: string[]): void => writeFileSync(fileOf(name), list.join('\n'))
  useKeys('all', keys)
  useKeys('one', keys.slice(0, 1))
  const sql = postgres(server.postgres().url, { max: 1, onnotice: () => {} })
  const children: Child[] = []

  async function addApp(env: Variables = {}): Promise<App> {
    const app = await startApp(APP, { env: { GUARD: 'apikee', SDK: build?.sdk, ...shop.settings, ...env } })
    children.push(app)
    let handledBefore = 0
    async function load(connections: number, seconds: number, which = 'all'): Promise<Load> {
      const since = new Date()
      const result = await wrk(app.port, fileOf(which), connections, seconds, { mayBeRefused })
      // The log and the rollups that are still owed for this round are our work too, so their time is added to it.
      const drainStart = performance.now()
      const handled = Number(await (await fetch(`${app.url}/settle`)).text())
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
      return { ...result, seconds: result.seconds + drainSeconds }
    }
    return { appPid: app.pid, appUrl: app.url, load }
  }

  return {
    ...(await addApp(appEnv)),
    server,
    shop,
    customers,
    sql,
    useKeys,
    addApp,
    async close() {
      await Promise.all([...children.map((child) => child.stop()), sql.end()])
      await server.close()
    },
  }
}
