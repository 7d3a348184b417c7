import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

let node: TestPlatform
beforeAll(async () => {
  node = await createTestPlatform()
})
afterAll(() => node.close())

async function openShop(timeZone) {
  node.clock.set('2027-01-01T00:00:00Z')
  const shop = await createShop(node)
  await shop.configure({ timeZone })
  return {
    ...shop,
    cycles: (input = {}) => shop.run('usage.exportCycles', { projectEnv: shop.projectEnv, ...input }),
    async use({ key }, time, cost) {
      node.clock.set(time)
      const ref = { id: randomUUID(), at: node.clock.now() }
      await shop.check({ ...ref, key, cost })
      return ref
    },
  }
}

const iso = (time) => new Date(time).toISOString()

test.each([
  ['UTC', '2027-01-31T00:00Z', '2027-02-28T00:00Z', '2027-03-31T00:00Z'],
  ['Asia/Kolkata', null, '2027-02-01T00:00+05:30', '2027-03-01T00:00+05:30'],
  ['Asia/Kathmandu', '2027-01-15T09:20+05:45', '2027-02-15T09:00+05:45', '2027-03-15T09:00+05:45'],
  ['America/St_Johns', '2027-01-05T00:00-03:30', '2027-03-05T00:00-03:30', '2027-04-05T00:00-02:30'],
  ['Europe/Berlin', '2027-01-28T02:00+01:00', '2027-02-28T02:00+01:00', '2027-03-28T03:00+02:00'],
  ['Australia/Lord_Howe', null, '2027-04-01T00:00+11:00', '2027-05-01T00:00+10:30'],
  ['Australia/Lord_Howe', '2027-01-03T02:00+11:00', '2027-09-03T02:00+10:30', '2027-10-03T02:30+11:00'],
])('in %s, a cycle from %s runs from %s to %s, to the millisecond', async (zone, start, from, to) => {
  const shop = await openShop(zone)
  const client = await shop.addClient({ cycleStart: start && iso(start) })
  await shop.use(client, Date.parse(from) - 1, 1)
  await shop.use(client, from, 10)
  await shop.use(client, Date.parse(to) - 1, 100)
  await shop.use(client, to, 1000)

  const cycle = { from: iso(from), to: iso(to), ended: true, requests: 2, units: 110 }
  expect((await shop.cycles({ cycle: 'last' })).data).toMatchObject([cycle])
  expect((await shop.cycles({ at: iso(from) })).data).toMatchObject([cycle])
  expect((await shop.cycles({ at: iso(from), cycle: 'last' })).data).toMatchObject([{ units: 1 }])
  expect((await shop.cycles()).data).toMatchObject([{ from: iso(to), ended: false, units: 1000 }])
})

test("a settlement after the cycle's end counts in the cycle of its request", async () => {
  const shop = await openShop('Europe/Berlin')
  const ref = await shop.use(await shop.addClient(), '2027-01-31T23:59:59+01:00', 1)
  node.clock.advance(3_600_000)
  await shop.batch({ settlements: [{ ...ref, units: 70 }] })
  expect((await shop.cycles({ at: '2027-01-31' })).data).toMatchObject([{ ended: true, units: 70 }])
  expect((await shop.cycles({ at: '2027-02-01' })).data).toMatchObject([{ requests: 0, units: 0 }])
})

test('it lists who was a client in the cycle or used anything, and pages stay in one cycle', async () => {
  const shop = await openShop('UTC')
  const add = (name) => {
    node.clock.advance(1)
    return shop.addClient({ name })
  }
  const [, goneIdle, gone] = [await add('Idle'), await add('Gone idle'), await add('Gone')]
  await shop.use(gone, '2027-01-20T00:00:00Z', 7)
  for (const { clientId } of [goneIdle, gone]) await shop.run('client.delete', { clientId })

  const first = await shop.cycles({ limit: 1 })
  node.clock.set('2027-02-02T00:00:00Z')
  await add('Newcomer')
  const second = await shop.cycles({ limit: 1, cursor: first.nextCursor })
  expect(second.nextCursor).toBeNull()
  expect([...first.data, ...second.data]).toMatchObject([
    { clientName: 'Idle', template: 'Plan', deleted: false, units: 0 },
    { clientName: 'Gone', deleted: true, from: iso('2027-01-01'), units: 7 },
  ])
})

test.each(['2027-02-30', 'January', '1970-01-01', '9999-12-31'])(
  'the date %s is refused by name',
  async (at) => {
    await expect((await openShop('UTC')).cycles({ at })).rejects.toThrow(/^at: /)
  },
)

test('a cycle keeps the plan that it ended with, through a later change and a deletion', async () => {
  const shop = await openShop('UTC')
  const client = await shop.addClient()
  const { clientId } = client
  const { id: templateId } = await shop.run('template.create', { name: 'Pro' })
  await shop.use(client, '2027-01-20T00:00:00Z', 1)
  await shop.use(client, '2027-02-01T00:00:00Z', 1)
  await shop.run('client.update', { clientId, templateId })
  await shop.run('template.delete', { templateId: shop.templateId })
  node.clock.set('2027-02-10T00:00:00Z')
  await shop.run('client.delete', { clientId })
  expect((await shop.cycles({ cycle: 'last' })).data).toMatchObject([
    { template: 'Plan', templateId: shop.templateId },
  ])
  expect((await shop.cycles()).data).toMatchObject([{ template: 'Pro', templateId, deleted: true }])
})
