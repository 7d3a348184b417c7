import { afterAll, expect, test } from 'vitest'
import { createTestProject } from '../../../core/src/testing/project.ts'
import { startTestServer } from '../testing/index.ts'
import { TRANSPORTS } from '../testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
server.clock.set('2027-02-10T10:59:30Z')
const { run, projectEnv, addClient } = await createTestProject(server)
const keyWith = async (scope) => (await run('credential.create', { scopes: [scope] })).rawKey
const [checker, app] = [await keyWith('check'), { 'x-api-key': await keyWith('sdk') }]
const settle = (body, auth = app) => server.rest('POST', `/settle?project_env=${projectEnv}`, body, auth)

async function customer(credits, limits = []) {
  const { id: clientId, keys } = await addClient({ limits, keys: [{}] })
  const key = keys[0].rawKey
  await run('credits.grant', { clientId, amount: credits, idempotencyKey: 'first' })
  const ask = (query = '', uri = '/') =>
    server.rest('GET', `/forward-auth?project_env=${projectEnv}&${query}`, undefined, {
      'x-apikee-server-key': checker,
      'x-api-key': key,
      'x-forwarded-uri': uri,
    })
  const admit = async () => (await ask()).headers.get('x-apikee-check')
  return { clientId, key, ask, admit, balance: async () => (await run('credits.get', { clientId })).balance }
}

test.each(Object.entries(TRANSPORTS))(
  '%s: a request is settled once, and may overdraw',
  async (_, connect) => {
    const { ask, admit, balance } = await customer(50)
    const input = { projectEnv, check: await admit(), units: 200 }
    const send = connect(server, app)
    expect(await send('validation.settle', input)).toMatchObject({ applied: true })
    expect(await send('validation.settle', { ...input, units: 0 })).toMatchObject({ applied: false })
    expect(await balance()).toBe(-150)
    const { status, body, headers } = await ask()
    expect([status, body.reason, headers.get('x-apikee-check')]).toEqual([402, 'OUT_OF_CREDITS', null])
  },
)

test('a limit by route binds with and without `routes`, and a recheck of the last unit and credit passes', async () => {
  for (const routes of ['', 'routes=/reports/:id', 'routes=/*']) {
    const limit = { limit: 1, per: 'day', routes: ['GET /reports/:id'] }
    const { clientId, ask } = await customer(1, [
      { ...limit, name: 'units' },
      { ...limit, name: 'calls', counts: 'requests' },
    ])
    expect((await ask(routes, '/reports/1')).status).toBe(200)
    const again = await ask(`${routes}&recheck=true&admitStatus=418`, '/reports/1')
    expect([again.status, again.headers.get('x-apikee-check')]).toEqual([418, null])
    await run('credits.grant', { clientId, amount: 5, idempotencyKey: 'second' })
    expect((await ask(routes, '/Reports/2/?a=1')).body.message).toMatch(
      /of your account \(1 per day\) is spent/,
    )
    expect((await ask(routes, '/orders')).status).toBe(200)
  }
})

test('a single validation meets limits by route, and can be settled', async () => {
  const { clientId, key, balance } = await customer(50, [
    { name: 'reports', limit: 5, per: 'day', routes: ['/reports/*'] },
  ])
  const timestamp = new Date(server.clock.now() - 1000).toISOString()
  const validate = (methodPath) =>
    run('validation.single', { clientId, methodPath, name: 'Key', timestamp, headers: { 'x-api-key': key } })
  await settle({ check: (await validate('GET:::/reports/:id')).check, units: 5 })
  expect(await validate('GET:::/reports/:id')).toMatchObject({ success: false, quota: { name: 'reports' } })
  expect([(await validate('GET:::/orders')).success, await balance()]).toEqual([true, 44])
})

test('a bad check, bad units or the wrong server key gets a 4xx that names it, and changes nothing', async () => {
  const { admit, balance } = await customer(50)
  const check = await admit()
  const stranger = await (await createTestProject(server)).run('credential.create', {})
  for (const [body, status, text, auth] of [
    [{ check: 'root', units: 1 }, 400, 'check: must be the X-Apikee-Check'],
    [{ check: `${check}, ${check}`, units: 1 }, 400, 'check'],
    ...[-1, 1.5, '3', 1_000_001, undefined].map((units) => [{ check, units }, 400, 'units']),
    [{ check: check.replace(/\d+$/, '99999999999999'), units: 9 }, 404, 'no such check'],
    [{ check: check.replace(/\d+$/, '1'), units: 9 }, 409, 'more than a day old'],
    [{ check, units: 9 }, 403, 'sdk', { 'x-api-key': checker }],
    [{ check, units: 9 }, 404, 'no such check', { 'x-api-key': stranger.rawKey }],
  ]) {
    expect(await settle(body, auth)).toMatchObject({ status, body: { error: expect.stringContaining(text) } })
  }
  expect(await balance()).toBe(49)
})
