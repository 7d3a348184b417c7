import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { buildRelease } from '../support/release.ts'
import { createShop } from '../support/shop.ts'

test('no unit is lost while a node of 0.1.0 serves beside an upgraded one', {
  timeout: 600_000,
}, async () => {
  const databaseUrl = await createTestDatabase()
  const old = await startPlatform({ databaseUrl, command: (await buildRelease()).command })
  onTestFinished(() => old.close())
  const shop = await createShop(old)
  const [{ key, clientId }] = await shop.addClients(1)
  // All share a millisecond, so nothing but their batch tells them apart.
  const at = Date.now()
  async function send({ url }, ...costs) {
    const refs = costs.map(() => ({ id: randomUUID(), at }))
    const checks = refs.map((ref, index) => ({ ...ref, key, cost: costs[index] }))
    await shop.rest('POST', '/validate', { checks: [...checks, { key: 'unknown', at, cost: 9 }] }, url)
    return refs
  }

  await send(old, 1, 2)
  await shop.countLogs()
  await send(old, 10)
  // The old node serves another client all through the migration.
  const other = await createShop(old, {}, 'Other')
  const [busy] = await other.addClients(1)
  let isMigrating = true
  let admitted = 0
  const callers = Array.from({ length: 4 }, async () => {
    while (isMigrating) {
      const answer = await other
        .rest('POST', '/validate', { checks: [{ key: busy.key }] })
        .catch(() => undefined)
      if (answer?.verdicts[0].success) admitted++
    }
  })
  const upgraded = await startPlatform({ databaseUrl }).finally(() => {
    isMigrating = false
  })
  onTestFinished(() => upgraded.close())
  await Promise.all(callers)
  expect(admitted).toBeGreaterThan(0)
  await expect
    .poll(
      async () => (await other.rest('GET', `/client/${busy.clientId}`, undefined, upgraded.url)).stats.units,
      { timeout: 30_000 },
    )
    .toBe(admitted)

  const [settled, refunded] = await send(old, 7, 8, 100)
  await Promise.all([send(old, 1000), send(upgraded, 10_000), send(old, 100_000)])
  await shop.rest('POST', '/validate', { refunds: [refunded] }, old.url)
  await shop.rest('POST', '/validate', { settlements: [{ ...settled, units: 20 }] }, upgraded.url)
  // A read makes the old node try to roll up.
  await shop.countLogs()

  const get = (path) => shop.rest('GET', path, undefined, upgraded.url)
  await expect
    .poll(async () => (await get(`/client/${clientId}`)).stats, { timeout: 30_000 })
    .toMatchObject({ total: 9, success: 8, units: 111_133 })
  expect((await get('/usage/series')).totals.units).toBe(111_133)

  await send(old, 1)
  expect(await shop.rest('DELETE', '/project/shop-production?forceDelete=true')).toMatchObject({
    success: true,
  })
})
