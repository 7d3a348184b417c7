import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { keyTotals } from '../../metering/usage/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'
import { clients } from './schema.ts'

let home: TestPlatform
let queries = 0
beforeAll(async () => {
  home = await createTestPlatform({ onQuery: (text) => (queries += text.includes('pg_catalog') ? 0 : 1) })
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const person = (name, more) => ({ name, type: 'person', ...more })

async function countQueries(work) {
  const before = queries
  await work()
  return queries - before
}

describe('creating clients', () => {
  test('a name is the tenant only if no client ever had that tenant', async () => {
    const { run, projectEnv, addClient } = await createTestProject(home)
    const batch = [person('Ada'), person('Ada'), person('Bob'), person('Robert', { tenant: 'Bob' })]
    const [ada, namesake, bob, robert] = await run('client.createMany', { projectEnv, clients: batch })
    expect([ada, namesake, bob, robert].map((each) => each.tenant)).toEqual([
      'Ada',
      namesake.id,
      bob.id,
      'Bob',
    ])
    await expect(addClient({ tenant: 'Ada' })).rejects.toSatisfy(refusal('CONFLICT', /tenant "Ada"/))
    expect((await run('client.update', { clientId: ada.id, name: 'Augusta' })).tenant).toBe('Ada')

    await run('client.delete', { clientId: ada.id })
    const successor = await addClient({ name: 'Ada' })
    expect(successor.tenant).toBe(successor.id)
    expect((await addClient({ tenant: 'Ada' })).tenant).toBe('Ada')
  })

  test('a batch of 1,000 takes as many queries as one of 2, and keeps its order', async () => {
    const { run, projectEnv, templateId } = await createTestProject(home)
    const create = (count) =>
      run('client.createMany', {
        projectEnv,
        clients: times(count, (n) => person(`${count}-${n}`, { templateId, keys: [{ name: `${n}` }] })),
      })
    let created = []
    expect(await countQueries(async () => (created = await create(1000)))).toBe(
      await countQueries(() => create(2)),
    )
    expect(created.map((each) => [each.name, each.keys[0].name])).toEqual(
      times(1000, (n) => [`1000-${n}`, `${n}`]),
    )
    expect(await countQueries(() => run('client.list', { limit: 100 }))).toBe(
      await countQueries(() => run('client.list', { limit: 1 })),
    )
    await expect(create(1001)).rejects.toSatisfy(refusal('INVALID_INPUT', /1000/))
  })

  test('a batch whose last key is bad leaves nothing behind', async () => {
    const { run, projectEnv, templateId } = await createTestProject(home)
    const scopes = times(100, (n) => `${n}`.padEnd(100, 'x'))
    const batch = [person('Good', { templateId, keys: [{}] }), person('Bad', { keys: [{}, { scopes }] })]
    await expect(run('client.createMany', { projectEnv, clients: batch })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /^clients.1.keys.1.scopes: .*4096/),
    )
    expect(await run('client.list')).toMatchObject({ data: [], pagination: { total: 0 } })
    expect((await run('template.get', { templateId })).clientCount).toBe(0)
  })

  test('concurrent creation and moving cannot exceed maxClients, and deleting frees a seat', async () => {
    const { run, templateId, addClient } = await createTestProject(home, { maxClients: 3 })
    const outsiders = await Promise.all(times(4, () => addClient()))
    const race = await Promise.allSettled(
      outsiders.flatMap(({ id }) => [
        addClient({ templateId }),
        run('client.update', { clientId: id, templateId }),
      ]),
    )
    expect(race.filter((each) => each.reason?.message.includes('maxClients of 3'))).toHaveLength(5)
    const [first, second] = (await run('client.list', { templateId })).data
    await run('client.update', { clientId: first.id, templateId })

    await Promise.allSettled(times(3, () => run('client.delete', { clientId: first.id })))
    await run('client.update', { clientId: second.id, templateId: null })
    await addClient({ templateId })
    const { data, pagination } = await run('client.list', { templateId })
    expect([data.length, pagination.total]).toEqual([2, 2])
    const all = await run('client.list', { limit: 100 })
    expect(all.pagination.total).toBe(all.data.length)
  })

  test('the environment must be named when there are several', async () => {
    const { runWith, envId, addClient } = await createTestProject(home)
    await expect(addClient({ projectEnv: undefined })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /project_env/),
    )
    expect((await runWith({ envId })('client.create', person('Ada'))).project_env).toBe('app-production')
  })
})

describe('reading clients', () => {
  test('a list merges environments, newest first, and pages without gaps', async () => {
    const { run, addClient } = await createTestProject(home)
    for (const [index, name] of [...'abcde'].entries()) {
      await addClient({ name, projectEnv: index % 3 ? 'app-production' : 'app-staging' })
      home.clock.advance(1)
    }
    const pages = await Promise.all(times(4, (n) => run('client.list', { page: n + 1, limit: 2 })))
    expect(pages.map((page) => page.data.map((each) => each.name).join(''))).toEqual(['ed', 'cb', 'a', ''])
    expect(pages[0].pagination).toEqual({ total: 5, page: 1, limit: 2, pages: 3 })
    expect((await run('client.list', { projectEnv: 'app-staging' })).pagination.total).toBe(2)
    expect((await (await home.createTeam()).run('client.list')).data).toEqual([])
  })

  test('a list filters by name or tenant, type, status, template and ids', async () => {
    const { run, templateId, addClient } = await createTestProject(home)
    const acme = await addClient({ tenant: 'org_42', templateId })
    await addClient({ name: '100% Orgx42', type: 'device', status: 'suspended' })
    for (const [filter, expected] of [
      [{ name: 'ORG_4' }, ['Acme']],
      [{ name: '%' }, ['100% Orgx42']],
      [{ tenant: 'org_4' }, []],
      [{ type: 'device' }, ['100% Orgx42']],
      [{ status: 'active' }, ['Acme']],
      [{ templateId, type: 'device' }, []],
      [{ ids: [acme.id] }, ['Acme']],
      [{ ids: [] }, []],
    ]) {
      const { data, pagination } = await run('client.list', filter)
      expect([data.map((each) => each.name), pagination.total]).toEqual([expected, expected.length])
    }
  })

  test("a client's stats include its revoked keys, and it shows the use of each limit", async () => {
    const { run, envId, templateId, addClient } = await createTestProject(home, { rateLimitHour: 10 })
    const { id: clientId, keys } = await addClient({ templateId, keys: [{}, {}] })
    const use = {
      envId,
      clientId,
      total: 4,
      refused: 1,
      failed: 0,
      timed: 3,
      durationSum: 30,
      lastUsedAt: new Date(0),
    }
    await home.platform.db.insert(keyTotals).values(keys.map(({ id }) => ({ ...use, keyId: id })))
    await run('client.delete', { clientId, keyId: keys[0].id })
    expect(await run('client.get', { clientId })).toMatchObject({
      stats: { total: 8, success: 6, error: 2, avgDurationMs: 10, units: null },
      keys: [{ id: keys[1].id, requestCount: 4, lastUsedAt: '1970-01-01T00:00:00.000Z' }],
      keyCount: 1,
      template: { name: 'Plan' },
      rateLimits: { hour: { count: 0, max: 10 } },
    })
    expect((await run('key.get', { keyId: keys[0].id })).requestCount).toBe(4)
    await expect(run('client.get', { clientId, projectEnv: 'app-staging' })).rejects.toSatisfy(
      refusal('NOT_FOUND'),
    )
  })
})

describe('changing clients', () => {
  test('an allow-list is kept as written and mirrored as ranges; a bad entry is named and changes nothing', async () => {
    const { run, addClient } = await createTestProject(home)
    const ipWhitelist = ['192.0.2.7/24', '::ffff:203.0.113.5', '2001:DB8::1']
    const { id: clientId } = await addClient({ ipWhitelist })
    const stored = async () =>
      (await home.platform.db.select().from(clients).where(eq(clients.id, clientId)))[0]
    await expect(
      run('client.update', { clientId, ipWhitelist: ['10.0.0.1', '10.0.0.0/33'] }),
    ).rejects.toSatisfy(refusal('INVALID_INPUT', /ipWhitelist.1: "10.0.0.0\/33"/))
    await run('client.update', { clientId, status: 'suspended' })
    expect(await stored()).toMatchObject({
      ipWhitelist,
      ipRanges: ['192.0.2.0/24', '203.0.113.5/32', '2001:db8::1/128'],
    })
    await run('client.update', { clientId, ipWhitelist: [] })
    expect(await stored()).toMatchObject({ ipWhitelist: [], ipRanges: null, status: 'suspended' })
  })

  test('keys are upserted, and only a new one is shown', async () => {
    const { run, addClient } = await createTestProject(home)
    const { id: clientId, keys } = await addClient({
      metadata: { a: 1 },
      keys: [{ name: 'One', expiresAt: '2028-01-01T00:00:00Z' }, { name: 'Two' }],
    })
    const updated = await run('client.update', {
      clientId,
      metadata: null,
      keys: [{ id: keys[0].id, expiresAt: null, enabled: false }, { name: 'Three' }],
    })
    expect(updated.metadata).toBeNull()
    expect(updated.keys.map((key) => [key.name, key.status, key.expiresAt, 'rawKey' in key])).toEqual([
      ['One', 'disabled', null, false],
      ['Two', 'active', null, false],
      ['Three', 'active', null, true],
    ])
    const other = await addClient()
    await expect(
      run('client.update', { clientId: other.id, keys: [{ id: keys[1].id, name: 'Mine' }] }),
    ).rejects.toSatisfy(refusal('NOT_FOUND'))
    await expect(run('client.delete', { clientId: other.id, keyId: keys[1].id })).rejects.toSatisfy(
      refusal('NOT_FOUND'),
    )
  })

  test('a deleted client has no live key, even one that was being issued meanwhile', async () => {
    const { run, addClient } = await createTestProject(home)
    const { id: clientId } = await addClient({ keys: [{}] })
    const issue = () => run('key.create', { clientId })
    await Promise.allSettled([issue(), issue(), run('client.delete', { clientId }), issue(), issue()])
    expect(new Set((await run('key.list')).data.map((key) => key.status))).toEqual(new Set(['revoked']))
    await expect(run('client.get', { clientId })).rejects.toSatisfy(refusal('NOT_FOUND'))
  })
})
