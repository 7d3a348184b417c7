import { connect } from 'node:net'
import { Apikee } from '@apikee/client'
import { afterAll, expect, test, vi } from 'vitest'
import { startPlatform } from '../support/platform.ts'
import { type App, startApp } from '../support/processes.ts'
import { startProxy } from '../support/proxy.ts'
import { createShop } from '../support/shop.ts'

const EXAMPLE = 'apps/examples/express/server.js'
const APIKEE_SECRET = 'the signing secret of the story, long enough'
const PATIENT = { timeout: 20_000, interval: 100 }

const cleanUp: (() => unknown)[] = []
afterAll(async () => {
  for (const step of cleanUp.reverse()) await step()
})

async function run(file: string, env: object) {
  const app = await startApp(file, { env: { APIKEE_SECRET, ...env } })
  cleanUp.push(() => app.stop())
  return app
}

async function call(app: App, key?: string, method = 'GET') {
  const response = await fetch(`${app.url}/orders/7`, { method, headers: key ? { 'x-api-key': key } : {} })
  return {
    status: response.status,
    retryAfter: response.headers.get('retry-after'),
    ...(await response.json()),
  }
}

/** Sends recorded bytes as they are, and gives the status of each answer. */
async function replay(port: number, bytes: string) {
  const expected = bytes.match(/POST \/api\/v1\//g)?.length
  const socket = connect(port, '127.0.0.1')
  socket.write(bytes, 'latin1')
  let received = ''
  const statuses = () => [...received.matchAll(/HTTP\/1\.1 (\d{3})/g)].map((match) => Number(match[1]))
  for await (const chunk of socket) {
    received += chunk
    if (statuses().length === expected) break
  }
  return statuses()
}

test('a key is issued, guards an API, is limited and revoked, and no usage is lost in an outage', async () => {
  // Local mode: a signing secret and nothing else.
  const local = await run(EXAMPLE, {})
  const [, oldKey] = await local.until(() => /^Key: (\S+)$/m.exec(local.stdout()))
  const forged = await new Apikee({ secret: 'the secret of somebody else, long enough' }).create('acme')
  const expired = await new Apikee({ secret: APIKEE_SECRET }).create('acme', { expiresIn: 1000 })
  expect(await call(local, oldKey)).toMatchObject({ status: 200, tenant: 'acme' })
  expect(await call(local)).toMatchObject({ status: 401, error: 'MISSING_KEY' })
  expect(await call(local, forged)).toMatchObject({ status: 401, error: 'INVALID_SIGNATURE' })
  expect(await call(local, oldKey, 'DELETE')).toMatchObject({ status: 403, error: 'INSUFFICIENT_SCOPE' })
  await vi.waitFor(
    async () => expect(await call(local, expired)).toMatchObject({ status: 401, error: 'EXPIRED' }),
    PATIENT,
  )
  await local.stop()

  // Server mode: the same app with two more settings, and a recording proxy in between.
  const server = await startPlatform()
  cleanUp.push(() => server.close())
  const shop = await createShop(server, { rateLimitHour: 100 })
  // The hour must not turn during the 500 requests; India's turns half an hour after UTC's.
  if (new Date().getUTCMinutes() >= 55) {
    await shop.rest('PUT', `/project/${shop.projectEnv}`, { singleEnv: { timeZone: 'Asia/Kolkata' } })
  }
  const proxy = await startProxy(server.port, { record: true })
  cleanUp.push(proxy.close)
  const app = await run(EXAMPLE, { ...shop.settings, APIKEE_SERVER_URL: `http://127.0.0.1:${proxy.port}` })
  expect(await call(app, oldKey)).toMatchObject({ status: 200, tenant: 'acme' })
  const [acme] = (await shop.rest('GET', `/client?project_env=${shop.projectEnv}`)).data
  expect(acme).toMatchObject({ name: 'acme', keys: [{ keySuffix: oldKey.slice(-4), requestCount: 1 }] })

  // A limit of 100 admits 100.
  const [{ key, keyId, clientId }] = await shop.addClients(1)
  const answers = await Promise.all(Array.from({ length: 500 }, () => call(app, key)))
  expect(answers.filter((answer) => answer.status === 200)).toHaveLength(100)
  expect(answers.filter((answer) => answer.status === 429 && Number(answer.retryAfter) > 0)).toHaveLength(400)
  expect(await shop.countLogs({ clientId })).toBe(500)
  await vi.waitFor(async () => {
    const { data } = await shop.rest(
      'GET',
      `/project/${shop.projectEnv}/logs?clientId=${clientId}&status=success&limit=100`,
    )
    const handled = data.filter(
      (entry) =>
        entry.httpStatus === 200 && entry.durationMs >= 0 && entry.method_path === 'GET:::/orders/:id',
    )
    expect(handled).toHaveLength(100)
  }, PATIENT)

  // Revocation is immediate.
  await shop.rest('DELETE', `/client/${clientId}?keyId=${keyId}`)
  expect(await call(app, key)).toMatchObject({ status: 401, error: 'SERVER_REJECTED', reason: 'REVOKED' })

  // The proxy learnt nothing, and what it recorded is worth nothing.
  const recorded = JSON.stringify(proxy.recordings)
  expect(recorded).toContain('POST /api/v1/validate')
  for (const secret of [oldKey, key, shop.serverKey, APIKEE_SECRET])
    expect(recorded).not.toContain(secret.slice(-20))
  const used = async () => (await shop.rest('GET', `/project/${shop.projectEnv}`)).env.rateLimits.month.count
  expect([await used(), await shop.countLogs()]).toEqual([101, 502])
  const sent = proxy.recordings.map((each) => each.sent).filter(Boolean)
  const statuses = await Promise.all(sent.map((bytes) => replay(server.port, bytes)))
  expect(new Set(statuses.flat())).toEqual(new Set([409]))
  expect([await used(), await shop.countLogs()]).toEqual([101, 502])

  // A rotated key works until its grace ends.
  const rotate = `/client/${acme.id}/keys/${acme.keys[0].id}/rotate`
  const successor = await shop.rest('POST', rotate, { graceSeconds: 3600 })
  expect(await call(app, successor.rawKey)).toMatchObject({ status: 200, tenant: 'acme' })

  // An outage.
  const strict = await run('apps/examples/testing/fail-closed.js', shop.settings)
  expect((await call(strict, oldKey)).status).toBe(200)
  await server.stop()
  for (let count = 0; count < 3; count++) expect((await call(app, oldKey)).status).toBe(200)
  expect(await call(app, key)).toMatchObject({ status: 401, reason: 'REVOKED' })
  expect(await call(strict, oldKey)).toMatchObject({ status: 503, error: 'SERVER_UNAVAILABLE' })

  await server.restart()
  await vi.waitFor(async () => expect(await shop.countLogs({ clientId: acme.id })).toBe(6), PATIENT)
  expect(await used()).toBe(106)
  expect(await shop.countLogs({ clientId })).toBe(501)
  await vi.waitFor(async () => expect(await call(strict, key)).toMatchObject({ reason: 'REVOKED' }), PATIENT)
  for (const secret of [oldKey, key, shop.serverKey])
    expect(server.output() + app.output()).not.toContain(secret)
}, 180_000)
