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

const begin = async (slug: string, options = {}) => ({
  project: await createProject(site, api, slug),
  user: await site.visitor(token, options),
})

test('the overview shows traffic and what needs attention, by range and environment', async () => {
  const { project, user } = await begin('overview')
  const keys = [{ name: 'Ending', expiresAt: new Date(Date.now() + 3 * 86_400_000).toISOString() }]
  const { key } = await project.addClient('Acme', { templateId: project.templateId, keys })
  await api.environment.update.mutate({ projectEnv: project.projectEnv, rateLimitMonth: 900 })
  await project.check(key, {}, 7)
  const card = (name: string) => user.main.getByRole('region', { name })

  await user.open(project.path)
  await user.see('71.4% succeeded')
  await user.see('5 / 5 per month', card('Clients near a limit'))
  await user.see('5 / 900', card('Shared limits'))
  await user.see('in 3 days', card('Keys near expiry'))
  await user.see('Acme', card('Top clients'))
  await user.see('GET /orders/:id', card('Top endpoints'))

  await user.pick(/^Time range/, 'Last hour')
  await card('Requests per minute').waitFor()
  await user.pick(/^Time range/, 'Custom range…')
  await user.submit('Apply', { From: '2020-01-02T00:00', To: '2020-01-01T00:00' })
  expect(await user.errorAt('To')).toBe('The end must be after the start.')
  await user.submit('Apply', { To: '2020-01-03T00:00' })
  await user.see('No requests in this period')

  await user.pick(/^Time range/, 'Last 7 days')
  await card('Refusals by reason').getByRole('link', { name: 'Rate limited 2' }).click()
  await user.heading('Logs')
  await user.rowCount(2)
  await user.pick(/^Environment/, 'overview / staging')
  await user.see('No requests match')
  expect(user.page.url()).toContain('/env/overview-staging/logs?range=7d')
})

test('a client is created, edited, suspended and deleted, and a refused form keeps what was typed', async () => {
  const { project, user } = await begin('clients')
  await user.open(`${project.path}/clients`)
  await user.see('No clients yet')
  await user.press('New client')
  await user.submit('Create client', { Name: 'Acme', Template: 'Starter', Metadata: '{plan}' })
  expect(await user.errorAt('Metadata')).toContain('not valid JSON')
  await user.submit('Create client', {
    Metadata: '{"plan": "pro"}',
    'IP allow-list': '192.0.2.7 10.0.0.0/33',
  })
  expect(await user.errorAt('IP allow-list')).toContain('"10.0.0.0/33" is no IP address')
  expect(await user.field('Name').inputValue()).toBe('Acme')
  await user.submit('Create client', {
    'IP allow-list': '\uFEFF192.0.2.7,10.0.0.0/8  2001:db8::/32\r\n\n198.51.100.1,',
  })

  await user.heading('Acme')
  const [created] = (await api.client.list.query({ projectEnv: project.projectEnv })).data
  expect(created).toMatchObject({
    ipWhitelist: ['192.0.2.7', '10.0.0.0/8', '2001:db8::/32', '198.51.100.1'],
    metadata: { plan: 'pro' },
  })
  await user.press('Issue key')
  await user.submit('Issue key')
  const key = await user.code('Key')
  await user.press('Done')
  await project.check(key, {}, 2)

  await user.press('Edit')
  await user.submit('Save', { Name: 'Acme Ltd' })
  await user.heading('Acme Ltd')
  await user.see(/2 \/ 5/, user.main.getByRole('region', { name: 'Limits' }))
  await user.see(/Resets in/)

  await user.act('this client', 'Suspend')
  await user.see('its 1 key is refused', user.dialog)
  await user.submit('Suspend client')
  await user.see('Client is suspended')
  expect(await project.check(key)).toEqual(['CLIENT_SUSPENDED'])
  await user.act('this client', 'Delete')
  await user.submit('Delete client')
  await user.see('No clients yet')
})

test('clients are searched, filtered and paged, and a reload keeps the view', async () => {
  const { project, user } = await begin('many')
  const clients = Array.from({ length: 30 }, (_, index) => ({
    name: `Client ${index}`,
    type: index % 10 ? 'company' : 'device',
  }))
  await api.client.createMany.mutate({ projectEnv: project.projectEnv, clients })
  await user.open(`${project.path}/clients`)
  await user.rowCount(25)
  await user.press('Next page')
  await user.see('26–30 of 30')
  await user.fill({ Type: 'Device' })
  await user.rowCount(3)
  await user.fill({ 'Search clients': 'ent 2' })
  await user.rowCount(1)
  await user.page.reload()
  await user.see('Client 20')
  await user.rowCount(1)
  expect(await user.field('Search clients').inputValue()).toBe('ent 2')
})

test("a key is renamed, dated in the environment's zone, disabled, inspected and rotated", async () => {
  const { project, user } = await begin('keys', { timezoneId: 'Asia/Tokyo' })
  await api.environment.update.mutate({ projectEnv: project.projectEnv, timeZone: 'Europe/Paris' })
  const { id: clientId, key } = await project.addClient('Acme')
  await user.open(`${project.path}/keys`)
  await user.act('Main', 'Edit name or expiry')
  await user.submit('Save', { Name: 'Backend', Expires: 'On a date…', 'Date and time': '2099-03-01T08:00' })
  await user.see('Mar 1, 2099', user.row('Backend'))
  expect((await api.key.list.query({ clientId })).data[0]?.expiresAt).toBe('2099-03-01T07:00:00.000Z')

  await user.act('Backend', 'Disable')
  await user.submit('Disable key')
  await user.see('Disabled', user.row('Backend'))
  await user.fill({ 'Name, client or ending': key })
  await user.see('Refused as DISABLED')
  await user.see('Acme', user.dialog)
  expect(user.page.url()).not.toContain('apikee_')
  await user.submit('Inspect', { Key: ` ${key.slice(0, -3)}\n` })
  await user.see('The key is cut short')
  await user.press('Close')
  await user.act('Backend', 'Enable')
  await user.see('Active', user.row('Backend'))

  await user.act('Backend', 'Rotate')
  await user.submit('Rotate key', { 'Grace period': '1 hour' })
  const successor = await user.code('Key')
  await user.press('Done')
  await user.see('Grace period', user.row(key.slice(-4)))
  expect([...(await project.check(key)), ...(await project.check(successor))]).toEqual([
    'admitted',
    'admitted',
  ])
  const old = (await api.key.list.query({ clientId })).data.find(({ replacedBy }) => replacedBy)
  expect(Date.parse(old?.expiresAt as string) - Date.parse(old?.updatedAt as string)).toBe(3_600_000)
})

test('a template is created, made the default and deleted in favour of another', async () => {
  const { project, user } = await begin('templates')
  await project.addClient('Acme', { templateId: project.templateId, status: 'suspended' })
  await user.open(`${project.path}/templates`)
  await user.press('New template')
  await user.press('Add limit')
  await user.submit('Create template', { Name: 'Pro', Limit: '1,5' })
  expect(await user.errorAt('Limit')).toContain('whole number')
  await user.submit('Create template', { Limit: '0' })
  await user.see('0 per minute', user.row('Pro'))
  await user.act('Pro', 'Make default')
  await user.see('Default', user.row('Pro'))
  await user.act('Starter', 'Delete')
  await user.see('It has 1 client, counting suspended')
  await user.submit('Delete template')
  expect(await user.errorAt('Replace it with')).toContain('Choose')
  await user.submit('Delete template', { 'Replace it with': 'Pro' })
  await user.rowCount(1)

  await user.act('Pro', 'Delete')
  await user.see(/It has 1 client.*It is the default/)
  await user.fill({ 'Replace it with': 'No template: no limits' })
  await user.see('They will have no limits at all')
  await user.submit('Delete template')
  await user.see('No templates yet')
  await user.go('Clients')
  await user.act('Acme', 'Activate')
  await user.see('Activate Acme without limits?')
  await user.submit('Activate client')
  await user.see('Active', user.row('Acme'))
})

test('endpoints show their use, and can be added, named and deleted', async () => {
  const { project, user } = await begin('endpoints')
  await project.check((await project.addClient('Acme', { templateId: project.templateId })).key, {}, 10)
  await user.open(`${project.path}/endpoints`)
  await user.see('50%', user.row('/orders/:id'))
  await user.row('/orders/:id').getByRole('button').first().click()
  await user.see('10 requests · 5 units · 50% succeeded', user.dialog)
  await user.press('Close')
  await user.act('GET /orders/:id', 'Edit')
  await user.submit('Save', { Name: 'Read an order' })
  await user.see('Read an order', user.main)
  await user.press('New endpoint')
  await user.submit('Create endpoint', { Method: 'POST', Route: '/orders', Name: 'Place an order' })
  await user.rowCount(2)
  await user.act('POST /orders', 'Delete')
  await user.submit('Delete endpoint')
  await user.rowCount(1)
})

test('the log pages, keeps its filters in the URL and follows new requests', async () => {
  const { project, user } = await begin('logs')
  const [acme, other] = [await project.addClient('Acme'), await project.addClient('Other')]
  await project.check(acme.key, {}, 60)
  await project.check(other.key)
  await user.open(`${project.path}/logs`)
  await user.rowCount(50)
  await user.press('Older')
  await user.rowCount(11)
  await user.press('All clients')
  await user.button('Other', user.dialog).click()
  await user.rowCount(1)
  await user.page.reload()
  await user.button('Clear the client filter: Other').waitFor()

  await user.press('Live tail')
  await user.button('Pause').waitFor()
  await project.check(acme.key, { path: '/filtered-out' })
  await project.check(other.key, { path: '/just-now' })
  await user.see('/just-now')
  await user.rowCount(2)
})

test('markup stays text in pages, and a formula stays text in the export', async () => {
  const { project, user } = await begin('markup')
  const markup = '<b id="bold">x</b>'
  const { key, id } = await project.addClient(`=1+1,"${markup}"`)
  await project.check(key, {}, 120)
  await project.check(key, { path: `/${markup}`, userAgent: '@agent' })
  for (const path of ['', '/clients', `/clients/${id}`, '/keys', '/logs']) {
    await user.open(project.path + path)
    await user.see(`=1+1,"${markup}"`)
    expect(await user.page.locator('#bold').count()).toBe(0)
  }
  await user.see(`/${markup}`)

  const link = user.main.getByRole('link', { name: 'Export CSV' })
  const [download] = await Promise.all([user.page.waitForEvent('download'), link.click()])
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n')
  expect(lines).toHaveLength(122)
  expect(lines[1]).toContain(`,"'=1+1,""<b id=""bold"">x</b>""",`)
  expect(lines[1]).toContain(",'@agent,")
})

test('a signing secret is rotated, and the old one names its live keys before it goes', async () => {
  const { project, user } = await begin('secrets')
  const { key } = await project.addClient('Early')
  await user.open(`${project.path}/signing-secrets`)
  await user.press('Rotate secret')
  await user.submit('Rotate secret')
  await user.see('Signs', user.row('Version 2'))
  await project.addClient('Late')
  await user.row('Version 1').getByRole('link', { name: '1', exact: true }).click()
  await user.see('Early')
  await user.rowCount(1)

  await user.page.goBack()
  await user.act('version 1', 'Stop adopting')
  await user.submit('Stop adopting')
  await user.see('Adopts no keys', user.row('Version 1'))
  await user.act('version 1', 'Delete')
  await user.see('revokes the 1 live key')
  await user.submit('Delete secret', { 'Type “revoke 1” to confirm': 'revoke 1' })
  await user.rowCount(1)
  expect(await project.check(key)).toEqual(['REVOKED'])
})
