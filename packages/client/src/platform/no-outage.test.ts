import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createGuard } from '../guard/guard.ts'
import {
  advance,
  connect,
  create,
  errors,
  eventually,
  hold,
  many,
  ownKey,
  platform,
  stall,
  UNAVAILABLE,
} from '../testing/server-mode.ts'

const SHED = { ...UNAVAILABLE, reason: 'OVERLOADED', retryAfter: 1 }
const MINUTE = 60_000
const hasChecks = ({ body }) => body.checks?.length > 0

describe('load', () => {
  const busy = { code: 'UNAVAILABLE', status: 503, error: 'Too many checks are waiting.', retryAfter: 1 }
  test.each([
    [
      'one by one',
      (_, __, reply) => reply({ verdicts: [{ reason: 'OVERLOADED', retryAfter: 1 }], secretsVersion: 1 }),
    ],
    ['as a whole envelope', (_, __, reply) => reply(busy, 503)],
    ['by a proxy', (_, response) => response.writeHead(429).end()],
  ])('checks that are shed %s get 503, however often', async (_, intercept) => {
    const apikee = await connect()
    platform.intercept = (call, ...rest) => hasChecks(call) && intercept(call, ...rest)
    for (let count = 0; count < 6; count++) expect(await apikee.validate(ownKey())).toMatchObject(SHED)
    platform.intercept = () => false
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: false })
    await apikee.flush()
    expect(platform.sent('refunds')).toEqual([])
  })

  test.each([
    ['times out', stall],
    [
      'makes the platform fail',
      (_, __, reply) => reply({ code: 'INTERNAL', status: 500, error: 'Oops.' }, 500),
    ],
    ['is too large for a proxy', (_, response) => response.writeHead(413).end()],
  ])(
    'a check that %s while an empty call is answered is refused, and its charge taken back',
    async (_, intercept) => {
      const apikee = await connect({ serverTimeout: 1200 })
      platform.intercept = (call, ...rest) => hasChecks(call) && intercept(call, ...rest)
      expect(await apikee.validate(ownKey())).toMatchObject(SHED)
      const [{ id, at }, ...repeats] = platform.sent('checks')
      expect(repeats[0]).toMatchObject({ id, retry: true })
      await eventually(() => expect(platform.sent('refunds')).toEqual([{ id, at, reason: 'UNANSWERED' }]))
    },
  )

  test("one node's failure is asked again, and gets its ordinary verdict", async () => {
    const apikee = await connect()
    platform.intercept = (_, response) =>
      platform.callsTo('/validate').length === 1 && response.writeHead(502).end()
    platform.decide = () => ({ reason: 'REVOKED' })
    expect(await apikee.validate(ownKey())).toMatchObject({ status: 401, reason: 'REVOKED' })
  })

  test('a database that takes the empty call and no other is away, in one long outage', async () => {
    const apikee = await connect({ failOpenFor: '1m' })
    const away = { code: 'UNAVAILABLE', status: 503, error: 'The database is unavailable.' }
    platform.intercept = (call, _, reply) => hasChecks(call) && reply(away, 503)
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: true })
    const calls = platform.calls.length
    await eventually(() => expect(platform.calls.slice(calls).some(hasChecks)).toBe(true))
    advance(MINUTE)
    expect(await apikee.validate(ownKey())).toMatchObject(UNAVAILABLE)
  })

  test('a quiet client is answered while floods of a client and of strangers wait', async () => {
    const apikee = await connect({ importedKeys: true })
    const [loud, quiet] = [ownKey({ tenant: 'loud' }), ownKey({ tenant: 'quiet' })]
    const release = hold()
    const held = platform.intercept
    platform.intercept = ({ body }) => (body.checks.length > 20 ? held() : false)
    const floods = [
      many(3000, () => apikee.validate(loud)),
      many(600, (index) => apikee.validate(`guess-${index}`)),
    ]
    for (let count = 0; count < 3; count++) expect((await apikee.validate(quiet)).degraded).toBe(false)
    expect(platform.sent('checks').length).toBeLessThan(1100)
    release()
    expect((await floods[0]).filter(({ ok, degraded }) => ok && !degraded)).toHaveLength(3000)
    await floods[1]
  })

  test("past a client's room in the app, only that client's checks are shed", async () => {
    const apikee = await connect()
    const [loud, other] = [ownKey({ tenant: 'loud' }), ownKey({ tenant: 'other' })]
    const flood = many(21_000, () => apikee.validate(loud))
    expect((await many(100, () => apikee.validate(other))).filter(({ ok }) => ok)).toHaveLength(100)
    const refused = (await flood).filter(({ ok }) => !ok)
    expect(refused).toEqual(Array(984).fill(expect.objectContaining(SHED)))
  })
})

describe('faults of the app itself', () => {
  test('having stood still past the deadline, it still gets the verdict', async () => {
    const apikee = await connect({ serverTimeout: 1200 })
    platform.decide = () => ({ reason: 'REVOKED' })
    const verdict = apikee.validate(ownKey())
    await new Promise((resolve) => setImmediate(resolve))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500)
    expect(await verdict).toMatchObject({ reason: 'REVOKED' })
    expect(errors).toEqual([])
  })

  test('when the SDK cannot load its HTTP client, it refuses and says so', async () => {
    const broken = vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => {
      throw new Error('no such module')
    })
    onTestFinished(() => broken.mockRestore())
    const apikee = create()
    for (let count = 0; count < 5; count++) expect(await apikee.validate(ownKey())).toMatchObject(UNAVAILABLE)
    expect(errors[0]).toMatchObject({ code: 'CONFIG', message: expect.stringContaining('no such module') })
  })
})

describe.each([6, -6, 3 * 24 * 60])("with the app's clock %i minutes off", (minutes) => {
  const realNow = () => Math.floor(performance.timeOrigin + performance.now())
  const near = (time) => expect.closeTo(time, -5)

  test("checks, new keys, dates and headers go by the platform's", async () => {
    platform.now = realNow
    const key = ownKey({ notBefore: new Date(realNow() - 1000), expiresIn: '5m' })
    const quota = { limit: 5, remaining: 4, window: 'hour', resetAt: realNow() + 30 * MINUTE }
    platform.decide = () => ({ success: true, quota })
    advance(minutes * MINUTE)
    const apikee = create()
    const [verdict, created] = await Promise.all([
      apikee.validate(key),
      apikee.create('acme', { expiresIn: '1h' }),
    ])
    expect(verdict).toMatchObject({ ok: true, degraded: false })
    expect(platform.sent('checks')).toMatchObject([{ at: near(realNow()) }])
    expect(apikee.verify(created).expiresAt.getTime()).toEqual(near(realNow() + 60 * MINUTE))

    advance(-2 * minutes * MINUTE)
    expect(apikee.verify(key).tenant).toBe('acme')
    const request = { holder: {}, method: 'GET', path: '/', route: () => '/', peer: () => '192.0.2.1' }
    const header = (name) => (name === 'x-api-key' ? key : undefined)
    const { headers } = await createGuard({ apikee }).check({ ...request, header })
    expect(Number(/t=(\d+)/.exec(new Map(headers).get('ratelimit'))[1])).toBeCloseTo(1800, -2)
    expect(errors).toEqual([])
  })

  test('what was served before the platform was ever heard is booked at its true time', async () => {
    platform.now = realNow
    await platform.stop()
    advance(minutes * MINUTE)
    const apikee = create()
    apikee.report(await apikee.validate(ownKey()), { status: 200, durationMs: 1 })
    await platform.restart()
    await apikee.flush()
    const [check] = platform.sent('checks')
    expect(check).toMatchObject({ deferred: true, at: near(realNow()) })
    expect(platform.sent('outcomes')).toMatchObject([{ id: check.id, at: check.at }])
  })
})
