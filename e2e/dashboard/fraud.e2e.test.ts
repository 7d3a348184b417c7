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

/** A project with a leaked key and a guesser. */
async function abusedProject(slug: string) {
  const project = await createProject(site, api, slug)
  const { key } = await project.addClient('<b>Acme</b>')
  for (let index = 0; index < 20; index++) await project.check(key, { ip: `203.0.${index}.1` })
  for (let index = 0; index < 25; index++) await project.check(`guess-${index}`, { ip: '198.51.100.9' })
  return { ...project, key }
}

test('alerts show their evidence, and lead to a block, its lifting and a revocation', async () => {
  const project = await abusedProject('alerts')
  const user = await site.visitor(token)
  const alert = (text: string) => user.main.getByRole('listitem').filter({ hasText: text })
  await user.open(project.path)
  await user.go('Fraud')
  await user.see('at least 20 networks', alert('<b>Acme</b>'))
  expect(await user.violations()).toEqual([])

  await user.button('Block address', alert('198.51.100.9')).click()
  await user.submit('Block address', { For: '1 hour' })
  await alert('198.51.100.9').waitFor({ state: 'detached' })
  expect(await project.check(project.key, { ip: '198.51.100.9' })).toEqual(['FRAUD_SUSPECTED'])

  await user.main.getByRole('link', { name: 'Blocks', exact: true }).click()
  await user.press('Add block')
  await user.submit('Block address', { 'Address or CIDR block': '10.0.0.2' })
  expect(await user.errorAt('Address or CIDR block')).toMatch(/^Is private/)
  await user.submit('Block address', { 'Address or CIDR block': '192.0.2.128/25' })
  await user.rowCount(2)
  expect(await user.violations()).toEqual([])
  await user.act('198.51.100.9', 'Lift block')
  await user.rowCount(1)
  expect(await project.check(project.key, { ip: '198.51.100.9' })).toEqual(['admitted'])

  await user.main.getByRole('link', { name: 'Alerts', exact: true }).click()
  await user.button('Revoke key', alert('Acme')).click()
  await user.submit('Revoke key')
  await user.see('No open alerts')
  expect(await project.check(project.key)).toEqual(['REVOKED'])
})

test('on a dark phone, an alert is dismissed, a rule edited and a list of over 1 MiB imported', async () => {
  const project = await abusedProject('rules')
  const { projectEnv } = project
  const user = await site.visitor(token, { colorScheme: 'dark', viewport: { width: 375, height: 800 } })
  await user.open(`${project.path}/fraud?rule=spread`)
  expect(await user.violations()).toEqual([])
  await user.press('Dismiss')
  await user.submit('Dismiss alert')
  await user.see('No open alerts')

  await user.open(`${project.path}/fraud/rules`)
  await user.press('Edit Spread')
  await user.dialog.getByRole('radio', { name: /^Block/ }).check()
  await user.submit('Save rule', { 'Networks, at most': '0' })
  expect(await user.errorAt('Networks, at most')).toMatch(/1/)
  expect(await user.violations()).toEqual([])
  await user.submit('Save rule', { 'Networks, at most': '40' })
  await user.see('Rule saved')
  expect((await api.fraudRules.get.query({ projectEnv })).spread).toMatchObject({
    mode: 'block',
    maxNetworks: 40,
  })

  await user.open(`${project.path}/fraud/lists`)
  await user.press('Import list')
  const buffer = Buffer.from(
    `\ufeff192.0.2.0/24\r\n10.0.0.0/33\r\n${'# a note\r\n'.repeat(60_000)}`,
    'utf16le',
  )
  await user.field('File').setInputFiles({ name: 'level1.netset', mimeType: 'text/plain', buffer })
  expect(await user.violations()).toEqual([])
  await user.submit('Import')
  await user.see('Line 2 holds "10.0.0.0/33"')
  await user.press('Done')
  await user.act('level1', 'Block its addresses')
  await user.see('Block list saved')
  expect(await project.check(project.key)).toEqual(['FRAUD_SUSPECTED'])
})

test('a viewer reads alerts and is offered no action', async () => {
  const project = await abusedProject('viewed')
  const user = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'))
  await user.open(`${project.path}/fraud`)
  await user.see('looks like guessing')
  expect(await user.main.getByRole('listitem').getByRole('button').count()).toBe(0)
})
