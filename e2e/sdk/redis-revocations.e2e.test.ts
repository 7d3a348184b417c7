import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Apikee, redisRevocations } from '@apikee/client'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../support/ports.ts'
import { type Child, ROOT } from '../support/processes.ts'
import { startRedis } from '../support/redis.ts'
import { readSample } from '../support/samples.ts'

const secret = 'a-secret-for-the-redis-tests-0123456789'
let port: number
let server: Child

beforeEach(async () => {
  port = await freePort()
  server = await startRedis(port)
})

afterEach(async () => {
  await server.stop('SIGKILL')
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const clients = {
  async 'node-redis'() {
    const client = await createClient({ url: `redis://127.0.0.1:${port}` })
      .on('error', () => {})
      .connect()
    onTestFinished(() => client.destroy())
    return client
  },
  async ioredis() {
    const client = new Redis(port, '127.0.0.1').on('error', () => {})
    onTestFinished(() => client.disconnect())
    await client.ping()
    return client
  },
}

describe.each(Object.entries(clients))('with %s', (_, connect) => {
  const open = async (options = {}) =>
    new Apikee({ secret, revocations: redisRevocations(await connect()), ...options })

  test('a key revoked by one client is refused by another, and the rest still pass', async () => {
    const [first, second] = [await open(), await open()]
    const [revoked, good] = [await first.create('acme'), await first.create('acme')]
    expect(await second.validate(revoked)).toMatchObject({ ok: true, degraded: false })
    await first.revoke(revoked)
    expect(await second.validate(revoked)).toMatchObject({ code: 'REVOKED', status: 401 })
    expect(await second.validate(good)).toMatchObject({ ok: true, degraded: false })
  })

  test('an entry is named by the id alone, and expires with its key', async () => {
    const redis = await connect()
    const apikee = new Apikee({ secret, revocations: redisRevocations(redis, { prefix: 'shop:' }) })
    const lifetimes = ['1h', null, new Date(0)]
    const keys = await Promise.all(lifetimes.map((expiresIn) => apikee.create('acme', { expiresIn })))
    for (const key of keys) await apikee.revoke(key)
    const names = keys.slice(0, 2).map((key) => `shop:${apikee.verify(key).id}`)
    expect((await redis.keys('*')).sort()).toEqual(names.toSorted())
    expect(await redis.ttl(names[0])).toBeGreaterThan(3540)
    expect(await redis.ttl(names[0])).toBeLessThan(3610)
    expect(await redis.ttl(names[1])).toBe(-1)
  })

  describe('the eviction policy', () => {
    async function warningsOn(policy: string, ...forbidden: string[]) {
      const redis = await connect()
      const admin = await clients.ioredis()
      await admin.config('SET', 'maxmemory-policy', policy)
      await admin.call('ACL', 'SETUSER', 'default', ...forbidden)
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const apikee = new Apikee({ secret, revocations: redisRevocations(redis) })
      redisRevocations(redis, { prefix: 'second:' })
      // Replies come in order, so after three both questions are answered.
      for (let turn = 0; turn < 3; turn++) await redis.ping()
      const warnings = warn.mock.calls.flat()
      expect(await apikee.validate(await apikee.create('acme'))).toMatchObject({ ok: true, degraded: false })
      return warnings
    }

    test.each([[[]], [['-config']], [['-info']]])('is warned of once, without %j', async (forbidden) => {
      expect(await warningsOn('volatile-lru', ...forbidden)).toEqual([
        expect.stringMatching(/volatile-lru.*noeviction/),
      ])
    })

    test('is passed over when it is safe', async () => {
      expect(await warningsOn('noeviction')).toEqual([])
    })

    test('is passed over when it cannot be read', async () => {
      expect(await warningsOn('allkeys-lru', '-config', '-info')).toEqual([])
    })
  })

  test('while Redis is down the answer is 503 with failOpen off, and it recovers unaided', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const apikee = await open({ failOpen: false, serverTimeout: 300 })
    const key = await apikee.create('acme')
    await server.stop('SIGKILL')
    expect(await apikee.validate(key)).toMatchObject({ code: 'SERVER_UNAVAILABLE', status: 503 })
    server = await startRedis(port)
    await vi.waitFor(async () => expect((await apikee.validate(key)).ok).toBe(true), { timeout: 30_000 })
  })
})

test.each([
  ['node-redis', () => createClient({ url: `redis://127.0.0.1:${port}` })],
  ['ioredis', () => new Redis(port, '127.0.0.1', { lazyConnect: true })],
])('a %s client is left to connect when its owner says, and is checked then', async (_, create) => {
  await (await clients.ioredis()).config('SET', 'maxmemory-policy', 'allkeys-lfu')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const client = create()
  redisRevocations(client)
  await new Promise(setImmediate)
  await client.connect()
  await vi.waitFor(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('allkeys-lfu')), 30_000)
  await client.quit()
})

test("the manual's sample revokes a key", async () => {
  const cache = join(ROOT, 'e2e/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'sample-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'sample.ts'), readSample('docs/sdk.md', { heading: 'On Redis' }))
  vi.stubEnv('APIKEE_SECRET', secret)
  vi.stubEnv('REDIS_URL', `redis://127.0.0.1:${port}`)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import(join(folder, 'sample.ts'))
  expect(log.mock.calls).toEqual([[false]])
})
