import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { hashKey } from '../index.ts'
import { startLoopbackPlatform } from '../testing/loopback-platform.ts'
import {
  advance,
  connect,
  create,
  errors,
  eventually,
  forgedKey,
  hold,
  many,
  ownKey,
  platform,
  SECRET,
  UNAVAILABLE,
} from '../testing/server-mode.ts'

describe('checks', () => {
  test('a request is described to the platform, and neither key is readable on the wire', async () => {
    const quota = { limit: 10, remaining: 7, window: 'hour', resetAt: 1 }
    platform.decide = () => ({ success: true, quota, expiresAt: 5e12 })
    const apikee = await connect({ autoCreateClients: false })
    const key = ownKey()
    const request = { method: 'get', path: '/orders/:id', url: '/orders/\0?key=x', ip: '::ffff:192.0.2.5' }
    const verdict = await apikee.validate(key, { ...request, userAgent: 'u'.repeat(999), cost: 3 })

    expect(verdict).toMatchObject({ ok: true, degraded: false, quota, claims: { expiresAt: new Date(5e12) } })
    const { body, raw, headers } = platform.calls.at(-1)
    expect(body).toEqual({
      ...platform.options,
      sentAt: expect.any(Number),
      sentTo: 'POST /api/v1/validate',
      autoCreateClients: false,
      autoRegisterEndpoints: true,
      checks: [
        {
          id: expect.stringMatching(/^[0-9a-f-]{36}$/),
          at: expect.any(Number),
          key,
          verified: true,
          methodPath: 'GET:::/orders/:id',
          path: '/orders/\ufffd',
          ip: '192.0.2.5',
          userAgent: 'u'.repeat(256),
          cost: 3,
        },
      ],
    })
    expect(headers['x-apikee-encrypted']).toBe('1')
    const visible = inspect([raw, headers, verdict, apikee], { depth: 9, maxStringLength: null })
    for (const secret of [key, platform.options.serverKey, SECRET]) expect(visible).not.toContain(secret)
  })

  test.each([
    ['REVOKED', 401],
    ['CLIENT_SUSPENDED', 403],
    ['RATE_LIMITED', 429],
    ['A_NEWER_REASON', 403],
  ])('the reason %s is answered with %i', async (reason, status) => {
    platform.decide = () => ({ success: false, reason, retryAfter: 30 })
    const verdict = await create().validate(ownKey())
    expect(verdict).toMatchObject({ ok: false, code: 'SERVER_REJECTED', reason, status, retryAfter: 30 })
  })

  test('what is refused here is never charged', async () => {
    const apikee = await connect({ environment: 'production' })
    const verdicts = await Promise.all([
      apikee.validate(ownKey(), { scopes: ['admin'] }),
      apikee.validate(ownKey({ environment: 'staging' })),
      apikee.validate(ownKey({ notBefore: new Date(Date.now() + 60_000) })),
    ])
    expect(verdicts.map(({ code }) => code)).toEqual([
      'INSUFFICIENT_SCOPE',
      'ENVIRONMENT_MISMATCH',
      'NOT_YET_VALID',
    ])
    expect(platform.sent('checks')).toEqual([])
  })

  test('checks that arrive while two envelopes are out share the next, and each gets its own verdict', async () => {
    const apikee = await connect({ denyList: false })
    const key = ownKey()
    platform.decide = ({ cost }) => ({ success: false, reason: 'RATE_LIMITED', retryAfter: cost })
    const release = hold()
    const verdicts = []
    for (let cost = 2; cost < 12; cost++) {
      verdicts.push(apikee.validate(key, { cost }))
      await sleep(1)
    }
    await eventually(() => expect(platform.callsTo('/validate')).toHaveLength(2))
    release()
    expect((await Promise.all(verdicts)).map(({ retryAfter }) => retryAfter)).toEqual([
      2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
    ])
    expect(platform.callsTo('/validate').map(({ body }) => body.checks.length)).toEqual([1, 1, 8])
    expect(platform.connections).toBe(2)
  })

  test('a check that is held back behind a larger envelope leaves though that one never returns', async () => {
    const apikee = await connect()
    const key = ownKey()
    const release = hold()
    const verdicts = [1, 2, 3].map(() => apikee.validate(key))
    await eventually(() => expect(platform.callsTo('/validate')).toHaveLength(1))
    verdicts.push(apikee.validate(key))
    await eventually(() => expect(platform.callsTo('/validate')).toHaveLength(2))
    release()
    expect(await Promise.all(verdicts)).toMatchObject(Array(4).fill({ ok: true, degraded: false }))
  })

  test.each([
    ['small', 2500, {}, {}],
    [
      'the largest',
      1200,
      { meta: { pad: 'x'.repeat(2800) } },
      { path: '語'.repeat(600), url: '語'.repeat(600) },
    ],
  ])('no envelope of %s checks is over 1,000 items or 1 MiB', async (_, count, claims, request) => {
    const apikee = await connect()
    const key = ownKey(claims)
    const first = await many(count, () => apikee.validate(key, request))
    for (const verdict of first) apikee.report(verdict, { status: 200, durationMs: 1e12 })
    await Promise.all([
      ...first.map((verdict) => apikee.refund(verdict)),
      many(count, () => apikee.validate(key, request)),
    ])
    await apikee.close()
    expect(['checks', 'outcomes', 'refunds'].map((list) => platform.sent(list).length)).toEqual([
      2 * count,
      count,
      count,
    ])
    for (const { raw, body } of platform.callsTo('/validate')) {
      expect(raw.length).toBeLessThanOrEqual(1024 * 1024)
      expect(
        Math.max(body.checks.length, body.outcomes?.length ?? 0, body.refunds?.length ?? 0),
      ).toBeLessThan(1001)
    }
  })

  test('an outcome rides on the next check, or goes by itself, once', async () => {
    const apikee = await connect()
    const first = await apikee.validate(ownKey())
    apikee.report(first, { status: 201, durationMs: 11.6 })
    apikee.report(first, { status: 500, durationMs: 1 })
    const second = await apikee.validate(ownKey())
    const [{ id, at }] = platform.sent('checks')
    expect(platform.sent('outcomes')).toEqual([{ id, at, status: 201, durationMs: 12 }])
    apikee.report(second, { status: Number.NaN, durationMs: 1 })
    apikee.report(second, { status: 404, durationMs: Number.NaN })
    await eventually(() => expect(platform.sent('outcomes')[1]).toMatchObject({ status: 404, durationMs: 0 }))
  })

  test('a refund has arrived when it resolves, and is made once', async () => {
    const apikee = await connect()
    const verdict = await apikee.validate(ownKey())
    await apikee.refund(verdict)
    await apikee.refund(verdict)
    const [{ id, at }] = platform.sent('checks')
    expect(platform.sent('refunds')).toEqual([{ id, at, reason: 'INSUFFICIENT_SCOPE' }])
  })

  test('bad keys are reported by address and fingerprint, and keyless requests are not', async () => {
    const apikee = await connect()
    await many(300, (index) => apikee.validate(`guess-${index % 150}`, { ip: '192.0.2.1:80' }))
    await many(3, () => apikee.validate('stale', { ip: '192.0.2.2' }))
    await apikee.validate(undefined, { ip: '192.0.2.3' })
    await eventually(() => expect(platform.sent('refusals')).toHaveLength(2))
    const [guesser, stale] = platform.sent('refusals')
    expect([guesser.ip, guesser.fingerprints.length]).toEqual(['192.0.2.1', 100])
    expect(stale).toEqual({ ip: '192.0.2.2', fingerprints: [hashKey('stale').slice(0, 16)] })
  })

  test('with importedKeys, the platform judges foreign keys and they never fail open', async () => {
    const claims = { id: '1', tenant: 'old', scopes: ['read'], environment: 'production', meta: { a: 1 } }
    platform.decide = ({ key }) => (key === 'legacy' ? { success: true, claims } : { reason: 'UNKNOWN_KEY' })
    const apikee = await connect({ importedKeys: true })
    expect((await apikee.validate('legacy', { scopes: ['read'] })).claims).toMatchObject(claims)
    expect(platform.sent('checks')[0]).toMatchObject({ key: 'legacy', scopes: ['read'] })
    expect(platform.sent('checks')[0]).not.toHaveProperty('verified')
    expect(await apikee.validate(forgedKey())).toMatchObject({ status: 401, reason: 'UNKNOWN_KEY' })
    expect(await apikee.validate('k'.repeat(5000))).toMatchObject({ code: 'INVALID_PREFIX' })
    await platform.stop()
    expect(await apikee.validate('legacy')).toMatchObject(UNAVAILABLE)
  })
})

describe('the channel', () => {
  test('a reset connection is tried once more, with the same check marked as a retry', async () => {
    const apikee = await connect({ failOpen: false })
    platform.intercept = ({ body }, response) => !body.checks[0].retry && response.destroy()
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true })
    const [first, second] = platform.callsTo('/validate')
    expect(second.body.checks).toEqual([{ ...first.body.checks[0], retry: true }])
    expect(second.envelope.iv).not.toBe(first.envelope.iv)
  })

  test('after a reset, create repeats the very envelope, so that a replay guard keeps it to one key', async () => {
    const apikee = await connect()
    platform.intercept = (_, response) => platform.callsTo('/sdk/keys').length === 1 && response.destroy()
    await apikee.create('acme')
    const [first, second] = platform.callsTo('/sdk/keys')
    expect(second.raw).toBe(first.raw)
  })

  const admit = { verdicts: [{ success: true }], secretsVersion: 1 }
  test.each([
    ['in plain text', (_, response) => response.end(JSON.stringify(admit)), /without a valid envelope/],
    ['that echoes the request', ({ raw }, response) => response.end(raw), /another request/],
    [
      'to another request',
      (_, __, reply) => reply({ ...admit, requestIv: 'A'.repeat(16) }),
      /another request/,
    ],
    ['with too few verdicts', (_, __, reply) => reply({ ...admit, verdicts: [] }), /one verdict for each/],
    ['that redirects', (_, response) => response.writeHead(307, { location: '/x' }).end(), /HTTP 307/],
  ])('an answer %s admits nothing', async (_, intercept, message) => {
    const apikee = await connect({ failOpen: false })
    platform.intercept = intercept
    expect(await apikee.validate(ownKey())).toMatchObject(UNAVAILABLE)
    expect(errors[0].message).toMatch(message)
  })

  test('a platform with another key can read nothing', async () => {
    const other = await startLoopbackPlatform()
    onTestFinished(other.stop)
    await expect(create({ serverUrl: `${other.url}/api/v1/` }).ready()).rejects.toThrow(
      /made by this platform/,
    )
    expect(other.calls).toEqual([])
  })

  test('the ephemeral key is kept for ten minutes', async () => {
    const apikee = await connect()
    await apikee.validate(ownKey())
    advance(600_001)
    await apikee.validate(ownKey())
    const [first, second, third] = platform.calls.map(({ envelope }) => envelope.epk)
    expect([second === first, third === first]).toEqual([true, false])
  })
})
