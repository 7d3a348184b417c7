import { expect, it, vi } from 'vitest'
import type { ApikeeOptions } from '../../index.ts'
import { clientFor } from '../client.ts'
import { type Framework, start } from './app.ts'

export const LIMIT = 10

export interface Customer {
  key: string
  revoke(): Promise<unknown>
  /** Gives the successor. */
  rotate(): Promise<string>
  grant(amount: number): Promise<unknown>
  logs(): Promise<{ method_path: string; cost: number; reason?: string; httpStatus?: number; ip?: string }[]>
}

/** One environment of a running platform. */
export interface Environment {
  options: ApikeeOptions
  /** Has the scope `read`, and `LIMIT` requests a month. */
  addCustomer(fields?: { ipWhitelist?: string[]; limits?: object[]; keys?: object[] }): Promise<Customer>
}

/** What only server mode has: limits, the log, addresses and revocation. */
export function meteringCases(framework: Framework, environment: () => Environment): void {
  const guard = (options = {}) => ({ guard: { ...environment().options, ...options } })
  const addCustomer = (fields?) => environment().addCustomer(fields)
  const charged = async (customer) => (await customer.logs()).reduce((sum, { cost }) => sum + cost, 0)

  it('counts down in the rate-limit headers, then answers 429 with Retry-After', async () => {
    const app = await start(framework, { app: [guard({ cost: 5 })] })
    const customer = await addCustomer()
    const { headers } = await app.order(customer)
    const now = new Date()
    const reset = Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1) / 1000
    expect(headers).toMatchObject({
      'x-ratelimit-limit': '10',
      'x-ratelimit-remaining': '5',
      'x-ratelimit-reset': `${reset}`,
      ratelimit: expect.stringMatching(/^"month";r=5;t=\d+$/),
      'ratelimit-policy': '"month";q=10',
    })
    expect((await app.order(customer)).status).toBe(200)
    expect(await app.order(customer)).toMatchObject({
      status: 429,
      body: { error: 'SERVER_REJECTED', reason: 'RATE_LIMITED' },
      headers: { 'x-ratelimit-remaining': '0', 'retry-after': expect.stringMatching(/^\d+$/) },
    })
    expect(app.handled).toHaveLength(2)
  })

  it('charges a request with two guards once, and logs its route and status', async () => {
    const app = await start(framework, { app: [guard()], route: [guard({ scopes: ['read'] })] })
    const customer = await addCustomer()
    expect((await app.order(customer)).headers['x-ratelimit-remaining']).toBe('9')
    const method_path = `GET:::${framework.rpc?.endpoint ?? '/orders/:id'}`
    await vi.waitFor(async () => {
      await clientFor(undefined, environment().options).flush()
      expect(await customer.logs()).toMatchObject([
        { method_path, cost: 1, httpStatus: 200, ip: '127.0.0.1' },
      ])
    }, 20_000)
  })

  it.each([0, 4])("charges a route's own cost of %i in place of the app's", async (cost) => {
    const app = await start(framework, { app: [guard({ cost: 2 })], route: [guard({ cost })] })
    const customer = await addCustomer()
    const reply = await app.order(customer)
    expect([reply.status, reply.headers['x-ratelimit-remaining']]).toEqual([200, `${LIMIT - cost}`])
    expect(await charged(customer)).toBe(cost)
    expect(await customer.logs()).toHaveLength(1)
  })

  it('settles from the handler, overdraws, and answers 402 until a top-up', async () => {
    const layers = { app: [guard()], route: [guard({ cost: 2 })] }
    const app = await start(framework, layers, (claims) => claims.settle(4))
    const customer = await addCustomer()
    await customer.grant(3)
    expect((await app.order(customer)).status).toBe(200)
    expect(await customer.logs()).toMatchObject([{ cost: 4 }])
    const refused = await app.order(customer)
    expect(refused).toMatchObject({ status: 402, body: { reason: 'OUT_OF_CREDITS' } })
    expect(refused.headers).not.toHaveProperty('retry-after')
    await customer.grant(3)
    expect((await app.order(customer)).status).toBe(200)
  })

  it('holds a route to its own lifetime limit, and names it', async () => {
    const routes = [`GET ${framework.rpc?.endpoint ?? '/orders/:id'}`]
    const app = await start(framework, { app: [guard()] })
    const customer = await addCustomer({ limits: [{ name: 'orders', limit: 1, per: 'total', routes }] })
    expect((await app.order(customer)).status).toBe(200)
    const refused = await app.order(customer)
    expect([refused.status, refused.headers['retry-after']]).toEqual([429, undefined])
    expect(refused.body.message).toContain('"orders" of your account')
    if (framework.rpc) return
    for (const path of [
      '/ORDERS/7',
      '/%6frders/7',
      '//orders/7/',
      '/orders/a%2Fb',
      `${'/.'.repeat(600)}/orders/7`,
    ])
      await app.send(path, customer)
    expect((await app.send('/users/1', customer)).status).toBe(200)
    expect(app.handled).toEqual(['/orders/:id', '/users/:id'])
  })

  it.each([
    ['requireScope', 403, () => ({ app: [guard()], route: [{ scopes: ['admin'] }] })],
    ["a second guard's scopes", 403, () => ({ app: [guard()], route: [guard({ scopes: ['admin'] })] })],
    ['the client-id header', 401, () => ({ app: [guard({ clientIdHeader: 'x-client-id' })] })],
  ])('charges nothing for a request refused by %s', async (_name, status, layers) => {
    const app = await start(framework, layers())
    const customer = await addCustomer()
    const reply = await app.order(customer)
    expect([reply.status, reply.headers['x-ratelimit-remaining'] ?? `${LIMIT}`]).toEqual([status, `${LIMIT}`])
    expect(await charged(customer)).toBe(0)
  })

  it('refuses a key from the request after its revocation on, however it is spelt', async () => {
    const app = await start(framework, { app: [guard()] })
    const customer = await addCustomer()
    expect((await app.order(customer)).status).toBe(200)
    await customer.revoke()
    expect(await app.order(customer)).toMatchObject({ status: 401, body: { reason: 'REVOKED' } })
    for (const key of [customer.key.replace('.', '.0'), customer.key.replace('_', '_0')]) {
      expect((await app.order({ key })).status).toBe(401)
    }
  })

  it('believes X-Forwarded-For only as far as the proxies are trusted', async () => {
    const { key } = await addCustomer({ ipWhitelist: ['203.0.113.0/24', '2001:db8::1'] })
    const direct = await start(framework, { app: [guard()] })
    const proxied = await start(framework, { app: [guard({ trustedProxies: ['127.0.0.1', '10.0.0.0/8'] })] })
    for (const [app, forwardedFor, status] of [
      [direct, '203.0.113.7', 403],
      [proxied, '192.0.2.1, 203.0.113.7, 10.0.0.2', 200],
      [proxied, '203.0.113.7, 192.0.2.1', 403],
      [proxied, '203.0.113.7:5001', 200],
      [proxied, '[2001:db8::1]:443', 200],
      [proxied, '::ffff:203.0.113.5', 200],
      [proxied, 'unknown', 403],
    ]) {
      const reply = await app.order({ key, headers: { 'x-forwarded-for': forwardedFor } })
      expect(reply.status, forwardedFor).toBe(status)
    }
  })

  it('still admits a valid key from an address that sent many requests without one', async () => {
    const app = await start(framework, { app: [guard()] })
    for (let count = 0; count < 30; count++) await app.order()
    expect((await app.order(await addCustomer())).status).toBe(200)
  })

  if (framework.rpc) return

  it("logs one endpoint for a route and one for all unknown paths, with the handler's status", async () => {
    const app = await start(framework, { app: [guard()] })
    const customer = await addCustomer()
    for (const path of ['/users/1', '/users/2', '/no/1', '/no/2', '/teapot']) await app.send(path, customer)
    const preflight = { origin: 'https://app.example', 'access-control-request-method': 'GET' }
    await app.order({ key: customer.key, method: 'OPTIONS', headers: preflight })
    // Nest answers an unknown path before any guard.
    const unknown = framework.name.startsWith('NestJS') ? [] : ['*:::/* 404', '*:::/* 404']
    await vi.waitFor(async () => {
      await clientFor(undefined, environment().options).flush()
      const logged = (await customer.logs()).map((entry) => `${entry.method_path} ${entry.httpStatus}`)
      expect(logged.sort()).toEqual([
        ...unknown,
        'GET:::/teapot 418',
        'GET:::/users/:id 200',
        'GET:::/users/:id 200',
      ])
    }, 20_000)
  })
}
