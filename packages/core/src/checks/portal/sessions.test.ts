import { afterAll, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { portalBrandings, portalSessions } from './schema.ts'
import { prunePortalSessions } from './sessions.ts'

const node = await createTestPlatform()
afterAll(node.close)

test('links are pruned once they have expired, and all goes with its environment', async () => {
  const { db } = node.platform
  const { run, addClient } = await createShop(node)
  const { clientId } = await addClient()
  await run('portalBranding.update', { name: 'Shop API' })
  await run('client.portalLink', { clientId })
  node.clock.advance(15 * 60_000)
  await run('client.portalLink', { clientId })
  await prunePortalSessions.run(node.platform)
  expect([await db.$count(portalSessions), await db.$count(portalBrandings)]).toEqual([1, 1])
  await run('project.delete', { projectEnv: 'shop-production', forceDelete: true })
  expect([await db.$count(portalSessions), await db.$count(portalBrandings)]).toEqual([0, 0])
})
