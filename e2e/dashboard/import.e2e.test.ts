import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'

let site: Site
let api: Api
let token: string

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

const FILE = [
  'API key;Customer;Valid until;Status;Notes',
  'legacy_4f9c1e7ab2d84c05;<b>Acme</b>;31/12/2099;active;',
  'legacy_b07d33c9e15a4f68;=Globex;01/02/2099;active;',
  '1,23457E+19;Initech;;active;',
].join('\r\n')

test('a file is checked, corrected by an option, imported and exported', async () => {
  const project = await createProject(site, api, 'moving')
  const user = await site.visitor(token)
  await user.open(project.path)
  await user.go('Import & export')
  await user.press('Check file')
  expect(await user.errorAt('File')).toBe('Choose a CSV or JSON file.')

  await user
    .field('File')
    .setInputFiles({ name: 'keys.csv', mimeType: 'text/csv', buffer: Buffer.from(FILE) })
  await user.press('Check file')
  await user.see('01/02/2099 can be read in more than one way')
  await user.see('scientific notation')
  await user.see('<b>Acme</b>')
  await user.see('Ignored: Notes')
  expect(await user.violations()).toEqual([])
  expect(await project.check('legacy_4f9c1e7ab2d84c05')).toEqual(['UNKNOWN_KEY'])

  await user.fill({ 'Date order': 'Day, month, year' })
  await user.rowCount(0)
  await user.press('Check file')
  await user.press('Import 2 keys')
  await user.see('Imported 2 keys')
  expect(await user.violations()).toEqual([])
  expect(await project.check('legacy_b07d33c9e15a4f68')).toEqual(['admitted'])

  async function downloaded(button: string): Promise<string> {
    const [file] = await Promise.all([user.page.waitForEvent('download'), user.press(button)])
    return readFileSync(await file.path(), 'utf8')
  }
  expect(await downloaded('Report')).toContain('4,rejected,')
  expect(await downloaded('Download clients')).toMatch(/^\ufeffid,name,[\s\S]*,'=Globex,/)
  await user.fill({ 'First day': new Date(Date.now() - 2 * 86_400_000).toISOString().slice(0, 10) })
  await user.fill({ 'Last day': new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10) })
  expect(await downloaded('Download usage')).toMatch(/'=Globex,.*Z,1,1,0,0,12,1,0,false\r\n$/)
})

test("another product's export is named, its restrictions are asked about, and a later file narrows", async () => {
  const project = await createProject(site, api, 'migrating')
  const user = await site.visitor(token)
  const choose = (...ttls: string[]) => {
    const rows = ttls.map((ttl, at) => `kong_key_number_${at},consumer ${at},${ttl},${at === 1 ? 60 : ''}`)
    const buffer = Buffer.from(['key,consumer_id,ttl,rate_limit', ...rows].join('\n'))
    return user.field('File').setInputFiles({ name: 'kong.csv', mimeType: 'text/csv', buffer })
  }
  await user.open(`${project.path}/transfer`)
  await choose('', '', '3600')
  await user.press('Check file')
  await user.see('that may cap keys (row 3)')
  expect(await user.violations()).toEqual([])
  await user.fill({ rate_limit: 'Leave those keys out', 'Start of the ttl': '2020-01-01T00:00:00Z' })
  await user.press('Check file')
  await user.see('Taken for an export of Kong')
  await user.see('1 key with every scope')
  expect(await user.violations()).toEqual([])
  await user.press('Import 2 keys')
  await user.see('Imported 2 keys')
  const verdicts = await Promise.all([0, 1, 2].map((at) => project.check(`kong_key_number_${at}`)))
  expect(verdicts.flat()).toEqual(['admitted', 'UNKNOWN_KEY', 'EXPIRED'])

  await choose('2021-01-01')
  await user.press('Check file')
  await user.see('The file allows less than is stored for 1 key')
  await user.fill({ 'Keys that are here already': 'Narrow to what the file allows' })
  await user.press('Check file')
  await user.press('Narrow 1 key')
  await user.see('and narrowed 1')
  expect(await project.check('kong_key_number_0')).toEqual(['EXPIRED'])
})

test('a viewer can export, and sees no import', async () => {
  const project = await createProject(site, api, 'viewed')
  const user = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'))
  await user.open(`${project.path}/transfer`)
  await user.button('Download clients').waitFor()
  expect(await user.button('Check file').count()).toBe(0)
})
