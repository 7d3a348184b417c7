import { expect, it, onTestFinished, vi } from 'vitest'
import { type Framework, start } from '../../packages/client/src/guard/testing/app.ts'
import { PATIENCE, type Stage } from './stage.ts'

/** What a guard books must not depend on whether a lease served the request. */
export function leaseCases(framework: Framework, stage: Stage): void {
  const endpoint = framework.rpc?.endpoint ?? '/orders/:id'
  const fail = () => {
    // These have nothing that would catch an error.
    if (/^(Express 4|node:http)$/.test(framework.name)) return { status: 500 }
    throw new Error('The handler failed.')
  }
  // GraphQL answers an error in a resolver with 200.
  const failure = framework.name === 'Yoga' ? { status: 200, cost: 1 } : { status: 500, cost: 0 }

  it.each([
    { name: 'its outcome', row: { status: 200, cost: 1 } },
    {
      name: 'a settled cost',
      inner: { cost: 2 },
      amend: (claims) => claims.settle(7),
      row: { status: 200, cost: 7 },
    },
    { name: 'a failure that is not charged', outer: { chargeErrors: false }, amend: fail, row: failure },
    { name: "an inner guard's cost", outer: { cost: 2 }, inner: { cost: 5 }, row: { status: 200, cost: 5 } },
    { name: 'a free route', outer: { cost: 2 }, inner: { cost: 0 }, row: { status: 200, cost: 0 } },
  ])('logs a leased request once, with $name', async ({ outer, inner, amend, row }) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const apikee = stage.connect()
    const layers = {
      app: [{ guard: { apikee, ...outer } }],
      route: inner && [{ guard: { apikee, ...inner } }],
    }
    const app = await start(framework, layers, amend)
    const customer = await stage.addCustomer()
    await customer.untilLeased(async () => {
      for (let calls = 0; calls < 3; calls++) expect((await app.order(customer)).status).toBe(row.status)
      await apikee.flush()
    })
    await new Promise((resolve) => app.server.close(resolve))
    await apikee.close()
    const expected = {
      httpStatus: row.status,
      cost: row.cost,
      method_path: `GET:::${endpoint}`,
      degraded: false,
    }
    expect(await customer.logs()).toMatchObject(app.handled.map(() => expected))
    await customer.expectBalance()
  })

  it('charges nothing under a lease for a request that lacks a scope', async () => {
    const apikee = stage.connect()
    const app = await start(framework, { app: [{ guard: { apikee } }], route: [{ scopes: ['admin'] }] })
    const customer = await stage.addCustomer()
    const other = () => apikee.validate(customer.key, { ip: '127.0.0.1', path: '/other' })
    await customer.untilLeased(() => other().then(() => apikee.flush()))
    // A refunded row no longer names its grant. Nest checks the scopes first, and has nothing to refund.
    const refunded = `select from lease_grants where client_id = '${customer.id}' and refunded_requests > 0`
    await vi.waitFor(async () => {
      expect((await app.order(customer)).status).toBe(403)
      if (!framework.hasOneClient) expect(await stage.query(refunded)).not.toHaveLength(0)
    }, PATIENCE)
    await apikee.close()
    const rows = (await customer.rows()).filter(({ method_path }) => method_path !== 'GET:::/other')
    expect(rows).toMatchObject(rows.map(() => ({ reason: 'INSUFFICIENT_SCOPE' })))
    await customer.expectBalance()
  })

  it("holds a route to its own limit while the key's other routes are leased, and obeys a revocation", async () => {
    const apikee = stage.connect()
    const app = await start(framework, { app: [{ guard: { apikee } }] })
    const customer = await stage.addCustomer({
      limits: [{ name: 'orders', limit: 2, per: 'total', routes: [endpoint] }],
    })
    const other = () => apikee.validate(customer.key, { ip: '127.0.0.1', path: '/other' })
    await customer.untilLeased(() => other().then(() => apikee.flush()))
    for (const status of [200, 200, 429]) expect((await app.order(customer)).status).toBe(status)
    await stage.shop.rest('POST', `/key/${customer.keyId}/revoke`)
    expect(await other()).toMatchObject({ status: 401 })
    await apikee.close()
    await customer.expectBalance()
  })
}
