import { startPlatform } from '../support/platform.ts'
import { type App, startApp } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'
import type { Options } from './main.ts'
import { APP, ROOMY } from './ours.ts'
import { after, callQuietly } from './quiet-client.ts'
import { BUDGET, type Comparison, percentile, progress } from './report.ts'

const CLIENTS = 10_000
const AT_ONCE = 1000
const BUDGET_SECONDS = 10
const WARM_UP_SECONDS = 3

/** Changes 10,000 clients in each way, while a quiet client of the same environment calls a guarded app. */
export async function benchBulk({ seconds }: Options): Promise<Comparison[]> {
  const server = await startPlatform()
  let app: App | undefined
  try {
    const shop = await createShop(server, { rateLimitHour: ROOMY, rateLimitMonth: ROOMY })
    const query = `?project_env=${shop.projectEnv}`
    progress(`Bulk changes: creating ${CLIENTS.toLocaleString('en')} clients`)
    for (let made = 0; made < CLIENTS; made += AT_ONCE) await shop.addClients(AT_ONCE)
    const fields = { name: 'Quiet', type: 'person', templateId: shop.templateId, keys: [{}] }
    const key: string = (await shop.rest('POST', `/client${query}`, fields)).keys[0].rawKey
    const next = await shop.rest('POST', `/client/templates${query}`, { name: 'Next', rateLimitHour: ROOMY })

    app = await startApp(APP, { env: { GUARD: 'apikee', ...shop.settings } })
    await callQuietly(app.url, key, after(WARM_UP_SECONDS))
    const idle = await callQuietly(app.url, key, after(seconds))

    const filter = { type: 'company' }
    const change = (route: string, body: object) => () =>
      shop.rest('POST', route + query, { ...body, expectedCount: CLIENTS })
    const works = {
      'Sort 10,000 clients by quota': () => shop.rest('GET', `/client${query}&sortBy=quota&maxKeys=0`),
      'Move 10,000 clients to another template': change('/client/bulk-update', {
        filter,
        templateId: next.id,
      }),
      'Suspend 10,000 clients': change('/client/bulk-update', { filter, status: 'suspended' }),
      'Revoke 10,000 keys': change('/key/bulk-revoke', { filter: { owner: filter } }),
    }

    const rows: Comparison[] = []
    for (const [work, run] of Object.entries(works)) {
      await callQuietly(app.url, key, after(WARM_UP_SECONDS))
      let tookMs: number | undefined
      const startedAt = performance.now()
      const [during] = await Promise.all([
        callQuietly(app.url, key, () => tookMs !== undefined),
        run().finally(() => {
          tookMs = performance.now() - startedAt
        }),
      ])
      progress(`  ${work}: ${during.length} checks meanwhile`)
      const latency = (name: string, fraction: number): Comparison => ({
        work: `A check's ${name} meanwhile`,
        unit: 'ms',
        ours: percentile(during, fraction),
        against: 'idle',
        theirs: percentile(idle, fraction),
      })
      rows.push(
        { work, unit: 's', ours: Number(tookMs) / 1000, against: BUDGET, theirs: BUDGET_SECONDS, atMost: 1 },
        latency('median', 0.5),
        latency('p99', 0.99),
      )
    }
    return rows
  } finally {
    await app?.stop()
    await server.close()
  }
}
