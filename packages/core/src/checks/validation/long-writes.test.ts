import { randomUUID } from 'node:crypto'
import { issueClientKey } from '@apikee/protocol/client-key'
import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { authenticateServerKey } from '../../catalog/credentials/authenticate.ts'
import { removeEnvironment } from '../../catalog/environments/delete.ts'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import { lockClaims } from '../../catalog/keys/claims.ts'
import { lock } from '../../kernel/database/locks.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { registry } from '../../registry.ts'
import { testAccounts } from '../../testing/accounts.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'
import { GAVE_UP, LOCK_WAIT_MS, sideWrites } from './side-writes.ts'

// Each long write here ends only after the checks have been answered, so one that waited for it would hang.

let home: TestPlatform

beforeAll(async () => {
  home = await createTestPlatform()
  sideWrites(home.platform).lockWaitMs = LOCK_WAIT_MS
})
afterAll(() => home.close())

const newcomer = (tid = 'acme') => ({
  key: issueClientKey({ tid, scp: [], env: 'production' }, 'an app secret').rawKey,
  verified: true,
})

const during = (hold, work) =>
  home.platform.db.transaction(async (tx) => {
    await hold(tx)
    return work()
  })

test('an adoption behind a long write is shed alone, unrecorded, and succeeds when it is sent again', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  const deferred = { ...newcomer(), id: randomUUID(), at: Date.now(), deferred: true }
  const checks = [{ key, verified: true }, newcomer(), deferred, { key: 'junk', verified: true }]

  const verdicts = await during(
    (tx) => lockEnvironment(tx, shop.envId),
    async () => {
      // An error, since an SDK of release 0.1.0 would take any verdict to mean that the usage is booked.
      await expect(shop.batch({ checks: [deferred] })).rejects.toMatchObject({
        code: 'UNAVAILABLE',
        retryAfter: 1,
      })
      return shop.batch({ checks: checks.filter((check) => check !== deferred) })
    },
  )
  expect(reasonsOf(verdicts)).toEqual([null, 'OVERLOADED', 'UNKNOWN_KEY'])
  expect(verdicts[1]).toEqual({ success: false, reason: 'OVERLOADED', retryAfter: 1 })
  expect((await shop.logs()).pagination.total).toBe(2)

  await vi.waitUntil(async () => (await shop.run('key.list', {})).data.length === 3, { timeout: 20_000 })
  const again = await shop.batch({ checks: checks.slice(1, 3) })
  expect(reasonsOf(again)).toEqual([null, null])
  expect((await shop.used(again[0].clientId)).month).toBe(2)
})

test('a shed key is adopted between two batches of a long write, so its next request passes', async () => {
  const { db } = home.platform
  const shop = await createShop(home)
  const check = newcomer()
  const hold = (tx) => lockEnvironment(tx, shop.envId)
  const waiters = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
  const isWaiting = async () => (await db.execute(waiters)).length > 0
  const patience = { timeout: 20_000, interval: 10 }
  await vi.waitUntil(async () => !(await isWaiting()), patience)

  await during(hold, async () => {
    expect((await shop.check(check)).reason).toBe('OVERLOADED')
    await vi.waitUntil(isWaiting, patience)
  })
  await vi.waitUntil(async () => (await shop.run('key.list', {})).data.length > 0, patience)
  expect((await during(hold, () => shop.check(check))).success).toBe(true)
  expect((await shop.logs()).pagination.total).toBe(1)
})

test("a locked environment's adoptions leave connections to the others", async () => {
  const [locked, other] = [await createShop(home), await createShop(home)]
  const [crowd, quiet] = await during(
    (tx) => lockEnvironment(tx, locked.envId),
    () =>
      Promise.all([
        Promise.all(Array.from({ length: 12 }, () => locked.check(newcomer()))),
        other.check(newcomer()),
      ]),
  )
  expect(new Set(reasonsOf(crowd))).toEqual(new Set(['OVERLOADED']))
  expect(quiet.success).toBe(true)
})

test('an import into another environment of the team holds up no adoption', async () => {
  const shop = await createShop(home)
  const staging = await shop.run('environment.create', { projectEnv: 'shop', type: 'staging' })
  const verdict = await during(
    async (db) => {
      await lockClaims({ db, teamId: shop.teamId })
      await lockEnvironment(db, staging.id)
    },
    () => shop.check(newcomer()),
  )
  expect(verdict.success).toBe(true)
})

test('a new route is admitted while endpoints are being written, and registered afterwards', async () => {
  const shop = await createShop(home)
  const check = { key: (await shop.addClient()).key, methodPath: 'GET:::/orders' }
  const verdicts = await during(
    (tx) => lock(tx, `endpoints ${shop.envId}`),
    () => Promise.all([shop.check(check), shop.check(check)]),
  )
  expect(reasonsOf(verdicts)).toEqual([null, null])

  const registered = async () => (await shop.run('endpoint.list', {})).data
  await expect.poll(registered, { timeout: 20_000 }).toMatchObject([{ path: '/orders' }])
})

test('verdicts go on while the environment is being deleted, and are refusals once it is', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  const { rawKey } = await shop.run('credential.create', { scopes: ['sdk'], projectEnv: shop.projectEnv })
  await shop.configure({ type: 'live' })
  const send = async () => {
    const input = { projectEnv: shop.projectEnv, checks: [{ key }, newcomer()] }
    return reasonsOf((await testAccounts(home).withServerKey(rawKey)('validation.batch', input)).verdicts)
  }
  const meanwhile = await during((db) => removeEnvironment({ db }, shop.envId, true), send)
  expect(meanwhile).toEqual([null, 'OVERLOADED'])
  expect(await send()).toEqual(['REVOKED', 'REVOKED'])
})

test('an adoption that waits while its environment is deleted ends in a refusal', async () => {
  const shop = await createShop(home)
  await shop.check({ key: 'junk' })
  const { verdict } = await during(
    (db) => removeEnvironment({ db }, shop.envId, true),
    async () => {
      let isAnswered = false
      const verdict = shop.check(newcomer()).finally(() => (isAnswered = true))
      const waiters = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
      await vi.waitUntil(async () => isAnswered || (await home.platform.db.execute(waiters)).length > 0, {
        timeout: 20_000,
        interval: 10,
      })
      return { verdict }
    },
  )
  // On a slow machine the adoption may have given up first.
  expect((await verdict).reason).toMatch(/^(REVOKED|OVERLOADED)$/)
})

test('a node whose general pool is full serves an app that it has never seen', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  const { rawKey } = await shop.run('credential.create', { scopes: ['sdk'] })
  const node = await createTestPlatform({ databaseUrl: home.databaseUrl, settings: { databasePoolSize: 1 } })
  onTestFinished(() => node.close())
  const { platform } = node
  const send = async (name, input) => {
    const actor = await authenticateServerKey(platform, rawKey, registry[name])
    const stamp = { nonce: randomUUID(), sentAt: Date.now(), keepUntil: Date.now() + 60_000 }
    return execute({ platform, actor, stamp }, registry[name], input)
  }

  await platform.db.transaction(async () => {
    expect((await send('sdk.secrets', {})).secrets).toHaveLength(1)
    const ref = { id: randomUUID(), at: Date.now() }
    const checks = [{ ...ref, key, methodPath: 'GET:::/orders' }, newcomer()]
    expect(reasonsOf((await send('validation.batch', { checks })).verdicts)).toEqual([null, null])
    await send('validation.batch', { refunds: [ref] })
  })
  expect((await shop.logs({ reason: 'INSUFFICIENT_SCOPE' })).pagination.total).toBe(1)
})

test('a write that is slow for any other reason is given up at the deadline, as is the one behind it', async () => {
  const node = await createTestPlatform({ databaseUrl: home.databaseUrl })
  onTestFinished(() => node.close())
  const writes = Object.assign(sideWrites(node.platform), { deadlineMs: 20 })
  let finish = () => {}
  const slow = new Promise<void>((resolve) => (finish = resolve))
  const behind = vi.fn(async () => {})
  const results = await Promise.all([writes.attempt('a lane', () => slow), writes.attempt('a lane', behind)])
  expect(results).toEqual([GAVE_UP, GAVE_UP])

  finish()
  writes.deadlineMs = 30_000
  expect(await writes.attempt('a lane', async () => 'done')).toBe('done')
  expect(behind).not.toHaveBeenCalled()
})
