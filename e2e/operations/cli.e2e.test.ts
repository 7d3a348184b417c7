import { randomUUID } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Apikee } from '@apikee/client'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { COMMANDS } from '../../apps/server/src/commands/index.ts'
import { createTestDatabase, startCli, startPlatform, type TestServer } from '../support/platform.ts'
import { ROOT } from '../support/processes.ts'
import { readSample } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop, type Shop } from '../support/shop.ts'

const shell = createShell()
afterAll(shell.remove)
const sample = (heading: string) => readSample('docs/cli.md', { heading, language: 'sh' })
const SECRET = 'a signing secret that is long enough'
const ESCAPES = '\x1b[2J\x9b31m\r\u202e'

test('the page names every command', () => {
  const page = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8')
  for (const { name } of COMMANDS) expect(page).toContain(`\`${name}`)
})

describe('offline', () => {
  test("the page's sample creates, verifies and inspects a key", async () => {
    const { code, stdout } = await shell.run(sample('Offline'))
    expect([code, stdout.split('\n')[0]]).toEqual([0, 'The key is valid.'])
    expect(JSON.parse(stdout.trim().split('\n').at(-1))).toMatchObject({
      type: 'client',
      tenant: 'acme',
      scopes: ['read', 'write'],
      meta: { plan: 'pro' },
    })
  })

  test('the SDK accepts a key whose secret came from standard input, however it was saved', async () => {
    writeFileSync(join(shell.folder, 'secret'), Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le'))
    const { stdout } = await shell.run('apikee key create acme --expires-in never --secret-file - < secret')
    expect(new Apikee({ secret: SECRET }).verify(stdout.trim())).toMatchObject({
      tenant: 'acme',
      expiresAt: null,
    })
  })

  test('a refused key exits with 4, and a wrong call with 2', async () => {
    const key = await new Apikee({ secret: SECRET }).create('acme', { scopes: ['read'] })
    const cases: [string, object, number, string][] = [
      ['key verify --json', { APIKEE_SECRET: `${SECRET}!` }, 4, '"code":"INVALID_SIGNATURE"'],
      ['key verify --scopes write', {}, 4, 'INSUFFICIENT_SCOPE'],
      ['key inspect nonsense', {}, 4, 'no Apikee key'],
      ['key verify', { APIKEE_SECRET: undefined }, 2, 'no signing secret'],
      ['key verify', { APIKEE_KEY: undefined }, 2, 'no key on standard input'],
      ['key create acme --expires-in 30', {}, 2, 'must be a duration'],
      ['key create acme --not-before 2027-02-30', {}, 2, 'must be a date'],
      ['key list', {}, 2, 'APIKEE_SERVER_KEY'],
    ]
    for (const [args, env, exitCode, text] of cases) {
      const { code, stdout, stderr } = await shell.run(`apikee ${args}`, {
        APIKEE_SECRET: SECRET,
        APIKEE_KEY: key,
        ...env,
      })
      expect([args, code, stdout + stderr]).toEqual([args, exitCode, expect.stringContaining(text)])
      expect(stdout + stderr).not.toContain(key)
    }
  })
})

describe('against a platform', () => {
  let server: TestServer
  let shop: Shop
  beforeAll(async () => {
    server = await startPlatform({ databaseUrl: await createTestDatabase() })
    shop = await createShop(server)
  })
  afterAll(() => server?.close())
  const run = (script: string, env = {}) => shell.run(script, { ...shop.settings, ...env })
  const validate = (checks: object[]) =>
    shop.rest('POST', '/validate', { projectEnv: shop.projectEnv, checks })

  test('lists past one page, and revokes by key or by id', async () => {
    const [first, second] = await shop.addClients(130)
    const { code, stdout } = await run(sample('Against a platform'), { KEY: first.key })
    expect(code).toBe(0)
    expect(JSON.parse(stdout.split('\n')[1]).data).toHaveLength(130)
    expect((await run(`apikee key revoke ${second.keyId}`)).stdout).toContain('of Customer 1.')
    expect((await validate([{ key: first.key }, { key: second.key }])).verdicts).toMatchObject([
      { reason: 'REVOKED' },
      { reason: 'REVOKED' },
    ])
    expect((await run(`apikee key revoke ${randomUUID()}`)).code).toBe(4)
    expect((await run('apikee client list --project-env shop-nowhere')).code).toBe(1)
  })

  test('sets limits and grants credits as the page says, and a second run changes nothing', async () => {
    const [{ key, keyId, clientId }] = await shop.addClients(1)
    const env = { CLIENT_ID: clientId }
    await run(sample('Limits and credits'), env)
    await validate([{ key, methodPath: 'POST:::/reports', cost: 7 }])
    expect((await run(sample('Limits and credits'), env)).stdout).toMatch(
      /reports +100 +day +client +7 +93 .*POST \/reports.*nothing changed. The balance is 9993.*purchase +10000 +10000 +invoice-1042 +Starter pack/s,
    )
    const { id: templateId } = await shop.rest('POST', `/client/templates?project_env=${shop.projectEnv}`, {
      name: 'Daily',
      rateLimitDay: 5,
    })
    for (const [args, code, text] of [
      [`limits set uses --key ${keyId} --limit 0 --per total`, 0, /uses +0 +total +key .*never/],
      [
        `limits set day --template ${templateId} --limit 9 --soft --alert-at 50,100`,
        0,
        /TERMS\nday +9 +day +soft\n$/,
      ],
      ['limits remove reports --client $CLIENT_ID', 0, /^(?!.*reports)/s],
      ['limits remove reports --client $CLIENT_ID', 1, /no limit of its own/],
      [
        'limits set bad --client $CLIENT_ID --limit 1 --per day --route reports',
        2,
        /"reports" must be a path/,
      ],
      ['credits grant --client $CLIENT_ID --amount 5', 2, /--idempotency-key/],
      ['credits grant --client $CLIENT_ID --amount -93 --idempotency-key fix', 0, /balance is 9900/],
    ]) {
      const { stdout, stderr, ...result } = await run(`apikee ${args}`, env)
      expect([args, result.code, stdout + stderr]).toEqual([args, code, expect.stringMatching(text)])
    }
  })

  test('names the flag and the choices when it needs an environment, and the scope that a key lacks', async () => {
    const two = await createShop(server, {}, 'Two projects')
    await two.rest('POST', '/project', { slug: 'maps', name: 'Maps', envs: [{ type: 'production' }] })
    writeFileSync(join(shell.folder, 'one.csv'), 'key,owner\nlegacy_4f9c1e7ab2d84c05,acme\n')
    const exports = ['clients', 'usage', 'cycles', 'logs'].map((what) => `export ${what}`)
    for (const args of [...exports, 'key import one.csv', 'logs tail']) {
      const { code, stderr } = await shell.run(`apikee ${args}`, { APIKEE_SERVER_KEY: two.serverKey })
      const advice = /--project-env.*APIKEE_PROJECT_ENV(?=.*shop-production).*maps-production/
      expect([args, code, stderr]).toEqual([args, 2, expect.stringMatching(advice)])
    }
    const { rawKey } = await two.rest('POST', '/credential', { name: 'App', scopes: ['sdk'] })
    const { stderr } = await shell.run('apikee client list', { APIKEE_SERVER_KEY: rawKey })
    expect(stderr).toMatch(/needs the read permission.*Server keys/)
  })

  test("keeps a name's control characters from the terminal", async () => {
    const name = `Mark${ESCAPES}up`
    const { keys } = await shop.rest('POST', `/client?project_env=${shop.projectEnv}`, {
      name,
      type: 'company',
      keys: [{ name }],
    })
    await validate([{ key: keys[0].rawKey }])
    const commands = ['client list --limit 1', 'key list --limit 1', 'logs tail --no-follow -n 1']
    for (const args of [...commands, 'client list --limit 1 --json']) {
      const { stdout } = await run(`apikee ${args}`)
      expect(stdout).toContain('Mark\\u001b[2J\\u009b31m')
      expect(stdout).not.toMatch(/[^\n\P{Cc}]|\u202e/u)
    }
  })

  test('sends no key in a URL', async () => {
    const { code, stderr } = await run('apikee key list --search "$APIKEE_SERVER_KEY"')
    expect([code, stderr]).toEqual([2, expect.stringContaining('must not travel in a URL')])
  })

  test('tails each request once, though they commit out of order and the platform restarts', async () => {
    const [{ key, clientId }] = await shop.addClients(1)
    const sent: string[] = []
    async function send(count: number) {
      const checks = Array.from({ length: count }, (_, index) => {
        sent.push(`/orders/${sent.length}`)
        return { id: randomUUID(), key, path: sent.at(-1), at: Date.now() - (index % 4) * 1000 }
      })
      await validate(checks)
    }
    await send(3)
    const tail = startCli(['logs', 'tail', '--json', '--client', clientId], { env: shop.settings })
    const shown = () =>
      tail
        .stdout()
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line).path)
    await tail.until(() => shown().length === 3)

    for (let round = 0; round < 12; round++) await Promise.all([send(round === 5 ? 250 : 20), sleep(300)])
    await server.stop()
    await tail.until(() => tail.output().includes('Still trying'))
    expect((await run('apikee key list')).code).toBe(5)
    await server.restart()
    await send(20)
    await tail.until(() => shown().length >= sent.length)
    // One more, so that the tail has read the others again.
    await send(1)
    await tail.until(() => shown().includes(sent.at(-1)))
    await tail.stop()
    expect(shown().sort()).toEqual(sent.sort())
  })
})
