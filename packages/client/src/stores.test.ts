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
