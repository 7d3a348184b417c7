import { randomUUID } from 'node:crypto'
import { cpSync, createWriteStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Writable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { gunzipSync, gzipSync } from 'node:zlib'
import { issueClientKey } from '@apikee/protocol/client-key'
import postgres from 'postgres'
import { afterAll, beforeAll, expect, test } from 'vitest'
import {
  createTestDatabase,
  createTestPlatform,
  MIGRATIONS_FOLDER,
  TEST_MASTER_KEY,
  type TestPlatform,
} from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'
import { restoreBackup, verifyBackup } from './restore.ts'
import { writeBackup as write } from './write.ts'

const writeBackup = (url, destination) => write(url, destination, MIGRATIONS_FOLDER)

const folder = mkdtempSync(join(tmpdir(), 'apikee-backup-'))
const backup = join(folder, 'source.backup')
const AWKWARD = 'tab\t line\n\\.\n back\\slash \\N "quoted" \r é 🔑'
const envId = randomUUID()
let source: TestPlatform
let teamId: string

async function query(url, work) {
  const sql = postgres(url, { max: 1, onnotice() {}, connection: { timezone: 'UTC' } })
  return work(sql).finally(() => sql.end())
}

/** Every row, constraint and index, as text. */
const contentsOf = (url) =>
  query(url, async (sql) => {
    const contents = {}
    for (const { tablename } of await sql`select tablename from pg_tables where schemaname = 'public'`) {
      contents[tablename] = (await sql`select t::text from ${sql(tablename)} t order by 1`).map(({ t }) => t)
    }
    const definitions = await sql`
      select pg_get_constraintdef(oid) || conrelid::regclass from pg_constraint
      where connamespace = 'public'::regnamespace
      union all select regexp_replace(indexdef, 'INDEX \\S+', '') from pg_indexes where schemaname = 'public'
      order by 1`.values()
    return definitions.length > 0 ? { ...contents, definitions: definitions.flat() } : contents
  })

const restore = (path, databaseUrl, more = {}) =>
  restoreBackup({
    path,
    databaseUrl,
    masterKey: TEST_MASTER_KEY,
    migrationsFolder: MIGRATIONS_FOLDER,
    ...more,
  })

const audit = (sql) => sql`
  insert into audit_entries (team_id, at, actor_kind, actor_label, action, target, details)
  values (${teamId}, now(), 'system', ${AWKWARD}, 'test', '', null) returning id`

function save(bytes) {
  const path = join(folder, randomUUID())
  writeFileSync(path, bytes)
  return path
}

/** The migrations of a later version, which has one more. */
function laterMigrations(statement) {
  const later = join(folder, randomUUID())
  cpSync(MIGRATIONS_FOLDER, later, { recursive: true })
  const journal = JSON.parse(readFileSync(join(later, 'meta/_journal.json'), 'utf8'))
  journal.entries.push({ when: journal.entries.at(-1).when + 1, tag: 'later', breakpoints: true })
  writeFileSync(join(later, 'meta/_journal.json'), JSON.stringify(journal))
  writeFileSync(join(later, 'later.sql'), statement)
  return later
}

beforeAll(async () => {
  source = await createTestPlatform()
  teamId = (await source.createTeam(AWKWARD)).teamId
  await query(source.databaseUrl, async (sql) => {
    await audit(sql)
    await sql`insert into projects (team_id, slug, name, created_at, updated_at)
      values (${teamId}, 'shop', '', now(), now())`
    await sql`insert into environments (id, team_id, project_id, type, project_env, created_at, updated_at)
      select ${envId}, team_id, id, 'production', 'shop-production', now(), now() from projects`
    await sql`create table request_logs_old partition of request_logs for values from ('2020-01-01Z') to ('2020-01-02Z')`
    await sql`
      insert into request_logs (env_id, at, id, cost, failed, degraded, method_path, ip, path)
      select ${envId}::uuid, '2020-01-01T23:59:59.999Z', gen_random_uuid(), n, false, false, 'GET:::/',
        '2001:db8::1', case when n = 1 then repeat('long', 400000) end
      from generate_series(1, 2000) n`
    await sql`alter database ${sql(new URL(source.databaseUrl).pathname.slice(1))} set datestyle = 'SQL, DMY'`
  })
  await writeBackup(source.databaseUrl, createWriteStream(backup))
  await query(source.databaseUrl, (sql) => sql`alter database ${sql(sql.options.database)} reset datestyle`)
})

afterAll(async () => {
  await source.close()
  rmSync(folder, { recursive: true })
})

test('a restore brings back every row, partition, constraint, sequence and secret', async () => {
  const databaseUrl = await createTestDatabase()
  const summary = await restore(backup, databaseUrl)

  const restored = await contentsOf(databaseUrl)
  expect(restored).toEqual(await contentsOf(source.databaseUrl))
  expect(restored.request_logs).toHaveLength(2000)
  expect(summary).toMatchObject({ rows: 2005, skippedTables: [] })
  expect(Number((await query(databaseUrl, audit))[0].id)).toBe(2)

  const copy = await createTestPlatform({ databaseUrl })
  expect(copy.platform.vault.decrypt(source.platform.vault.encrypt('secret', 'row'), 'row')).toBe('secret')
  await copy.close()
})

test('a restore revives no issued key through adoption, and an app that signs its own carries on', async () => {
  const before = await createTestPlatform()
  const shop = await createShop(before)
  const [secret] = (await shop.run('sdk.secrets', {})).secrets
  const path = join(folder, 'early.backup')
  await writeBackup(before.databaseUrl, createWriteStream(path))
  const late = await shop.addClient()
  await shop.run('key.revoke', { keyId: late.keyId })
  await before.close()

  const databaseUrl = await createTestDatabase()
  expect((await restore(path, databaseUrl)).closedToAdoption).toEqual([])
  const after = await createTestPlatform({ databaseUrl })
  const local = issueClientKey({ tid: 'acme', scp: [], env: 'production' }, secret).rawKey
  const checks = [late.key, local].map((key) => ({ key, verified: true }))
  expect(reasonsOf(await shop.batch({ checks }, after))).toEqual(['UNKNOWN_KEY', null])
  const inspected = await after.runAs(shop.actor)('key.inspect', { key: late.key })
  expect(inspected.explanation).toContain('lost in a restore')
  await after.close()
})

test('a damaged file is refused, and the database stays empty', async () => {
  const whole = readFileSync(backup)
  const plain = gunzipSync(whole)
  const altered = Buffer.from(plain)
  altered.write('SHOP', plain.indexOf('\tshop\t') + 1)
  const unparsable = Buffer.from(plain)
  unparsable.write('zzzz', plain.indexOf(teamId))
  const databaseUrl = await createTestDatabase()

  for (const bytes of [whole.subarray(0, whole.length >> 1), gzipSync(altered), unparsable]) {
    await expect(restore(save(bytes), databaseUrl)).rejects.toThrow('cut short or damaged')
  }
  expect(await contentsOf(databaseUrl)).toEqual({})

  const cuts = [whole.subarray(0, 20), whole.subarray(0, -1), plain.subarray(0, -1), plain.subarray(0, -36)]
  for (const bytes of [...cuts, Buffer.concat([plain, plain])]) {
    await expect(verifyBackup(save(bytes))).rejects.toThrow('cut short or damaged')
  }
})

test('a file that is no backup is named as such, and a decompressed backup is read', async () => {
  for (const bytes of ['', '-- PostgreSQL database dump', gzipSync('-- PostgreSQL database dump')]) {
    await expect(verifyBackup(save(bytes))).rejects.toThrow('is not a file that "apikee backup"')
  }
  await expect(verifyBackup(join(folder, 'absent'))).rejects.toThrow('Cannot read')
  await expect(verifyBackup(save(gunzipSync(readFileSync(backup))))).resolves.toBeUndefined()
})

test('a restore refuses a database that has tables', async () => {
  await expect(restore(backup, source.databaseUrl)).rejects.toThrow('not empty')
})

test('a restore with the wrong master key changes nothing', async () => {
  const databaseUrl = await createTestDatabase()
  await expect(restore(backup, databaseUrl, { masterKey: 'x'.repeat(32) })).rejects.toThrow(
    'Wrong master key',
  )
  expect(await contentsOf(databaseUrl)).toEqual({})
})

test('an older backup is migrated, and a newer one is refused', async () => {
  const migrationsFolder = laterMigrations(
    'alter table teams rename name to title; update teams set title = 7',
  )
  const databaseUrl = await createTestDatabase()
  await restore(backup, databaseUrl, { migrationsFolder })
  expect([...(await query(databaseUrl, (sql) => sql`select title from teams`))]).toEqual([{ title: '7' }])

  const newer = join(folder, 'newer.backup')
  await writeBackup(databaseUrl, createWriteStream(newer))
  await expect(restore(newer, await createTestDatabase())).rejects.toThrow('newer version')
})

test('what is written during a backup is not in it, and a foreign table is reported', async () => {
  await source.platform
    .pool`create table a_foreign_table as select md5(n::text) from generate_series(1, 40000) n`
  const path = join(folder, 'busy.backup')
  // Nothing reads this stream yet, so the backup stalls in its first table.
  const stalled = new PassThrough({ highWaterMark: 1 })
  const writing = writeBackup(source.databaseUrl, stalled)
  await new Promise((resolve) => stalled.once('readable', resolve))
  await source.createTeam('Too late')
  await source.platform
    .pool`create table request_logs_next partition of request_logs for values from ('2020-01-02Z') to ('2020-01-03Z')`
  await Promise.all([writing, finished(stalled.pipe(createWriteStream(path)))])

  const databaseUrl = await createTestDatabase()
  expect((await restore(path, databaseUrl)).skippedTables).toEqual(['a_foreign_table'])
  expect((await contentsOf(databaseUrl)).teams).toHaveLength(1)
})

test('a database without Apikee data is not backed up', async () => {
  await expect(writeBackup(await createTestDatabase(), new PassThrough())).rejects.toThrow('no Apikee data')
})

test('a backup fails, and does not hang, when the disk fills up or the connection is cut', async () => {
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error('no space left')) })
  await expect(writeBackup(source.databaseUrl, full)).rejects.toThrow('The backup failed: no space left')

  const stalled = new PassThrough({ highWaterMark: 1 })
  const writing = writeBackup(source.databaseUrl, stalled)
  const failed = expect(writing).rejects.toThrow('The backup failed')
  await new Promise((resolve) => stalled.once('readable', resolve))
  await source.platform.pool`
    select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and xact_start is not null and pid <> pg_backend_pid()
      and backend_type = 'client backend'`
  stalled.resume()
  await failed
})
