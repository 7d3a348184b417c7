import { randomUUID } from 'node:crypto'
import { operations } from '@apikee/core'
import { afterAll, expect, test } from 'vitest'
import { startTestServer } from './testing/index.ts'
import { outcome, TRANSPORTS } from './testing/transports.ts'
import { createWorld } from './testing/world.ts'

const server = await startTestServer()
afterAll(server.close)
const world = await createWorld(server)
const [projectEnv, key] = [await world.ids.projectEnv(), await world.ids.key()]
const checker = { 'x-api-key': await world.createServerKey({ scopes: ['check'] }) }

test('a server key with the check scope is refused everything but checks', async () => {
  const send = TRANSPORTS.tRPC(server, checker)
  const open = []
  for (const { name, permission } of operations) {
    if (permission !== 'public' && (await outcome(send(name, {}))) !== 'FORBIDDEN') open.push(name)
  }
  expect(open.sort()).toEqual(['forwardAuth.check', 'validation.batch', 'validation.single'])
})

test.each(Object.entries(TRANSPORTS))(
  '%s: it is made, checks keys, and its word counts for nothing',
  async (_, connect) => {
    const made = await connect(server, { 'x-api-key': world.serverKey })('credential.create', {
      scopes: ['check'],
    })
    const send = connect(server, { 'x-api-key': made.rawKey })
    const ref = { id: randomUUID(), at: server.clock.now() }
    const checks = [{ ...ref, key, verified: false }, { key: 'unknown' }]
    const { verdicts } = await send('validation.batch', { projectEnv, checks, outcomes: [] })
    expect(verdicts).toMatchObject([{ success: true, claims: { tenant: 'Acme' } }, { reason: 'UNKNOWN_KEY' }])

    const logged = async () => (await world.run('log.list', { projectEnv, limit: 100 })).data
    const before = await logged()
    for (const [field, batch] of Object.entries({
      verified: { checks: [{ key }, { key: 'unknown', verified: true }] },
      deferred: { checks: [{ key, deferred: true }] },
      outcomes: { outcomes: [{ ...ref, status: 500, durationMs: 1 }] },
      refunds: { refunds: [ref] },
      settlements: { settlements: [{ ...ref, units: 0 }] },
      refusals: { refusals: [{ ip: '203.0.113.7', fingerprints: ['0123456789abcdef'] }] },
    })) {
      await expect(send('validation.batch', { projectEnv, ...batch })).rejects.toMatchObject({
        code: 'FORBIDDEN',
        message: expect.stringContaining(`"${field}" needs a server key with the sdk scope`),
      })
    }
    expect(await logged()).toEqual(before)
  },
)
