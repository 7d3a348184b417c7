import { randomUUID } from 'node:crypto'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { writeBackup } from '../../exchange/backup/write.ts'
import { lock } from '../../kernel/database/locks.ts'
import { countersLock } from '../../metering/limits/schema.ts'
import { createTestPlatform, MIGRATIONS_FOLDER, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { LOOSE_TABLES } from './loose-tables.ts'
import { findOrphans, purgeDeleted } from './purge.ts'

let home: TestPlatform
let watch = (_query: string): unknown => undefined

beforeAll(async () => {
  home = await createTestPlatform({ onQuery: (text) => watch(text) })
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

/** With traffic on two days, some of it not yet rolled up. */
async function busyShop() {
  const shop = await createShop(home, { rateLimitHour: 1 })
  const { key } = await shop.addClient()
  for (const daysAgo of [1, 0]) {
    const ref = { id: randomUUID(), at: home.clock.now() - daysAgo * 86_400_000 }
    const checks = [
      { ...ref, key, deferred: daysAgo > 0, ip: '203.0.113.9', methodPath: 'GET:::/orders' },
      { key: 'a guess', ip: '203.0.113.9' },
    ]
    await shop.batch({ checks, outcomes: [{ ...ref, status: 200, durationMs: 5 }] })
    await shop.logs()
  }
  await shop.check({ key })
  return shop
}

/** The tables in which the text occurs, in any column. */
async function tablesWith(text: string) {
  const { pool } = home.platform
  const tables = await pool`
    select relname from pg_class
    where relkind in ('r', 'p') and not relispartition and relnamespace = 'public'::regnamespace order by 1`
  const found = []
  for (const { relname } of tables) {
    const rows = await pool`select from ${pool(relname)} t where strpos(t::text, ${text}) > 0 limit 1`
    if (rows.length > 0) found.push(relname)
  }
  return found
}

async function purge() {
  while ((await home.platform.pool`select from pending_purges`).length > 0)
    await purgeDeleted.run(home.platform)
}

test("every table with an environment's or a team's id is reached by a cascade, or else by the purge", async () => {
  const uncovered = (column, parent) => home.platform.pool`
    with recursive reached (id) as (
      select ${parent}::regclass::oid
      union
      select conrelid from pg_constraint join reached on confrelid = id where contype = 'f' and confdeltype = 'c')
    select relname from pg_class join pg_attribute on attrelid = pg_class.oid
    where attname = ${column} and relkind in ('r', 'p') and not relispartition
      and pg_class.oid not in (select id from reached)
    order by relname collate "C"`
  expect((await uncovered('env_id', 'environments')).map((row) => row.relname)).toEqual(
    LOOSE_TABLES.toSorted(),
  )
  const ofTeams = (await uncovered('team_id', 'teams')).map((row) => row.relname)
  expect(ofTeams.filter((table) => !LOOSE_TABLES.includes(table))).toEqual([])
})

test.each([
  [
    'an environment',
    (shop) => shop.run('environment.delete', { projectEnv: shop.projectEnv, forceDelete: true }),
  ],
  ['a project', (shop) => shop.run('project.delete', { projectEnv: 'shop', forceDelete: true })],
  ['a team', (shop) => shop.run('team.delete', { confirmName: 'Test team' })],
])('%s that is deleted goes into no backup, and is purged', async (_, remove) => {
  const [doomed, kept] = [await busyShop(), await busyShop()]
  const before = await tablesWith(kept.envId)
  expect(before).toEqual(
    expect.arrayContaining([
      'request_logs',
      'request_outcomes',
      'counters',
      'near_limits',
      'key_usage',
      'events',
    ]),
  )
  await remove(doomed)

  const file = new PassThrough()
  const [bytes] = await Promise.all([buffer(file), writeBackup(home.databaseUrl, file, MIGRATIONS_FOLDER)])
  const lines = gunzipSync(bytes).toString().split('\n')
  const rowsOf = ({ envId }) =>
    lines.filter((line) => line.includes(`${envId}\t`) || line.includes(`\t${envId}`))
  expect(rowsOf(doomed)).toEqual([])
  expect(rowsOf(kept).length).toBeGreaterThan(before.length)

  await purge()
  expect(await tablesWith(doomed.envId)).toEqual([])
  expect(await tablesWith(kept.envId)).toEqual(before)
})

test('a deleted team leaves nothing that names it', async () => {
  const shop = await busyShop()
  await shop.run('credential.create', {})
  await shop.configure({ type: 'confidential' })
  await shop.run('team.delete', { confirmName: 'Test team' })
  await purge()
  for (const text of [shop.teamId, 'confidential']) expect(await tablesWith(text)).toEqual([])
})

test("rows that no deletion scheduled are found, and another program's table is left alone", async () => {
  const { pool } = home.platform
  const [orphan, kept] = [await busyShop(), await busyShop()]
  const before = await tablesWith(kept.envId)
  const stray = randomUUID()
  await pool`insert into key_totals values (${stray}, 'a key', ${stray}, 1, 0, 0, 0, 0)`
  await pool`create table visitors as select ${stray}::uuid as env_id`
  await pool`delete from teams where id = ${orphan.teamId}`

  await findOrphans.run(home.platform)
  await purge()
  expect(await tablesWith(orphan.envId)).toEqual([])
  expect(await tablesWith(stray)).toEqual(['visitors'])
  expect(await tablesWith(kept.envId)).toEqual(before)
  await pool`drop table visitors`
})

test("a large log goes in steps, which can be stopped and resumed, and none needs validation's lock", async () => {
  const { db, pool } = home.platform
  const shop = await busyShop()
  await pool`
    insert into request_logs (env_id, at, id, cost, failed, degraded, method_path)
    select ${shop.envId}, '2027-02-10T09:00Z', gen_random_uuid(), 1, false, false, 'GET:::/bulk'
    from generate_series(1, 12000)`
  const left = async () => (await pool`select from request_logs where method_path = 'GET:::/bulk'`).length

  await db.transaction(async (tx) => {
    await lock(tx, countersLock(shop.envId))
    await shop.run('environment.delete', { envId: shop.envId, forceDelete: true })
    const stop = new AbortController()
    watch = (text) => text.includes('delete from "request_logs_20270210"') && stop.abort()
    await purgeDeleted.run(home.platform, stop.signal)
    expect(await left()).toBeGreaterThanOrEqual(7000)
    expect(await left()).toBeLessThan(12000)
    await purge()
    expect(await left()).toBe(0)
  })
})

test('a deleted client keeps its name and usage for the books, and nothing else', async () => {
  const shop = await createShop(home)
  const details = {
    metadata: { note: 'private-note' },
    source: { crm: 'private-source' },
    ipWhitelist: ['198.51.100.7'],
  }
  const { clientId, key } = await shop.addClient(details)
  await shop.check({ key })
  await shop.run('client.delete', { clientId })
  for (const text of ['private-', '198.51.100.7']) expect(await tablesWith(text)).not.toContain('clients')
  expect((await shop.logs()).data).toMatchObject([{ clientId, clientName: 'Customer' }])
})
