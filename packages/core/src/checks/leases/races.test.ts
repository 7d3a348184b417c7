import { randomUUID } from 'node:crypto'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { holdSessions, openSession } from '../../testing/leases.ts'
import { createShop } from '../../testing/shop.ts'

const home = await createTestPlatform({
  settings: { maxLoggedRefusals: 1 },
  timer: { now: () => 0, sleep: (ms) => new Promise((resolve) => ms < 100 && setTimeout(resolve, 1)) },
})
afterAll(() => home.close())
await holdSessions(home)
const [BEFORE, AFTER] = ['2027-03-10T12:59:59.990Z', '2027-03-10T13:00:00.010Z']
beforeEach(() => home.clock.set(BEFORE))

async function setUp(template = {}) {
  const shop = await createShop(home, template)
  const customer = await shop.addClient()
  return { ...shop, ...customer, app: await openSession(shop) }
}

test('a change that lands in the middle of a renewal recalls what that grants', async () => {
  const { app, key, envId } = await setUp()
  const { pool } = home.platform
  // This statement runs just after the renewal has checked the environment's revision.
  await pool.unsafe(`
    create function meddle() returns trigger language plpgsql as $$
    begin update environments set revision = revision + 1 where id = '${envId}'; return null; end $$;
    create trigger meddle after insert on usage_journal execute function meddle()`)
  const { id, grant } = await app.want(key).finally(() => pool.unsafe('drop function meddle cascade'))
  expect(grant).toBeDefined()
  expect((await app.renew()).recalled).toEqual([id])
})

test("what a late call gives back to the last window does not come off this one's count", async () => {
  const limits = [{ name: 'calls', limit: 10_000, per: 'hour' }]
  const { app, key, check, batch } = await setUp({ rateLimitHour: 10_000, limits })
  const ref = { id: randomUUID(), at: home.clock.now() }
  await check({ key, cost: 7, ...ref })
  const { id } = await app.want(key)
  home.clock.set(AFTER)
  await check({ key, cost: 500 })

  home.clock.set(BEFORE)
  await app.renew({ returns: [{ grant: id, requests: 0, units: 0 }] })
  await batch({ refunds: [ref] })
  home.clock.set(AFTER)
  expect((await check({ key })).limits.map(({ remaining }) => remaining)).toEqual([9499, 9499])
})

test('a late call gets no grant, which the new window would keep for good', async () => {
  const { app, key, check } = await setUp({ rateLimitHour: 10_000 })
  home.clock.set(AFTER)
  await check({ key })
  home.clock.set(BEFORE)
  expect((await app.want(key)).grant).toBeUndefined()
  home.clock.set(AFTER)
  expect((await app.want(key)).grant.verdict.quota.remaining).toBe(9899)
})

test('a settlement that overdraws two limits recalls the units of both', async () => {
  const { app, key, check, batch, addClient, configure } = await setUp({ rateLimitHour: 1000 })
  await configure({ rateLimitHour: 4000 })
  const ref = { id: randomUUID(), at: home.clock.now() }
  await check({ key, ...ref })
  const ids = [(await app.want(key)).id, (await app.want((await addClient()).key)).id]
  const settling = batch({ settlements: [{ ...ref, units: 5000 }] })
  await vi.waitFor(async () => expect((await app.renew()).recalled).not.toEqual([]), 10_000)
  const { recalled } = await app.renew()
  await app.renew({ returns: ids.map((grant) => ({ grant, requests: 0, units: 0 })) })
  await settling
  expect(recalled.sort()).toEqual(ids)
})

test('a batch that comes again does not refund twice what has left no entry', async () => {
  const { app, key, used, clientId, run, projectEnv } = await setUp()
  const held = await app.want(key)
  const rows = [1, 2, 3, 4].map(() => ({ id: randomUUID() }))
  const refunds = rows.map(({ id }, place) => ({
    id,
    at: home.clock.now(),
    reason: 'INSUFFICIENT_SCOPE',
    replaced: place === 0,
  }))
  for (let times = 0; times < 2; times++) await app.log(held, rows, { refunds })
  expect((await used(clientId)).hour).toBe(96)
  expect((await run('usage.overview', { projectEnv })).totals).toMatchObject({ total: 3, units: 0 })
})
