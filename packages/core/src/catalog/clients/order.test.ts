import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { keySort } from '../keys/order.ts'
import { clientSort } from './order.ts'

let home: TestPlatform
let shop: Awaited<ReturnType<typeof createShop>>

beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
  shop = await createShop(home, { rateLimitMinute: 50, rateLimitDay: 100, rateLimitMonth: 1000 })
  const { id: basic } = await shop.run('template.create', { name: 'basic', rateLimitDay: 4 })
  const made = [
    [{ name: 'bolt', tenant: 'z', keys: [{ name: 'b', expiresAt: '2028-01-01T00:00:00Z' }] }, [40]],
    [
      {
        name: 'Core',
        templateId: basic,
        type: 'person',
        keys: [{ name: 'C', expiresAt: '2027-06-01T00:00:00Z' }],
      },
      [1, 1],
    ],
    [{ name: 'Acme', templateId: null, status: 'suspended', keys: [{ name: 'a', enabled: false }, {}] }, []],
  ] as const
  for (const [fields, costs] of made) {
    home.clock.advance(1000)
    const { key } = await shop.addClient(fields)
    for (const cost of costs) await shop.check({ key, cost })
  }
})
afterAll(() => home.close())

const names = async (list, input) =>
  (await shop.run(list, input)).data.map(({ name }) => name ?? '-').join(' ')

test.each([
  ['client.list', undefined, undefined, 'Acme Core bolt'],
  ['client.list', undefined, 'asc', 'bolt Core Acme'],
  ['client.list', 'name', undefined, 'Acme bolt Core'],
  ['client.list', 'tenant', 'desc', 'bolt Core Acme'],
  ['client.list', 'template', 'asc', 'Core bolt Acme'],
  ['client.list', 'template', 'desc', 'bolt Core Acme'],
  ['client.list', 'requests', 'desc', 'Core bolt Acme'],
  ['client.list', 'units', 'asc', 'Acme Core bolt'],
  ['client.list', 'quota', 'asc', 'bolt Core Acme'],
  ['client.list', 'quota', 'desc', 'Core bolt Acme'],
  ['client.list', 'keys', 'desc', /^Acme/],
  ['client.list', 'status', 'desc', /^Acme/],
  ['client.list', 'type', 'desc', /^Core/],
  ['key.list', 'name', 'desc', 'C b a -'],
  ['key.list', 'client', 'asc', 'a - b C'],
  ['key.list', 'status', 'asc', 'b C - a'],
  ['key.list', 'requests', 'desc', 'C b - a'],
  ['key.list', 'units', 'desc', 'b C - a'],
  ['key.list', 'lastUsedAt', 'asc', 'a - b C'],
  ['key.list', 'expiresAt', 'desc', 'b C - a'],
])('%s by %s %s', async (list, sortBy, sortOrder, expected) => {
  expect(await names(list, { sortBy, sortOrder })).toMatch(expected)
})

test("a client's fullest limit is a quota, never a rate, and comes only when asked for", async () => {
  const { data } = await shop.run('client.list', { sortBy: 'name', withFullestLimit: true })
  expect(data.map(({ fullestLimit }) => fullestLimit)).toMatchObject([
    undefined,
    { name: 'day', used: 40, limit: 100 },
    { name: 'day', used: 2, limit: 4 },
  ])
  expect((await shop.run('client.list')).data[1]).not.toHaveProperty('fullestLimit')
})

test('pages of rows that all tie, across environments, hold each row once', async () => {
  const { run } = await home.createTeam()
  await run('project.create', { slug: 'app', name: 'App', envs: [{ type: 'live' }, { type: 'test' }] })
  const clients = Array.from({ length: 3 }, () => ({ name: 'Same', type: 'company', keys: [{}] }))
  for (const projectEnv of ['app-live', 'app-test']) await run('client.createMany', { projectEnv, clients })
  await expect(run('client.list', { sortBy: 'quota' })).rejects.toThrow('project_env: is required')

  const lists = { 'client.list': clientSort.exclude(['quota']).options, 'key.list': keySort.options }
  for (const [list, columns] of Object.entries(lists)) {
    for (const sortBy of columns) {
      const ids = async (paging) => (await run(list, { sortBy, ...paging })).data.map(({ id }) => id)
      const paged = [...(await ids({ limit: 4 })), ...(await ids({ limit: 4, page: 2 }))]
      expect([paged.length, paged], sortBy).toEqual([6, await ids({})])
    }
  }
})
