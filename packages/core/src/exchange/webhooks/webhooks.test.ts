import { randomUUID } from 'node:crypto'
import { Webhook } from 'standardwebhooks'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { createTestPlatform, type Run, type TestPlatform } from '../../testing/index.ts'
import { announceExpiries } from './announce-expiries.ts'
import { deliverDue } from './deliver.ts'
import { fanOutEvents } from './fan-out.ts'
import { pruneWebhookDeliveries } from './prune.ts'
import { claim } from './queue.ts'
import { type Receiver, startReceiver } from './testing.ts'

const DAY = 86_400_000
const NETWORK = { resolve: async () => ['127.0.0.1'], allowPrivate: true, timeoutMs: 30_000 }
const PATIENT = { timeout: 20_000 }

const projectEnv = 'shop-production'
let home: TestPlatform
let other: TestPlatform
let receiver: Receiver
let run: Run
let clientId: string
beforeAll(async () => {
  home = await createTestPlatform()
  other = await createTestPlatform({
    databaseUrl: home.databaseUrl,
    clock: home.clock,
    settings: { databasePoolSize: 1 },
  })
})
afterAll(() => Promise.all([home.close(), other.close()]))
beforeEach(async () => {
  home.clock.set(Date.now())
  await home.platform.pool`delete from webhooks`
  receiver = await startReceiver()
  run = (await home.createTeam()).run
  await run('project.create', {
    slug: 'shop',
    name: 'Shop',
    envs: [{ type: 'production' }, { type: 'staging' }],
  })
  clientId = (await run('client.create', { projectEnv, name: 'acme', type: 'company', keys: [] })).id
})
afterEach(() => receiver.close())

const addKey = (fields) => run('key.create', { clientId, name: 'Key', ...fields })
const addWebhook = ({ path = '/hook', ...fields } = {}) =>
  run('webhook.create', { projectEnv, url: `http://receiver.test:${receiver.port}${path}`, ...fields })
const deliveries = async ({ id }, filter) =>
  (await run('webhook.listDeliveries', { webhookId: id, ...filter })).data
const payloads = () => receiver.calls.map(({ body }) => JSON.parse(body))
const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers)
const answerWith = (status, body) => {
  receiver.answer = (response) => response.writeHead(status).end(body)
}
async function pump({ platform } = home, network = NETWORK, stopping = undefined) {
  await fanOutEvents.run(platform)
  await deliverDue(platform, network, stopping)
}
const addEvents = (count, type = 'key.created') => home.platform.pool`
  insert into events (env_id, type, at, data)
  select env_id, ${type}, ${new Date(home.clock.now())}, '{}' from clients, generate_series(1, ${count}::int)
  where id = ${clientId}`

describe('a webhook', () => {
  test("gets signed events that the standard's library accepts, without the key in them", async () => {
    const webhook = await addWebhook()
    const key = await addKey({ name: 'Schlüssel 🔑' })
    await pump()
    await run('key.revoke', { keyId: key.id })
    await pump()

    const data = expect.objectContaining({ keyId: key.id, clientId, tenant: 'acme', name: 'Schlüssel 🔑' })
    const timestamp = new Date(home.clock.now()).toISOString()
    expect(receiver.calls.map((call) => verify(webhook.secret, call))).toEqual([
      { type: 'key.created', timestamp, projectEnv, data },
      { type: 'key.revoked', timestamp, projectEnv, data },
    ])
    const [call] = receiver.calls
    expect(call.body).not.toContain(key.rawKey)
    expect(() => verify(webhook.secret, { ...call, body: call.body.replace('acme', 'evil') })).toThrow()
    expect((await deliveries(webhook)).find(({ id }) => id === call.headers['webhook-id'])).toMatchObject({
      status: 'delivered',
      payload: payloads()[0],
      attempts: [{ responseStatus: 200, responseBody: 'thanks', error: null }],
    })
  })

  test('gets only what it asked for, from its own environment and lifetime; the rest is dropped', async () => {
    await addKey()
    home.clock.advance(1)
    await addWebhook({ path: '/all' })
    await addWebhook({ path: '/revoked', events: ['key.revoked'] })
    await addWebhook({ path: '/off', enabled: false })
    await addWebhook({ path: '/staging', projectEnv: 'shop-staging' })
    const key = await addKey()
    await home.platform.pool`insert into events values (default, ${randomUUID()}, 'key.created', now(), '{}')`
    await pump()
    expect(receiver.calls.map(({ path, body }) => [path, JSON.parse(body).data.keyId])).toEqual([
      ['/all', key.id],
    ])
    expect(await home.platform.pool`select from events`).toHaveLength(0)
  })

  test("keeps its secret, and its URL's path, out of answers, rows and the audit log", async () => {
    const { id: webhookId, secret, url } = await addWebhook({ path: '/token-in-path' })
    await run('webhook.update', { webhookId, url })
    const audit = JSON.stringify(await run('audit.list'))
    const rows = await home.platform.pool`select * from webhooks`
    expect(JSON.stringify([audit, rows, await run('webhook.list', { projectEnv })])).not.toContain(
      secret.slice(6),
    )
    expect(audit).toContain('receiver.test')
    expect(audit).not.toContain('token-in-path')
  })

  test('signs with both secrets during a rotation, then with the new one alone', async () => {
    const old = await addWebhook()
    const { secret } = await run('webhook.rotateSecret', { webhookId: old.id, graceSeconds: 10 })
    for (const _ of ['during', 'after']) {
      await run('webhook.sendTest', { webhookId: old.id })
      await pump()
      home.clock.advance(10_000)
    }
    const [during, after] = receiver.calls
    expect([verify(old.secret, during), verify(secret, during), verify(secret, after)]).toHaveLength(3)
    expect(() => verify(old.secret, after)).toThrow('No matching signature')
  })

  test('cannot be pointed at a private address, by an update or by a name', async () => {
    const webhook = await addWebhook()
    const url = `http://127.0.0.1:${receiver.port}/`
    await expect(addWebhook({ url })).rejects.toThrow('private')
    await expect(run('webhook.update', { webhookId: webhook.id, url })).rejects.toThrow('private')
    await run('webhook.sendTest', { webhookId: webhook.id })
    await pump(home, { ...NETWORK, allowPrivate: false })
    expect(receiver.connections).toBe(0)
    expect(await deliveries(webhook)).toMatchObject([
      { status: 'failed', attempts: [{ error: expect.stringContaining('private') }] },
    ])
  })

  test("is out of another team's reach, and so are its deliveries", async () => {
    const { id: webhookId } = await addWebhook()
    const { id: deliveryId } = await run('webhook.sendTest', { webhookId })
    const stranger = await home.createTeam()
    for (const verb of [
      'get',
      'update',
      'delete',
      'rotateSecret',
      'sendTest',
      'listDeliveries',
      'redeliver',
      'redeliverFailed',
    ]) {
      await expect(stranger.run(`webhook.${verb}`, { webhookId, deliveryId })).rejects.toThrow(
        'No such webhook',
      )
    }
    const second = await addWebhook()
    await expect(run('webhook.redeliver', { webhookId: second.id, deliveryId })).rejects.toThrow(
      'No such delivery',
    )
  })
})

describe('delivery', () => {
  test('is retried ten times at growing intervals under one id, then can be redelivered', async () => {
    const webhook = await addWebhook()
    const webhookId = webhook.id
    answerWith(500, `bad\0 ${webhook.secret}`)
    await addKey()
    const waits = []
    for (let attempt = 1; attempt <= 10; attempt++) {
      await pump()
      await pump()
      expect(receiver.calls).toHaveLength(attempt)
      const [{ nextAttemptAt }] = await deliveries(webhook)
      if (nextAttemptAt) waits.push(Date.parse(nextAttemptAt) - home.clock.now())
      home.clock.advance(waits.at(-1))
    }
    expect(waits.slice(0, 8)).toEqual(waits.slice(0, 8).toSorted((a, b) => a - b))
    const [failed] = await deliveries(webhook, { status: 'failed' })
    expect(failed.attempts[0]).toMatchObject({ responseStatus: 500, responseBody: 'bad\ufffd [redacted]' })
    expect((await run('webhook.get', { webhookId })).failingSince).toBe(failed.attempts[9].at)

    answerWith(204)
    expect(await run('webhook.redeliverFailed', { webhookId })).toEqual({ queued: 1 })
    await pump()
    await run('webhook.redeliver', { webhookId, deliveryId: failed.id })
    await pump()
    expect(receiver.calls.map(({ headers }) => headers['webhook-id'])).toEqual(Array(12).fill(failed.id))
    expect(await deliveries(webhook)).toMatchObject([{ status: 'delivered', attempts: { length: 12 } }])
    expect((await run('webhook.get', { webhookId })).failingSince).toBeNull()
  })

  test('stops when the receiver answers 410, and goes on once the webhook is enabled', async () => {
    const { id: webhookId } = await addWebhook()
    answerWith(410)
    await addEvents(3)
    await pump()
    expect(receiver.calls).toHaveLength(1)
    await expect(run('webhook.sendTest', { webhookId })).rejects.toThrow('Enable it first')
    answerWith(200)
    await run('webhook.update', { webhookId, enabled: true })
    await pump()
    expect(receiver.calls).toHaveLength(3)
  })

  test('to a hanging receiver holds up no other and no database connection, and a shutdown hands it back', async () => {
    const slow = await addWebhook({ path: '/slow' })
    receiver.answer = (response, { path }) => path === '/slow' || response.end()
    await addEvents(30)
    const stop = new AbortController()
    const running = pump(other, NETWORK, stop.signal)
    await vi.waitUntil(() => receiver.calls.length === 1, PATIENT)

    const quick = await addWebhook({ path: '/quick' })
    await run('webhook.sendTest', { webhookId: quick.id })
    await vi.waitUntil(async () => (await deliveries(quick))[0].status === 'delivered', PATIENT)
    stop.abort()
    await running
    expect(receiver.calls.map(({ path }) => path)).toEqual(['/slow', '/quick'])
    expect(await claim(home.platform.db, slow.id, 100, new Date(home.clock.now()))).toHaveLength(30)
  })

  test('by two nodes at once sends each event once', async () => {
    await addWebhook()
    await addEvents(200)
    await Promise.all([home, other].map(({ platform }) => fanOutEvents.run(platform)))
    await Promise.all([pump(home), pump(other)])
    expect(receiver.calls).toHaveLength(200)
    expect(new Set(receiver.calls.map(({ headers }) => headers['webhook-id'])).size).toBe(200)
  })

  test('is taken over when the lease of a dead node ends', async () => {
    const { id: webhookId } = await addWebhook()
    await run('webhook.sendTest', { webhookId })
    await claim(other.platform.db, webhookId, 1, new Date(home.clock.now()))
    await pump()
    expect(receiver.calls).toHaveLength(0)
    home.clock.advance(60_000)
    await pump()
    expect(receiver.calls).toHaveLength(1)
  })

  test('of an alert overtakes a backlog of keys, which a failing receiver gets only a little of', async () => {
    const webhook = await addWebhook()
    answerWith(503)
    await addEvents(4500)
    home.clock.advance(1)
    await addEvents(1, 'fraud.alert')
    await pump()
    expect(payloads()[0].type).toBe('fraud.alert')
    expect(receiver.calls.length).toBeLessThan(100)
    expect((await run('webhook.listDeliveries', { webhookId: webhook.id })).pagination.total).toBe(4501)
    await run('webhook.delete', { webhookId: webhook.id })
    expect(await home.platform.pool`select from webhook_deliveries`).toHaveLength(0)
  })

  test('records go after the retention period', async () => {
    const webhook = await addWebhook()
    await addKey()
    await pump()
    home.clock.advance(2 * DAY)
    const recent = await run('webhook.sendTest', { webhookId: webhook.id })
    await pump()
    home.clock.advance(29 * DAY)
    await pruneWebhookDeliveries.run(home.platform)
    expect(await deliveries(webhook)).toMatchObject([{ id: recent.id }])
  })
})

test('key.expiring comes once for each expiry, a week ahead, and not for revoked or rotated keys', async () => {
  await addWebhook({ events: ['key.created', 'key.expiring'] })
  const inDays = (days) => new Date(home.clock.now() + days * DAY).toISOString()
  const key = await addKey({ expiresAt: inDays(8) })
  await run('key.revoke', { keyId: (await addKey({ expiresAt: inDays(3) })).id })
  await run('key.rotate', { keyId: (await addKey({ expiresAt: inDays(90) })).id })
  async function announced() {
    await Promise.all([home, other].map(({ platform }) => announceExpiries.run(platform)))
    await pruneWebhookDeliveries.run(home.platform)
    await pump()
    return payloads()
      .filter(({ type }) => type === 'key.expiring')
      .map(({ data }) => data)
  }

  expect(await announced()).toEqual([])
  const { data } = payloads().find((payload) => payload.data.keyId === key.id)
  home.clock.advance(DAY)
  await announced()
  expect(await announced()).toEqual([data])
  const expiresAt = inDays(5)
  await run('key.update', { keyId: key.id, expiresAt })
  expect(await announced()).toEqual([data, { ...data, expiresAt }])
})
