import { inspect } from 'node:util'
import { issueServerKey } from '@apikee/protocol/server-key'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { BoundedMap } from './bounded-map.ts'
import { Apikee } from './index.ts'

const [secret, newer] = ['first', 'second'].map((name) => `the-${name}-signing-secret-0123456789`)
const apikee = new Apikee({ secret })
const at = (now) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) })
const thrown = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) })

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('settings', () => {
  const claims = { teamId: 't', scopes: ['sdk'], url: 'http://127.0.0.1', publicKey: 'A'.repeat(43) }
  const serverKey = issueServerKey(claims, secret).rawKey

  test.each([
    [{}, /APIKEE_SECRET/],
    [{ secrets: [] }, /no signing secret/],
    [{ secret: ' ' }, /empty/],
    [{ secrets: [secret, undefined] }, /unset/],
    [{ secrets: secret }, /array/],
    [{ secret, secrets: [secret] }, /not both/],
    [{ secret, secretName: 'X' }, /secretStore/],
    [{ secret, serverKey }, /APIKEE_PROJECT_ENV/],
    [{ secret, projectEnv: 'shop-production' }, /APIKEE_SERVER_KEY/],
    [{ serverKey: serverKey.slice(0, 60), projectEnv: 'p' }, /not a server key/],
    [{ serverKey, projectEnv: 'p', serverUrl: 'localhost:3000' }, /http or https/],
    [{ secret, failOpen: 'false' }, /true or false/],
    [{ secret, serverTimeout: 0 }, /positive/],
    [{ secret, headerName: 'api key' }, /header/],
  ])('wrong options stop start-up and are named (%#)', (options, message) => {
    vi.stubEnv('APIKEE_SECRET', '')
    expect(() => new Apikee(options)).toThrow(thrown('CONFIG', message))
  })

  test('the secret comes from the environment, without the newline of a file', async () => {
    vi.stubEnv('APIKEE_SECRET', `\ufeff${secret}\r\n`)
    expect(new Apikee().verify(await apikee.create('acme')).tenant).toBe('acme')
  })

  test('a short secret gets one warning, which does not show it', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    for (const each of ['hunter2', 'hunter2', secret]) new Apikee({ secret: each })
    expect(warn.mock.calls).toEqual([[expect.not.stringContaining('hunter2')]])
  })
})

describe('keys', () => {
  test('the claims come back, and neither they nor the client show a secret in a log', async () => {
    at('2027-01-31T00:00:00Z')
    const options = { scopes: ['read'], environment: 'staging', meta: { plan: 'pro' }, notBefore: new Date() }
    const key = await apikee.create('acme', { ...options, expiresIn: '30d' })
    const claims = apikee.verify(key)
    const expiresAt = new Date('2027-03-02T00:00:00Z')
    expect(claims).toStrictEqual({ id: expect.any(String), tenant: 'acme', expiresAt, ...options })
    expect(claims.rawKey).toBe(key)
    expect(inspect([claims, apikee], { depth: 9 }) + JSON.stringify(claims)).not.toMatch(
      /apikee_|signing-secret/,
    )
  })

  test.each([
    [undefined, 90 * 86_400_000],
    [5000, 5000],
    [new Date(7000), 7000],
    [null, undefined],
  ])('expiresIn %j ends at %j', async (expiresIn, end) => {
    at(0)
    expect(apikee.verify(await apikee.create('acme', { expiresIn })).expiresAt?.getTime()).toBe(end)
  })

  test.each(['30', '1x', -5, 0, '0d', Number.NaN, Number.POSITIVE_INFINITY, new Date(Number.NaN), '99999y'])(
    'expiresIn %s is an error that shows the accepted forms',
    (expiresIn) =>
      expect(apikee.create('acme', { expiresIn })).rejects.toEqual(thrown('INVALID_DURATION', /'90d'/)),
  )

  const circular = {}
  circular.self = circular
  test.each([
    ['', {}, 'INVALID_ARGUMENT', /tenant/],
    ['a\0', {}, 'INVALID_ARGUMENT', /tenant/],
    ['acme', { scopes: 'read' }, 'INVALID_ARGUMENT', /scopes/],
    ['acme', { meta: circular }, 'INVALID_ARGUMENT', /circular/],
    ['acme', { meta: new Map() }, 'INVALID_ARGUMENT', /plain object/],
    ['acme', { notBefore: new Date('3000') }, 'INVALID_ARGUMENT', /expire before/],
    ['acme', { meta: { note: 'x'.repeat(4000) } }, 'KEY_TOO_LONG', /4096/],
  ])('a key that cannot work is not made (%#)', (tenant, options, code, message) =>
    expect(apikee.create(tenant, options)).rejects.toEqual(thrown(code, message)),
  )

  test('each bad key has its code, from verify and from validate', async () => {
    const strict = new Apikee({ secret, environment: 'live' })
    const keys = {
      MISSING_KEY: undefined,
      INVALID_PREFIX: ['apikee_'],
      INVALID_FORMAT: 'apikee_abc',
      DECODE_ERROR: 'apikee_a-c.abc',
      INVALID_SIGNATURE: await new Apikee({ secret: newer }).create('acme'),
      EXPIRED: await strict.create('acme', { expiresIn: new Date(Date.now() - 1000) }),
      NOT_YET_VALID: await strict.create('acme', { notBefore: new Date(Date.now() + 3_600_000) }),
      ENVIRONMENT_MISMATCH: await apikee.create('acme'),
    }
    for (const [code, key] of Object.entries(keys)) {
      expect(() => strict.verify(key)).toThrow(thrown(code))
      expect(await strict.validate(key)).toMatchObject({ ok: false, code, status: 401 })
    }
    expect(strict.verify(await strict.create('acme')).environment).toBe('live')
  })

  test('a missing scope is a 403 that names it, and * grants all', async () => {
    const request = { scopes: ['read', 'write'] }
    const refusal = await apikee.validate(await apikee.create('acme', { scopes: ['read'] }), request)
    expect(refusal).toMatchObject({
      code: 'INSUFFICIENT_SCOPE',
      status: 403,
      message: expect.stringMatching(/scope write/),
    })
    const verdict = await apikee.validate(await apikee.create('acme', { scopes: ['*'] }), request)
    expect(verdict).toMatchObject({ ok: true, degraded: false })
  })

  test.each([{ cost: -1 }, { cost: 1.5 }, { scopes: 'read' }])(
    'the request %j is a mistake of the app',
    (request) => expect(apikee.validate('key', request)).rejects.toEqual(thrown('INVALID_ARGUMENT')),
  )

  test('the first secret signs and all verify', async () => {
    const rotated = new Apikee({ secrets: [newer, secret] })
    expect((await rotated.validate(await apikee.create('acme'))).ok).toBe(true)
    expect((await apikee.validate(await rotated.create('acme'))).ok).toBe(false)
  })
})

describe('a repeated key', () => {
  test('cannot be altered through its claims, and still expires', async () => {
    const key = await apikee.create('acme', { scopes: ['read'], expiresIn: '1h', meta: { list: [{ a: 1 }] } })
    const original = structuredClone(apikee.verify(key))
    for (let use = 0; use < 4; use++) {
      const claims = apikee.verify(key)
      expect(claims).toEqual(original)
      claims.scopes.push('admin')
      claims.meta.list[0].a++
      claims.expiresAt.setFullYear(3000)
    }
    at(Date.now() + 3_601_000)
    expect(() => apikee.verify(key)).toThrow(thrown('EXPIRED'))
  })

  test('does not lend its signature to other claims', async () => {
    const [key, other] = [await apikee.create('acme'), await apikee.create('globex')]
    for (let use = 0; use < 3; use++) apikee.verify(key)
    expect(() => apikee.verify(`${other.split('.')[0]}.${key.split('.')[1]}`)).toThrow(
      thrown('INVALID_SIGNATURE'),
    )
  })

  test('stays in a bounded map that forgets the others', () => {
    const map = new BoundedMap(100)
    map.set('busy', true)
    for (let index = 0; index < 1000; index++) map.set(String(index), map.get('busy'))
    expect([map.size <= 100, map.get('busy'), map.get('0')]).toEqual([true, true, undefined])
  })
})
