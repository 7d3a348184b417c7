import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startReceiver as startSlack } from '../../packages/core/src/exchange/webhooks/testing.ts'
import { freePort } from '../support/ports.ts'
import { makeTempFolder, ROOT, startApp } from '../support/processes.ts'
import { readSample } from '../support/samples.ts'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'

let site: Site
let token: string
let api: Api
beforeAll(async () => {
  site = await startSite({ APIKEE_ALLOW_PRIVATE_WEBHOOKS: 'true' })
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

/** The receiver of the manual, as a process. */
async function startReceiver(port: number, secret: string) {
  const folder = makeTempFolder()
  mkdirSync(join(folder.path, 'node_modules'))
  symlinkSync(
    join(ROOT, 'packages/core/node_modules/standardwebhooks'),
    join(folder.path, 'node_modules/standardwebhooks'),
  )
  const file = join(folder.path, 'receiver.mjs')
  writeFileSync(file, readSample('docs/webhooks.md', { language: 'js' }))
  const receiver = await startApp(file, { env: { PORT: String(port), WEBHOOK_SECRET: secret } })
  onTestFinished(() => receiver.stop().then(folder.remove))
  return receiver
}

test('a webhook made in the dashboard is tested, redelivered, rotated and deleted there', async () => {
  const project = await createProject(site, api, 'shop')
  const port = await freePort()
  const user = await site.visitor(token)
  await user.open(project.path)
  await user.go('Webhooks')
  await user.press('New webhook')
  await user.submit('Create webhook', { URL: 'billing' })
  expect(await user.errorAt('URL')).toContain('full http or https URL')
  expect(await user.violations()).toEqual([])
  await user.dialog.getByRole('checkbox', { name: /^key\.created/ }).uncheck()
  await user.submit('Create webhook', {
    URL: `http://127.0.0.1:${port}/hooks`,
    Description: '<b>Billing</b>',
  })
  const secret = await user.code('Webhook secret')
  await user.press('Done')
  await user.see('key.revoked, key.expiring', user.row('<b>Billing</b>'))
  expect(await user.violations()).toEqual([])

  await user.main.getByRole('link', { name: '<b>Billing</b>' }).click()
  await user.press('Send test event')
  await user.see('The connection was refused.', user.row('Failed'))
  await user.see('Every attempt since')
  expect(await user.violations()).toEqual([])

  const receiver = await startReceiver(port, secret)
  await user.press('webhook.test')
  await user.button('Redeliver', user.dialog).click()
  await user.see('The receiver answered 204.', user.dialog)
  expect(await user.dialog.getByRole('listitem').count()).toBe(2)
  expect(receiver.stdout()).toContain('webhook.test')
  expect(await user.violations()).toEqual([])
  await user.press('Close')

  await user.act('<b>Billing</b>', 'Rotate secret')
  await user.submit('Rotate secret', { 'The old secret also signs': 'No longer' })
  expect(await user.code('Webhook secret')).not.toBe(secret)
  await user.press('Done')
  await user.act('webhook.test', 'Redeliver')
  await user.see('The receiver answered 400.', user.row('Failed'))

  await user.act('<b>Billing</b>', 'Delete')
  await user.submit('Delete webhook')
  await user.see('No webhooks yet')
})

test('a Slack webhook shows no secret, hides its URL once saved, and links its message to the dashboard', async () => {
  const project = await createProject(site, api, 'chat')
  const slack = await startSlack()
  onTestFinished(slack.close)
  const user = await site.visitor(token)
  await user.open(`${project.path}/webhooks`)
  await user.press('New webhook')
  await user.dialog.getByLabel('URL', { exact: true }).fill('https://hooks.slack.com/services/')
  await user.dialog.getByRole('radio', { name: /^Slack message/, checked: true }).waitFor()
  expect(await user.dialog.getByRole('checkbox', { name: /^key\./, checked: true }).count()).toBe(0)
  expect(await user.violations()).toEqual([])
  const path = '/services/T000/B000/the-channels-token'
  await user.submit('Create webhook', {
    URL: `http://127.0.0.1:${slack.port}${path}`,
    Description: '#alerts',
  })
  await user.see(`Slack · http://127.0.0.1:${slack.port}/…`)

  await user.act('#alerts', 'Edit')
  await user.submit('Save', { Description: '#on-call' })
  await user.main.getByRole('link', { name: '#on-call' }).click()
  await user.press('Send test event')
  await user.see('The receiver answered 200.', user.row('Delivered'))
  expect(slack.calls.map((call) => call.path)).toEqual([path])
  expect(slack.calls[0].body).toContain(`<${user.page.url()}|Open in Apikee>`)
  expect(site.server.output() + (await user.page.content())).not.toContain('the-channels-token')
})

test("a running platform's key and quota events reach the receiver of the manual", async () => {
  const { projectEnv, templateId, addClient, check } = await createProject(site, api, 'maps')
  const port = await freePort()
  const response = await fetch(`${site.server.url}/api/v1/webhook?project_env=${projectEnv}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ url: `http://127.0.0.1:${port}/` }),
  })
  const { secret } = await response.json()
  const receiver = await startReceiver(port, secret)

  const { key } = await addClient('acme', { templateId })
  await check(key, {}, 6)
  const lines = () => receiver.stdout().trim().split('\n')
  await receiver.until(() => lines().length >= 3)
  expect(lines().sort()).toEqual(['key.created acme', 'quota.exhausted acme', 'quota.warning acme'])
  expect(site.server.output()).not.toContain(secret)
})
