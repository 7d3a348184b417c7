import { afterAll, expect, test } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { createPortalShop } from '../testing/portal.ts'
import { TRANSPORTS } from '../testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
const { platform, clock } = server
clock.set('2027-01-10T12:00:00Z')

const PNG = `data:image/png;base64,${Buffer.from('89504e470d0a1a0a0000000d', 'hex').toString('base64')}`

test('a client whose quota is spent sees its limits, its credits and why it was refused', async () => {
  const { run, addCustomer, check } = await createPortalShop(server)
  const limits = [{ name: 'reports', limit: 1000, per: 'day' }]
  const { visit, key, keyId, clientId } = await addCustomer({ limits })
  const expiresAt = '2027-02-01T00:00:00.000Z'
  await run('credits.grant', { clientId, amount: 1500, idempotencyKey: 'a', expiresAt })
  const refuse = async (reason) => {
    clock.advance(3_600_000)
    expect(await check({ key, method: 'GET', path: '/reports', ip: '192.0.2.1' })).toEqual([reason])
  }
  await check({ key, cost: 1000 })
  await refuse('RATE_LIMITED')
  await run('fraudBlock.create', { keyId })
  await refuse('FRAUD_SUSPECTED')

  const portal = await visit()
  const resetsAt = '2027-01-11T00:00:00.000Z'
  expect((await portal('limits')).data).toMatchObject([
    { name: 'reports', used: 1000, remaining: 0, resetsAt },
  ])
  expect(await portal('credits')).toEqual({
    prepaid: true,
    balance: 500,
    monthlyCredits: null,
    expiring: [{ amount: 500, expiresAt }],
  })
  const { data } = await portal('refusals')
  expect(data).toMatchObject([
    { message: 'The request was blocked. Contact the provider of this API.', resetsAt: null },
    {
      message: 'Your limit "reports" of 1,000 per day was reached.',
      resetsAt,
      keyName: 'First',
      ip: '192.0.2.1',
    },
  ])
  expect((await portal('refusals', { limit: 1 })).data).toEqual([data[0]])
  expect(JSON.stringify(data)).not.toMatch(/fraud/i)

  await run('client.update', { clientId, limits: [] })
  expect((await portal('refusals')).data[1]).toMatchObject({ message: data[1].message, resetsAt: null })
})

test('the size of a limit that all clients share is not shown', async () => {
  const { run, addCustomer, check } = await createPortalShop(server)
  await run('environment.update', { projectEnv: 'shop-live', rateLimitDay: 777 })
  const { portal, key } = await addCustomer()
  expect(await check({ key, cost: 777 }, { key })).toEqual(['OK', 'RATE_LIMITED'])
  expect((await portal('limits')).data).toEqual([])
  expect((await portal('refusals')).data).toMatchObject([
    { message: 'The API as a whole was at its limit. Yours was not the cause.' },
  ])
})

test("usage is by the environment's days, and its files add up when the log has lost some", async () => {
  const { run, addCustomer, check } = await createPortalShop(server)
  await run('environment.update', { projectEnv: 'shop-live', timeZone: 'Asia/Kolkata' })
  const { visit, key, clientId } = await addCustomer()
  const request = (path, more = {}) => ({ key, methodPath: `GET:::${path}`, ...more })
  clock.set('2027-01-11T18:29:00Z')
  await check(request('/a', { cost: 5 }), request('/b,"c'))
  clock.set('2027-01-11T18:31:00Z')
  await check(request('/a'), request('/a'), request('/a', { scopes: ['admin'] }))

  const portal = await visit()
  expect(await portal('usage', { days: 3 })).toMatchObject({
    totals: { requests: 4, refused: 1, units: 8 },
    days: [
      { day: '2027-01-10', requests: 0 },
      { day: '2027-01-11', requests: 2, units: 6 },
      { day: '2027-01-12', requests: 2, refused: 1, startsAt: '2027-01-11T18:30:00.000Z' },
    ],
    endpoints: [{ endpoint: 'GET /a', requests: 3, units: 7 }, { requests: 1 }],
    endpointsSince: null,
  })
  const lines = async (by) => (await portal('usageCsv', { days: 2, by })).csv.trim().split('\r\n')
  expect(await lines('day')).toEqual([
    'day,requests,refused,failed,units',
    '2027-01-11,2,0,0,6',
    '2027-01-12,2,1,0,2',
  ])
  expect(await lines('endpoint')).toContain('2027-01-11,"GET /b,""c",1,0,1')

  await platform.pool`delete from request_logs where client_id = ${clientId} and at < '2027-01-11T18:30:00Z'`
  expect((await portal('usage', { days: 366 })).endpointsSince).toBe('2027-01-11T18:31:00.000Z')
  expect((await lines('endpoint')).slice(1)).toEqual([
    '2027-01-11,(not itemised),2,0,6',
    '2027-01-12,GET /a,2,0,2',
  ])
})

test.each(Object.entries(TRANSPORTS))('%s sets the branding, field by field', async (_, connect) => {
  const shop = await createPortalShop(server)
  const { portal } = await shop.addCustomer()
  const update = (fields) =>
    connect(server, { 'x-api-key': shop.serverKey })('portalBranding.update', {
      projectEnv: 'shop-live',
      ...fields,
    })
  const docsUrl = 'https://example.com/docs'
  await update({ name: 'Shop API', logo: PNG, color: '#0F766E', docsUrl })
  expect((await portal('me')).branding).toEqual({ name: 'Shop API', logo: PNG, color: '#0f766e', docsUrl })
  await update({ name: null, color: null })
  expect((await portal('me')).branding).toEqual({ name: 'Shop', logo: PNG, color: null, docsUrl })
})

test('branding can neither run script nor load anything', async () => {
  const { run } = await createPortalShop(server)
  const svg = btoa('<svg xmlns="http://www.w3.org/2000/svg"/>')
  for (const [fields, message] of [
    [{ logo: 'https://cdn.example.com/logo.png' }, 'logo: must be a PNG'],
    [{ logo: `data:image/svg+xml;base64,${svg}` }, 'logo: must be a PNG'],
    [{ logo: `data:image/png;base64,${svg}` }, 'its bytes are no such image'],
    [{ logo: PNG + 'A'.repeat(180_000) }, 'at most 128 KiB'],
    [{ color: 'red; background: url(x)' }, 'color: must be #'],
    [{ docsUrl: 'javascript:alert(1)' }, 'docsUrl: must be an http'],
  ]) {
    await expect(run('portalBranding.update', fields)).rejects.toThrow(message)
  }
})
