import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { isListening } from '../support/ports.ts'
import { start, teamOf } from './operator.ts'

test('SIGTERM fails readiness, then finishes a write that is under way before the database stops', async () => {
  const server = await start({ env: { APIKEE_SHUTDOWN_DELAY_SECONDS: '3' } })
  const { rawKey } = await server.createCredential('Acme')
  const headers = { 'x-api-key': rawKey, 'content-type': 'application/json', expect: '100-continue' }
  const slow = request(`${server.url}/api/v1/credential`, { method: 'POST', headers })
  slow.flushHeaders()
  await once(slow, 'continue')

  const stopped = server.stop()
  await expect.poll(async () => (await fetch(`${server.url}/readyz`)).status, { timeout: 10_000 }).toBe(503)
  await expect.poll(() => isListening(server.port), { timeout: 30_000 }).toBe(false)
  const [response] = await once(slow.end('{}'), 'response')
  const made = await json(response)
  expect((await stopped).code).toBe(0)

  await server.restart({ APIKEE_SHUTDOWN_DELAY_SECONDS: '0' })
  expect(await teamOf(server, made.rawKey)).toBe('Acme')
})
