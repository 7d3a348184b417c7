import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createHostedDatabase, runSql } from '../../packages/core/src/testing/hosts.ts'
import { startPgBouncer } from '../support/pgbouncer.ts'
import { createTestDatabase, MASTER_KEY, startCli } from '../support/platform.ts'
import { freePort } from '../support/ports.ts'
import { followManual, start, tempFolder } from './operator.ts'

async function doctor(env, flags = []) {
  const { code, stdout, stderr } = await startCli(['doctor', '--json', ...flags], { env }).finished
  expect(stderr).toBe('')
  const { findings } = JSON.parse(stdout)
  for (const { status, remedy } of findings)
    expect(Boolean(remedy)).toBe(['warning', 'failed'].includes(status))
  const said = (check) =>
    findings
      .filter((finding) => finding.check === check)
      .map(({ status, message, remedy = '' }) => `${status}: ${message} ${remedy}`)
      .join('\n')
  return { code, stdout, said }
}

test('an embedded database is examined running and stopped, and none is ever made', async () => {
  const server = await start()
  const report = await followManual('Check the installation', tempFolder(), server.env)
  expect(report).toMatch(/^ok +public URL .* is this installation/m)
  expect(report).toMatch(/^ok +durability/m)
  const secrets = ['master.key', 'postgres.password'].map((file) =>
    readFileSync(join(server.dataDir, file), 'utf8').trim(),
  )
  for (const secret of secrets) expect(report).not.toContain(secret)
  const inside = await server.cli(['backup', server.dataDir])
  expect(inside).toMatchObject({ code: 0, stderr: expect.stringMatching('inside the data folder') })

  await server.stop()
  const files = readdirSync(server.dataDir)
  const stopped = await doctor(server.env, ['--strict'])
  expect(stopped.code).toBe(1)
  expect(stopped.stdout).toContain('"failures":0')
  expect(stopped.said('master key')).toMatch(/^ok/)
  expect(stopped.said('public URL')).toMatch(/^warning.*No server is using the database/)
  expect(readdirSync(server.dataDir)).toEqual(files)

  writeFileSync(join(server.dataDir, 'postgres/PG_VERSION'), '17\n')
  for (const args of [['serve'], ['backup', tempFolder()]]) {
    const { code, stderr } = await server.cli(args)
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/PostgreSQL 17's.*apikee backup.*apikee restore/s),
    ])
  }

  const empty = tempFolder()
  mkdirSync(join(empty, 'postgres'))
  const none = await doctor({ ...server.env, APIKEE_DATA_DIR: empty })
  expect(none.said('connection')).toMatch(/^failed: There is no Apikee database/)
  expect(readdirSync(empty, { recursive: true })).toEqual(['postgres'])
})

test('every fault of an external database is named in one run, which changes nothing', async () => {
  const { url, admin } = await createHostedDatabase()
  await admin(`
    alter role ROLE_ connection limit 5; alter role ROLE_ set synchronous_commit = off;
    alter role ROLE_ set default_transaction_isolation = serializable; create table users ()`)
  const dataDir = join(tempFolder(), 'unused')
  const env = { DATABASE_URL: url, PORT: String(await freePort()), APIKEE_DATA_DIR: dataDir }
  const { code, said, stdout } = await doctor({ ...env, APIKEE_LOG_RETENTION_DAYS: 'long' })
  expect(code).toBe(1)
  expect(said('settings')).toMatch(/^failed: APIKEE_LOG_RETENTION_DAYS/)
  expect(said('version')).toMatch(/^ok: PostgreSQL \d+/)
  expect(said('schema')).toMatch(/^failed.*public.users/)
  expect(said('rights')).toMatch(/^failed.*GRANT CREATE ON DATABASE.*GRANT CREATE ON SCHEMA public/)
  expect(said('durability')).toMatch(/failed: synchronous_commit is off.*is serializable/s)
  expect(said('connections')).toMatch(/^warning.*The limit is 5/)
  expect(said('master key')).toMatch(/^failed.*APIKEE_MASTER_KEY/)
  expect(said('clock')).toMatch(/^ok/)
  expect(stdout).not.toContain('its-password')
  expect(await admin(`select count(*)::int from pg_namespace where nspname ~ 'drizzle|apikee'`)).toEqual([0])
  expect(existsSync(dataDir)).toBe(false)

  const locked = await doctor({ ...env, DATABASE_URL: url.replace('its-password', 'its-passwort') })
  expect(locked.said('connection')).toMatch(/^failed.*refused the user or the password/)
  expect(locked.said('public URL')).toMatch('cannot be reached')
  expect(locked.stdout).not.toContain('its-passwort')
})

test("behind PgBouncer and a proxy, in a role's own schema, the public URL is told from others", async () => {
  const { url, admin, role } = await createHostedDatabase()
  await admin('grant create on database DATABASE_ to ROLE_; create schema authorization ROLE_')
  const pooler = await startPgBouncer(url)
  onTestFinished(pooler.close)
  const server = await start({ databaseUrl: pooler.url })
  await server.createCredential()

  let [aheadMs, redirect] = [0, false]
  const proxy = createServer(async (request, response) => {
    if (redirect) return response.writeHead(302, { location: `${server.url}/login?token=hush` }).end()
    const { 'x-apikee-doctor': token = '' } = request.headers
    const headers = { 'x-apikee-doctor': String(token), 'x-forwarded-for': '127.0.0.1' }
    const answer = await fetch(server.url + request.url, { headers })
    response
      .writeHead(answer.status, { date: new Date(Date.now() + aheadMs).toUTCString() })
      .end(await answer.text())
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void proxy.close())
  const env = { ...server.env, APIKEE_PUBLIC_URL: `http://127.0.0.1:${proxy.address().port}` }

  aheadMs = 600_000
  await runSql(url, 'grant select on keys to public; delete from drizzle.__drizzle_migrations where id = 2')
  const proxied = await doctor(env)
  expect(proxied.said('connection')).toMatch(/^ok.*through a pooler/)
  expect(proxied.said('schema')).toMatch(`ok: The tables are in ${role}`)
  expect(proxied.said('migrations')).toMatch(/^warning: 1 of \d+ are not yet applied/)
  expect(proxied.said('grants')).toMatch(/^failed.*open to PUBLIC/)
  expect(proxied.said('public URL')).toMatch(/^ok.*is this installation/)
  expect(proxied.said('proxy')).toMatch(/^warning.*Add 127.0.0.1 to the server's APIKEE_TRUSTED_PROXIES/)
  expect(proxied.said('clock')).toMatch(/failed: This machine's clock is \d+ seconds behind the public URL's/)
  const guess = await fetch(`${server.url}/healthz`, { headers: { 'x-apikee-doctor': '0'.repeat(64) } })
  expect(await guess.json()).toEqual({ status: 'ok' })

  const other = await doctor({ ...env, DATABASE_URL: await createTestDatabase() })
  expect(other.said('public URL')).toMatch(/^failed.*another installation/)

  redirect = true
  const wrong = await doctor({ ...env, APIKEE_MASTER_KEY: `not ${MASTER_KEY}` })
  expect(wrong.said('master key')).toMatch(/^failed.*another key/)
  expect(wrong.said('public URL')).toMatch(/^failed.*redirects to/)
  expect(wrong.stdout).not.toContain('hush')
})
