import { context, propagation, SpanStatusCode, trace } from '@opentelemetry/api'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { start } from '../guard/testing/app.ts'
import { FRAMEWORKS } from '../guard/testing/frameworks.ts'
import { Apikee } from '../index.ts'
import { connect, eventually, forgedKey, ownKey, platform, SECRET } from '../testing/server-mode.ts'

let exporter: InMemorySpanExporter
function unregister() {
  for (const api of [trace, context, propagation]) api.disable()
}
function register() {
  exporter = new InMemorySpanExporter()
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
}
beforeEach(register)
afterEach(unregister)

const spans = (name = 'apikee.check') => exporter.getFinishedSpans().filter((span) => span.name === name)
const findings = () => spans().map(({ attributes }) => attributes)
const results = () => findings().map((each) => [each['apikee.result'], each['apikee.tenant']])
const activeId = () => trace.getActiveSpan()?.spanContext().spanId
const inRequest = (work) => trace.getTracer('app').startActiveSpan('request', work)

/** An app whose every request has a span, as HTTP instrumentation gives it. */
async function startTraced(framework, layers) {
  const [requests, handlers] = [[], []]
  const app = await start(framework, layers, async () => void handlers.push(activeId()))
  const { emit } = app.server
  app.server.emit = function (...event) {
    if (event[0] !== 'request') return emit.apply(this, event)
    return inRequest(() => requests.push(activeId()) && emit.apply(this, event))
  }
  return { ...app, requests, handlers }
}

describe.each(FRAMEWORKS)('$name', (framework) => {
  test("makes each check a child of its request's span, and leaves that span to the handler", async () => {
    const app = await startTraced(framework, { app: [{ guard: { apikee: await connect() } }] })
    const keys = [ownKey(), ownKey({ tenant: 'globex' }), forgedKey(), undefined]
    for (const key of keys) await app.order({ key })

    expect(results()).toEqual([
      ['ADMITTED', 'acme'],
      ['ADMITTED', 'globex'],
      ['INVALID_SIGNATURE', undefined],
      ['MISSING_KEY', undefined],
    ])
    expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(app.requests)
    expect(app.handlers).toEqual(app.requests.slice(0, 2))
  })
})

describe('a span', () => {
  const [framework] = FRAMEWORKS

  test('holds no part of a key that came in the query, and an inner guard that asks nothing adds none', async () => {
    const guard = { secret: SECRET, queryParam: 'api_key' }
    const app = await startTraced(framework, { app: [{ guard }], route: [{ guard }] })
    expect((await app.order({ query: `api_key=${ownKey()}` })).status).toBe(200)
    expect(spans()).toMatchObject([{ events: [], links: [], status: { code: SpanStatusCode.UNSET } }])
    expect(findings()).toEqual([
      { 'apikee.result': 'ADMITTED', 'apikee.tenant': 'acme', 'apikee.mode': 'local' },
    ])
  })

  test.each([
    ['requireScope', { scopes: ['admin'] }, 'INSUFFICIENT_SCOPE'],
    ['an inner guard', { guard: { secret: SECRET, scopes: ['admin'] } }, 'INSUFFICIENT_SCOPE'],
    ['a client id', { guard: { secret: SECRET, clientIdHeader: 'x-client' } }, 'CLIENT_ID_MISMATCH'],
  ])('tells of a later refusal by %s', async (_, layer, result) => {
    const app = await startTraced(framework, { app: [{ guard: { secret: SECRET } }], route: [layer] })
    await app.order({ key: ownKey({ scopes: ['read'] }) })
    expect(results()).toEqual([
      ['ADMITTED', 'acme'],
      [result, 'acme'],
    ])
  })

  test('is made for a shared key too', async () => {
    const store = { getVersions: async () => ['open sesame'] }
    const app = await startTraced(framework, { app: [{ shared: { secretName: 'DOOR', store } }] })
    for (const key of ['open sesame', 'open barley']) await app.order({ key })
    expect(findings()).toEqual([
      { 'apikee.result': 'ADMITTED', 'apikee.mode': 'shared-key' },
      { 'apikee.result': 'INVALID_KEY', 'apikee.mode': 'shared-key' },
    ])
  })

  test("gives the platform's reason, marks failing open, and is an error only for a 5xx", async () => {
    const [open, closed] = [await connect(), await connect({ failOpen: false })]
    platform.decide = () => ({ success: false, reason: 'REVOKED' })
    await open.validate(ownKey())
    await platform.stop()
    await open.validate(ownKey())
    await closed.validate(ownKey())
    const usual = { 'apikee.mode': 'server', 'apikee.tenant': 'acme' }
    expect(findings()).toEqual([
      { ...usual, 'apikee.result': 'REVOKED' },
      { ...usual, 'apikee.result': 'ADMITTED', 'apikee.degraded': true },
      { ...usual, 'apikee.result': 'SERVER_UNAVAILABLE', 'error.type': 'SERVER_UNAVAILABLE' },
    ])
    const { UNSET, ERROR } = SpanStatusCode
    expect(spans().map(({ status }) => status.code)).toEqual([UNSET, UNSET, ERROR])
  })

  test('ends when `validate` is called wrongly', async () => {
    await expect(new Apikee({ secret: SECRET }).validate(ownKey(), { cost: -1 })).rejects.toThrow('`cost`')
    expect(findings()).toEqual([{ 'error.type': 'ApikeeError' }])
  })

  test("is the parent of the revocation list's look-up", async () => {
    let parent: string
    const has = async () => {
      parent = activeId()
      return false
    }
    await new Apikee({ secret: SECRET, revocations: { has, add() {} } }).validate(ownKey())
    expect(spans()[0].spanContext().spanId).toBe(parent)
  })
})

test('a provider that is registered after the first check gets the next', async () => {
  unregister()
  const apikee = new Apikee({ secret: SECRET })
  await apikee.validate(ownKey({ tenant: 'early' }))
  register()
  await apikee.validate(ownKey({ tenant: 'late' }))
  expect(results()).toEqual([['ADMITTED', 'late']])
})

test("the work that a request sets off in the background is outside that request's trace", async () => {
  const seen = []
  const apikee = await connect({ onError: () => seen.push(activeId()) })
  await platform.stop()
  await inRequest(() => apikee.validate(ownKey()))
  await eventually(() => expect(seen.length).toBeGreaterThan(1))
  expect(seen.filter(Boolean)).toEqual([])
})

describe('a faulty tracer changes no verdict', () => {
  const fault = () => {
    throw new Error('faulty')
  }
  const brokenSpan = { isRecording: () => true, setAttributes: fault, setStatus: fault, end: fault }
  const twice = (_, run) => [run(), run()]

  test.each([
    ['the provider throws', { trace: { getTracer: fault } }],
    ['the span throws', { trace: { getTracer: () => ({ startSpan: () => brokenSpan }) } }],
    ['the span is no span', { trace: { getTracer: () => ({ startSpan: () => 7 }) } }],
    ['there is no context manager', { context: undefined }],
    ['the context manager throws', { context: { active: fault, with: fault } }],
    ['it throws afterwards', { context: { with: (_, run) => fault(run()) } }],
    ['it runs nothing', { context: { with() {} } }],
    ['it runs everything twice', { context: { with: twice } }],
  ])('%s', async (_, broken) => {
    const name = Symbol.for('opentelemetry.js.api.1')
    const root = context.active()
    const manager =
      'context' in broken
        ? broken.context && { active: () => root, ...broken.context }
        : globalThis[name].context
    vi.stubGlobal(name, { ...globalThis[name], ...broken, context: manager })
    try {
      const app = await start(FRAMEWORKS[0], { app: [{ guard: { apikee: await connect() } }] })
      expect([(await app.order({ key: ownKey() })).status, (await app.order()).status]).toEqual([200, 401])
      expect(platform.sent('checks')).toHaveLength(1)
    } finally {
      vi.unstubAllGlobals()
    }
  })
})
