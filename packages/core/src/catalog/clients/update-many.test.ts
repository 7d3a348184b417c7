import { eq, sql } from 'drizzle-orm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { execute } from '../../kernel/operations/execute.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { changes } from '../changes/schema.ts'
import { formerPlans } from './schema.ts'
import { updateClients } from './update-many.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

async function setUp(template = {}, next = {}) {
  const shop = await createShop(home, template)
  const { id: nextId } = await shop.run('template.create', { name: 'Next', ...next })
  const [acme, bolt] = [await shop.addClient({ name: 'Acme' }), await shop.addClient({ name: 'Bolt' })]
  return {
    ...shop,
    nextId,
    acme,
    bolt,
    update: (input) => shop.run('client.updateMany', input),
    seats: async () => (await shop.run('client.list', { templateId: nextId })).pagination.total,
    audit: async (filter = {}) => (await shop.run('audit.list', { action: 'client', ...filter })).data,
  }
}

test('a dry run counts and changes nothing, and the real run does what single changes would', async () => {
  const shop = await setUp({ rateLimitDay: 10 }, { rateLimitDay: 3 })
  const { acme, bolt, nextId, templateId, envId } = shop
  const twin = await shop.addClient({ name: 'Acme', tenant: 'acme-eu', templateId: nextId })
  await shop.check({ key: acme.key, cost: 3 })
  const audited = await shop.audit()
  const input = { filter: { name: 'acme' }, templateId: nextId }

  const dry = await shop.update({ ...input, dryRun: true })
  expect(dry).toMatchObject({ dryRun: true, count: 1, unchanged: 1, sample: [{ id: acme.clientId }] })
  expect([await shop.seats(), await shop.audit()]).toEqual([1, audited])

  const done = await shop.update({ ...input, expectedCount: 1, expectedFingerprint: dry.fingerprint })
  expect(done).toEqual({ ...dry, dryRun: false })
  expect(await shop.seats()).toBe(2)
  expect((await shop.run('client.list', { templateId })).pagination.total).toBe(1)
  expect((await shop.check({ key: acme.key })).reason).toBe('RATE_LIMITED')
  expect((await shop.check({ key: bolt.key, cost: 10 })).success).toBe(true)
  expect(await home.platform.db.select().from(formerPlans).where(eq(formerPlans.envId, envId))).toMatchObject(
    [{ clientId: acme.clientId, templateId, templateName: 'Plan' }],
  )

  await shop.update({ filter: { clientIds: [twin.clientId] }, status: 'suspended', expectedCount: 1 })
  expect((await shop.check({ key: twin.key })).reason).toBe('CLIENT_SUSPENDED')
  expect(await home.platform.db.select().from(changes).where(eq(changes.envId, envId))).toMatchObject([
    { kind: 'client', subject: 'acme-eu' },
  ])
  expect((await shop.audit()).slice(0, 2)).toMatchObject([
    { action: 'client.updateMany', target: '1 client' },
    {
      action: 'client.update',
      target: 'Acme (acme-eu)',
      details: { clientId: twin.clientId, status: 'suspended', partOf: 'client.updateMany' },
    },
  ])
  expect((await shop.audit({ foldBulk: true })).slice(0, 3).map(({ action }) => action)).toEqual([
    'client.updateMany',
    'client.updateMany',
    'client.create',
  ])
})

test('a filter that is empty or misspelt never means everything', async () => {
  const shop = await setUp()
  const suspend = (filter) => shop.update({ filter, status: 'suspended', expectedCount: 2 })
  const empty = [
    undefined,
    {},
    { all: false },
    { name: '' },
    { name: '\u0301' },
    { search: ' ' },
    { clientIds: [] },
    { type: undefined },
  ]
  const wrong = [{ templateId: null }, { staus: 'active' }, { all: true, plan: 'Free' }, { status: 'actve' }]
  for (const filter of [...empty, ...wrong]) {
    await expect(suspend(filter), JSON.stringify(filter)).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  }
  for (const name of ['%', '_', '…', '""']) await expect(suspend({ name }), name).rejects.toThrow('0 clients')
  await expect(shop.update({ filter: { all: true }, status: 'suspended' })).rejects.toThrow('expectedCount')
  await expect(shop.update({ filter: { all: true }, expectedCount: 2 })).rejects.toThrow('what should change')
  expect(await suspend({ all: true })).toMatchObject({ count: 2 })
})

test('nothing changes if the rows are not those that were shown, one is gone, or they do not all fit', async () => {
  const shop = await setUp({}, { maxClients: 2 })
  const input = { filter: { status: 'active' }, templateId: shop.nextId }
  const { fingerprint } = await shop.update({ ...input, dryRun: true })
  await shop.addClient({ name: 'Late' })
  await expect(shop.update({ ...input, expectedCount: 2 })).rejects.toThrow('3 clients, not 2')
  for (const run of [{ dryRun: true }, { expectedCount: 3 }]) {
    await expect(shop.update({ ...input, ...run })).rejects.toThrow('maxClients of 2, and this would make 3')
  }
  await shop.run('client.delete', { clientId: shop.bolt.clientId })
  await expect(shop.update({ ...input, expectedCount: 2, expectedFingerprint: fingerprint })).rejects.toThrow(
    'not the same ones',
  )
  const clientIds = [shop.acme.clientId, shop.bolt.clientId]
  await expect(shop.update({ ...input, filter: { clientIds }, expectedCount: 1 })).rejects.toThrow(
    'No such client: item 1',
  )
  expect(await shop.seats()).toBe(0)
})

test('of two runs at once one changes the rows, and the seats stay true', async () => {
  const shop = await setUp()
  for (const change of [{ templateId: shop.nextId }, { status: 'inactive' }]) {
    const run = () => shop.update({ filter: { all: true }, ...change, expectedCount: 2 })
    const results = await Promise.allSettled([run(), run()])
    expect(results.map(({ reason }) => reason?.code ?? 'done').sort()).toEqual(['CONFLICT', 'done'])
  }
  expect(await shop.seats()).toBe(2)
})

test('it says who stops paying from credits or is left without limits, and can keep them prepaid', async () => {
  const shop = await setUp({ monthlyCredits: 5 })
  const { acme, bolt } = shop
  await shop.addClient({ name: 'Postpaid', prepaid: false })
  await shop.run('credits.grant', { clientId: bolt.clientId, amount: 5, idempotencyKey: 'first' })
  await shop.run('client.update', {
    clientId: bolt.clientId,
    limits: [{ name: 'day', per: 'day', limit: 9 }],
  })
  const input = { filter: { all: true }, templateId: null }
  await shop.addClient({ name: 'Freed' })
  const freed = await shop.update({ ...input, filter: { name: 'Freed' }, expectedCount: 1 })
  expect(freed).toMatchObject({ noLongerPrepaid: 1, withoutLimits: 1 })
  expect(freed.notice).toMatch(/1 client no longer cost credits.+1 active client without limits/)

  const done = await shop.update({ ...input, keepPrepaid: true, expectedCount: 3 })
  expect(done).toMatchObject({ noLongerPrepaid: 0, withoutLimits: 1 })
  const { data } = await shop.run('client.list', { hasTemplate: false, sortBy: 'name' })
  expect(data.map(({ prepaid }) => prepaid)).toEqual([true, true, false, false])
  expect((await shop.check({ key: acme.key, cost: 6 })).success).toBe(false)
})

test('checks are answered while it holds its rows, and see all of it once it commits', async () => {
  const shop = await setUp({ rateLimitDay: 10 }, { monthlyCredits: 5 })
  const reasons = async () =>
    (await shop.batch({ checks: [{ key: shop.acme.key }, { key: shop.bolt.key }] })).map(
      ({ reason }) => reason,
    )
  const input = { filter: { all: true }, templateId: shop.nextId, status: 'suspended', expectedCount: 2 }
  async function around({ db }, parsed, handle) {
    const output = await handle(parsed)
    expect(await reasons()).toEqual([undefined, undefined])
    const held = await db.execute(
      sql`select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()`,
    )
    expect(held).toHaveLength(0)
    return output
  }
  await execute({ platform: home.platform, actor: shop.actor, around }, updateClients, input)
  expect(await reasons()).toEqual(['CLIENT_SUSPENDED', 'CLIENT_SUSPENDED'])
})
