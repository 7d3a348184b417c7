import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, createTestDatabase, MASTER_KEY, startCli, startPlatform } from '../support/platform.ts'
import { freePort, isListening, waitForPort } from '../support/ports.ts'
import { makeTempFolder, ROOT, runProcess, startProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { readSample } from '../support/samples.ts'

const OWNER = {
  name: 'Owner',
  email: 'owner@example.com',
  password: 'a long first password',
  teamName: 'Acme',
}

function tempFolder() {
  const folder = makeTempFolder()
  onTestFinished(folder.remove)
  return folder.path
}

async function start(options = {}) {
  const server = await startPlatform(options)
  onTestFinished(() => server.close())
  return server
}

const sampleOf = (heading, language = 'sh') => readSample('docs/self-hosting.md', { heading, language })

/** Runs the commands under a heading of the manual, as typed. */
function followManual(heading, cwd, env = {}) {
  const script = `apikee() { "${process.execPath}" "${CLI}" "$@"; }\n${sampleOf(heading)}`
  return runProcess('sh', ['-ec', script], { cwd, env })
}

const teamOf = async ({ url }, key) =>
  (await (await fetch(`${url}/api/v1/team`, { headers: { 'x-api-key': key } })).json()).name

const post = ({ url }, path, body) =>
  fetch(`${url}/api/v1${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })

const tokenOf = (link) => new URL(link).hash.slice(1)

test('the manual takes data through a backup, a restore and a move to an external database', async () => {
  const cwd = tempFolder()
  const { rawKey } = JSON.parse(await followManual('Install', cwd))
  const original = await start({ dataDir: join(cwd, '.apikee') })
  expect(await teamOf(original, rawKey)).toBe('Acme')

  expect(await followManual('Backup', cwd)).toContain('whole and undamaged')
  expect(statSync(join(cwd, 'today.backup')).mode & 0o777).toBe(0o600)
  expect((await original.cli(['backup', join(cwd, 'today.backup')])).stderr).toContain('--force')
  expect((await original.cli(['restore', join(cwd, 'today.backup')])).stderr).toContain('not empty')
  await original.stop()

  await followManual('Restore', cwd)
  expect(await teamOf(await start({ dataDir: join(cwd, 'restored') }), rawKey)).toBe('Acme')

  const NEW_DATABASE_URL = await createTestDatabase()
  await followManual('Move to an external database', cwd, { NEW_DATABASE_URL })
  const env = { DATABASE_URL: NEW_DATABASE_URL, APIKEE_MASTER_KEY_FILE: join(cwd, '.apikee/master.key') }
  const moved = await start({ env })
  expect(await teamOf(moved, rawKey)).toBe('Acme')
  expect(existsSync(moved.dataDir)).toBe(false)
})

test("commands work beside a running server and, several at once, with none, and use the server's URL", async () => {
  const server = await start()
  const create = async (team) => {
    const run = await server.cli(['credential', 'create', '--team', team, '--json'], { PORT: undefined })
    expect(run).toMatchObject({ code: 0 })
    return JSON.parse(run.stdout).rawKey
  }
  const keys = [await create('Beside')]
  expect((await post(server, '/account/set-up', { ...OWNER, token: tokenOf(server.setupLink) })).status).toBe(
    201,
  )
  await server.stop()

  keys.push(...(await Promise.all([create('One'), create('Two')])))
  const reset = await server.cli(['user', 'reset-password', OWNER.email, '--json'], { PORT: undefined })
  const { link } = JSON.parse(reset.stdout)
  expect(new URL(link).origin).toBe(server.url)
  expect(existsSync(join(server.dataDir, 'postgres/postmaster.pid'))).toBe(false)

  await server.restart()
  expect(server.setupLink).toBeUndefined()
  expect(await Promise.all(keys.map((key) => teamOf(server, key)))).toEqual(['Beside', 'One', 'Two'])
  const password = 'a long second password'
  expect((await post(server, '/account/reset-password', { token: tokenOf(link), password })).status).toBe(200)
  for (const secret of [...keys, tokenOf(link), password]) expect(server.output()).not.toContain(secret)
})

test('a generated master key rotates under a running server, and a crash at either step loses nothing', async () => {
  const cwd = tempFolder()
  const server = await start({ dataDir: join(cwd, '.apikee') })
  const { rawKey } = await server.createCredential('Acme')
  const keyFile = join(server.dataDir, 'master.key')
  const pending = `${keyFile}.00.pending`
  const oldKey = readFileSync(keyFile, 'utf8')

  await followManual('The master key', cwd)
  const newKey = readFileSync(keyFile, 'utf8')
  expect(newKey).not.toBe(oldKey)
  expect(await teamOf(server, rawKey)).toBe('Acme')
  await server.stop()

  // The database has the new key, and the file not yet.
  renameSync(keyFile, pending)
  writeFileSync(keyFile, oldKey)
  await server.restart()
  expect(readFileSync(keyFile, 'utf8')).toBe(newKey)

  // A further key is on disk, and the database never heard of it.
  writeFileSync(pending, 'n'.repeat(43))
  await server.restart()
  expect(readFileSync(keyFile, 'utf8')).toBe(newKey)
  expect(await teamOf(server, rawKey)).toBe('Acme')
})

test('a lost key file is reported, and no other is put in its place', async () => {
  const cwd = tempFolder()
  await followManual('Install', cwd)
  renameSync(join(cwd, '.apikee/master.key'), join(cwd, 'elsewhere'))
  const { code, stderr } = await startCli(['serve', '--port', '0'], { cwd }).finished
  expect([code, stderr]).toEqual([1, expect.stringContaining('master.key is missing')])
  expect(readdirSync(join(cwd, '.apikee')).filter((name) => name.startsWith('master'))).toEqual([])
})

test('a master key from a setting rotates, after which the old one stops start-up', async () => {
  const server = await start({ databaseUrl: await createTestDatabase() })
  const { rawKey } = await server.createCredential('Acme')
  const newKey = `not ${MASTER_KEY}`
  expect((await server.cli(['master-key', 'rotate'])).code).toBe(2)
  expect((await server.cli(['master-key', 'rotate'], { APIKEE_NEW_MASTER_KEY: newKey })).code).toBe(0)

  await expect(server.restart()).rejects.toThrow('Wrong master key')
  await server.restart({ APIKEE_MASTER_KEY: newKey })
  expect(await teamOf(server, rawKey)).toBe('Acme')
})

test('each kind of mistake has its message and exit code', async () => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'notes'), 'not a backup')
  const DATABASE_URL = `postgres://apikee:hunter2@127.0.0.1:${await freePort()}/apikee`
  const external = { DATABASE_URL: await createTestDatabase(), APIKEE_MASTER_KEY: MASTER_KEY }
  for (const [args, env, code, message] of [
    [['credential', 'create'], {}, 2, '--team'],
    [['credential', 'create', '--team', 'Acme', '--scopes', 'admin'], external, 2, 'scopes'],
    [['user', 'reset-password', 'nobody@example.com'], external, 1, 'No such account'],
    [['serve', '--port', 'eighty', '--json'], {}, 2, '{"error":"PORT must be'],
    [['serve'], { DATABASE_URL }, 2, 'APIKEE_MASTER_KEY'],
    [['serve', '--port', '0'], { ...external, DATABASE_URL }, 1, 'ECONNREFUSED'],
    [['serve', '--data-dir', 'notes'], {}, 1, 'cannot be the data folder'],
    [['backup'], {}, 1, 'no Apikee database'],
    [['restore', 'notes'], {}, 2, 'needs the master key'],
    [['restore', 'notes'], { APIKEE_MASTER_KEY: MASTER_KEY }, 2, 'is not a file that "apikee backup"'],
  ]) {
    const run = await startCli(args, { cwd, env }).finished
    expect(run, args.join(' ')).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) })
    expect(run.stderr).not.toMatch(/hunter2|\n +at /)
  }
  expect(readdirSync(cwd)).toEqual(['notes'])
})

test('SIGTERM fails readiness, then finishes a write that is under way before the database stops', async () => {
  const server = await start({ env: { APIKEE_SHUTDOWN_DELAY_SECONDS: '3' } })
  const { rawKey } = await server.createCredential('Acme')
  const headers = { 'x-api-key': rawKey, 'content-type': 'application/json', expect: '100-continue' }
  const slow = request(`${server.url}/api/v1/credential`, { method: 'POST', headers })
  slow.flushHeaders()
  await once(slow, 'continue')

  const stopped = server.stop()
  await expect.poll(async () => (await fetch(`${server.url}/readyz`)).status, { timeout: 10_000 }).toBe(503)
  await expect.poll(() => isListening(server.port), { timeout: 30_000 }).toBe(false)
  const [response] = await once(slow.end('{}'), 'response')
  const made = await json(response)
  expect((await stopped).code).toBe(0)

  await server.restart({ APIKEE_SHUTDOWN_DELAY_SECONDS: '0' })
  expect(await teamOf(server, made.rawKey)).toBe('Acme')
})

test("the manual's Caddyfile proxies the platform, and its scrape gives every metric that it lists", async () => {
  const cwd = tempFolder()
  const APIKEE_METRICS_TOKEN = 'a-token-for-metrics'
  const server = await start({ databaseUrl: await createTestDatabase(), env: { APIKEE_METRICS_TOKEN } })
  const port = await freePort()
  const site = sampleOf('TLS', 'caddyfile')
    .replace('keys.example.com {', `http://127.0.0.1:${port} {\nbind 127.0.0.1`)
    .replace(':3000', `:${server.port}`)
  writeFileSync(join(cwd, 'Caddyfile'), `{\nadmin off\nauto_https off\n}\n${site}`)
  const caddy = startProcess(findProgram('caddy'), ['run'], { cwd, env: { HOME: cwd } })
  onTestFinished(() => caddy.stop())
  await waitForPort(port)

  const scrape = await followManual('Metrics', cwd, { APIKEE_METRICS_TOKEN, PORT: String(port) })
  const listed = readFileSync(join(ROOT, 'docs/self-hosting.md'), 'utf8').match(/apikee_\w+/g)
  expect([...scrape.matchAll(/^# TYPE (apikee_\w+)/gm)].map(([, name]) => name).sort()).toEqual(listed.sort())
})
