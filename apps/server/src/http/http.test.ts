import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Hono } from 'hono'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { createLogger } from '../logger.ts'
import { dashboardRoutes } from './dashboard.ts'
import { healthRoutes } from './health.ts'
import { createListener } from './listener.ts'
import { createMetricsEndpoint } from './metrics.ts'
import { portalRoutes } from './portal.ts'
import { listen } from './server.ts'

const site = mkdtempSync(join(tmpdir(), 'apikee-site-'))
mkdirSync(join(site, 'build/_app/immutable'), { recursive: true })
writeFileSync(join(site, 'build/index.html'), '<title>Dashboard</title>')
writeFileSync(join(site, 'build/_app/immutable/app.js'), 'start()')
mkdirSync(join(site, 'build/portal/assets'), { recursive: true })
writeFileSync(join(site, 'build/portal/index.html'), '<title>Portal</title>')
writeFileSync(join(site, 'build/portal/assets/app.js'), 'open()')
writeFileSync(join(site, 'outside'), 'private')
afterAll(() => rmSync(site, { recursive: true }))

function recordingLogger() {
  const lines = []
  return { lines, logger: createLogger('info', { write: (line) => lines.push(JSON.parse(line)) }) }
}

const healthy = { read: async () => ({ condition: 'ok' }) }

async function start(api = new Hono(), { monitor = healthy, metrics = undefined } = {}) {
  const { lines, logger } = recordingLogger()
  const http = await listen({ host: '127.0.0.1', port: 0, logger, onAnswer: metrics?.onAnswer })
  const health = healthRoutes({}, monitor, () => false)
  const dashboard = dashboardRoutes(join(site, 'build'))
  const portal = portalRoutes(join(site, 'build/portal'))
  http.serve(createListener({ api, health, portal, dashboard, metrics: metrics?.routes }, logger))
  onTestFinished(() => http.drain(0))
  return { http, lines, get: (path, init) => fetch(`http://127.0.0.1:${http.port}${path}`, init) }
}

test('/portal has its page, its files and its calls, and nothing of the dashboard', async () => {
  const { get } = await start(new Hono().get('*', (c) => c.text('API')))
  expect((await get('/portal', { redirect: 'manual' })).headers.get('location')).toBe('portal/')
  const page = await get('/portal/')
  expect(await page.text()).toBe('<title>Portal</title>')
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'content-security-policy': expect.stringMatching(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    ),
    'x-frame-options': 'DENY',
    'referrer-policy': 'same-origin',
    'cache-control': 'no-cache',
  })
  expect((await get('/portal/assets/app.js')).headers.get('cache-control')).toContain('immutable')
  for (const path of ['/portal/projects', '/portal/assets/gone.js', '/portal/..%2Findex.html']) {
    expect((await get(path)).status, path).toBe(404)
  }
  expect(await (await get('/portal/trpc/portal.me')).text()).toBe('API')
})

test.each(['/portal/../healthz', '/portal/%2e%2e/healthz', '/portal/trpc/..\\..\\api/v1/team'])(
  '%s does not lead out of /portal',
  async (path) => {
    const { http } = await start(new Hono().get('*', (c) => c.text('API')))
    const answer = await new Promise((resolve) =>
      request({ host: '127.0.0.1', port: http.port, path }, resolve).end(),
    )
    expect(answer.resume().statusCode).toBe(404)
  },
)

test('any page is the dashboard, which cannot be framed; a missing file or API route is not', async () => {
  const { get } = await start()
  for (const path of ['/', '/projects/shop/keys?page=2', '/docsify', '/..%2Foutside']) {
    const page = await get(path)
    expect(await page.text()).toBe('<title>Dashboard</title>')
    expect(page.headers.get('content-security-policy')).toBe("frame-ancestors 'none'")
    expect(page.headers.get('cache-control')).toBe('no-cache')
  }
  const script = await get('/_app/immutable/app.js')
  expect(script.headers.get('content-type')).toContain('javascript')
  expect(script.headers.get('cache-control')).toContain('immutable')
  for (const path of ['/_app/immutable/gone.js', '/api/v1/nothing', '/metrics']) {
    const missing = await get(path)
    expect([missing.status, missing.headers.get('cache-control') ?? 'no-cache']).toEqual([404, 'no-cache'])
  }
})

test('while the database is down the server is alive but not ready', async () => {
  const read = vi.fn(healthy.read).mockResolvedValueOnce({ condition: 'database_unavailable' })
  const { get } = await start(undefined, { monitor: { read } })
  expect((await get('/healthz')).status).toBe(200)
  expect((await get('/readyz')).status).toBe(503)
  expect((await get('/readyz')).status).toBe(200)
})

test('a request is logged with its id, and with no key, token, cookie or query', async () => {
  const { get, lines } = await start(new Hono().all('*', (c) => c.text('ok')))
  const secret = 'Zx9QmT4vB7nK2pLw8RcY5hJd'
  const headers = { authorization: `Bearer ${secret}`, cookie: `session=${secret}` }
  const first = await get(`/api/v1/keys/apikee_${secret}?token=${secret}`, { headers })
  const second = await get(`/trpc/keys.list?input=${secret}`, { headers: { 'x-request-id': 'from-proxy' } })
  await get(`/api/auth/reset/${secret}`)
  await expect.poll(() => lines).toHaveLength(3)
  expect(second.headers.get('x-request-id')).toBe('from-proxy')
  expect(lines).toMatchObject([
    { requestId: first.headers.get('x-request-id'), method: 'GET', path: '/api/v1/keys/*', status: 200 },
    { requestId: 'from-proxy', path: '/trpc/keys.list' },
    { path: '/api/auth/reset/*' },
  ])
  expect(JSON.stringify(lines)).not.toContain(secret)
})

test('a validation is logged only when it fails', async () => {
  const api = new Hono().post('/api/v1/validate', async (c) => c.text('', Number(await c.req.text())))
  api.get('/api/v1/forward-auth', (c) => c.text('', 429))
  api.post('/api/v1/sdk/changes', (c) => c.text(''))
  const { get, lines } = await start(api)
  await get('/api/v1/forward-auth?scopes=read')
  await get('/api/v1/sdk/changes', { method: 'POST' })
  for (const body of ['200', '503']) await get('/api/v1/validate', { method: 'POST', body })
  await expect.poll(() => lines).toMatchObject([{ level: 'error', status: 503 }])
})

test("an error is logged without a query's parameters, a key or a password", () => {
  const { lines, logger } = recordingLogger()
  const cause = Object.assign(new Error('deadlock'), { code: '40P01', parameters: ['marker'] })
  logger.error(new Error('Failed query\nparams: marker', { cause }))
  logger.warn({ key: 'sk_live_markermarkermarker.abc' }, 'postgres://me:marker@db/apikee')
  expect(lines[0].err).toMatchObject({ code: '40P01', message: 'deadlock' })
  expect(JSON.stringify(lines)).not.toContain('marker')
})

test('metrics need the token and show the current totals', async () => {
  const token = 'a-token-for-metrics'
  const counts = {
    batches: 2,
    batchSeconds: 0.5,
    queuedChecks: 1,
    shedChecks: 0,
    jobFailures: 0,
    webhookAttempts: {},
  }
  const totals = { ...counts, verdicts: { ADMITTED: 3 } }
  const { get } = await start(undefined, { metrics: createMetricsEndpoint(totals, token, healthy) })
  const scrape = async () => (await get('/metrics', { headers: { authorization: `Bearer ${token}` } })).text()

  expect((await get('/metrics')).status).toBe(401)
  expect((await get('/metrics', { headers: { authorization: 'Bearer wrong' } })).status).toBe(401)
  expect(await scrape()).toContain('apikee_verdicts_total{result="ADMITTED"} 3\n')
  totals.verdicts.ADMITTED++
  const text = await scrape()
  expect(text).toContain('apikee_verdicts_total{result="ADMITTED"} 4\n')
  expect(text).toContain('apikee_validation_batches_total 2\n')
  expect(text).toContain('apikee_http_responses_total{surface="other",status="401"} 2\n')
})

test('a drain answers the request under way, ends event streams and takes no new connection', async () => {
  let finish: (() => void) | undefined
  const api = new Hono()
    .get('/api/slow', (c) => new Promise((resolve) => (finish = () => resolve(c.text('done')))))
    .get('/api/live', (c) => c.body(new ReadableStream({ start: (out) => out.enqueue(Buffer.from(':\n')) })))
  const { get, http } = await start(api)
  const live = await get('/api/live', { headers: { accept: 'text/event-stream' } })
  const slow = get('/api/slow')
  await expect.poll(() => finish).toBeDefined()

  const drained = http.drain(60_000)
  await expect(live.text()).rejects.toThrow()
  await expect(get('/healthz')).rejects.toThrow()
  finish()
  expect(await (await slow).text()).toBe('done')
  expect(await drained).toBe(true)
})

test('a drain cuts off a request that outlasts the time allowed, and says so', async () => {
  const hang = vi.fn(() => new Promise(() => {}))
  const { get, http } = await start(new Hono().get('/api/stuck', hang))
  const stuck = get('/api/stuck').catch(() => 'cut off')
  await expect.poll(() => hang).toHaveBeenCalled()
  expect(await http.drain(10)).toBe(false)
  expect(await stuck).toBe('cut off')
})
