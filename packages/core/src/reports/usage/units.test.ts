import { randomUUID } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const REPORTS = 'POST:::/reports'
let node: TestPlatform
beforeAll(async () => {
  node = await createTestPlatform()
  node.clock.set('2027-02-10T14:30:00Z')
})
afterAll(() => node.close())

async function send(shop, count, check) {
  const refs = Array.from({ length: count }, () => ({ id: randomUUID(), at: node.clock.now() }))
  await shop.batch({ checks: refs.map((ref) => ({ ...ref, methodPath: REPORTS, ...check })) })
  return refs
}

test('every figure has the units that were charged, after refunds and settling', async () => {
  const shop = await createShop(node, {
    limits: [{ name: 'included', limit: 100, per: 'month', soft: true }],
  })
  const { projectEnv } = shop
  const [cheap, dear] = [await shop.addClient({ name: 'Cheap' }), await shop.addClient({ name: 'Dear' })]
  await send(shop, 21, { key: cheap.key })
  const [refunded, settled] = await send(shop, 20, { key: dear.key, cost: 10 })
  await send(shop, 2, { key: 'unknown', cost: 500 })
  await shop.logs()
  node.clock.advance(3_600_000)
  await shop.batch({ refunds: [refunded], settlements: [{ ...settled, units: 35 }] })

  const series = await shop.run('usage.series', { from: '2027-02-10T14:00:00Z', interval: 'hour' })
  expect(series.points.map(({ units }) => units)).toEqual([236, 0])
  expect((await shop.run('usage.overview')).totals.units).toBe(236)
  const client = await shop.run('client.get', { clientId: dear.clientId })
  const key = await shop.run('key.get', { keyId: dear.keyId })
  expect([client.stats.units, client.keys[0].units, key.units]).toEqual([215, 215, 215])
  const endpoints = await shop.run('endpoint.list', { projectEnv })
  expect(endpoints.data.find((each) => each.method_path === REPORTS).stats.units).toBe(236)

  const top = async (input) => (await shop.run('usage.breakdown', { limit: 1, ...input })).data
  expect(await top({ by: 'client' })).toMatchObject([{ label: 'Cheap', units: 21 }])
  expect(await top({ by: 'client', rankBy: 'units' })).toMatchObject([
    { label: 'Dear', total: 20, units: 215 },
  ])
  expect(await top({ by: 'key', rankBy: 'units' })).toMatchObject([{ id: dear.keyId, units: 215 }])

  const expected = [
    { requests: 21, admitted: 21, units: 21, overage: 0 },
    { requests: 20, admitted: 19, units: 215, overage: 115 },
  ]
  const byUnits = ({ data }) => data.toSorted((a, b) => a.units - b.units)
  expect(byUnits(await shop.run('usage.export', { projectEnv }))).toMatchObject(expected)
  expect(byUnits(await shop.run('usage.exportCycles', { projectEnv }))).toMatchObject(expected)
  expect(byUnits(await shop.run('client.export', { projectEnv }))).toMatchObject([
    { units: 21 },
    { units: 215 },
  ])

  const entries = (await shop.logs({ clientId: dear.clientId, status: 'success' })).data
  expect(entries.filter((entry) => entry.estimate !== undefined)).toMatchObject([{ cost: 35, estimate: 10 }])
  expect(entries.reduce((sum, entry) => sum + entry.cost, 0)).toBe(215)
})

test('ranking by units finds one costly request among many busier clients', async () => {
  const shop = await createShop(node)
  const { key, clientId } = await shop.addClient()
  await send(shop, 1, { key, cost: 1000 })
  await shop.logs()
  await node.platform.db.execute(sql`
    insert into key_usage (env_id, client_id, key_id, starts_at, total, refused, failed, timed, duration_sum, units, costed, latencies, magnitude)
    select env_id, gen_random_uuid(), n, starts_at, 100, 0, 0, 0, 0, 100, 100, latencies, 4
    from key_usage, generate_series(1, 300) as n where env_id = ${shop.envId}`)
  const { data } = await shop.run('usage.breakdown', { by: 'client', rankBy: 'units', limit: 2 })
  expect(data).toMatchObject([{ id: clientId, units: 1000 }, { units: 100 }])
})

test('the log names the limit behind a 429, and filters and counts 402s', async () => {
  node.clock.set('2027-02-11T09:10:00Z')
  const shop = await createShop(node, { rateLimitHour: 1 })
  const hourly = await shop.addClient()
  const trial = await shop.addClient({ limits: [{ name: 'trial', limit: 0, per: 'total' }] })
  const broke = await shop.addClient({ prepaid: true })
  await send(shop, 2, { key: hourly.key })
  await send(shop, 1, { key: trial.key })
  await send(shop, 3, { key: broke.key })

  const quotaOf = async ({ clientId }) =>
    (await shop.logs({ clientId, reason: 'RATE_LIMITED' })).data[0].quota
  expect([await quotaOf(hourly), await quotaOf(trial)]).toEqual([
    { name: 'hour', owner: 'template', window: 'hour', limit: 1, resetAt: '2027-02-11T10:00:00.000Z' },
    { name: 'trial', owner: 'client', window: 'total', limit: 0, resetAt: null },
  ])
  expect((await shop.logs({ reason: 'OUT_OF_CREDITS' })).pagination.total).toBe(3)
  expect((await shop.run('usage.series', { reason: 'OUT_OF_CREDITS' })).totals).toMatchObject({
    refused: 3,
    units: 0,
  })
})
