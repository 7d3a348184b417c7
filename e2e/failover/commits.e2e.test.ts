import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROUTINES } from '../../packages/core/src/kernel/database/routines.ts'
import { execute } from '../../packages/core/src/kernel/operations/execute.ts'
import { registry } from '../../packages/core/src/registry.ts'
import { createTestPlatform, type TestPlatform } from '../../packages/core/src/testing/index.ts'
import { openSession } from '../../packages/core/src/testing/leases.ts'
import { createShop } from '../../packages/core/src/testing/shop.ts'
import { SESSION_MS } from '../../packages/protocol/src/leases.ts'
import { type Pair, startPair } from './servers.ts'

const WAITING = `from pg_stat_activity where wait_event = 'SyncRep'`
let pair: Pair
let node: TestPlatform

beforeAll(async () => {
  pair = await startPair()
  node = await createTestPlatform({ databaseUrl: pair.url, settings: { failoverWaitMs: 100_000 } })
})
afterAll(async () => {
  await node?.close()
  await pair?.close()
})

const outcomeOf = (call) =>
  call.then(
    () => 'acknowledged',
    (error) => error.code,
  )

/** Does to each waiting commit what the node's own time limit would do some seconds later. */
async function cancelCommit(call) {
  let outcome: string | undefined
  void outcomeOf(call).then((each) => {
    outcome = each
  })
  while (!outcome) await pair.primary.query(`select pg_cancel_backend(pid) ${WAITING}`)
  return outcome
}

test('what the standby has not confirmed is never acknowledged, nor when it is sent again', async () => {
  const shop = await createShop(node, { rateLimitMonth: 1000 })
  const [payer, other] = [await shop.addClient(), await shop.addClient()]
  await shop.check({ key: other.key })
  const check = { key: other.key, id: randomUUID(), at: Date.now(), retry: true }
  const calls = [
    () => shop.check(check),
    () => shop.run('credits.grant', { clientId: payer.clientId, amount: 5, idempotencyKey: 'payment' }),
    () => shop.run('key.revoke', { keyId: payer.keyId }),
  ]

  const resume = await pair.primary.stallReplication()
  try {
    for (const call of calls) {
      expect([await cancelCommit(call()), await cancelCommit(call())]).toEqual(['UNAVAILABLE', 'UNAVAILABLE'])
    }
    expect(node.logLines.join()).toContain('waits for a synchronous standby')
  } finally {
    resume()
  }
  for (const call of calls) expect(await outcomeOf(call())).toBe('acknowledged')
  expect((await shop.used(other.clientId)).month).toBe(2)
})

test('a node is not ready while commits wait for the standby', async () => {
  const resume = await pair.primary.stallReplication()
  const commit = pair.primary.query('create table waits ()')
  try {
    await expect.poll(() => outcomeOf(node.platform.ping()), { timeout: 60_000 }).toBe('UNAVAILABLE')
  } finally {
    resume()
  }
  await commit
  await node.platform.ping()
})

test.each([
  ['by itself', undefined, 'acknowledged'],
  ['by its app, if its envelope was spent', { nonce: 'once', sentAt: 1, keepUntil: 2 ** 50 }, 'UNAVAILABLE'],
])(
  'a check whose commit went through unanswered is counted once, and sent again %s',
  async (_, stamp, outcome) => {
    const shop = await createShop(node, { rateLimitMonth: 1000 })
    const { key, clientId } = await shop.addClient()
    await shop.check({ key })
    const resume = await pair.primary.stallReplication()
    const call = { platform: node.platform, actor: shop.actor, stamp }
    const input = { projectEnv: shop.projectEnv, checks: [{ key }] }
    const answer = outcomeOf(execute(call, registry['validation.batch'], input))
    try {
      await pair.primary.until(`exists (select ${WAITING})`)
      await pair.primary.query(`select pg_terminate_backend(pid, 60000) ${WAITING}`)
    } finally {
      resume()
    }
    expect(await answer).toBe(outcome)
    expect([(await shop.used(clientId)).month, (await shop.logs()).pagination.total]).toEqual([2, 2])
  },
)

test("a revocation outlasts the old primary's leases, though the new one's clock is an hour ahead", async () => {
  await node.platform.pool.unsafe(`
    create or replace function ${ROUTINES}.lease_clock() returns bigint language sql volatile as $$
      select ${ROUTINES}.to_ms(clock_timestamp()) + (inet_server_port() = ${pair.standby.port})::int * 3600000 $$`)
  const shop = await createShop(node, { rateLimitMonth: 100_000 })
  const { key, keyId } = await shop.addClient()
  await shop.check({ key })
  const session = await openSession(shop)
  const renewedAt = performance.now()
  expect((await session.want(key)).grant).toBeDefined()

  await pair.primary.stop('SIGKILL')
  await pair.standby.promote()
  await shop.run('key.revoke', { keyId })
  expect(performance.now() - renewedAt).toBeGreaterThan(SESSION_MS)
})
