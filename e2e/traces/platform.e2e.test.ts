import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startReceiver } from '../../packages/core/src/exchange/webhooks/testing.ts'
import { start } from '../operations/operator.ts'
import { CLI, createTestDatabase } from '../support/platform.ts'
import { createShop } from '../support/shop.ts'
import { exportTo, startCollector } from './collector.ts'

const PATIENCE = { timeout: 60_000, interval: 50 }
const [TRACE, PARENT] = ['1af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331']
const ERROR = 2

const serve = async (env) => start({ databaseUrl: await createTestDatabase(), env })
const call = async ({ url }, path = '/api/v1/team', headers = {}) => {
  const response = await fetch(url + path, { headers })
  await response.arrayBuffer()
  return response.status
}

test("requests, operations, batches, jobs and deliveries are spans that hold nothing of a user's", async () => {
  const collector = await startCollector()
  const server = await serve({
    ...exportTo(collector),
    OTEL_SERVICE_NAME: 'keys',
    OTEL_RESOURCE_ATTRIBUTES: 'deployment.environment.name=test',
    APIKEE_ALLOW_PRIVATE_WEBHOOKS: 'true',
  })
  const slack = await startReceiver()
  onTestFinished(slack.close)
  slack.answer = (response) => response.writeHead(404).end('no_service')
  const { rest, addClients, projectEnv, serverKey } = await createShop(server)
  const [{ key, clientId }] = await addClients(1)
  const url = `http://127.0.0.1:${slack.port}/services/hush-token`
  const webhook = await rest('POST', `/webhook?project_env=${projectEnv}`, { url, format: 'slack' })
  await rest('POST', `/webhook/${webhook.id}/test`)

  const traceparent = `00-${TRACE}-${PARENT}-01`
  const checking = {
    'x-apikee-server-key': serverKey,
    'x-api-key': key,
    'x-forwarded-uri': '/hush-path',
    'x-forwarded-method': 'GET',
  }
  expect(
    await call(server, `/api/v1/forward-auth?project_env=${projectEnv}`, { ...checking, traceparent }),
  ).toBe(200)
  await rest('GET', `/client/${clientId}?note=hush-query`)
  for (const path of [
    '/api/v1/hush-route',
    '/trpc/hush.procedure',
    '/api/v1/team',
    '/readyz',
    '/hush-page',
  ]) {
    await call(server, path, { 'user-agent': 'hush-agent', traceparent: 'hush-header' })
  }
  await vi.waitFor(() => {
    expect(collector.spans('GET /api/v1/team')).toHaveLength(1)
    expect(collector.spans('webhook delivery')).toHaveLength(1)
    expect(collector.spans('job maintain-logs')).toHaveLength(1)
  }, PATIENCE)
  expect((await server.stop()).code).toBe(0)

  const [request] = collector.spans('GET /api/v1/forward-auth')
  expect(request).toMatchObject({
    traceId: TRACE,
    parentSpanId: PARENT,
    attributes: { 'http.route': '/api/v1/forward-auth', 'http.response.status_code': 200 },
    resource: { 'service.name': 'keys', 'deployment.environment.name': 'test' },
  })
  expect(collector.spans('validation batch')).toMatchObject([
    { traceId: TRACE, parentSpanId: request.spanId, attributes: { 'apikee.batch.checks': 1 } },
  ])

  const [read] = collector.spans('GET /api/v1/client/{client_uuid}')
  expect(collector.spans('client.get')).toMatchObject([
    { parentSpanId: read.spanId, attributes: { 'apikee.actor': 'credential' } },
  ])
  expect(server.output()).toMatch(
    new RegExp(`"traceId":"${read.traceId}".*"path":"/api/v1/client/${clientId}"`),
  )
  expect(collector.spans('GET').map(({ attributes }) => attributes['http.response.status_code'])).toEqual([
    404,
  ])
  expect(collector.spans('GET /trpc/{procedures}')).toHaveLength(1)
  expect(collector.spans('webhook delivery')[0]).toMatchObject({
    status: { code: ERROR },
    attributes: { 'apikee.webhook.id': webhook.id, 'apikee.event.type': 'webhook.test', 'error.type': '404' },
  })
  for (const secret of ['hush', key.slice(-20), serverKey.slice(-20), 'Customer 0', projectEnv, clientId]) {
    expect(collector.text()).not.toContain(secret)
  }
  expect(server.output()).not.toContain('hush-token')
})

test("protobuf is the default, the sampler and a caller's choice are followed, and a stop sends what is left", async () => {
  const collector = await startCollector()
  const server = await serve({
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collector.url}/in`,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-token=hush%20hush',
    OTEL_TRACES_SAMPLER: 'parentbased_always_off',
    OTEL_BSP_SCHEDULE_DELAY: '600000',
  })
  await call(server, '/api/v1/team', { traceparent: `00-${TRACE}-${PARENT}-01` })
  await call(server, '/api/v1/project', { traceparent: `00-${TRACE}-${PARENT}-00` })
  await call(server, '/graphql')
  expect(collector.calls).toEqual([])
  await server.stop()

  expect(collector.calls).toMatchObject([
    { path: '/in', headers: { 'content-type': 'application/x-protobuf', 'x-token': 'hush hush' } },
  ])
  expect(collector.calls[0].body.includes(Buffer.from(TRACE, 'hex'))).toBe(true)
  expect(collector.text().match(/GET \/(api\/v1\/)?[a-z]+/g)).toEqual(['GET /api/v1/team'])
  expect(server.output()).not.toContain('hush')
})

test('a failing collector is logged once, and a silent one holds up neither requests nor a stop', async () => {
  const collector = await startCollector()
  collector.status = 401
  const server = await serve({ ...exportTo(collector), OTEL_EXPORTER_OTLP_TIMEOUT: '600000' })
  const callUntil = (isDone) =>
    vi.waitFor(async () => expect([await call(server), isDone()]).toEqual([401, true]), PATIENCE)
  await callUntil(() => collector.calls.length > 3)
  collector.status = 200
  await callUntil(() => server.output().includes('takes spans again'))
  expect(server.output().match(/"cause":401.*takes no spans/g)).toHaveLength(1)

  collector.status = undefined
  const { length } = collector.calls
  await callUntil(() => collector.calls.length > length)
  expect(await call(server)).toBe(401)
  expect((await server.stop()).code).toBe(0)
})

test('a protocol that is not supported is named, and the server runs without loading the libraries', async () => {
  const collector = await startCollector()
  const isTracing = (file) =>
    file.endsWith('.js') && readFileSync(join(dirname(CLI), file), 'utf8').includes('OTEL_BSP_')
  const chunks = readdirSync(dirname(CLI)).filter(isTracing)
  expect(chunks).not.toEqual([])
  const server = await serve({
    ...exportTo(collector),
    OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
    NODE_DEBUG: 'esm',
  })
  expect(await call(server)).toBe(401)
  await server.stop()

  expect(server.output()).toContain('Traces are off: OTEL_EXPORTER_OTLP_PROTOCOL=grpc is not supported.')
  expect(collector.calls).toEqual([])
  expect(server.output()).toMatch(/dist\/serve-[\w-]+\.js/)
  expect(chunks.filter((chunk) => server.output().includes(chunk))).toEqual([])
})
