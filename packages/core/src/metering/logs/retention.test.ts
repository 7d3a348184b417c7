import { randomUUID } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { maintainLogs } from './retention.ts'

const HOUR = 3_600_000

test('retention drops old days from the log and keeps their rollups', async () => {
  const node = await createTestPlatform()
  node.clock.set('2027-01-01T12:00Z')
  const shop = await createShop(node)
  const { key, clientId } = await shop.addClient()
  const ref = { id: randomUUID(), at: node.clock.now() }
  await shop.batch({ checks: [{ ...ref, key }], outcomes: [{ ...ref, status: 200, durationMs: 5 }] })
  node.clock.set('2027-01-31T23:00Z')
  await shop.logs()
  await maintainLogs.run(node.platform)
  expect((await shop.logs()).data).toMatchObject([{ durationMs: 5 }])

  node.clock.advance(2 * HOUR)
  await Promise.all([maintainLogs.run(node.platform), shop.check({ key })])
  expect((await shop.logs()).pagination.total).toBe(1)
  expect([...(await node.platform.db.execute(sql`select * from request_outcomes`))]).toEqual([])
  expect((await shop.run('client.get', { clientId })).stats.total).toBe(2)
  await node.close()
})
