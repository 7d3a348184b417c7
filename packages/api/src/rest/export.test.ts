import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startTestServer, type TestServer } from '../testing/index.ts'

let server: TestServer
beforeAll(async () => {
  server = await startTestServer()
})
afterAll(() => server.close())

const projectEnv = 'shop-production'

const keyOf = (name) => `legacy_${name}_4f9c1e7ab2d84c05`

async function createShop(settings = {}) {
  const team = await server.createTeam()
  const templates = [{ name: 'Small', maxClients: 2, rateLimitMonth: 2 }]
  const envs = [{ type: 'production', templates, ...settings }, { type: 'staging' }]
  await team.run('project.create', { slug: 'shop', name: 'Shop', envs })
  return {
    ...team,
    import: (lines, options) =>
      team.run('key.import', { projectEnv, file: { content: lines.join('\n') }, ...options }),
    keys: async () => (await team.run('key.list', { projectEnv, limit: 100 })).data,
    check: async (...checks) => (await team.run('validation.batch', { projectEnv, checks })).verdicts,
  }
}

describe('exports', () => {
  test('hold every client, and a formula stays text', async () => {
    const shop = await createShop()
    const names = [
      '=1+1',
      '+a',
      '-a',
      '@a',
      'a;=b',
      ...Array.from({ length: 300 }, (_, index) => `Client ${index}`),
    ]
    await shop.run('client.createMany', {
      projectEnv,
      clients: names.map((name) => ({ name, type: 'company' })),
    })
    const { body: json } = await shop.rest('GET', `/export/clients.json?project_env=${projectEnv}`)
    expect(json.map(({ name }) => name)).toEqual(names)
    const { body: csv } = await shop.rest('GET', `/export/clients.csv?project_env=${projectEnv}`)
    const cells = csv
      .trim()
      .split('\r\n')
      .map((line) => line.split(',')[1])
    expect(cells).toEqual(['name', "'=1+1", "'+a", "'-a", "'@a", '"a;=b"', ...names.slice(5)])

    expect((await shop.rest('GET', '/export/clients.json?project_env=shop-staging')).body).toEqual([])
    const stranger = await server.createTeam()
    expect((await stranger.rest('GET', `/export/clients.csv?project_env=${projectEnv}`)).status).toBe(404)
  })

  test("count usage by the environment's calendar, whatever the size of a page", async () => {
    const shop = await createShop({ timeZone: 'Asia/Kolkata' })
    await shop.import(['key,owner', `${keyOf('a')},acme`, `${keyOf('b')},globex`])
    const midnight = Math.floor(Date.now() / 86_400_000 - 2) * 86_400_000 - 5.5 * 3_600_000
    const at = (name, offset) => ({
      id: randomUUID(),
      key: keyOf(name),
      at: midnight + offset,
      deferred: true,
    })
    await shop.check(at('a', -1), at('a', 0), at('a', 7_200_000), at('b', -1), at('b', 1))

    const { data } = await shop.run('usage.export', { projectEnv })
    const acme = data.filter(({ tenant }) => tenant === 'acme')
    expect(acme.map(({ requests, admitted }) => [requests, admitted])).toEqual([
      [1, 1],
      [2, 2],
    ])
    expect(acme[1].from).toBe(new Date(midnight).toISOString())

    const paged = []
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const page = await shop.run('usage.export', { projectEnv, limit: 1, cursor })
      paged.push(...page.data)
      cursor = page.nextCursor
    }
    expect([paged.length, paged]).toEqual([4, data])
    const query = `project_env=${projectEnv}&interval=hour&from=${acme[1].date}&to=${acme[1].date}`
    expect(
      (await shop.rest('GET', `/export/usage.json?${query}`)).body.map(({ requests }) => requests),
    ).toEqual([1, 1, 1])
    const whole = await shop.run('usage.export', {
      projectEnv,
      interval: 'all',
      from: acme[0].date,
      to: acme[1].date,
    })
    expect(whole.data.map(({ units }) => units).sort()).toEqual([2, 3])
    expect(whole.data[0]).toMatchObject({ from: acme[0].from, to: acme[1].to })
  })

  test('keep their released columns in place, and carry limits and balances', async () => {
    const shop = await createShop()
    const limits = [{ name: 'reports', limit: 5, per: 'day' }]
    const { id: templateId } = await shop.run('template.create', {
      projectEnv,
      name: 'Paid',
      monthlyCredits: 50,
    })
    const fields = { projectEnv, type: 'company', templateId, keys: [{ name: 'Key' }] }
    const debtor = await shop.run('client.create', {
      ...fields,
      name: 'Debtor',
      limits,
      cycleStart: '2020-01-31T00:00:00Z',
    })
    await shop.run('client.create', { ...fields, name: 'Idle' })
    const ref = { id: randomUUID(), at: Date.now() }
    await shop.check({ ...ref, key: debtor.keys[0].rawKey })
    await shop.run('validation.batch', { projectEnv, settlements: [{ ...ref, units: 200 }] })

    const lines = async (name) =>
      (await shop.rest('GET', `/export/${name}.csv?project_env=${projectEnv}`)).body.trim().split('\r\n')
    const [header, first, second] = await lines('clients')
    expect(header).toBe(
      'id,name,tenant,type,status,template,templateId,keyCount,requests,lastUsedAt,createdAt,ipWhitelist,source,metadata,units,limits,cycleStart,prepaid,balance',
    )
    expect(first).toMatch(/,200,"\[{""name"":""reports"",.*}]",2020-01-31T00:00:00.000Z,true,-150$/)
    expect(second).toMatch(/,0,,,true,50$/)
    expect((await lines('usage'))[0]).toBe(
      'clientId,clientName,tenant,date,from,to,requests,admitted,refused,failed,avgDurationMs,units,overage,deleted',
    )

    const { data } = await shop.run('client.export', { projectEnv })
    const { name, type, cycleStart, prepaid } = data[0]
    const copy = { projectEnv: 'shop-staging', name, type, cycleStart, prepaid, limits: data[0].limits }
    expect(await shop.run('client.create', copy)).toMatchObject({ limits, cycleStart, prepaid })
  })

  test('hold the whole log, across pages, with its filters', async () => {
    const shop = await createShop({ templates: [] })
    await shop.import(['key,owner', `${keyOf('a')},acme`])
    await shop.check(...Array.from({ length: 30 }, () => ({ key: keyOf('a'), cost: 2, userAgent: '=1+1' })))
    await shop.check({ key: 'unknown' })
    const path = `/export/logs.csv?project_env=${projectEnv}&limit=7&status=success`
    const [header, ...rows] = (await shop.rest('GET', path)).body.trim().split('\r\n')
    expect(header).toMatch(
      /^time,status,reason,http_status,duration_ms,method,route,path,client,client_id,key,key_id,ip,user_agent,cost,degraded,/,
    )
    expect(new Set(rows).size).toBe(30)
    expect(rows.filter((row) => row.includes(",'=1+1,2,false,"))).toHaveLength(30)
  })
})
