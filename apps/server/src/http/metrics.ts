import { createHash, timingSafeEqual } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import type { Metrics } from '@apikee/core'
import { REASONS } from '@apikee/protocol/reasons'
import { Hono } from 'hono'
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import type { Monitor } from '../monitor.ts'

export interface MetricsEndpoint {
  routes: Hono
  onAnswer(response: ServerResponse, seconds: number | undefined): void
}

const HEALTH_TIMEOUT_MS = 2000

const SURFACES: [string, RegExp][] = [
  ['validate', /^\/api\/v1\/(validate$|forward-auth)/],
  ['rest', /^\/api\/v1\//],
  ['trpc', /^\/trpc\//],
  ['graphql', /^\/graphql\b/],
]

/** Core's counters are plain numbers, read here at each scrape, so the hot path pays nothing for them. */
export function createMetricsEndpoint(
  metrics: Metrics,
  token: string,
  monitor: Pick<Monitor, 'read'>,
): MetricsEndpoint {
  const registry = new Registry()
  const registers = [registry]
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 })

  new Counter({
    name: 'apikee_verdicts_total',
    help: 'Verdicts, by result.',
    labelNames: ['result'],
    registers,
    collect() {
      this.reset()
      for (const result of ['ADMITTED', ...REASONS] as const)
        this.inc({ result }, metrics.verdicts[result] ?? 0)
    },
  })
  new Counter({
    name: 'apikee_webhook_attempts_total',
    help: 'Calls of webhooks, by result.',
    labelNames: ['result'],
    registers,
    collect() {
      this.reset()
      for (const [result, count] of Object.entries(metrics.webhookAttempts)) this.inc({ result }, count)
    },
  })
  const totals: [string, string, () => number][] = [
    ['validation_batches', 'Database round trips made for validation.', () => metrics.batches],
    ['validation_batch_seconds', 'Time spent in those round trips.', () => metrics.batchSeconds],
    ['shed_checks', 'Checks answered with 503 because a queue was full.', () => metrics.shedChecks],
    ['job_failures', 'Runs of background jobs that failed.', () => metrics.jobFailures],
  ]
  for (const [name, help, read] of totals) {
    new Counter({
      name: `apikee_${name}_total`,
      help,
      registers,
      collect() {
        this.reset()
        this.inc(read())
      },
    })
  }
  new Gauge({
    name: 'apikee_queued_checks',
    help: 'Checks that are waiting or in flight.',
    registers,
    collect() {
      this.set(metrics.queuedChecks)
    },
  })
  const gauge = (name: string, help: string): Gauge => new Gauge({ name: `apikee_${name}`, help, registers })
  const isUp = gauge('database_up', '1 if the database answers and takes writes.')
  const isFull = gauge('disk_full', "1 while the database's disk is full.")
  let freeBytes: Gauge | undefined

  /** A database that hangs must not hang the scrape that reports it. */
  async function readHealth(): Promise<void> {
    const health = await monitor.read(HEALTH_TIMEOUT_MS)
    isUp.set(Number(health.condition === 'ok'))
    isFull.set(Number(health.condition === 'disk_full'))
    if (health.freeBytes === undefined) return
    freeBytes ??= gauge('data_disk_free_bytes', "Free space on the embedded database's disk.")
    freeBytes.set(health.freeBytes)
  }

  const answers = new Counter({
    name: 'apikee_http_responses_total',
    help: 'HTTP answers, except those that carry verdicts.',
    labelNames: ['surface', 'status'],
    registers,
  })
  // Prometheus sees no increase in a series' first sample, so an alert would miss the first failures.
  for (const surface of [...SURFACES.map(([name]) => name), 'other']) {
    for (const status of [500, 503]) answers.inc({ surface, status }, 0)
  }
  const durations = new Histogram({
    name: 'apikee_http_duration_seconds',
    help: 'Time to answer, except for validation and event streams.',
    labelNames: ['surface'],
    registers,
  })

  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return {
    routes: new Hono().get('/metrics', async (c) => {
      const given = /^bearer +(.+)$/i.exec(c.req.header('authorization') ?? '')?.[1] ?? ''
      if (!timingSafeEqual(digest(given), digest(token))) {
        return c.text('Send APIKEE_METRICS_TOKEN as a bearer token.\n', 401, { 'www-authenticate': 'Bearer' })
      }
      await readHealth()
      return c.body(await registry.metrics(), 200, { 'content-type': registry.contentType })
    }),
    onAnswer({ req, statusCode }, seconds) {
      const surface = SURFACES.find(([, paths]) => paths.test(req.url ?? ''))?.[0] ?? 'other'
      answers.inc({ surface, status: statusCode })
      if (seconds !== undefined) durations.observe({ surface }, seconds)
    },
  }
}
