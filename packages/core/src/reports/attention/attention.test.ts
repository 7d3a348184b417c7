import { randomUUID } from 'node:crypto'
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { deliverDue } from '../../exchange/webhooks/deliver.ts'
import { startReceiver } from '../../exchange/webhooks/testing.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const HOUR = 3_600_000
const NETWORK = { resolve: async () => ['127.0.0.1'], allowPrivate: true, timeoutMs: 30_000 }

const home = await createTestPlatform()
afterAll(home.close)
const noon = new Date().setUTCHours(12, 0, 0, 0)
beforeEach(() => home.clock.set(noon))

const iso = (at: number) => new Date(at).toISOString()
const items = async ({ run }, input = {}) => (await run('attention.list', input)).data
const served = (key: string, at: number) => ({ key, id: randomUUID(), at, deferred: true })

test('a spent shared limit is listed until it is raised or reopens, for its own team and environment', async () => {
  const [shop, stranger] = [await createShop(home), await createShop(home)]
  const { key } = await shop.addClient()
  const staging = await shop.run('environment.create', { projectEnv: 'shop', type: 'staging' })
  await shop.configure({ rateLimitMinute: 2, rateLimitHour: 2, rateLimitDay: 10 })
  await shop.check({ key })
  expect(await items(shop)).toEqual([])

  await shop.check({ key })
  const limit = { name: 'hour', limit: 2, resetsAt: iso(noon + HOUR) }
  expect(await items(shop)).toMatchObject([{ kind: 'shared_limit', project_env: shop.projectEnv, limit }])
  expect(await items(shop, { projectEnv: 'shop-staging' })).toEqual([])
  expect(await items({ run: home.runAs({ ...shop.actor, envId: staging.id }) })).toEqual([])
  expect(await items(stranger)).toEqual([])

  await shop.configure({ rateLimitHour: 3 })
  expect(await items(shop)).toMatchObject([{ limit: { name: 'minute' } }])
  home.clock.advance(60_000)
  expect(await items(shop)).toEqual([])
})

test('fraud alerts are counted while they are open', async () => {
  const shop = await createShop(home)
  for (const name of ['One', 'Two']) {
    const { key } = await shop.addClient({ name })
    await shop.batch({ checks: Array.from({ length: 20 }, (_, n) => ({ key, ip: `2001:db8:${n + 1}::1` })) })
  }
  const { data: alerts } = await shop.run('fraudAlert.list', {})
  expect(await items(shop)).toMatchObject([{ kind: 'fraud_alerts', count: 2, since: iso(noon) }])
  await shop.run('fraudAlert.dismiss', { alertId: alerts[0].id })
  expect(await items(shop)).toMatchObject([{ count: 1 }])
  await shop.run('fraudAlert.revokeKey', { alertId: alerts[1].id })
  expect(await items(shop)).toEqual([])
})

test('a failing webhook is shown to admins until it delivers or its owner disables it', async () => {
  const [shop, receiver] = [await createShop(home), await startReceiver()]
  onTestFinished(receiver.close)
  const host = `receiver.test:${receiver.port}`
  const { id: webhookId } = await shop.run('webhook.create', { url: `http://${host}/a-token` })
  async function answerWith(status: number) {
    receiver.answer = (response) => response.writeHead(status).end()
    home.clock.advance(1)
    await shop.run('webhook.sendTest', { webhookId })
    await deliverDue(home.platform, NETWORK)
  }
  await answerWith(500)
  const [item] = await items(shop)
  expect(item).toMatchObject({ kind: 'failing_webhook', webhook: { id: webhookId, host, enabled: true } })
  expect(JSON.stringify(item)).not.toContain('a-token')
  expect(await items({ run: home.runAs({ ...shop.actor, permissions: ['read', 'write'] }) })).toEqual([])
  await answerWith(200)
  expect(await items(shop)).toEqual([])

  await answerWith(500)
  await shop.run('webhook.update', { webhookId, enabled: false })
  expect(await items(shop)).toEqual([])

  await shop.run('webhook.update', { webhookId, enabled: true })
  await answerWith(410)
  expect(await items(shop)).toMatchObject([{ webhook: { enabled: false } }])
  await shop.run('webhook.delete', { webhookId })
  expect(await items(shop)).toEqual([])
})

test('requests admitted in an outage are counted once, for a day or until they are dismissed', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  const checks = [25, 3, 2].map((hours) => served(key, noon - hours * HOUR))
  await shop.batch({ checks: [...checks, { key }] })
  await shop.batch({ checks })
  const outage = { kind: 'failed_open', since: iso(noon - 3 * HOUR), lastAt: iso(noon - 2 * HOUR) }
  expect(await items(shop)).toMatchObject([{ ...outage, count: 2 }])
  expect((await shop.logs({ degraded: true })).data).toHaveLength(3)
  expect((await shop.logs({ degraded: false })).data).toHaveLength(1)
  expect((await shop.run('log.export', { degraded: true })).data).toHaveLength(3)

  await shop.batch({ checks: [served(key, noon - HOUR)] })
  await shop.run('attention.dismissOutage', { until: outage.lastAt })
  expect(await items(shop)).toMatchObject([{ count: 1, since: iso(noon - HOUR) }])
  home.clock.advance(23 * HOUR)
  expect(await items(shop)).toEqual([])
})

test('a request whose verdict never reached its app counts as admitted in an outage, once', async () => {
  const shop = await createShop(home, { rateLimitDay: 1 })
  const { key } = await shop.addClient()
  const checks = [served(key, noon), served(key, noon)]
  await shop.batch({ checks: checks.map((check) => ({ ...check, deferred: false })) })
  expect(await items(shop)).toEqual([])
  await shop.batch({ checks })
  await shop.batch({ checks })
  expect(await items(shop)).toMatchObject([{ kind: 'failed_open', count: 2 }])
  await shop.run('attention.dismissOutage', {})
  expect(await items(shop)).toEqual([])
})
