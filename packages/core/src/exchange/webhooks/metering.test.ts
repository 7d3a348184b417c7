import { afterAll, expect, test } from 'vitest'
import { readSample } from '../../../../../e2e/support/samples.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { fanOutEvents } from './fan-out.ts'

const home = await createTestPlatform()
afterAll(home.close)

test("quota and credit events are as the manual shows, and an earlier release's webhook gets no new type", async () => {
  home.clock.set('2027-02-10T10:00:00Z')
  const { run, projectEnv, addClient, check } = await createShop(home)
  const { clientId, key } = await addClient({
    tenant: 'acme',
    limits: [{ name: 'reports', limit: 100, per: 'day', soft: true }],
  })
  await run('credits.grant', { clientId, amount: 100, idempotencyKey: 'first' })
  const addWebhook = (events) =>
    run('webhook.create', { projectEnv, url: 'https://receiver.test/hook', events })
  const [current, earlier] = [
    await addWebhook(undefined),
    await addWebhook(['quota.warning', 'quota.exhausted']),
  ]
  for (const cost of [80, 20, 1]) await check({ key, cost })
  await fanOutEvents.run(home.platform)

  async function sentTo({ id }) {
    const { data } = await run('webhook.listDeliveries', { webhookId: id })
    return data.filter(({ type }) => type !== 'key.created').map(({ type, payload }) => [type, payload.data])
  }
  const [quota, low] = JSON.parse(readSample('docs/webhooks.md', { language: 'json' }))
  const sent = await sentTo(current)
  expect(sent).toHaveLength(4)
  expect(Object.fromEntries(sent)).toEqual({
    'quota.warning': { ...quota, clientId },
    'quota.exhausted': { ...quota, clientId, percent: 100, used: 100 },
    'credits.low': { ...low, clientId },
    'credits.exhausted': { ...low, clientId, balance: 0 },
  })
  expect((await sentTo(earlier)).map(([type]) => type).sort()).toEqual(['quota.exhausted', 'quota.warning'])
})
