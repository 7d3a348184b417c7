import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  createSecretStore,
  envProvider,
  kebabCase,
  memoryProvider,
  SecretNotFoundError,
  upperSnakeCase,
} from './index.ts'
import { printed, rejection, storeOf } from './testing/harness.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

const failing = (error, options = {}) => ({
  ...options,
  getSync() {
    throw error
  },
})

describe('look-up', () => {
  test('the first provider that holds the secret answers, in every kind of look-up', async () => {
    const store = storeOf(memoryProvider({ a: 'first' }), memoryProvider({ a: 'second', b: ['new', 'old'] }))
    expect(await store.getVersions('a')).toEqual(['first'])
    expect([await store.get('b'), store.getSync('b')]).toEqual(['new', 'new'])
    expect(await store.getVersions('b')).toEqual(['new', 'old'])
  })

  test.each(['', ' \n'])('the empty secret %j is never a value', async (empty) => {
    const env = envProvider({ env: { A: empty, A_PREVIOUS: 'old' }, versions: 2 })
    const store = storeOf(env)
    expect(() => store.getSync('A')).toThrow('env: "A" is empty')
    await expect(store.get('A')).rejects.toThrow(SecretNotFoundError)
    await expect(store.getVersions('A')).rejects.toMatchObject({ attempts: [{ outcome: 'empty' }] })
    expect(await storeOf(env, memoryProvider({ A: ['x', empty, 'y'] })).getVersions('A')).toEqual(['x', 'y'])
  })

  test.each(['constructor', '__proto__'])('the name %s finds nothing inherited', async (name) => {
    const store = storeOf(envProvider({ versions: {} }), memoryProvider())
    await expect(store.getVersions(name)).rejects.toThrow(SecretNotFoundError)
    expect(store.lines).toEqual([])
  })

  test('each provider mutates the name for itself', () => {
    vi.stubEnv('APIKEE_SECRET', 'from env')
    const store = storeOf(
      envProvider({ mutateName: upperSnakeCase }),
      memoryProvider({ 'apikee-master-key': 'from memory' }, { mutateName: kebabCase }),
    )
    expect(store.getSync('Apikee.Secret')).toBe('from env')
    expect(store.getSync('Apikee.masterKey')).toBe('from memory')
  })

  test('older versions count only where they are asked for', async () => {
    const env = { A: '3', A_PREVIOUS: '2', A_PREVIOUS_2: '1', B: 'b', B_PREVIOUS: 'retired' }
    const store = storeOf(envProvider({ env, versions: { A: 3 } }))
    expect(await store.getVersions('A')).toEqual(['3', '2', '1'])
    expect(await store.getVersions('B')).toEqual(['b'])
    expect(await storeOf(memoryProvider({ A: ['3', '2', '1'] }, { versions: 2 })).getVersions('A')).toEqual([
      '3',
      '2',
    ])
  })

  test('a synchronous read passes over asynchronous providers and says so', () => {
    const store = storeOf({ name: 'remote', get: async () => 'remote' }, memoryProvider({ a: 'local' }))
    expect(store.getSync('a')).toBe('local')
    expect(() => store.getSync('b')).toThrow('remote: it cannot be read synchronously')
  })

  test('a factory receives the logger, and a class instance keeps its this', async () => {
    class Custom {
      #value = 'mine'
      get() {
        return this.#value
      }
    }
    const store = storeOf((logger) => {
      logger.warn('made')
      return new Custom()
    })
    expect(await store.getVersions('a')).toEqual(['mine'])
    expect(store.lines).toEqual(['made'])
  })

  test.each([
    [[], 'at least one provider'],
    [[undefined], 'get or getSync'],
    [[envProvider({ cacheTtl: '5m' })], 'cacheTtl'],
    [[envProvider({ versions: { a: 0 } })], 'versions'],
    [[envProvider({ timeout: Number.POSITIVE_INFINITY })], 'timeout'],
    [[envProvider({ mutateName: 'upper' })], 'mutateName'],
    [[envProvider({ criticalErrors: [() => true] })], 'isCritical'],
  ])('bad set-up %# is refused at once', (providers, message) => {
    expect(() => createSecretStore({ providers })).toThrow(message)
  })
})

describe('caching', () => {
  test('a value and an absence are both kept for the lifetime and no longer', async () => {
    vi.useFakeTimers()
    const memory = memoryProvider({ a: 'old' }, { cacheTtl: 1000 })
    const store = storeOf(memory, memoryProvider({ b: 'fallback' }))
    const both = async () => [store.getSync('a'), await store.get('b')]
    await both()
    memory.set('a', 'new')
    memory.set('b', 'added')
    vi.advanceTimersByTime(999)
    expect(await both()).toEqual(['old', 'fallback'])
    vi.advanceTimersByTime(1)
    expect(await both()).toEqual(['new', 'added'])
  })

  test('concurrent misses make one call', async () => {
    const get = vi.fn(async () => 'value')
    const store = storeOf({ get, cacheTtl: 60_000 })
    await Promise.all(Array.from({ length: 50 }, (_, n) => (n % 2 ? store.get('a') : store.getVersions('a'))))
    expect(get).toHaveBeenCalledTimes(1)
  })

  test('bypassing refreshes a secret, and invalidating forgets one or all', async () => {
    const memory = memoryProvider({ A: '1', B: '1' }, { cacheTtl: 60_000, mutateName: upperSnakeCase })
    const store = storeOf(memory)
    const all = async () => [await store.get('a'), ...(await store.getVersions('a')), await store.get('b')]
    await all()
    memory.set('A', '2')
    memory.set('B', '2')
    store.invalidate('a')
    expect(await all()).toEqual(['2', '2', '1'])
    memory.set('A', '3')
    expect(await store.get('a', { bypassCache: true })).toBe('3')
    expect(await all()).toEqual(['3', '3', '1'])
    store.invalidate()
    expect(await all()).toEqual(['3', '3', '2'])
  })

  test.each(['invalidate', 'bypass'])('a slow read from before a %s does not come back', async (how) => {
    const replies = []
    const store = storeOf({ cacheTtl: 60_000, get: () => new Promise((reply) => replies.push(reply)) })
    const slow = store.get('a')
    if (how === 'invalidate') store.invalidate('a')
    const fresh = store.get('a', { bypassCache: how === 'bypass' })
    replies[1]('new')
    await fresh
    replies[0]('old')
    await slow
    expect(await store.get('a')).toBe('new')
  })

  test('a caller that changes its list of versions leaves the cache intact', async () => {
    const store = storeOf(memoryProvider({ a: ['2', '1'] }, { cacheTtl: 60_000 }))
    ;(await store.getVersions('a')).reverse()
    expect(await store.getVersions('a')).toEqual(['2', '1'])
  })

  test('the oldest of more than 1,000 entries is dropped', () => {
    const getSync = vi.fn(() => 'value')
    const store = storeOf({ getSync, cacheTtl: 60_000 })
    for (const n of [...Array(1001).keys(), 1000, 0]) store.getSync(`s${n}`)
    expect(getSync).toHaveBeenCalledTimes(1002)
  })
})

describe('failures', () => {
  class Denied extends Error {}

  test('an error is logged once a minute, and the next provider is asked', async () => {
    vi.useFakeTimers()
    const down = failing(Object.assign(new Error(), { code: 'ECONNRESET' }), { name: 'db' })
    const store = storeOf(down, memoryProvider({ a: 'value' }))
    expect([await store.get('a'), store.getSync('a')]).toEqual(['value', 'value'])
    expect(store.lines).toEqual(['Secret provider "db" could not read "a": Error, ECONNRESET'])
    vi.advanceTimersByTime(60_000)
    await store.get('a')
    expect(store.lines).toHaveLength(2)
  })

  test('a provider that recovers is used again at once', async () => {
    const get = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue('back')
    const store = storeOf({ get, cacheTtl: 60_000 })
    await expect(store.get('a')).rejects.toMatchObject({ secretName: 'a', attempts: [{ outcome: 'failed' }] })
    expect(await store.get('a')).toBe('back')
  })

  test('one critical error is thrown as it is, unless a later provider has the secret', async () => {
    const denied = new Denied()
    const critical = { criticalErrors: [Denied] }
    const store = storeOf(
      failing(denied, critical),
      failing(new Error(), critical),
      memoryProvider({ a: 'x' }),
    )
    expect(await store.get('a')).toBe('x')
    await expect(store.getVersions('b')).rejects.toBe(denied)
    expect(() => store.getSync('b')).toThrow(Denied)
  })

  test('several critical errors are thrown together, in order', async () => {
    const errors = [new Denied(), new RangeError()]
    const store = storeOf(
      failing(errors[0], { criticalErrors: [Denied] }),
      failing(errors[1], { isCritical: (error) => error.name === 'RangeError' }),
    )
    const error = await rejection(store.get('a'))
    expect(error).toBeInstanceOf(AggregateError)
    expect(error.errors).toEqual(errors)
  })

  test('a provider that hangs is aborted and passed over', async () => {
    vi.useFakeTimers()
    const get = vi.fn(() => new Promise(() => {}))
    const store = storeOf({ get }, memoryProvider({ a: 'value' }))
    const value = store.get('a')
    await vi.advanceTimersByTimeAsync(10_000)
    expect(await value).toBe('value')
    expect(get.mock.calls[0][1].signal.aborted).toBe(true)
    expect(store.lines[0]).toContain('no answer within 10000 ms')
    expect(vi.getTimerCount()).toBe(0)
  })

  test('no value reaches an error or a log line, even when a provider quotes it', async () => {
    const store = storeOf(
      { get: () => JSON.parse('MARKER') },
      failing('MARKER'),
      { get: () => ({ value: 'MARKER' }) },
      { get: () => undefined, getVersions: () => 'MARKER', versions: 2 },
    )
    const error = await rejection(store.getVersions('a'))
    expect(store.lines).toHaveLength(4)
    expect(printed(error, store.lines, memoryProvider({ a: 'MARKER' }))).not.toContain('MARKER')
  })
})
