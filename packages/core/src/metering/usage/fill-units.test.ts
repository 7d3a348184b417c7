import { randomUUID } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { fillUnits } from './fill-units.ts'
import { unitFills } from './schema.ts'

let node: TestPlatform
beforeAll(async () => {
  node = await createTestPlatform()
})
afterAll(() => node.close())

const execute = (statement) => node.platform.db.execute(statement)

async function openShop() {
  node.clock.set('2027-02-10T00:00:00Z')
  const shop = await createShop(node)
  await shop.configure({ timeZone: 'Asia/Kolkata' })
  const { key, clientId } = await shop.addClient()
  return {
    ...shop,
    clientId,
    async use(time, ...costs) {
      node.clock.set(`2027-02-10T${time}+05:30`)
      const refs = costs.map(() => ({ id: randomUUID(), at: node.clock.now() }))
      await shop.batch({
        checks: refs.map((ref, n) => ({ ...ref, key, cost: costs[n], methodPath: 'GET:::/a' })),
      })
      return refs
    },
    async hours(filter = {}) {
      const period = { interval: 'hour', from: '2027-02-10T09:00:00+05:30', to: '2027-02-10T13:00:00+05:30' }
      return (await shop.run('usage.series', { ...period, ...filter })).points.map(({ units }) => units)
    },
    /** Leaves its data as the migration finds that of an earlier release. */
    async forgetUnits() {
      for (const table of ['traffic_usage', 'key_usage', 'key_totals', 'endpoint_totals']) {
        await execute(sql`update ${sql.raw(table)} set units = 0, costed = 0 where env_id = ${shop.envId}`)
      }
      await execute(sql`update usage_journal set units = null where env_id = ${shop.envId}`)
      await node.platform.db.insert(unitFills).values({ envId: shop.envId })
    },
  }
}

test('hours that the log holds whole get their units, and a sum with any other is null', async () => {
  const shop = await openShop()
  const { clientId, projectEnv } = shop
  await shop.use('09:10', 3)
  await shop.use('10:10', 4)
  await shop.use('10:50', 5)
  await shop.use('11:10', 6, 7)
  await shop.logs()
  await shop.use('12:10', 8)
  await shop.forgetUnits()
  await execute(sql`delete from request_logs where env_id = ${shop.envId} and at < '2027-02-10T10:30+05:30'`)
  expect(await shop.hours()).toEqual([null, null, null, null])

  await fillUnits.run(node.platform)
  for (const filter of [{}, { clientId }]) expect(await shop.hours(filter)).toEqual([null, null, 13, 8])
  expect((await shop.run('client.get', { clientId })).stats).toMatchObject({ total: 6, units: null })
  expect((await shop.run('usage.exportCycles', { projectEnv })).data).toMatchObject([{ units: null }])
  expect(await node.platform.db.$count(unitFills)).toBe(0)
})

test('requests and corrections that come while it fills count once', async () => {
  const shop = await openShop()
  const [refunded, settled] = await shop.use('11:10', 10, 20, 30)
  await shop.logs()
  await shop.forgetUnits()
  await shop.use('11:20', 400)
  await shop.batch({ refunds: [refunded] })
  await shop.logs()
  await shop.use('11:30', 5000)
  await shop.batch({ settlements: [{ ...settled, units: 21 }] })

  // Without its rollup, the last two are still in the journal.
  await fillUnits.run({ ...node.platform, rollUp: async () => {} })
  expect(await shop.hours()).toEqual([0, 0, 5451, 0])
  const minutes = await shop.run('usage.series', { interval: 'minute', from: '2027-02-10T11:00:00+05:30' })
  expect(minutes.totals.units).toBe(5451)
  expect((await shop.run('client.get', { clientId: shop.clientId })).stats.units).toBe(5451)
  const { data } = await shop.run('endpoint.list', { projectEnv: shop.projectEnv })
  expect(data.find((each) => each.method_path === 'GET:::/a').stats.units).toBe(5451)
})

test("a route that was registered in mid-hour shares the hour's units with the unmatched entry", async () => {
  const shop = await openShop()
  await shop.use('11:10', 5)
  await shop.logs()
  await shop.use('11:20', 5, 5)
  await execute(sql`delete from endpoints where env_id = ${shop.envId}`)
  await shop.logs()
  await shop.forgetUnits()
  await fillUnits.run(node.platform)
  expect((await shop.run('usage.breakdown', { by: 'endpoint' })).data).toMatchObject([
    { id: '*:::/*', units: 10 },
    { id: 'GET:::/a', units: 5 },
  ])
})

test('a refund in the manner of 0.2.0 gives its units back, and its rollup takes nothing', async () => {
  const shop = await openShop()
  const [{ id, at }] = await shop.use('11:10', 10, 3)
  await node.platform.db.transaction(async (tx) => {
    const [entry] = await tx.execute(sql`delete from request_logs where id = ${id} returning *`)
    await tx.execute(sql`
      insert into usage_journal (env_id, weight, size, ats, client_ids, key_ids, method_paths)
      values (${shop.envId}, -1, 1, array[${at}::bigint], array[${entry.client_id}::uuid], array[${entry.key_id}], '{GET:::/a}')`)
  })
  expect(
    await execute(sql`delete from usage_journal where env_id = ${shop.envId} returning id`),
  ).toHaveLength(0)
  expect(await shop.hours()).toEqual([0, 0, 3, 0])
})
