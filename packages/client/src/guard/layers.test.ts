import { createServer } from 'node:http'
import express from 'express'
import { expect, test } from 'vitest'
import { apikeeMiddleware } from '../express/index.ts'
import { connect, errors, ownKey, platform } from '../testing/server-mode.ts'
import { createGuard } from './guard.ts'
import { listen, send } from './testing/app.ts'

async function through(layers, headers) {
  const request = { holder: {}, method: 'GET', path: '/', route: () => '/', peer: () => '192.0.2.1' }
  const statuses = []
  for (const options of layers) {
    const decision = await createGuard(options).check({ ...request, header: (name) => headers[name] })
    statuses.push(decision.pass ? 200 : decision.refusal.status)
  }
  return statuses
}

function charged() {
  const refunded = platform.sent('refunds').map(({ id }) => id)
  return platform
    .sent('checks')
    .reduce((sum, { id, cost = 1 }) => sum + (refunded.includes(id) ? 0 : cost), 0)
}

test('guards whose clients differ only in their outage options charge a request once', async () => {
  const [strict, plain] = [await connect({ failOpen: false, serverTimeout: 9000 }), await connect()]
  const headers = { 'x-api-key': ownKey() }
  expect(
    await through([{ apikee: strict }, { apikee: plain }, { apikee: plain, cost: 10 }], headers),
  ).toEqual([200, 200, 200])
  expect(charged()).toBe(10)

  await platform.stop()
  expect(await through([{ apikee: plain }, { apikee: strict }], headers)).toEqual([200, 503])
})

test('a guard that would refuse a key does not take it on the word of another', async () => {
  const layers = [{ apikee: await connect() }, { apikee: await connect({ environment: 'staging' }) }]
  expect(await through(layers, { 'x-api-key': ownKey() })).toEqual([200, 401])
})

test("an inner guard takes the outer one's key, unless it was told where to look", async () => {
  const apikee = await connect()
  const layers = [
    { apikee, authScheme: 'Token' },
    { apikee, cost: 2 },
    { apikee, headerName: 'x-admin-key' },
  ]
  expect(await through(layers, { authorization: `Token ${ownKey()}` })).toEqual([200, 200, 401])
  expect(charged()).toBe(2)
})

test("an inner guard with another cost replaces the check, and inherits the outer one's claims and chargeErrors", async () => {
  const apikee = await connect()
  const headers = { 'x-api-key': ownKey() }
  for (const units of [7, undefined]) {
    const request = {
      holder: {},
      method: 'GET',
      path: '/',
      route: () => '/',
      peer: () => '',
      header: (name) => headers[name],
    }
    const outer = await createGuard({ apikee, chargeErrors: false }).check(request)
    const inner = await createGuard({ apikee, cost: 5 }).check(request)
    if (units) await outer.claims.settle(units)
    for (const { done } of [outer, inner]) done(500)
    await apikee.flush()
  }
  const ids = platform.sent('checks').map(({ id }) => id)
  expect(platform.sent('refunds')).toMatchObject([0, 2].map((at) => ({ id: ids[at], replaced: true })))
  expect(platform.sent('settlements')).toMatchObject([
    { id: ids[1], units: 7 },
    { id: ids[3], units: 0 },
  ])
  expect([platform.sent('outcomes').map(({ id }) => id), errors]).toEqual([[ids[1], ids[3]], []])
})

test("a route's cost is seen through a tracer's wrapper", async () => {
  const apikee = await connect()
  const traced = (original) =>
    Object.defineProperty((...args) => original(...args), '__original', { value: original })
  const app = express().use(traced(apikeeMiddleware({ apikee })))
  app.get('/', traced(apikeeMiddleware({ apikee, cost: 5 })), (_req, res) => res.end())
  await send(await listen(createServer(app)), '/', { key: ownKey() })
  expect(platform.sent('checks')).toMatchObject([{ cost: 5 }])
})
