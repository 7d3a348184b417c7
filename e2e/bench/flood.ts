import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startPlatform } from '../support/platform.ts'
import { type App, startApp, type Variables } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'
import type { Options } from './main.ts'
import { APP } from './ours.ts'
import { after, callQuietly } from './quiet-client.ts'
import { alternate, type Comparison, percentile, progress } from './report.ts'
import { wrk } from './wrk.ts'

const CONNECTIONS = 500
const FLOODER_LIMIT = 100
const WARM_UP_SECONDS = 3
const ALONE = 'alone'

/** A quiet client's p99 at a guarded app, while another client calls as fast as it can on 500 connections. */
export async function benchFlood({ rounds, seconds }: Options): Promise<Comparison[]> {
  const server = await startPlatform()
  const apps: App[] = []
  try {
    const shop = await createShop(server, { rateLimitHour: 1e9 })
    const [quiet] = await shop.addClients(1)
    await shop.rest('POST', '/project/shop/environment', { type: 'staging' })

    async function addFlooder(projectEnv: string, rateLimitHour: number): Promise<string> {
      const name = `${projectEnv}-${rateLimitHour}`
      const plan = await shop.rest('POST', `/client/templates?project_env=${projectEnv}`, {
        name,
        rateLimitHour,
      })
      const fields = { name, type: 'company', templateId: plan.id, keys: [{ name }] }
      const client = await shop.rest('POST', `/client?project_env=${projectEnv}`, fields)
      const file = join(server.dataDir, `${name}.keys`)
      writeFileSync(file, client.keys[0].rawKey)
      return file
    }
    const limited = await addFlooder(shop.projectEnv, FLOODER_LIMIT)
    const unlimited = await addFlooder(shop.projectEnv, 1e9)
    const inStaging = await addFlooder('shop-staging', FLOODER_LIMIT)

    async function addApp(env: Variables = {}): Promise<App> {
      apps.push(await startApp(APP, { env: { GUARD: 'apikee', ...shop.settings, ...env } }))
      return apps.at(-1) as App
    }
    const own = await addApp()
    const other = await addApp()
    const staging = await addApp({ APIKEE_PROJECT_ENV: 'shop-staging' })
    const unguarded = await addApp({ GUARD: 'none' })

    const length = Math.ceil(seconds * 0.4)
    const beside =
      (app: App, keys: string, prefix?: string) =>
      async (duration = length) => {
        const flood = wrk(app.port, keys, CONNECTIONS, duration, { prefix, mayBeRefused: true })
        const [load, times] = await Promise.all([flood, callQuietly(own.url, quiet.key, after(duration))])
        // What the flood left in the queues must not count against the next contender.
        await sleep(500)
        return { times, flooded: load.requests / load.seconds }
      }
    const floods = {
      'through another app': beside(other, limited),
      'through another app, and admitted': beside(other, unlimited),
      'through the same app': beside(own, limited),
      'on another environment': beside(staging, inStaging),
    }
    const controls = {
      'of an unguarded app (control)': beside(unguarded, limited),
      'of an unguarded route of the same app (control)': beside(own, limited, '/open/'),
    }

    progress('Flood: warming up')
    for (const flood of Object.values(floods)) await flood(Math.min(WARM_UP_SECONDS, length))
    progress('Flood: measuring')
    const { [ALONE]: alone, ...others } = await alternate(rounds, {
      [ALONE]: async () => ({ times: await callQuietly(own.url, quiet.key, after(length)), flooded: 0 }),
      ...floods,
      ...controls,
    })

    const timesOf = (samples: typeof alone): number[] => samples.flatMap((sample) => sample.times)
    return Object.entries(others).map(([name, samples]) => {
      const times = timesOf(samples)
      const failed = times.filter((time) => time === Infinity).length
      const rates = samples.map((sample) => Math.round(sample.flooded)).join(', ')
      progress(
        `  ${name}: ${rates} requests/s; ${failed} of the quiet client's ${times.length} calls not served`,
      )
      return {
        work: `A quiet client's p99 beside a flood ${name}`,
        unit: 'ms',
        ours: percentile(times, 0.99),
        against: ALONE,
        theirs: percentile(timesOf(alone), 0.99),
        atMost: name in floods ? 3 : undefined,
      }
    })
  } finally {
    await Promise.all(apps.map((app) => app.stop()))
    await server.close()
  }
}
