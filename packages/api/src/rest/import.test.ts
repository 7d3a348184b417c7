import { hashKey } from '@apikee/protocol/fingerprint'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startTestServer, type TestServer } from '../testing/index.ts'

let server: TestServer
beforeAll(async () => {
  server = await startTestServer()
})
afterAll(() => server.close())

const projectEnv = 'shop-production'
const UPLOAD = `/key/import/upload?project_env=${projectEnv}`
const keyOf = (name) => `legacy_${name}_4f9c1e7ab2d84c05`
const outcomesOf = ({ rows }) => rows.map(({ outcome }) => outcome)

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

describe('key.import', () => {
  test('keys and hashes work as their rows say, and a second run changes nothing', async () => {
    const shop = await createShop()
    const lines = [
      'key,hash,owner,expires,status,scopes,plan,name,notes',
      `${keyOf('a')},,acme,,,read,small,First,x`,
      `,${hashKey(keyOf('b'))},acme,2099-01-01,active,read`,
      `${keyOf('c')},,globex,,revoked`,
      `${keyOf('d')},,globex,,disabled`,
      `${keyOf('e')},,globex,2001-01-01`,
      `${keyOf('f')},,globex,,expired`,
      `${keyOf('g')},,globex,01/02/2099`,
    ]
    const report = await shop.import(lines)
    expect(report).toMatchObject({
      total: 7,
      imported: 6,
      rejected: 1,
      clientsCreated: 2,
      ignoredColumns: ['notes'],
    })
    const verdicts = await shop.check(...[...'abacdefg'].map((name) => ({ key: keyOf(name) })))
    expect(verdicts[0].claims).toMatchObject({ tenant: 'acme', scopes: ['read'], environment: 'production' })
    expect(verdicts.map(({ reason }) => reason ?? 'ok').join()).toBe(
      'ok,ok,RATE_LIMITED,REVOKED,DISABLED,EXPIRED,EXPIRED,UNKNOWN_KEY',
    )

    const state = async () => [await shop.keys(), await shop.run('audit.list')]
    const before = await state()
    expect(await shop.import(lines)).toMatchObject({
      imported: 0,
      unchanged: 6,
      rejected: 1,
      clientsCreated: 0,
    })
    expect(await state()).toEqual(before)
    expect(before[1].data[0]).toMatchObject({ action: 'key.import', details: { imported: 6 } })
    expect(JSON.stringify([report, before, server.logLines])).not.toContain('4f9c1e7ab2d84c05')
    expect(await shop.import(lines, { dateOrder: 'dmy' })).toMatchObject({ imported: 1, unchanged: 6 })
  })

  test('a dry run writes nothing and foretells every row, across batches', async () => {
    const shop = await createShop()
    const lines = [
      'key,owner,status,template',
      `${keyOf('a')},first,,Small`,
      ...Array.from({ length: 520 }, (_, index) => `${keyOf(index)},owner ${index % 3},,`),
      `${keyOf('b')},second,,Small`,
      `${keyOf('c')},third,,Small`,
      `${keyOf('d')},fourth,,Huge`,
      `${keyOf('a')},other,,`,
      `${keyOf('a')},first,revoked,`,
    ]
    const dry = await shop.import(lines, { dryRun: true })
    expect(await shop.run('client.export', { projectEnv })).toEqual({ data: [], nextCursor: null })
    expect(outcomesOf(dry).slice(-5)).toEqual(['imported', 'rejected', 'rejected', 'rejected', 'revoked'])
    expect(await shop.import(lines)).toEqual({ ...dry, dryRun: false })
    expect(await shop.check({ key: keyOf('a') })).toMatchObject([{ reason: 'REVOKED' }])
  })

  test("never revives a key or a client, nor takes another client's or environment's key", async () => {
    const shop = await createShop()
    const rowsOf = (...pairs) => ['key,owner', ...pairs.map(([key, owner]) => `${keyOf(key)},${owner}`)]
    await shop.import(rowsOf(['a', 'acme'], ['b', 'gone'], ['c', 'acme']))
    await shop.import(rowsOf(['s', 'acme']), { projectEnv: 'shop-staging' })
    const [, b, a] = await shop.keys()
    await shop.run('key.revoke', { keyId: a.id })
    await shop.run('client.delete', { clientId: b.clientId })

    const again = rowsOf(['a', 'acme'], ['b', 'gone'], ['n', 'gone'], ['c', 'thief'], ['s', 'acme'])
    expect(outcomesOf(await shop.import(again))).toEqual([
      'unchanged',
      'unchanged',
      'rejected',
      'rejected',
      'rejected',
    ])
    await shop.run('environment.delete', { projectEnv: 'shop-staging', forceDelete: true })
    expect(outcomesOf(await shop.import(rowsOf(['s', 'acme'])))).toEqual(['rejected'])
    expect((await shop.keys()).map(({ status }) => status)).toEqual(['active', 'revoked', 'revoked'])
    expect(await (await createShop()).import(again)).toMatchObject({ imported: 5 })
  })

  test('two runs at once import each key once', async () => {
    const shop = await createShop()
    const lines = ['key,owner', ...Array.from({ length: 40 }, (_, index) => `${keyOf(index)},${index % 7}`)]
    const reports = await Promise.all([shop.import(lines), shop.import(lines)])
    expect(reports.map(({ imported }) => imported).sort()).toEqual([0, 40])
  })

  test('asks whether a key column holds hashes, and does not guess', async () => {
    const shop = await createShop()
    const lines = ['token,user_id', `${hashKey(keyOf('a'))},7`]
    await expect(shop.import(lines)).rejects.toThrow(/^keyFormat: /)
    await shop.import(lines, { keyFormat: 'sha256' })
    expect(await shop.check({ key: keyOf('a') }, { key: hashKey(keyOf('a')) })).toMatchObject([
      { success: true },
      { reason: 'UNKNOWN_KEY' },
    ])
  })
})

describe('an upload', () => {
  const lines = Array.from({ length: 600 }, (_, index) => `${keyOf(index)},acme,${'x'.repeat(4000)}`)
  const file = `key,who,notes\n${lines.join('\n')}\n`
  const STREAM = { accept: 'application/x-ndjson' }

  test('streams its progress and every row', async () => {
    const shop = await createShop()
    const { body } = await shop.rest('POST', `${UPLOAD}&columns=owner=who`, file, STREAM)
    const answers = body.trim().split('\n').map(JSON.parse)
    expect(answers.pop().report).toMatchObject({ imported: 600 })
    expect(answers.map(({ progress }) => [progress.done, progress.total, progress.rows.length])).toEqual([
      [0, 600, 0],
      [500, 600, 500],
      [600, 600, 100],
    ])
  })

  test.each([
    ['damage at its end', '&columns=owner=who', `${file}"`, /row 602/],
    ['damage at its start', '&columns=owner=who', `\n\0${file}`, /line 2 holds a NUL/],
    ['a misspelt dry run', '&dry_run=true', `key,owner\n${keyOf('a')},a`, /takes only/],
  ])('with %s writes nothing', async (_, query, content, message) => {
    const shop = await createShop()
    const { status, body } = await shop.rest('POST', UPLOAD + query, content, STREAM)
    expect([status, body.error]).toEqual([400, expect.stringMatching(message)])
    expect(await shop.keys()).toEqual([])
  })
})
