import { describe, expect, test } from 'vitest'
import {
  advance,
  connect,
  create,
  errors,
  eventually,
  forgedKey,
  hold,
  log,
  many,
  ownKey,
  platform,
  stall,
  UNAVAILABLE,
} from '../testing/server-mode.ts'

describe('secrets', () => {
  test("the platform's keys work in an app without a secret, from its first request", async () => {
    const apikee = create({ secret: undefined })
    expect(() => apikee.verify(platform.sign())).toThrow(/apikee.ready/)
    expect(await apikee.validate(platform.sign())).toMatchObject({ ok: true })
    expect(apikee.verify(platform.sign()).tenant).toBe('acme')
    expect(platform.callsTo('/sdk/secrets')).toHaveLength(1)
  })

  test('create gives the key that the platform recorded, which verifies at once, or throws', async () => {
    const apikee = await connect({ environment: 'production' })
    platform.rotate(['a-second-secret'])
    const options = { scopes: ['read'], name: 'CI', templateId: 't', ipWhitelist: ['10.0.0.0/8'] }
    const key = await apikee.create('globex', { ...options, expiresIn: null })
    expect(apikee.verify(key)).toMatchObject({ tenant: 'globex', expiresAt: null })
    expect(platform.calls.at(-1).body).toMatchObject({
      ...options,
      expiresAt: null,
      environment: 'production',
    })

    platform.intercept = (_, __, reply) =>
      reply({ code: 'NOT_FOUND', status: 404, error: 'No template.' }, 404)
    await expect(apikee.create('globex')).rejects.toMatchObject({
      code: 'SERVER_REJECTED',
      message: expect.stringContaining('No template'),
    })
    await platform.stop()
    await expect(apikee.create('globex')).rejects.toMatchObject({ code: 'SERVER_UNAVAILABLE' })
  })

  test('forged keys fetch no secrets, and a key signed just after a rotation passes among them', async () => {
    const apikee = await connect()
    const refusals = await many(200, () => apikee.validate(forgedKey()))
    expect(new Set(refusals.map(({ code }) => code))).toEqual(new Set(['INVALID_SIGNATURE']))
    expect(platform.calls.map(({ route }) => route)).toEqual(['/sdk/secrets', '/validate'])
    platform.rotate(['a-second-secret', ...platform.secrets])
    expect(await apikee.validate(platform.sign())).toMatchObject({ ok: true })
  })

  test('a key of a withdrawn secret is refused by the very next check, and not charged', async () => {
    const apikee = await connect()
    const key = platform.sign()
    expect(await apikee.validate(key)).toMatchObject({ ok: true })
    platform.rotate(['a-second-secret'])
    expect(await apikee.validate(key)).toMatchObject({ code: 'INVALID_SIGNATURE' })
    await apikee.flush()
    expect(platform.sent('refunds')).toMatchObject([{ id: platform.sent('checks')[1].id }])
  })

  test('an unknown signature gets 503 while the platform is down, and is judged when it is back', async () => {
    await platform.stop()
    const apikee = create({ secret: undefined })
    expect(await apikee.validate(platform.sign())).toMatchObject(UNAVAILABLE)
    expect(await apikee.validate('junk')).toMatchObject({ status: 401 })
    await platform.restart()
    expect(await apikee.validate(platform.sign())).toMatchObject({ ok: true, degraded: false })
  })
})

describe('outages', () => {
  test('good keys are admitted as degraded, and their usage arrives later, unaided', async () => {
    const apikee = await connect()
    await platform.stop()
    const startedAt = Date.now()
    const key = ownKey()
    const verdicts = await many(450, () => apikee.validate(key))
    expect(verdicts.every(({ ok, degraded }) => ok && degraded)).toBe(true)
    const endedAt = Date.now()
    await apikee.refund(verdicts[0])
    for (const verdict of verdicts) apikee.report(verdict, { status: 200, durationMs: 1 })
    await platform.restart()
    await eventually(() => expect(platform.sent('outcomes')).toHaveLength(449))

    const checks = platform.sent('checks')
    const idsOf = (list) => list.map(({ id }) => id).sort()
    expect([idsOf(checks), platform.sent('refunds')]).toEqual([idsOf(platform.sent('outcomes')), []])
    expect(checks.every(({ deferred, at }) => deferred && at >= startedAt && at <= endedAt)).toBe(true)
    expect(errors[0]).toMatchObject({
      code: 'SERVER_UNAVAILABLE',
      message: expect.stringContaining(platform.url),
    })
    expect(log).toHaveBeenCalledOnce()
  })

  test('with failOpen off the answer is 503, and service resumes', async () => {
    const apikee = await connect({
      failOpen: false,
      onError: () => Promise.reject(new Error('faulty handler')),
    })
    await platform.stop()
    for (let count = 0; count < 5; count++) expect(await apikee.validate(ownKey())).toMatchObject(UNAVAILABLE)
    await platform.restart()
    await eventually(async () => expect(await apikee.validate(ownKey())).toMatchObject({ ok: true }))
    expect(platform.sent('checks')).toHaveLength(1)
  })

  test('after one timeout no request waits, and the check that timed out is sent again as itself', async () => {
    const apikee = create({ serverTimeout: 400 })
    await eventually(() => apikee.ready())
    platform.intercept = stall
    for (let count = 0; count < 20; count++) expect((await apikee.validate(ownKey())).degraded).toBe(true)
    const [timedOut, ...others] = platform.sent('checks')
    expect(others).toEqual([])
    platform.intercept = () => false
    await eventually(() => expect(platform.sent('checks').length).toBeGreaterThan(20))
    expect(platform.sent('checks')[1]).toEqual({ ...timedOut, retry: true, deferred: true })
    await eventually(async () => expect((await apikee.validate(ownKey())).degraded).toBe(false))
  })

  test.each([
    ['REVOKED', { otherKey: true, otherAddress: false }],
    ['CLIENT_SUSPENDED', { otherKey: false, otherAddress: false }],
    ['IP_NOT_ALLOWED', { otherKey: true, otherAddress: true }],
  ])('a refusal for %s holds through an outage', async (reason, admitted) => {
    const apikee = await connect()
    const [key, ip] = [ownKey(), '192.0.2.1']
    platform.decide = () => ({ success: false, reason })
    await apikee.validate(key, { ip })
    await platform.stop()
    expect(await apikee.validate(key, { ip })).toMatchObject({ code: 'SERVER_REJECTED', reason })
    expect((await apikee.validate(ownKey(), { ip })).ok).toBe(admitted.otherKey)
    expect((await apikee.validate(key, { ip: '192.0.2.2' })).ok).toBe(admitted.otherAddress)
    expect((await apikee.validate(ownKey({ tenant: 'globex' }), { ip })).ok).toBe(true)
  })

  test('a refusal ends at its time, or when the platform lifts it', async () => {
    const apikee = await connect()
    const [limited, disabled] = [ownKey(), ownKey({ tenant: 'globex' })]
    advance(0)
    const quota = { limit: 5, remaining: 0, window: 'minute', resetAt: Date.now() + 60_000 }
    platform.decide = ({ key }) =>
      key === limited ? { reason: 'RATE_LIMITED', retryAfter: 60, quota } : { reason: 'DISABLED' }
    await Promise.all([apikee.validate(limited), apikee.validate(disabled)])
    platform.decide = () => ({ success: true })
    await apikee.validate(disabled)
    await platform.stop()
    expect(await apikee.validate(disabled)).toMatchObject({ ok: true })
    advance(45_000)
    expect(await apikee.validate(limited)).toMatchObject({ status: 429, retryAfter: 15 })
    advance(15_000)
    expect(await apikee.validate(limited)).toMatchObject({ ok: true })
  })

  test('a slow admission does not lift a revocation that overtook it', async () => {
    const apikee = await connect()
    const key = ownKey()
    const release = hold()
    const slow = apikee.validate(key)
    await eventually(() => expect(platform.sent('checks')).toHaveLength(1))
    advance(10)
    platform.intercept = (_, __, reply) => reply({ verdicts: [{ reason: 'REVOKED' }], secretsVersion: 1 })
    await apikee.validate(key)
    release()
    expect((await slow).ok).toBe(true)
    await platform.stop()
    expect(await apikee.validate(key)).toMatchObject({ reason: 'REVOKED' })
  })

  test('a shortened expiry holds through an outage, and an extended one does not', async () => {
    const apikee = await connect()
    const [shortened, extended] = [ownKey(), ownKey({ expiresIn: new Date(1000) })]
    platform.decide = () => ({ success: true, expiresAt: Date.now() + 60_000 })
    expect([(await apikee.validate(shortened)).ok, (await apikee.validate(extended)).ok]).toEqual([
      true,
      true,
    ])
    await platform.stop()
    expect(await apikee.validate(extended)).toMatchObject(UNAVAILABLE)
    expect(await apikee.validate(shortened)).toMatchObject({ ok: true })
    advance(60_000)
    expect(await apikee.validate(shortened)).toMatchObject({ status: 401, reason: 'EXPIRED' })
  })

  test('a refused server key stops ready, is logged once, and counts as an outage', async () => {
    const refusal = { code: 'UNAUTHORIZED', status: 401, error: 'The server key is revoked.' }
    platform.intercept = (_, __, reply) => reply(refusal, 401)
    const apikee = create()
    await expect(apikee.ready()).rejects.toMatchObject({ code: 'SERVER_REJECTED' })
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: true })
    expect(log.mock.calls).toEqual([[expect.stringMatching(/server key is revoked.*admitted, within what/)]])
  })

  test('usage past the buffer, and usage unsent at close, is reported as lost', async () => {
    const apikee = await connect()
    await platform.stop()
    const key = ownKey({ meta: { pad: 'x'.repeat(2800) } })
    await many(12_000, () => apikee.validate(key))
    const losses = () => errors.filter(({ code }) => code === 'USAGE_DROPPED')
    await eventually(() => expect(losses()).not.toEqual([]))
    await apikee.close()
    expect(losses().reduce((sum, { message }) => sum + Number(/\d+/.exec(message)), 0)).toBe(12_000)
  })

  test('usage that the platform can charge to nobody is reported', async () => {
    const apikee = await connect()
    await platform.stop()
    await apikee.validate(ownKey())
    platform.decide = () => ({ success: true, message: 'The key is unknown.' })
    await platform.restart()
    await apikee.flush()
    expect(errors.at(-1)).toMatchObject({ code: 'USAGE_DROPPED' })
  })

  test('an app whose environment was deleted says so', async () => {
    Object.assign(platform, { secrets: [], secretsVersion: 0 })
    await connect()
    expect(errors).toMatchObject([{ code: 'CONFIG', message: expect.stringContaining('deleted') }])
  })

  test('close sends the usage of an outage and its outcomes', async () => {
    const apikee = await connect()
    await platform.stop()
    apikee.report(await apikee.validate(ownKey()), { status: 200, durationMs: 1 })
    await platform.restart()
    await apikee.close()
    expect([platform.sent('checks').length, platform.sent('outcomes').length]).toEqual([1, 1])
  })
})
