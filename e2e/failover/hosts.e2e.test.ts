import { createServer } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Primary } from '../../packages/core/src/kernel/database/primary/primary.ts'
import { parseDatabaseUrl } from '../../packages/core/src/kernel/database/url.ts'
import { checkHosts } from '../../packages/core/src/kernel/host/company.ts'
import { createTestPlatform, type TestPlatform } from '../../packages/core/src/testing/index.ts'
import { createShop } from '../../packages/core/src/testing/shop.ts'
import { startPlatform, type TestServer } from '../support/platform.ts'
import { freePort } from '../support/ports.ts'
import { type Pair, startPair } from './servers.ts'

// One story, in which the two servers change their roles.

const SOON = { timeout: 60_000, interval: 50 }
const hanging = createServer((socket) => socket.on('error', () => {}).resume())
let pair: Pair
let server: TestServer
let node: TestPlatform
let shop: Awaited<ReturnType<typeof createShop>>

const ready = async () => (await (await fetch(`${server.url}/readyz`)).json()).status
const doctorOnHosts = async () => JSON.stringify(await checkHosts(parseDatabaseUrl(pair.url)))
const portInUse = async () => (await node.platform.pool`select inet_server_port() as port`)[0].port

beforeAll(async () => {
  pair = await startPair()
  await new Promise((resolve) => hanging.listen(0, '127.0.0.1', resolve))
  const url = pair.urlOf(hanging.address().port, await freePort(), pair.standby.port, pair.primary.port)
  server = await startPlatform({ databaseUrl: url, env: { APIKEE_FAILOVER_WAIT_MS: '0' } })
  node = await createTestPlatform({ databaseUrl: pair.url, settings: { failoverWaitMs: 100_000 } })
  shop = await createShop(node, { rateLimitMonth: 1000 })
})
afterAll(async () => {
  await Promise.all([server?.close(), node?.close()])
  await pair?.close()
  hanging.close()
})

test('a node and a command find the primary behind a hanging host, a dead one and a standby', async () => {
  expect(await ready()).toBe('ok')
  expect(await server.cli(['backup', join(server.dataDir, '..', 'backup')])).toMatchObject({ code: 0 })
})

test('doctor warns of a standby that could commit nothing once promoted', async () => {
  await pair.standby.set('synchronous_standby_names', '*')
  await expect.poll(doctorOnHosts, SOON).toContain('once promoted it would commit nothing')
  await pair.standby.set('synchronous_standby_names', '')
  await expect.poll(doctorOnHosts, SOON).toContain('"status":"ok"')
})

test('a standby alone is no database to serve from, and start-up says so', async () => {
  const { code, stderr } = await server.cli(['serve', '--port', '0'], {
    DATABASE_URL: pair.urlOf(pair.standby.port),
  })
  expect([code, stderr]).toEqual([1, expect.stringContaining(`127.0.0.1:${pair.standby.port} is a standby`)])
})

test('a check waits for a planned switchover, and the former primary is not read as a standby', async () => {
  const { key, clientId } = await shop.addClient()
  await pair.primary.stop('SIGINT')
  const verdict = shop.check({ key })
  await pair.primary.start({ follow: null })
  await expect.poll(server.output, SOON).toContain(`127.0.0.1:${pair.primary.port} is a standby`)
  expect(await ready()).not.toBe('ok')

  await pair.standby.promote()
  expect(await verdict).toMatchObject({ success: true })
  expect((await shop.used(clientId)).month).toBe(1)
  expect(await portInUse()).toBe(pair.standby.port)
  await expect.poll(ready, SOON).toBe('ok')
})

test('a former primary that takes writes again is not used, even while it is the only one', async () => {
  await pair.primary.stop('SIGQUIT')
  await pair.primary.start()
  const newcomer = new Primary(parseDatabaseUrl(pair.urlOf(pair.primary.port, pair.standby.port)))
  await expect.poll(async () => (await newcomer.find()).port, SOON).toBe(pair.standby.port)
  await newcomer.close()
  expect(await doctorOnHosts()).toContain('each take writes')

  await pair.standby.stop('SIGINT')
  await expect.poll(server.output, SOON).toContain(`127.0.0.1:${pair.primary.port} is a former primary`)
  expect(await doctorOnHosts()).toContain(`${pair.standby.port} cannot be reached. If it was promoted`)
  expect(await ready()).not.toBe('ok')
  await pair.standby.start()
  await expect.poll(ready, SOON).toBe('ok')
  expect(await portInUse()).toBe(pair.standby.port)
})

test('a primary that is made read-only is left until it takes writes again', async () => {
  await pair.standby.set('default_transaction_read_only', 'on')
  await expect.poll(server.output, SOON).toContain(`127.0.0.1:${pair.standby.port} is read-only`)
  expect(await ready()).not.toBe('ok')
  await pair.standby.set('default_transaction_read_only', 'off')
  await expect.poll(ready, SOON).toBe('ok')
})
