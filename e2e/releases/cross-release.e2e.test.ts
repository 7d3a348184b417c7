import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { startProxy } from '../support/proxy.ts'
import { type Build, buildRelease, CURRENT } from '../support/release.ts'
import { createShop, type Shop } from '../support/shop.ts'
import { check, tally } from '../support/traffic.ts'

// Apps and platforms are upgraded apart. Both halves here are real builds, and the SDKs fail open, as by default.

const LIMIT = 20
const SECRET = 'the signing secret that an app had before server mode'
const PATIENCE = { timeout: 60_000, interval: 200 }

const builds: Record<string, Build> = { current: CURRENT }
beforeAll(async () => {
  builds.released = await buildRelease()
}, 600_000)

let noise: unknown[][]
beforeEach(() => {
  noise = []
  const note = (...words: unknown[]): void => void noise.push(words)
  for (const method of ['log', 'warn', 'error'] as const) vi.spyOn(console, method).mockImplementation(note)
  vi.spyOn(process, 'emitWarning').mockImplementation(note)
})
afterEach(() => vi.restoreAllMocks())

async function connect(version: string, { serverKey, projectEnv }: Shop, options = {}) {
  const { Apikee } = await import(`${builds[version].sdk}index.js`)
  const sdk = new Apikee({ serverKey, projectEnv, serverTimeout: 60_000, ...options })
  onTestFinished(() => sdk.close())
  await sdk.ready()
  return sdk
}

const atOnce = <Result>(length: number, each: (index: number) => Promise<Result>): Promise<Result[]> =>
  Promise.all(Array.from({ length }, (_, index) => each(index)))

describe.each([
  ['released', 'current'],
  ['current', 'released'],
])('the %s SDK with the %s platform', (sdkVersion, platformVersion) => {
  let server: TestServer
  beforeAll(async () => {
    server = await startPlatform({
      databaseUrl: await createTestDatabase(),
      command: builds[platformVersion].command,
      env: { APIKEE_MAX_QUEUED_CHECKS: '1000' },
    })
  })
  afterAll(() => server?.close())

  const openShop = (team: string) => createShop(server, { rateLimitMonth: LIMIT }, team)

  test('issues, verifies, adopts, limits and revokes, without a word on either side', async () => {
    const shop = await openShop('Ordinary')
    const onError = vi.fn()
    const sdk = await connect(sdkVersion, shop, { secret: SECRET, onError })

    const issued = await sdk.create('acme', { scopes: ['read'], templateId: shop.templateId })
    expect(sdk.verify(issued)).toMatchObject({ tenant: 'acme', scopes: ['read'] })
    const verdicts = await atOnce(3 * LIMIT, () => sdk.validate(issued))
    expect(verdicts.filter((verdict) => verdict.ok && !verdict.degraded)).toHaveLength(LIMIT)
    expect(verdicts.filter((verdict) => verdict.status === 429)).toHaveLength(2 * LIMIT)
    await sdk.refund(verdicts.find((verdict) => verdict.ok))
    expect(await sdk.validate(issued)).toMatchObject({ ok: true, quota: { limit: LIMIT, remaining: 0 } })

    // Signed in local mode by the other version's SDK.
    const { Apikee } = await import(`${builds[platformVersion].sdk}index.js`)
    const local = await new Apikee({ secret: SECRET }).create('older')
    const adopted = await sdk.validate(local, { method: 'GET', path: '/orders/:id' })
    expect(adopted).toMatchObject({ ok: true, degraded: false, claims: { tenant: 'older' } })
    sdk.report(adopted, { status: 201, durationMs: 12 })
    await sdk.flush()
    const logs = await shop.rest('GET', `/project/${shop.projectEnv}/logs?keyId=${adopted.claims.id}`)
    expect(logs.data).toMatchObject([{ httpStatus: 201, durationMs: 12, method_path: 'GET:::/orders/:id' }])

    await shop.rest('POST', `/key/${adopted.claims.id}/revoke`)
    expect(await sdk.validate(local)).toMatchObject({ status: 401, reason: 'REVOKED' })
    await sdk.close()
    expect([noise, onError.mock.calls]).toEqual([[], []])
    // The tests' cluster flushes nothing, which a server says at start-up.
    expect(server.output().replace(/.*"check":"durability".*/g, '')).not.toMatch(/warn|error/i)
  })

  test('fails open in an outage, still refuses what it saw refused, and books the usage once', async () => {
    const shop = await openShop('Outage')
    const [good, revoked, other] = await shop.addClients(3)
    const relay = await startProxy(server.port)
    onTestFinished(relay.close)
    const sdk = await connect(sdkVersion, shop, { serverUrl: relay.url })
    await shop.rest('POST', `/key/${revoked.keyId}/revoke`)
    expect(await sdk.validate(revoked.key)).toMatchObject({ status: 401 })

    relay.refuse()
    expect(await atOnce(5, () => sdk.validate(good.key))).toMatchObject(
      Array(5).fill({ ok: true, degraded: true }),
    )
    expect(await sdk.validate(revoked.key)).toMatchObject({ status: 401 })
    expect(noise).toEqual([[expect.stringContaining('cannot be reached')]])

    await relay.resume()
    await expect.poll(() => sdk.validate(other.key, { cost: 0 }), PATIENCE).toMatchObject({ degraded: false })
    await expect.poll(() => shop.countLogs({ clientId: good.clientId }), PATIENCE).toBe(5)
    const logs = await shop.rest('GET', `/project/${shop.projectEnv}/logs?clientId=${good.clientId}`)
    expect(logs.data).toMatchObject(Array(5).fill({ status: 'success', degraded: true, cost: 1 }))
    expect(tally(await atOnce(LIMIT, () => check(sdk, good)))).toEqual({
      ADMITTED: LIMIT - 5,
      RATE_LIMITED: 5,
    })
  })

  test('admits no check that the platform sheds', async () => {
    const shop = await openShop('Flood')
    const [flooder] = await shop.addClients(1)
    const sdks = await atOnce(6, () => connect(sdkVersion, shop))
    const verdicts = []
    const isShed = (verdict): boolean => !verdict.ok && verdict.status !== 429
    for (let wave = 0; wave < 5 && !verdicts.some(isShed); wave++) {
      verdicts.push(...(await atOnce(12_000, (index) => sdks[index % sdks.length].validate(flooder.key))))
    }
    // The released SDK has no status for a reason that is newer than it, but it refuses.
    const shed =
      sdkVersion === 'released' ? { reason: 'OVERLOADED' } : { code: 'SERVER_UNAVAILABLE', status: 503 }
    expect(verdicts.find(isShed)).toMatchObject({ ...shed, retryAfter: expect.any(Number) })
    expect(verdicts.filter((verdict) => verdict.degraded).length, noise.join('\n')).toBe(0)
    expect(verdicts.filter((verdict) => verdict.ok).length).toBe(LIMIT)
    await Promise.all(sdks.map((sdk) => sdk.close()))
    expect(await shop.countLogs({ status: 'success' })).toBe(LIMIT)
  })
})

test('the current SDK takes a platform without a stream of changes in silence', async () => {
  const server = await startPlatform({
    databaseUrl: await createTestDatabase(),
    command: builds.released.command,
  })
  onTestFinished(() => server.close())
  const relay = await startProxy(server.port, { record: true })
  onTestFinished(relay.close)
  const shop = await createShop(server)
  const [customer] = await shop.addClients(1)
  const onError = vi.fn()
  const sdk = await connect('current', shop, { serverUrl: relay.url, onError })

  const wasTurnedAway = ({ sent, received }) =>
    sent.includes('/sdk/changes') && received.includes('HTTP/1.1 404')
  await expect.poll(() => relay.recordings.some(wasTurnedAway), PATIENCE).toBe(true)
  for (let calls = 0; calls < 20; calls++) {
    expect(await sdk.validate(customer.key)).toMatchObject({ ok: true, degraded: false })
  }
  await sdk.close()
  expect([noise, onError.mock.calls]).toEqual([[], []])
})

test("the release's data folder opens whole, and what it revoked reaches the deny list", async () => {
  const before = await startPlatform({ command: builds.released.command })
  onTestFinished(() => before.close())
  const shop = await createShop(before, { rateLimitMonth: LIMIT })
  const [used, revoked, suspended] = await shop.addClients(3)
  await shop.rest('POST', `/key/${revoked.keyId}/revoke`)
  await shop.rest('PUT', `/client/${suspended.clientId}`, { status: 'suspended' })
  const oldApp = await connect('released', shop, { failOpen: false })
  await atOnce(5, () => check(oldApp, used))
  await check(oldApp, revoked)

  const inShop = `project_env=${shop.projectEnv}`
  const period = `from=${new Date(Date.now() - 3_600_000).toISOString()}&to=${new Date().toISOString()}`
  const routes = [
    ...['client', 'client/templates', 'key', 'endpoint', 'signing-secret'].map(
      (list) => `/${list}?${inShop}`,
    ),
    `/usage/breakdown?${inShop}&by=client&${period}`,
    `/project/${shop.projectEnv}/logs`,
    '/audit',
  ]
  const readAll = () => Promise.all(routes.map(async (route) => (await shop.rest('GET', route)).data))
  const stored = await readAll()
  for (const list of stored) expect(list).not.toHaveLength(0)
  expect((await before.stop()).code).toBe(0)

  const after = await startPlatform({ dataDir: before.dataDir, env: { PORT: `${before.port}` } })
  onTestFinished(() => after.close())
  expect(await readAll()).toMatchObject(stored)
  // The app has been running all along.
  await expect.poll(() => oldApp.validate(revoked.key), PATIENCE).toMatchObject({ reason: 'REVOKED' })
  expect(tally(await atOnce(LIMIT, () => check(oldApp, used)))).toEqual({
    ADMITTED: LIMIT - 5,
    RATE_LIMITED: 5,
  })

  const relay = await startProxy(after.port, { record: true })
  onTestFinished(relay.close)
  const newApp = await connect('current', shop, { serverUrl: relay.url })
  // A third request for changes shows that the first answers have been taken in.
  await expect.poll(() => relay.countRequests('/sdk/changes'), PATIENCE).toBeGreaterThanOrEqual(3)
  relay.refuse()
  expect(await newApp.validate(revoked.key)).toMatchObject({ status: 401 })
  expect(await newApp.validate(suspended.key)).toMatchObject({ status: 403 })
})
