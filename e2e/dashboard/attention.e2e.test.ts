import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startReceiver } from '../../packages/core/src/exchange/webhooks/testing.ts'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'

let site: Site
let api: Api
let token: string

beforeAll(async () => {
  site = await startSite({ APIKEE_ALLOW_PRIVATE_WEBHOOKS: 'true' })
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

test('what needs attention comes first, leads to where it is mended, and then goes', async () => {
  const project = await createProject(site, api, 'shop')
  const { projectEnv } = project
  const { key } = await project.addClient('Acme')
  const receiver = await startReceiver()
  onTestFinished(receiver.close)
  receiver.answer = (response) => response.writeHead(500).end()
  const url = `http://127.0.0.1:${receiver.port}/hook`
  const { id: webhookId } = await api.webhook.create.mutate({ projectEnv, url })
  await api.webhook.sendTest.mutate({ webhookId })
  await project.check(key, { deferred: true }, 3)
  await Promise.all(Array.from({ length: 20 }, (_, n) => project.check(key, { ip: `2001:db8:${n + 1}::1` })))
  await api.environment.update.mutate({ projectEnv: 'shop-staging', rateLimitMonth: 0 })
  await expect.poll(async () => (await api.attention.list.query()).data.length, { timeout: 60_000 }).toBe(4)

  const viewer = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'), {
    viewport: { width: 390, height: 800 },
    colorScheme: 'dark',
  })
  await viewer.open(project.path)
  await viewer.page.getByRole('link', { name: /^3\s+in need of attention/ }).click()
  await viewer.heading('Team overview')
  await viewer.see('A shared limit is spent')
  expect(await viewer.main.innerText()).not.toMatch(/webhook|Dismiss|Raise/)
  expect(await viewer.violations()).toEqual([])
  expect(await viewer.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)

  const user = await site.visitor(token)
  const card = user.main.getByRole('region').first()
  const follow = (name: string) => card.getByRole('link', { name }).click()
  const entry = (name: string) => user.page.getByRole('navigation').getByRole('link', { name, exact: true })
  await user.open(project.path)
  await user.see('1 open fraud alert', card)
  expect(await entry('Team overview').innerText()).toMatch(/4/)
  expect(await entry('Fraud').innerText()).toMatch(/1/)
  expect(await user.violations()).toEqual([])

  await follow('Review')
  await user.heading('Fraud')
  await user.button('Dismiss', user.main).click()
  await user.button(/^Dismiss/, user.dialog).click()
  await expect.poll(() => entry('Fraud').innerText(), { timeout: 30_000 }).toBe('Fraud')

  await user.go('Overview')
  await follow('See deliveries')
  receiver.answer = (response) => response.end()
  await user.press(/^Send test/)

  await user.go('Overview')
  await user.see('3 requests admitted in an outage', card)
  await follow('See requests')
  await user.heading('Logs')
  await user.rowCount(3)
  await user.go('Overview')
  await user.button('Dismiss', user.main).click()

  await user.go('Team overview')
  await follow('Raise the limit')
  await user.submit('Save', { 'Per month': '1000' })
  await user.see('Environment saved')
  await user.go('Team overview')
  await user.see('Nothing needs attention')
})

test("a client's page says what refuses it now and what did lately, each with its remedy", async () => {
  const project = await createProject(site, api, 'why')
  const fields = { templateId: project.templateId, ipWhitelist: ['192.0.2.0/24'] }
  const { id, key } = await project.addClient('Acme', fields)
  const user = await site.visitor(token)
  const part = (name: string) => user.main.getByRole('region', { name, exact: true })
  await user.open(`${project.path}/clients/${id}`)
  expect(await part('Why requests are refused').count()).toBe(0)

  await project.check(key, { ip: '203.0.113.9' }, 2)
  await project.check(key, {}, 6)
  await user.act('this client', 'Deactivate')
  await user.see(/who has left.*CLIENT_INACTIVE/, user.dialog)
  await user.press('Cancel')
  await user.act('this client', 'Suspend')
  await user.see(/expect back.*CLIENT_SUSPENDED/, user.dialog)
  await user.submit('Suspend client')
  await user.see(/get 403: the client is suspended\.\s+To admit it again, choose Activate/, part('Now'))
  await user.see(/get 429\.\s+The template's limit month.*Edit limits/s, part('Now'))
  await user.see(/203\.0\.113\.9 was not on the allow-list\.\s+If the address is/, part('In the last day'))
  expect(await user.violations()).toEqual([])

  await api.client.update.mutate({ clientId: id, limits: [{ name: 'month', limit: 100 }] })
  await user.act('this client', 'Activate')
  await user.see('let requests pass', part('Now'))
  await user.main.getByRole('link', { name: '2 requests' }).click()
  await user.heading('Logs')
  await user.rowCount(2)
})
