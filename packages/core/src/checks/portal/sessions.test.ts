import { afterAll, expect, test } from 'vitest'
import { anonymousActor } from '../../kernel/access/actor.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { outcome, tokenOf } from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { addPerson } from '../../testing/people.ts'
import { enrol } from '../../testing/second-factor.ts'
import { createShop } from '../../testing/shop.ts'
import { portalBrandings, portalSessions } from './schema.ts'
import { authenticateCustomer, openPortal, prunePortalSessions } from './sessions.ts'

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

test("a member's session stops once the team requires a second factor that they lack", async () => {
  const { platform } = node
  const { teamId, addClient } = await createShop(node)
  const { clientId } = await addClient()
  const [owner, member] = [await addPerson(node, teamId, { role: 'owner' }), await addPerson(node, teamId)]
  await enrol(platform, owner.run)
  const tokens = []
  for (const { run } of [owner, member]) {
    const token = tokenOf((await run('client.portalLink', { clientId })).url)
    tokens.push((await execute({ platform, actor: anonymousActor() }, openPortal, { token })).session.token)
  }
  const visit = () => Promise.all(tokens.map((token) => outcome(authenticateCustomer(platform, token))))
  expect(await visit()).toEqual(['OK', 'OK'])
  await owner.run('team.update', { requireSecondFactor: true })
  expect(await visit()).toEqual(['OK', 'UNAUTHENTICATED'])
})
