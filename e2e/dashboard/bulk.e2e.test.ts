import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

let site: Site
let token: string
let api: Api

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

/** `count` clients on Starter, and two that share a name on Pro. */
async function createClients(slug: string, count: number) {
  const project = await createProject(site, api, slug)
  const { projectEnv, templateId } = project
  const { id: proId } = await api.template.create.mutate({ projectEnv, name: 'Pro', monthlyCredits: 50 })
  const twins = [
    await project.addClient('Acme', { tenant: 'acme-eu', templateId: proId }),
    await project.addClient('Acme', { tenant: 'acme-us', templateId: proId }),
  ]
  const clients = Array.from({ length: count }, (_, n) => ({
    name: `Firm ${String(n).padStart(3, '0')}`,
    type: 'company',
    templateId,
    keys: [{ name: 'Main' }],
  }))
  const made = await api.client.createMany.mutate({ projectEnv, clients })
  const total = async (filter: object) =>
    (await api.client.list.query({ projectEnv, ...filter })).pagination.total
  return { ...project, proId, twins, total, keys: made.map(({ keys }) => keys[0]?.rawKey as string) }
}

const box = (user: Visitor, name: string) => user.main.getByRole('checkbox', { name: `Select ${name}` })
const poll = (read) => expect.poll(read, { timeout: 30_000 })

test('200 clients move to another plan with two choices and three buttons, and only as they were counted', async () => {
  const project = await createClients('moved', 200)
  const user = await site.visitor(token)
  await user.open(`${project.path}/clients`)
  await user.fill({ Template: 'Starter' })
  await user.press('Select all 200 that match')
  await user.press('Change template')
  await user.fill({ 'New template': 'Pro' })
  await user.see('200 clients will be moved.')
  expect(await user.violations()).toEqual([])

  await project.addClient('Latecomer', { templateId: project.templateId })
  await user.press('Move 200 clients')
  await user.see('This would change 201 clients, not 200. Nothing was changed.')
  expect(await project.total({ templateId: project.proId })).toBe(2)
  await user.press('Move 201 clients')
  await user.see('201 clients moved')
  await user.see('No clients match')
  expect(await project.total({ templateId: project.proId })).toBe(203)

  await user.open('/audit')
  await poll(() => user.main.locator('tbody tr').first().innerText()).toMatch(
    /Clients changed in bulk\s+201 clients/,
  )
  expect(await user.row('Client changed').count()).toBe(0)
  await user.fill({ 'Bulk changes': 'Bulk changes by row' })
  await poll(() => user.row('Client changed').count()).toBe(49)
})

test('one of two clients of one name is suspended by keyboard, and a move warns that it ends prepaying', async () => {
  const project = await createClients('twins', 1)
  const user = await site.visitor(token, { colorScheme: 'dark' })
  const { keyboard } = user.page
  await user.open(`${project.path}/clients`)
  await box(user, 'Acme (acme-us)').press('Space')
  await user.button('Change status').press('Enter')
  await user.see('Acme (acme-us)', user.dialog)
  expect(await user.violations()).toEqual([])
  await user.dialog.getByRole('radio', { name: /^Suspend/ }).focus()
  await keyboard.press('ArrowDown')
  await user.button('Deactivate 1 client').waitFor()
  await keyboard.press('ArrowUp')
  await user.button('Suspend 1 client').waitFor()
  await keyboard.press('Enter')
  await user.see('0 selected')
  await poll(() => user.page.evaluate(() => document.activeElement?.tagName)).toBe('MAIN')
  expect(await Promise.all(project.twins.map(({ key }) => project.check(key)))).toEqual([
    ['admitted'],
    ['CLIENT_SUSPENDED'],
  ])

  await box(user, 'Acme (acme-eu)').press('Space')
  await user.press('Change template')
  await user.press('Move clients')
  expect(await user.errorAt('New template')).toBe('Choose a template.')
  await user.fill({ 'New template': 'Starter' })
  await user.see('The requests of 1 client will no longer cost credits.')
  await user.field('Keep prepaid clients paying from credits').check()
  await user.dialog.getByRole('note').waitFor({ state: 'detached' })
  await user.press('Move 1 client')
  await user.see('1 client moved')
  expect(await api.client.get.query({ clientId: project.twins[0].id })).toMatchObject({
    templateId: project.templateId,
    prepaid: true,
  })
})

test('"all" ends with its filter, and revoking many keys needs their number', async () => {
  const project = await createClients('revoked', 30)
  const user = await site.visitor(token)
  await user.open(`${project.path}/keys`)
  await user.press('Select all 32')
  await user.press('Next page')
  await user.rowCount(7)
  await user.see('All 32 selected')
  await user.fill({ Template: 'Starter' })
  await user.see('0 selected')

  await user.press('Select all 30 that match')
  await user.press('Revoke keys')
  await user.submit('Revoke 30 keys', { 'Type 30 to confirm': '3' })
  expect(await user.errorAt('Type 30 to confirm')).toBe('Type 30.')
  await user.submit('Revoke 30 keys', { 'Type 30 to confirm': '30' })
  await user.see('30 keys revoked')
  expect([await project.check(project.keys[0]), await project.check(project.twins[0].key)]).toEqual([
    ['REVOKED'],
    ['admitted'],
  ])

  await user.open(`${project.path}/clients?search=acme`)
  await box(user, 'Acme (acme-eu)').check()
  await user.press('Revoke keys')
  await user.submit('Revoke 1 key')
  await user.see('1 key revoked')
  expect(await project.check(project.twins[0].key)).toEqual(['REVOKED'])

  const viewer = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'))
  await viewer.open(`${project.path}/clients`)
  await viewer.rowCount(25)
  expect(await viewer.main.getByRole('checkbox').count()).toBe(0)
})

test('the server sorts every page, and a phone keeps what matters of each table', async () => {
  const project = await createClients('narrow', 30)
  await project.check(project.keys[3], {}, 6)
  await project.check(project.twins[1].key)
  const user = await site.visitor(token)
  const first = () => user.main.locator('tbody tr').first().innerText()
  await user.open(`${project.path}/clients`)
  await user.press('Name')
  await poll(first).toContain('Acme')
  await user.press('Next page')
  await poll(first).toContain('Firm 023')

  await user.page.setViewportSize({ width: 390, height: 800 })
  await user.fill({ 'Order of Clients': 'Quota, descending' })
  await poll(first).toMatch(/Firm 003.+Starter.+5 \/ 5 per month.+Active/s)

  await api.client.delete.mutate({ clientId: project.twins[1].id })
  const kept = {
    [`${project.path}/clients?search=acme`]: /Acme.+acme-eu.+Pro.+Active/s,
    [`${project.path}/keys?search=acme-eu`]: /Main.+Acme.+acme-eu.+Active/s,
    [`${project.path}/logs?outcome=RATE_LIMITED`]: /orders.+429 \w+.+Firm 003/s,
    [`${project.path}/logs`]: /orders.+200.+Acme.+acme-us/s,
    [`${project.path}/usage?search=acme-us`]: /Acme.+acme-us.+Deleted/s,
    '/audit': /Client deleted.+Acme \(acme-us\).+owner@example.com/s,
    '/settings/server-keys': /Access.+Environment.+Last used/s,
  }
  for (const [path, text] of Object.entries(kept)) {
    await user.open(path)
    await poll(first).toMatch(text)
    const spill = await user.main
      .getByRole('table')
      .evaluate((table) => table.offsetWidth - table.parentElement.offsetWidth)
    expect([spill, await user.violations()], path).toEqual([0, []])
  }
})
