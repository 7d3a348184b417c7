import { createSecretStore, memoryProvider } from '@apikee/secrets'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Apikee, memoryRevocations } from './index.ts'

const [secret, newer] = ['first', 'second'].map((name) => `the-${name}-signing-secret-0123456789`)
const apikee = new Apikee({ secret })
const at = (now) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) })
const thrown = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) })

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('a secret store', () => {
  test('a rotation is followed at once, past its cache, and so is a withdrawal at the next look', async () => {
    const provider = memoryProvider({ signing: secret }, { cacheTtl: 30_000 })
    const stored = new Apikee({
      secretStore: createSecretStore({ providers: [provider] }),
      secretName: 'signing',
    })
    const oldKey = await apikee.create('acme')
    for (let use = 0; use < 3; use++) expect((await stored.validate(oldKey)).ok).toBe(true)

    provider.set('signing', [newer, secret])
    const other = new Apikee({ secret: newer })
    expect((await stored.validate(await other.create('acme'))).ok).toBe(true)
    expect((await other.validate(await stored.create('acme'))).ok).toBe(true)

    provider.set('signing', newer)
    expect(await stored.validate(await new Apikee({ secret: 'x'.repeat(32) }).create('a'))).toMatchObject({
      status: 401,
    })
    expect(await stored.validate(oldKey)).toMatchObject({ code: 'INVALID_SIGNATURE' })
  })

  test('after a quiet spell, a withdrawn secret admits not even one request', async () => {
    const getVersions = vi.fn(async () => [secret])
    const stored = new Apikee({ secretStore: { getVersions } })
    const key = await stored.create('acme')
    getVersions.mockResolvedValue([newer])
    at(Date.now() + 61_000)
    expect(await stored.validate(key)).toMatchObject({ code: 'INVALID_SIGNATURE' })
  })

  describe('whose secret is withdrawn', () => {
    const quiet = { warn() {} }
    const broken = { get: () => Promise.reject(new RangeError('down')), criticalErrors: [RangeError] }

    async function signedBy(secretStore) {
      vi.spyOn(console, 'error').mockImplementation(() => {})
      const onError = vi.fn()
      const stored = new Apikee({ secretStore, onError })
      const key = await stored.create('acme')
      // Often enough for its signature to be cached.
      for (let use = 0; use < 3; use++) expect((await stored.validate(key)).ok).toBe(true)
      return { stored, key, onError }
    }

    test('neither signs nor verifies, though another provider is down, until it is back', async () => {
      const provider = memoryProvider({ APIKEE_SECRET: secret })
      const { stored, key, onError } = await signedBy(
        createSecretStore({ providers: [broken, provider], logger: quiet }),
      )
      provider.delete('APIKEE_SECRET')
      const withdrawn = thrown('CONFIG', /was withdrawn/)
      await expect(stored.create('acme')).rejects.toEqual(withdrawn)
      await expect(stored.ready()).rejects.toEqual(withdrawn)
      expect(onError).toHaveBeenCalledWith(withdrawn)
      expect(await stored.validate(key)).toMatchObject({ code: 'INVALID_SIGNATURE', status: 401 })
      expect(() => stored.verify(key)).toThrow(thrown('INVALID_SIGNATURE'))

      provider.set('APIKEE_SECRET', secret)
      expect((await stored.validate(key)).ok).toBe(true)
      expect(apikee.verify(await stored.create('acme')).tenant).toBe('acme')
    })

    const notFound =
      (...outcomes) =>
      () =>
        Promise.reject({ code: 'SECRET_NOT_FOUND', attempts: outcomes.map((outcome) => ({ outcome })) })

    test.each([
      ['no versions', async () => [], false],
      ['an unset variable', async () => [undefined, secret], false],
      ['an unset older version', async () => [newer, ''], false],
      ["the first release's word that nobody has it", notFound('missing', 'empty'), false],
      ['a failure beside a provider that never had it', notFound('missing', 'failed'), true],
    ])('tells withdrawal from outage, given %s', async (_, answer, ok) => {
      const getVersions = vi.fn(async () => [secret])
      const { stored, key } = await signedBy({ getVersions })
      getVersions.mockImplementation(answer)
      at(Date.now() + 61_000)
      expect(await stored.validate(key)).toMatchObject(ok ? { ok } : { status: 401 })
    })

    test('is not brought back by an answer from before', async () => {
      const getVersions = vi.fn(async () => [secret])
      const { stored, key } = await signedBy({ getVersions })
      let answerLate = (_versions) => {}
      getVersions
        .mockReturnValueOnce(
          new Promise((resolve) => {
            answerLate = resolve
          }),
        )
        .mockResolvedValue([])
      const early = stored.create('acme')
      await expect(stored.create('acme')).rejects.toEqual(thrown('CONFIG'))
      answerLate([secret])
      await expect(early).rejects.toEqual(thrown('CONFIG'))
      expect(() => stored.verify(key)).toThrow(thrown('INVALID_SIGNATURE'))
    })
  })

  test('forged keys share one look', async () => {
    const getVersions = vi.fn(async () => [newer])
    const stored = new Apikee({ secretStore: { getVersions } })
    await stored.ready()
    getVersions.mockClear()
    const key = await apikee.create('acme')
    await Promise.all(Array.from({ length: 100 }, () => stored.validate(key)))
    expect(getVersions.mock.calls).toEqual([['APIKEE_SECRET', { bypassCache: true }]])
  })

  test.each([
    ['fails', () => Promise.reject(new Error('down'))],
    ['is empty', async () => ['']],
    ['hangs', () => new Promise(() => {})],
  ])('one that %s admits no key and signs none', async (_, getVersions) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const stored = new Apikee({ secretStore: { getVersions }, serverTimeout: 10 })
    expect(await stored.validate(await apikee.create('acme'))).toMatchObject({ status: 503 })
    await expect(stored.create('acme')).rejects.toEqual(thrown('SERVER_UNAVAILABLE', /APIKEE_SECRET/))
  })
})

describe('a revocation list', () => {
  test('a key is revoked by itself or by its claims, to the end of its last second', async () => {
    at(0)
    const listed = new Apikee({ secret, revocations: memoryRevocations() })
    const keys = await Promise.all([1, 2, 3].map(() => listed.create('acme', { expiresIn: '10s' })))
    await listed.revoke(keys[0])
    await listed.revoke(listed.verify(keys[1]))
    at(10_999)
    for (let id = 0; id < 200; id++) await listed.revoke({ id: String(id), expiresAt: new Date(0) })
    const verdicts = await Promise.all(keys.map((key) => listed.validate(key)))
    expect(verdicts.map(({ code }) => code)).toEqual(['REVOKED', 'REVOKED', undefined])
    await expect(listed.revoke({})).rejects.toEqual(thrown('INVALID_ARGUMENT'))
    await expect(apikee.revoke(keys[0])).rejects.toEqual(thrown('CONFIG', /revocations/))
  })

  test.each([
    [true, { ok: true, degraded: true }],
    [false, { ok: false, status: 503 }],
  ])('when it fails, failOpen %s decides, but not for a key seen revoked', async (failOpen, expected) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const revocations = { add: () => Promise.reject(new Error('down')), has: async () => true }
    const listed = new Apikee({ secret, revocations, failOpen, serverTimeout: 10 })
    const [revoked, good] = [await apikee.create('acme'), await apikee.create('acme')]
    await listed.validate(revoked)
    revocations.has = () => new Promise(() => {})
    expect(await listed.validate(good)).toMatchObject(expected)
    expect(await listed.validate(revoked)).toMatchObject({ code: 'REVOKED' })
    await expect(listed.revoke(good)).rejects.toEqual(thrown('SERVER_UNAVAILABLE', /may not be revoked/))
  })
})
