import { createWriteStream, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { restoreBackup } from '../../exchange/backup/restore.ts'
import { writeBackup } from '../../exchange/backup/write.ts'
import { ensurePartitions } from '../../metering/logs/partitions.ts'
import { createMigratedDatabase } from '../../testing/databases.ts'
import { createHostedDatabase, runSql } from '../../testing/hosts.ts'
import {
  createTestDatabase,
  createTestPlatform,
  MIGRATIONS_FOLDER,
  TEST_MASTER_KEY,
} from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'
import { openPool, withDrizzle } from '../database/connect.ts'
import { readMigrations } from '../database/migrations.ts'
import { ROUTINES } from '../database/routines.ts'
import { findObstacles } from './obstacles.ts'
import { surveyDatabase } from './survey.ts'

const folder = mkdtempSync(join(tmpdir(), 'apikee-hosts-'))
afterAll(() => rmSync(folder, { recursive: true }))

const JOURNAL = 'drizzle.__drizzle_migrations'
const migrated = () => createMigratedDatabase(MIGRATIONS_FOLDER)
const refusalOf = (databaseUrl) =>
  createTestPlatform({ databaseUrl }).then(
    (node) => node.close().then(() => 'It started.'),
    (error) => error.message,
  )
const statementsIn = (message) =>
  message.match(/\b(GRANT|ALTER ROLE|CREATE SCHEMA|DROP TABLE) [^;]+;/g).join('')
const restore = (path, databaseUrl) =>
  restoreBackup({ path, databaseUrl, masterKey: TEST_MASTER_KEY, migrationsFolder: MIGRATIONS_FOLDER })

/** Starts a node, and has it admit one request. */
async function serve(databaseUrl) {
  const node = await createTestPlatform({ databaseUrl })
  const shop = await createShop(node)
  const { key } = await shop.addClient()
  expect(reasonsOf(await shop.batch({ checks: [{ key }] }))).toEqual([null])
  await node.close()
  return node
}

test('a role without rights is told the grants, which are enough, and web roles get nothing', async () => {
  const { url, admin, role } = await createHostedDatabase()
  await admin(`
    do $$ begin create role anon; exception when duplicate_object then null; end $$; create role ROLE_reports;
    create table theirs (id serial); grant select on theirs to anon;
    alter default privileges for role ROLE_ grant all on tables to anon, public;
    alter default privileges for role ROLE_ grant all on sequences to anon;
    alter default privileges for role ROLE_ grant all on functions to anon;
    alter default privileges for role ROLE_ grant all on schemas to anon;
    alter default privileges for role ROLE_ grant select on tables to ROLE_reports`)
  const refusal = await refusalOf(url)
  expect(refusal).toMatch(`The role ${role} may not create schemas in the database`)
  expect(refusal).toMatch('nor create tables in the schema public')
  await admin(statementsIn(refusal))

  const { logLines } = await serve(url)
  expect(logLines.join()).toContain('"roles":["PUBLIC","anon"]')
  const open = `
    select relname::text from pg_class
    where relnamespace::regnamespace::text in ('public', 'drizzle') and case relkind
      when 'S' then has_sequence_privilege('anon', oid, 'usage, select, update')
      when 'i' then false when 'I' then false
      else has_table_privilege('anon', oid, 'select, insert, update, delete, truncate') end
    union all select proname from pg_proc
    where proowner = 'ROLE_'::regrole and has_function_privilege('anon', oid, 'execute')
    union all select nspname from pg_namespace
    where nspowner = 'ROLE_'::regrole and has_schema_privilege('anon', oid, 'usage, create')`
  expect(await admin(open)).toEqual(['theirs'])
  expect(await admin(`select has_table_privilege('ROLE_reports', 'keys', 'select')`)).toEqual([true])

  // As an earlier release left it.
  await admin('grant all on all tables in schema public to anon')
  await refusalOf(url)
  expect(await admin(open)).toEqual(['theirs'])
})

test('a second role that was let in by name goes on working when PUBLIC is shut out', async () => {
  const { url, adminUrl, admin } = await createHostedDatabase(await migrated())
  expect(await refusalOf(url)).toMatch(/may not read drizzle.__drizzle_migrations.*GRANT postgres TO/)
  await admin(`
    grant usage, create on schema public, drizzle, ${ROUTINES} to ROLE_;
    grant all on all tables in schema public, drizzle to ROLE_; grant all on all sequences in schema public to ROLE_;
    grant execute on all functions in schema ${ROUTINES} to public`)
  await serve(adminUrl)
  await serve(url)
})

test('a schema named after the role takes the tables, and its backup restores elsewhere', async () => {
  const { url, admin, role } = await createHostedDatabase()
  await admin(`
    grant create on database DATABASE_ to ROLE_; create schema authorization ROLE_;
    create table public.users (name text); insert into public.users values ('theirs')`)
  await serve(url)
  expect(
    await admin(`select distinct schemaname from pg_tables where tableowner = 'ROLE_' order by 1`),
  ).toEqual(['drizzle', role])

  const path = join(folder, 'own-schema.backup')
  await writeBackup(url, createWriteStream(path), MIGRATIONS_FOLDER)
  const copy = await createTestDatabase()
  expect((await restore(path, copy)).skippedTables).toEqual([])
  expect(await runSql(copy, 'select count(*)::int from public.request_logs')).toEqual([1])
  expect(await admin('select * from public.users')).toEqual(['theirs'])

  const theirs = await createTestDatabase()
  await runSql(theirs, `create schema drizzle; create table ${JOURNAL} as select 5::bigint as created_at`)
  await expect(restore(path, theirs)).rejects.toThrow('Another application keeps its Drizzle migrations')
  expect(await runSql(theirs, `select * from ${JOURNAL}`)).toEqual(['5'])
})

test('a schema that got in front later takes no new table, and what it took before is backed up', async () => {
  const url = await migrated()
  await serve(url)
  await runSql(url, 'create schema postgres; alter table changes set schema postgres')
  const node = await serve(url).then(() => createTestPlatform({ databaseUrl: url }))
  await ensurePartitions(node.platform, [Date.UTC(2020, 0, 1)])
  await node.close()
  expect(await runSql(url, `select tablename from pg_tables where schemaname = 'postgres'`)).toEqual([
    'changes',
  ])

  await runSql(url, 'alter table request_logs_20200101 set schema postgres; create table postgres.theirs ()')
  const { tables } = await writeBackup(
    url,
    createWriteStream(join(folder, 'split.backup')),
    MIGRATIONS_FOLDER,
  )
  const ours = `select count(*)::int from pg_class where relkind = 'r' and pg_table_is_visible(oid)
    and relnamespace <> 'pg_catalog'::regnamespace and relname <> 'theirs'`
  expect([tables]).toEqual(await runSql(url, ours))

  await runSql(url, 'create table postgres.users ()')
  const refusal = await refusalOf(url)
  expect(refusal).toMatch("hide Apikee's in the schema public: postgres.users.")
  await runSql(url, statementsIn(refusal))
  await serve(url)
})

test('tables that were moved to another schema are found, and open once it is on the path', async () => {
  const url = await migrated()
  await runSql(url, 'alter schema public rename to "Our keys"; create schema public')
  const refusal = await refusalOf(url)
  expect(refusal).toMatch(`Apikee's tables are in the schema "Our keys"`)
  await runSql(url, statementsIn(refusal))
  await serve(url)
})

test("another application's journal and tables are named, and left as they are", async () => {
  const url = await createTestDatabase()
  await runSql(url, 'create table users (); create view sessions as select 1')
  expect(await refusalOf(url)).toMatch(
    /another application's tables have: public.sessions, public.users. Give Apikee a database/,
  )
  await runSql(
    url,
    `create schema drizzle; create table ${JOURNAL} (id serial, hash text, created_at bigint)`,
  )
  for (const time of [1, 9e12]) {
    await runSql(url, `truncate ${JOURNAL}; insert into ${JOURNAL} (created_at) values (${time})`)
    expect(await refusalOf(url)).toMatch(/^Another application keeps its Drizzle migrations.*CREATE DATABASE/)
    expect(await runSql(url, `select count(*)::int from ${JOURNAL}`)).toEqual([1])
  }
})

test('a journal that does not fit the tables is named, and no migration is skipped', async () => {
  const url = await migrated()
  const { timestamp } = readMigrations(MIGRATIONS_FOLDER).find(({ tables }) => tables.includes('fail_opens'))
  await runSql(url, `insert into ${JOURNAL} (hash, created_at) values ('', 9e12)`)
  expect(await refusalOf(url)).toMatch('migrated by a newer version of Apikee. Upgrade this installation.')
  await runSql(url, `delete from ${JOURNAL} where created_at = ${timestamp}`)
  expect(await refusalOf(url)).toMatch(/^Another application has written.*created_at is 9000000000000/)
  await runSql(url, `delete from ${JOURNAL} where hash = ''; drop table data_keys`)
  expect(await refusalOf(url)).toMatch("Apikee's tables are gone")
  await runSql(url, 'create table data_keys (); drop schema drizzle cascade')
  expect(await refusalOf(url)).toMatch('has no record of them')
})

test('a connection that is refused names its cause and remedy, and never the password', async () => {
  const { url, admin } = await createHostedDatabase()
  const cases = [
    [url.replace('its-password', 'its-passwort'), /refused the user or the password.*Percent-encode/],
    [`${url}_absent`, /does not exist.*CREATE DATABASE/],
    [`${url}?no_such=1`, /does not take a parameter.*no_such/],
    [`${url}?sslmode=require`, /did not agree to TLS/],
    [`${url}?default_transaction_read_only=on`, /read-only/],
    [`${url}?search_path=absent`, /may use no schema on its search_path/],
  ]
  for (const [given, expected] of cases) {
    const refusal = await refusalOf(given)
    expect(refusal).toMatch(expected)
    expect(refusal).not.toContain('its-passwo')
  }
  await admin('alter role ROLE_ connection limit 0')
  expect(await refusalOf(url)).toMatch(/too many connections.*APIKEE_DATABASE_POOL_SIZE/)
})

test('an old version is refused, and another encoding unless the database is in use', async () => {
  const { adminUrl, admin } = await createHostedDatabase()
  await admin(
    `create database DATABASE_latin encoding 'LATIN1' locale 'C' ${await libc(adminUrl)} template template0`,
  )
  expect(await refusalOf(`${adminUrl}latin`)).toMatch(/has the encoding LATIN1.*ENCODING 'UTF8'/)

  const pool = openPool(await migrated(), { size: 1, queryTimeout: 0 })
  const survey = await surveyDatabase(withDrizzle(pool), readMigrations(MIGRATIONS_FOLDER)).finally(() =>
    pool.end(),
  )
  const problems = (changes) =>
    findObstacles({ ...survey, ...changes }).filter(({ status }) => status !== 'ok')
  expect(problems({ major: 14 })).toEqual([])
  expect(problems({ major: 13, version: '13.9' })).toMatchObject([
    { status: 'failed', message: 'This is PostgreSQL 13.9, and Apikee needs 14 or later.' },
  ])
  expect(problems({ encoding: 'SQL_ASCII' })).toMatchObject([{ check: 'encoding', status: 'warning' }])
})

/** The embedded cluster's own provider knows only UTF8. Version 14 has no other than libc. */
async function libc(url) {
  const [version] = await runSql(url, 'show server_version_num')
  return version >= 150_000 ? 'locale_provider libc' : ''
}
