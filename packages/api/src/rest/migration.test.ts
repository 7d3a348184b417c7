import { once } from 'node:events'
import { request } from 'node:http'
import { hashKey } from '@apikee/protocol/fingerprint'
import { LIMITS } from '@apikee/protocol/limits'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startTestServer, type TestServer } from '../testing/index.ts'

let server: TestServer
beforeAll(async () => {
  server = await startTestServer()
})
afterAll(() => server.close())

const projectEnv = 'shop-production'
const keyOf = (name) => `legacy_${name}_4f9c1e7ab2d84c05`

async function createShop() {
  const team = await server.createTeam()
  const templates = [{ name: 'bb22', rateLimitMonth: 1 }, { name: 'cc33' }]
  await team.run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production', templates }] })
  return {
    ...team,
    import: async (lines, query = '') =>
      (await team.rest('POST', `/key/import/upload?project_env=${projectEnv}&${query}`, lines.join('\n')))
        .body,
    keys: async () => (await team.run('key.list', { projectEnv })).data.reverse(),
    /** Each key's tenant, or the reason for its refusal. */
    check: async (...keys) => {
      const { verdicts } = await team.run('validation.batch', {
        projectEnv,
        checks: keys.map((key) => ({ key })),
      })
      return verdicts.map(({ reason, claims }) => reason ?? claims.tenant)
    },
  }
}

describe("Sanctum's id|secret", () => {
  const fileOf = (...secrets) => [
    'id,tokenable_type,tokenable_id,token,abilities',
    ...secrets.map((secret, at) => `${at + 1},${at ? 'Team' : 'User'},7,${hashKey(secret)},"[""read""]"`),
  ]

  test('passes with its own id or none, on every path that takes a key', async () => {
    const shop = await createShop()
    const [user, team] = [keyOf('user'), keyOf('team')]
    expect(await shop.import(fileOf(user, team))).toMatchObject({
      from: 'sanctum',
      imported: 2,
      clientsCreated: 2,
    })
    const presented = [`1|${user}`, `2|${team}`, user, `2|${user}`, `1|${hashKey(user)}`, '1|']
    const expected = ['User:7', 'Team:7', 'User:7', 'UNKNOWN_KEY', 'UNKNOWN_KEY', 'UNKNOWN_KEY']
    expect(await shop.check(...presented)).toEqual(expected)
    expect((await Promise.all(presented.map((key) => shop.check(key)))).flat()).toEqual(expected)
    expect(await (await createShop()).check(`1|${user}`)).toEqual(['UNKNOWN_KEY'])

    const key = `1|${user}`
    const headers = {
      'x-apikee-server-key': shop.serverKey,
      authorization: `Bearer ${key}`,
      'x-forwarded-uri': `/a/${key}`,
    }
    expect(
      (await fetch(`${server.url}/api/v1/forward-auth?project_env=${projectEnv}&scopes=read`, { headers }))
        .status,
    ).toBe(200)
    expect(await shop.run('key.inspect', { key })).toMatchObject({
      admitted: true,
      key: { scopes: ['read'] },
    })
    expect(await shop.run('key.inspect', { key: `2|${user}` })).toMatchObject({ key: null })
    expect(await shop.run('holder.quota', { key })).toMatchObject({ status: 'active' })
    await shop.run('holder.revoke', { key })
    expect(await shop.check(key, user, `2|${team}`)).toEqual(['REVOKED', 'REVOKED', 'Team:7'])
    expect(JSON.stringify(await shop.run('log.list', { projectEnv }))).not.toContain(user)

    expect(await shop.import(['key,owner', `${key},User:7`])).toMatchObject({ imported: 0, unchanged: 1 })
    expect(await shop.check(key)).toEqual(['REVOKED'])
  })

  test('changes nothing for other keys, with a bar or without', async () => {
    const shop = await createShop()
    await shop.import(['key,hash,owner', `5|${keyOf('a')},,acme`, `,${hashKey(keyOf('b'))},globex`])
    expect(await shop.check(`5|${keyOf('a')}`, keyOf('a'), `5|${keyOf('b')}`)).toEqual([
      'acme',
      'UNKNOWN_KEY',
      'UNKNOWN_KEY',
    ])
  })

  test('is mended for a token that was imported without its id', async () => {
    const shop = await createShop()
    const file = fileOf(keyOf('early'))
    await shop.import(file, 'from=generic&keyFormat=sha256')
    expect(await shop.check(`1|${keyOf('early')}`)).toEqual(['UNKNOWN_KEY'])
    expect(await shop.import(file, 'narrow=true')).toMatchObject({ narrowed: 1 })
    expect(await shop.check(`1|${keyOf('early')}`)).toEqual(['User:7'])
  })
})

test('a question stops the import before its first batch, however late its row comes', async () => {
  const shop = await createShop()
  const lines = [
    'key,owner,quota',
    ...Array.from({ length: 600 }, (_, at) => `${keyOf(at)},acme,${at === 599 ? 5 : ''}`),
  ]
  expect(await shop.import(lines)).toMatchObject({
    status: 400,
    issues: [{ field: 'columns.quota', message: expect.stringContaining('(row 601)') }],
  })
  expect(await shop.keys()).toEqual([])
})

test('a later run reports what differs, narrows when told to, and never widens', async () => {
  const shop = await createShop()
  const rowsOf = (header, rows) => [
    `key,owner,${header}`,
    ...rows.map((row, at) => `${keyOf(at)},acme,${row}`),
  ]
  const first = rowsOf('scopes,expires,enabled', ['*,,', 'a b,2090-01-01,', 'a,2090-01-01,no', '*,,', '*,,'])
  expect(await shop.import(first)).toMatchObject({ imported: 5, everyScope: 3 })
  const before = await shop.keys()

  const second = rowsOf('scopes,expires,enabled', ['a,,', 'b c,2080-01-01,', '*,,yes', '*,,no', '*,,'])
  expect(await shop.import(second)).toMatchObject({
    unchanged: 5,
    differing: 4,
    narrowable: 3,
    everyScope: 3,
  })
  const dry = await shop.import(second, 'narrow=true&dryRun=true')
  expect(await shop.keys()).toEqual(before)
  expect(dry).toMatchObject({ narrowed: 3, unchanged: 2, differing: 1, everyScope: 2 })
  expect(await shop.import(second, 'narrow=true')).toEqual({ ...dry, dryRun: false })
  expect(
    (await shop.keys()).map((key) => `${key.scopes} ${key.expiresAt?.slice(0, 4)} ${key.status}`),
  ).toEqual([
    'a undefined active',
    'b 2080 active',
    'a 2090 disabled',
    '* undefined disabled',
    '* undefined active',
  ])
  expect(await shop.import(second, 'narrow=true')).toMatchObject({ narrowed: 0 })
  expect(await shop.import(rowsOf('notes', ['', '', '']), 'narrow=true')).toMatchObject({
    narrowed: 0,
    differing: 0,
  })
})

test('spent and scheduled keys are refused, and a usage plan limits through its template', async () => {
  const shop = await createShop()
  const { warnings } = await shop.import([
    'key,owner,uses_left,not_before',
    `${keyOf('a')},a,0,`,
    `${keyOf('b')},a,,2090-01-01`,
  ])
  expect(warnings).toEqual([expect.stringContaining('no uses left: 1 key')])
  const plans = await shop.import([
    'name,key,usageplanIds',
    `c,${keyOf('c')},'aa11,bb22'`,
    `d,${keyOf('d')},"bb22,cc33"`,
  ])
  expect(plans.rows[1].message).toMatch(/several templates/)
  expect(await shop.check(...[...'abcc'].map(keyOf))).toEqual([
    'DISABLED',
    'NOT_YET_VALID',
    'c',
    'RATE_LIMITED',
  ])
})

describe("a row's plan", () => {
  const outcomesOf = ({ rows }) => rows.map(({ outcome }) => outcome)
  const fileOf = (...rows) => ['key,owner,plan,status', ...rows.map((row, at) => `${keyOf(at)},${row}`)]

  test.each([0, 500])('is never exceeded by that of an earlier row, %i rows away', async (gap) => {
    const shop = await createShop()
    const later = ['big,bb22', 'small,cc33', 'big,bb22,revoked', 'big,cc33', 'big,']
    const file = fileOf('big,cc33', 'small,bb22', ...Array(gap).fill('other,'), ...later)
    const dry = await shop.import(file, 'dryRun=true')
    expect(await shop.import(file)).toEqual({ ...dry, dryRun: false })
    expect(dry.rows.slice(-5).map(({ outcome, message }) => [outcome, message])).toEqual([
      ['rejected', expect.stringContaining('more than its plan "bb22"')],
      ['imported', expect.stringContaining('not those of its plan "cc33"')],
      ['imported', expect.any(String)],
      ['imported', undefined],
      ['imported', undefined],
    ])
    expect(await shop.check(keyOf(gap + 2), keyOf(gap + 3), keyOf(gap + 3))).toEqual([
      'UNKNOWN_KEY',
      'small',
      'RATE_LIMITED',
    ])
  })

  test('is not exceeded by a client without a template, and a stored key that exceeds it is reported', async () => {
    const shop = await createShop()
    await shop.import(fileOf('acme,'))
    const file = fileOf('acme,bb22', 'acme,bb22')
    const report = await shop.import(file)
    expect([outcomesOf(report), report.differing]).toEqual([['unchanged', 'rejected'], 1])

    const [{ clientId }] = await shop.keys()
    const { data } = await shop.run('template.list', { projectEnv })
    await shop.run('client.update', { clientId, templateId: data.find(({ name }) => name === 'bb22').id })
    expect(await shop.import(file)).toMatchObject({ imported: 1, differing: 0 })
  })

  test('is needed by a key of API Gateway', async () => {
    const shop = await createShop()
    const { warnings } = await shop.import(['name,key,usageplanIds', `acme,${keyOf('a')},`])
    expect(warnings).toEqual([expect.stringContaining('no usage plan: 1 key')])
    expect(await shop.check(keyOf('a'))).toEqual(['DISABLED'])
  })
})

test('a row ends its stored key, whatever else is wrong with it', async () => {
  const shop = await createShop()
  const fileOf = (rows) => [
    'key,owner,status,expires,scopes',
    ...rows.map((row, at) => `${keyOf(at)},${row}`),
  ]
  const revoking = [',revoked', 'other,revoked', 'acme,revoked,soon', 'acme,revoked,,{"a":1}']
  const stopping = [',disabled', 'other,,2001-01-01', 'acme,expired,soon']
  const rows = [...revoking, ...stopping, ',active', 'acme,active,soon']
  const all = rows.map((_, at) => keyOf(at))
  await shop.import(fileOf(rows.map(() => 'acme')))

  const file = [...fileOf(rows), `${keyOf('new')},,revoked`, `${keyOf('new')},acme`]
  const dry = await shop.import(file, 'dryRun=true')
  expect(dry).toMatchObject({ revoked: 4, rejected: 7, clientsCreated: 0 })
  expect(dry.rows[4].message).toMatch(/no owner.* a run that narrows/)
  expect(await shop.import(file)).toEqual({ ...dry, dryRun: false })
  expect(await shop.check(...all)).toEqual([...Array(4).fill('REVOKED'), ...Array(5).fill('acme')])
  expect(await shop.import(file, 'narrow=true')).toMatchObject({ unchanged: 4, narrowed: 3, rejected: 4 })
  expect(await shop.check(...all.slice(4), keyOf('new'))).toEqual([
    'DISABLED',
    'EXPIRED',
    'EXPIRED',
    'acme',
    'acme',
    'UNKNOWN_KEY',
  ])
})

test('owners that only look alike get a warning, within a file and across two', async () => {
  const shop = await createShop()
  const rowsOf = (...owners) => [
    'key,owner',
    ...owners.map((owner, at) => `${keyOf(owners.length * 10 + at)},${owner}`),
  ]
  const report = await shop.import(rowsOf('café', 'cafe', 'café', 'cafe\u0301', 'Zoë'))
  expect(report.rows.map(({ message }) => message !== undefined)).toEqual([false, false, false, true, false])
  expect(report.warnings).toEqual([expect.stringContaining('Unicode form: 1 owner.')])
  expect((await shop.import(rowsOf('Zoe\u0308', 'CAFE', 'café'))).warnings).toEqual([
    expect.stringContaining('2 owners'),
  ])
})

test.each(['/key/import/upload?', '/block-list/upload?name=big&'])(
  '%s refuses a file that is too large before it is sent',
  async (path) => {
    const { serverKey } = await createShop()
    const headers = { 'x-api-key': serverKey, 'content-length': LIMITS.importBytes + 1 }
    const upload = request(`${server.url}/api/v1${path}project_env=${projectEnv}`, {
      method: 'POST',
      headers,
    })
    upload.on('error', () => {}).write('192.0.2.1\n')
    const [response] = await once(upload, 'response')
    upload.destroy()
    expect(response.statusCode).toBe(413)
  },
)
