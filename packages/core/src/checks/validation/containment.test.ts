import { randomUUID } from 'node:crypto'
import { issueClientKey } from '@apikee/protocol/client-key'
import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import { forgetNonces } from '../../kernel/channel/replay.ts'
import { channelNonces } from '../../kernel/channel/schema.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { registry } from '../../registry.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'

let home: TestPlatform

beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const localKey = (tid) => issueClientKey({ tid, scp: [], env: 'production' }, 'an app secret').rawKey

test('a key that spells part of the route makes no endpoint of its own', async () => {
  const shop = await createShop(home)
  const route = '/customers/:customerId/orders'
  const pieces = Array.from({ length: 20 }, (_, at) => route.slice(at, at + 8))
  await shop.batch({ checks: ['unknown', ...pieces].map((key) => ({ key, methodPath: `GET:::${route}` })) })

  const rows = await home.platform.db.execute(
    sql`select method_path from endpoints where env_id = ${shop.envId}`,
  )
  expect(rows.map((row) => row.method_path).sort()).toEqual([UNMATCHED_METHOD_PATH, `GET:::${route}`])
})

test('keys that can never be adopted keep no verdict waiting while the environment is locked', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  const gone = await shop.addClient({ name: 'gone' })
  await shop.run('client.delete', { clientId: gone.clientId })
  await shop.run('environment.create', { projectEnv: 'shop', type: 'staging' })
  const other = await shop.addClient({ projectEnv: 'shop-staging', templateId: null })

  const rawKeys = [key, localKey('gone'), other.key, localKey('stranger')]
  const checks = rawKeys.map((each) => ({ key: each, verified: true }))
  const verdicts = await home.platform.db.transaction(async (tx) => {
    await lockEnvironment(tx, shop.envId)
    return shop.batch({ checks, autoCreateClients: false, autoRegisterEndpoints: false })
  })
  expect(reasonsOf(verdicts)).toEqual([null, 'REVOKED', 'UNKNOWN_KEY', 'UNKNOWN_KEY'])
})

test("suspending a client refuses all of its keys, and no other client's", async () => {
  const shop = await createShop(home)
  const { keys, clientId } = await shop.addClient({ keys: [{ name: 'One' }, { name: 'Two' }] })
  const other = await shop.addClient()
  await shop.run('client.update', { clientId, status: 'suspended' })

  const rawKeys = [...keys, localKey('Customer'), other.key]
  const verdicts = await shop.batch({ checks: rawKeys.map((key) => ({ key, verified: true })) })
  expect(reasonsOf(verdicts)).toEqual(['CLIENT_SUSPENDED', 'CLIENT_SUSPENDED', 'CLIENT_SUSPENDED', null])
})

test('a nonce is kept while its envelope could be accepted, and the journal until it is rolled up', async () => {
  const { platform, clock } = home
  const shop = await createShop(home)
  const stamp = { nonce: randomUUID(), sentAt: clock.now(), keepUntil: clock.now() + 600_000 }
  const input = { projectEnv: shop.projectEnv, checks: [{ key: 'unknown' }] }
  await execute({ platform, actor: shop.actor, stamp }, registry['validation.batch'], input)
  const journal = () => platform.db.execute(sql`select id from usage_journal where env_id = ${shop.envId}`)

  clock.advance(600_000)
  await forgetNonces.run(platform)
  expect(await platform.db.$count(channelNonces)).toBe(1)
  expect(await journal()).toHaveLength(1)

  clock.advance(1)
  await forgetNonces.run(platform)
  await platform.rollUp({ teamId: shop.teamId })
  expect(await platform.db.$count(channelNonces)).toBe(0)
  expect(await journal()).toHaveLength(0)
})

test('after a 401, a 429 and a database error, the key is in no answer, log line or row', async () => {
  const { db } = home.platform
  const shop = await createShop(home, { rateLimitHour: 0 })
  const { key } = await shop.addClient()
  const [unknown, adoptable] = ['marker-of-an-unknown-key', localKey('newcomer')]
  const carrying = (each) => ({ key: each, path: `/${each}`, userAgent: each })
  const verdicts = await shop.batch({ checks: [unknown, key].map(carrying) })
  expect(reasonsOf(verdicts)).toEqual(['UNKNOWN_KEY', 'RATE_LIMITED'])

  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => quiet.mockRestore())
  const failures = []
  for (const table of ['keys', 'request_logs']) {
    await db.execute(`alter table ${table} add constraint broken check (false) not valid`)
    failures.push(await shop.check({ ...carrying(adoptable), verified: true }).catch((error) => error))
    await db.execute(`alter table ${table} drop constraint broken`)
  }
  expect(failures).toMatchObject([{ code: 'INTERNAL' }, { code: 'INTERNAL' }])
  expect(home.logLines.filter((line) => line.includes('broken'))).toHaveLength(2)

  const [{ rows }] = await db.execute(sql`select schema_to_xml(current_schema(), true, false, '') as rows`)
  expect(rows).toContain('newcomer')
  const seen = JSON.stringify([verdicts, failures.map((error) => error.stack), home.logLines, rows])
  for (const secret of [key, unknown, adoptable]) expect(seen).not.toContain(secret)
})
