import { afterAll, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'

const home = await createTestPlatform()
afterAll(home.close)
home.clock.set('2027-03-10T12:00:00Z')

/** As large as metadata may be, and stored in far less. */
const LARGE = { text: 'x'.repeat(65_000) }

const PER_ROUND_TRIP = 129
const SHED = { success: false, reason: 'OVERLOADED', retryAfter: 1 }

async function createShop(rateLimitDay: number | null) {
  const { run } = await home.createTeam()
  const templates = [{ name: 'Plan', rateLimitDay }]
  const project = await run('project.create', { slug: 'a', name: 'A', envs: [{ type: 'live', templates }] })
  const templateId = project.envs.list[0].templates.list[0].id
  async function addClient(metadata: Record<string, unknown>) {
    const { id, keys } = await run('client.create', {
      name: 'A',
      type: 'company',
      templateId,
      keys: [{ metadata }],
    })
    return { clientId: id, keyId: keys[0].id, key: keys[0].rawKey }
  }
  const check = async (checks: object[]) => (await run('validation.batch', { checks })).verdicts
  return { run, addClient, check }
}

test("one client's large claims are shed uncharged, and other clients get theirs", async () => {
  const { run, addClient, check } = await createShop(null)
  const [flooding, large, small] = [await addClient(LARGE), await addClient(LARGE), await addClient({ a: 1 })]
  // The node does not know these keys yet, so their addresses decide whose turn they wait for.
  const others = [large, small].map(({ key }, n) => ({ key, ip: `192.0.2.${n}` }))
  const verdicts = await check([...Array(998).fill({ key: flooding.key }), ...others])

  expect(verdicts.splice(998).map(({ claims }) => claims?.meta)).toEqual([LARGE, { a: 1 }])
  const admitted = verdicts.filter(({ claims }) => claims?.meta.text === LARGE.text).length
  expect(admitted).toBeGreaterThan(0)
  expect(admitted).toBeLessThanOrEqual(2 * PER_ROUND_TRIP)
  expect(verdicts.slice(admitted)).toMatchObject(Array(998 - admitted).fill(SHED))
  const { clientId } = flooding
  expect(await run('client.get', { clientId })).toMatchObject({
    stats: { total: admitted },
    rateLimits: { day: { count: admitted } },
  })
  expect((await run('log.list', { clientId })).pagination.total).toBe(admitted)
})

test.each([null, 150])('one round trip reads 8 MiB of claims, at a limit of %s', async (limit) => {
  const { addClient, check } = await createShop(limit)
  const { key } = await addClient(LARGE)
  const verdicts = await check(Array(200).fill({ key }))
  expect(verdicts.filter(({ claims }) => claims)).toHaveLength(PER_ROUND_TRIP)
  expect(verdicts.at(-1)).toMatchObject(SHED)
})

test('refusals and usage that was already served are never shed for their claims', async () => {
  const { run, addClient, check } = await createShop(null)
  const [revoked, served] = [await addClient(LARGE), await addClient(LARGE)]
  await run('key.revoke', { keyId: revoked.keyId })
  expect(await check(Array(200).fill({ key: revoked.key }))).toMatchObject(
    Array(200).fill({ reason: 'REVOKED' }),
  )
  await check(Array(200).fill({ key: served.key, deferred: true }))
  expect((await run('client.get', { clientId: served.clientId })).stats.success).toBe(200)
})
