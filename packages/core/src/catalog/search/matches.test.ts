import { foldText } from '@apikee/protocol/fold'
import { sql } from 'drizzle-orm'
import { afterAll, expect, test } from 'vitest'
import { contains } from '../../kernel/database/folded.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createTestProject } from '../../testing/project.ts'

const home = await createTestPlatform()
afterAll(() => home.close())
const { run, addClient } = await createTestProject(home)
const cafe = await addClient({ name: 'Café Müller', tenant: 'org_77', keys: [{ name: 'Büro' }, {}] })
await addClient({ name: 'Acme 100%', tenant: 'acme', keys: [{ name: 'Backend' }] })

const keyNames = async (filter) => (await run('key.list', filter)).data.map(({ name }) => name).sort()
const clientNames = async (filter) => (await run('client.list', filter)).data.map(({ name }) => name)

test.each([
  ['Café', 'CAFE'],
  ['Cafe', 'café'],
  ['Café'.normalize('NFD'), 'café'],
  ['Café', 'CAFÉ'.normalize('NFD')],
  ['Großhandel', 'GROSSHANDEL'],
  ['GROẞHANDEL', 'shandel'],
  ['Strasse', 'straße'],
  ['ŁÓDŹ Ørsted Æon', 'lodz orsted aeon'],
  ['İSTANBUL Işık', 'istanbul ISIK'],
  ['ООО РОМАШКА', 'ромашка'],
  ['Οδός', 'ΟΔΟΣ'],
  ['ΟΔΟΣ', 'οδός'],
  ['Nguyễn Đức', 'nguyen duc'],
  ['ＡＣＭＥ ｶﾞｽ', 'acme ガス'],
  ['한국'.normalize('NFD'), '한국'],
  ['O’Brien', "o'brien"],
  ['Ac\u200bme', 'acme'],
])('%s is found by %s, in SQL as in the browser, whatever the locale', async (name, search) => {
  const stored = sql`(${name}::text collate "C")`
  const [row] = await home.platform.db.execute(
    sql`select ${contains(stored, search)} as found, ${contains(stored, `${search}x`)} as other`,
  )
  expect(row).toEqual({ found: true, other: false })
  expect(foldText(name)).toContain(foldText(search))
})

test('clients are found by words in any order, by tenant and by id', async () => {
  for (const search of ['muller cafe', ' ORG_77 ', cafe.id.toUpperCase()])
    expect(await clientNames({ search })).toEqual(['Café Müller'])
  expect(await clientNames({ name: 'cafe mu' })).toEqual(['Café Müller'])
  expect(await clientNames({ search: '%' })).toEqual(['Acme 100%'])
  expect(await clientNames({ search: 'cafe acme' })).toEqual([])
})

test("keys are found by their client's name, and by their ending however it is shown", async () => {
  expect(await keyNames({ search: 'muller' })).toEqual(['Büro', null])
  expect(await keyNames({ search: 'org_77 buro' })).toEqual(['Büro'])
  const { id, keyPrefix, keySuffix: end, rawKey } = cafe.keys.find(({ name }) => name)
  const shown = [`…${end}`, `...${end}`, `****${end}`, `${keyPrefix}…${end}`, `Büro (…${end})`]
  for (const search of [...shown, id, end, end.toLowerCase(), `…${rawKey.slice(-8)}`])
    expect(await keyNames({ search }), search).toEqual(['Büro'])
  expect(await keyNames({ search: `Key …${cafe.keys.find(({ name }) => !name).keySuffix}` })).toEqual([null])
})

test("a key's `name` filter still ignores its client", async () => {
  expect(await keyNames({ name: 'Müller' })).toEqual([])
  expect(await keyNames({ name: `…${cafe.keys.find(({ name }) => name).keySuffix}` })).toEqual(['Büro'])
})

test('a search without a word matches nothing, and a long one drops no word', async () => {
  for (const search of [' ', '\u200b', '\u0301', `${'a '.repeat(20)}zzz`]) {
    expect([...(await keyNames({ search })), ...(await clientNames({ search }))]).toEqual([])
  }
})
