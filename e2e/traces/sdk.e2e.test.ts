import { join } from 'node:path'
import { build } from 'rolldown'
import { expect, onTestFinished, test } from 'vitest'
import { start, tempFolder } from '../operations/operator.ts'
import { createTestDatabase } from '../support/platform.ts'
import { runProcess, startApp } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'
import { exportTo, startCollector } from './collector.ts'

const [SERVER, CLIENT] = [2, 3]

test.each(['cjs', 'esm'])(
  "the %s build under OpenTelemetry's HTTP and Express instrumentations",
  async (FORMAT) => {
    const collector = await startCollector()
    const server = await start({ databaseUrl: await createTestDatabase() })
    const shop = await createShop(server, { rateLimitMonth: 1_000_000 })
    const [busy, reporter] = await shop.addClients(2)
    // Resource detectors could ask the network.
    const tracesOnly = {
      OTEL_METRICS_EXPORTER: 'none',
      OTEL_LOGS_EXPORTER: 'none',
      OTEL_NODE_RESOURCE_DETECTORS: 'none',
    }
    const env = { ...shop.settings, ...exportTo(collector), ...tracesOnly, FORMAT }
    const app = await startApp(join(import.meta.dirname, 'app.cjs'), { env })
    onTestFinished(() => app.stop())

    let guarded = 0
    async function get(path, { key }) {
      guarded++
      expect((await fetch(`${app.url}${path}?api_key=${key}`)).status).toBe(200)
    }
    await get('/report', reporter)
    await fetch(`${app.url}/sign-up`)
    const checks = () => collector.spans('apikee.check')
    for (
      const deadline = Date.now() + 60_000;
      !checks().some(({ attributes }) => attributes['apikee.leased']);
    ) {
      expect(Date.now()).toBeLessThan(deadline)
      await Promise.all(Array.from({ length: 10 }, () => get('/orders', busy)))
    }
    await app.stop()

    const spans = collector.spans()
    const byId = new Map(spans.map((span) => [span.spanId, span]))
    const ancestry = (span) => (span ? [span, ...ancestry(byId.get(span.parentSpanId))] : [])
    expect(checks()).toHaveLength(guarded)
    expect(new Set(checks().map(({ traceId }) => traceId)).size).toBe(guarded)
    for (const check of checks()) {
      expect(check.attributes).toMatchObject({
        'apikee.result': 'ADMITTED',
        'apikee.tenant': expect.any(String),
      })
      expect(ancestry(check).map(({ name }) => name)).toEqual([
        'apikee.check',
        'middleware - apikee',
        expect.stringMatching(/^GET \/(orders|report)$/),
      ])
    }
    expect(collector.spans('work')).toHaveLength(guarded)
    for (const work of collector.spans('work')) {
      expect(ancestry(work).map(({ name }) => name)).not.toContain('apikee.check')
      expect(ancestry(work).at(-1)).toMatchObject({ kind: SERVER })
    }
    // Of batches, secrets, the deny list, leases and their log, nothing shows. Issuing a key was the request's own call.
    const calls = spans.filter(({ kind }) => kind === CLIENT)
    expect(calls.map((span) => ancestry(span).at(-1).name)).toEqual(['GET /sign-up'])
    for (const { key } of [busy, reporter]) expect(collector.text()).not.toContain(key.slice(-20))

    const logs = await shop.rest('GET', `/project/${shop.projectEnv}/logs?clientId=${reporter.clientId}`)
    expect(logs.data).toMatchObject([{ method_path: 'GET:::/report', cost: 5 }])
  },
)

test('a minified bundle finds the OpenTelemetry that is bundled with it', async () => {
  const file = join(tempFolder(), 'app.mjs')
  const input = join(import.meta.dirname, 'bundled.js')
  await build({ input, platform: 'node', output: { file, minify: true, codeSplitting: false } })
  expect(JSON.parse(await runProcess(process.execPath, [file]))).toEqual([
    ['apikee.check', { 'apikee.result': 'ADMITTED', 'apikee.mode': 'local', 'apikee.tenant': 'acme' }],
  ])
})
