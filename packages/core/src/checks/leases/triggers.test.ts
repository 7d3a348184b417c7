import { afterAll, expect, test } from 'vitest'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { openSession } from '../../testing/leases.ts'
import { createShop } from '../../testing/shop.ts'

// Whatever a verdict rests on must be named by a trigger that recalls grants, or be listed here with the reason.

const EXEMPT = {
  'Counts, the log and the leases, which only the routines write': `channel_nonces counters events fail_opens
    lease_grants lease_notices lease_sessions near_limits quota_marks refusal_tallies request_logs
    unlogged_refusals usage_journal`,
  'A prepaid client gets no grant': 'credit_accounts credit_grants credit_ledger',
  'They never change': `clients.id clients.env_id clients.tenant credentials.id credentials.env_id
    environments.id keys.id keys.env_id keys.hash keys.environment templates.id templates.env_id`,
  'The app reads them from the signed key': 'keys.scopes keys.metadata',
  "Not read: a key's column has the same name": 'clients.metadata templates.metadata',
}

/** A node keeps these in its snapshot, so whoever changes one must raise the environment's revision. */
const IN_SNAPSHOT = ['block_lists', 'environments', 'fraud_blocks', 'fraud_settings']

const queries: string[] = []
const home = await createTestPlatform({ onQuery: (text) => queries.push(text) })
afterAll(() => home.close())

const wordsOf = (text: string) => new Set(text.match(/\w+/g))
const tablesIn = (text: string) => [...text.matchAll(/\b(?:from|join)\s+"?(\w+)/g)].map(([, name]) => name)

/** A routine is taken to read every column that it names of every table that it reads. */
async function unguarded(sql) {
  const routines =
    await sql`select proname, prosrc from pg_proc where pronamespace = ${ROUTINES}::regnamespace`
  const columns = await sql`
    select table_name, column_name from information_schema.columns where table_schema = current_schema()`
  const triggers = await sql`
    select tgrelid::regclass::text as name, pg_get_triggerdef(oid) as text from pg_trigger
    where tgfoid::regproc::text like 'note%for_leases' and tgenabled = 'O'`
  const guarded = triggers.flatMap(({ name, text }) =>
    [...text.matchAll(/old\.(\w+) IS DISTINCT FROM new\.\1\b/g)].map(([, column]) => `${name}.${column}`),
  )
  const known = new Set([...guarded, ...Object.values(EXEMPT).join(' ').split(/\s+/)])

  const found = new Set<string>()
  const reached = new Set(['renew'])
  for (const name of reached) {
    const body = routines.find(({ proname }) => proname === name)?.prosrc.replace(/--.*/g, '') ?? ''
    for (const [, called] of body.matchAll(new RegExp(`${ROUTINES}\\.(\\w+)\\(`, 'g'))) reached.add(called)
    const [tables, words] = [tablesIn(body), wordsOf(body)]
    const read = columns.filter(({ table_name }) => tables.includes(table_name) && !known.has(table_name))
    for (const { table_name: table, column_name: column } of read) {
      if (words.has(column) && !known.has(`${table}.${column}`)) found.add(`${table}.${column}`)
    }
  }
  return [...found].sort()
}

async function unguardedAfter(change: string) {
  const sql = await home.platform.pool.reserve()
  try {
    await sql.unsafe(`begin; ${change}`)
    return await unguarded(sql)
  } finally {
    await sql`rollback`
    sql.release()
  }
}

const refusingBy = (condition: string) => `
  create or replace function ${ROUTINES}.refuses(meter ${ROUTINES}.meter, amount bigint)
  returns boolean language sql as 'select exists (select from ${condition})'`

test('a trigger names every column that the routines judge by', async () => {
  expect(await unguarded(home.platform.pool)).toEqual([])
})

test.each([
  [['keys.frozen'], `alter table keys add frozen boolean; ${refusingBy('keys where frozen')}`],
  [
    ['embargoes.country'],
    `create table embargoes (country text); ${refusingBy('embargoes where country is null')}`,
  ],
  [['credentials.revoked_at'], 'drop trigger credentials_changed_for_leases on credentials'],
])('it finds %s when no trigger names that', async (columns, change) => {
  expect(await unguardedAfter(change)).toEqual(columns)
})

test('outside the routines, a grant rests on nothing but the snapshot', async () => {
  const shop = await createShop(home)
  const { key } = await shop.addClient()
  await shop.run('blockList.import', { name: 'List', mode: 'block', file: { content: '20.0.0.1' } })
  queries.length = 0
  expect((await (await openSession(shop)).want(key, { ip: '20.0.0.2' })).grant).toBeDefined()
  const tables = await home.platform.pool`select tablename from pg_tables where schemaname = current_schema()`
  const read = tablesIn(queries.join(' ')).filter((name) => tables.some((each) => each.tablename === name))
  expect([...new Set(read)].sort()).toEqual(IN_SNAPSHOT)
})
