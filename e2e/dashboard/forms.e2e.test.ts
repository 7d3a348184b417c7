import { readFileSync } from 'node:fs'
import type { BrowserContextOptions } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { type Api, OWNER, PASSWORD, type Site, startSite } from './site.ts'

const DAY = 86_400_000

let site: Site
let api: Api
let token: string

beforeAll(async () => {
  site = await startSite({ APIKEE_ALLOW_PRIVATE_WEBHOOKS: 'true' })
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

async function begin(slug: string, options: BrowserContextOptions = {}, session = token) {
  const project = await createProject(site, api, slug)
  const { id: clientId, key } = await project.addClient('Acme')
  const user = await site.visitor(session, options)
  await user.open(`${project.path}/clients/${clientId}`)
  return { project, clientId, key, user, stored: () => api.client.get.query({ clientId }) }
}

test('every form that edits sends only what was changed in it', async () => {
  const { project, key, user } = await begin('tabs')
  const { projectEnv } = project
  await project.check(key)
  await api.webhook.create.mutate({ projectEnv, url: `${site.server.url}/unused`, events: ['key.revoked'] })

  async function sent(operation: string, values: Record<string, string>, action = 'Save'): Promise<string[]> {
    const request = user.page.waitForRequest(`**/trpc/${operation}*`)
    await user.submit(action, values)
    const fields = Object.keys((await request).postDataJSON()[0])
    await user.dialog.waitFor({ state: 'detached' })
    return fields.filter((field) => !/Id$|^projectEnv$|^methodPath$/.test(field))
  }
  const edit = async (page: string, row: string | RegExp) => {
    await user.go(page)
    await user.heading(page)
    await user.pick(typeof row === 'string' ? `Actions for ${row}` : row, 'Edit')
  }

  await user.press('Edit')
  expect(await sent('client.update', { Name: 'Acme Ltd' })).toEqual(['name'])
  await user.act('Main', 'Edit name or expiry')
  expect(await sent('key.update', { Expires: 'In 7 days' })).toEqual(['expiresAt'])
  await edit('Templates', 'Starter')
  expect(await sent('template.update', { Name: 'Basic' })).toEqual(['name'])
  await edit('Endpoints', /^Actions for/)
  expect(await sent('endpoint.update', { Description: 'One order' })).toEqual(['description'])
  await edit('Webhooks', /^Actions for/)
  expect(await sent('webhook.update', { Description: 'Billing' })).toEqual(['description'])
  await edit('Projects', 'tabs')
  expect(await sent('project.update', { Description: 'Orders' })).toEqual(['description'])
  await user.act(projectEnv, 'Edit')
  expect(await sent('environment.update', { 'Per day': '5' })).toEqual(['rateLimitDay'])

  await user.open(`${project.path}/fraud/rules`)
  await user.button(/^Edit/).first().click()
  await api.fraudRules.update.mutate({ projectEnv, velocity: { mode: 'block', minPerMinute: 7 } })
  await sent('fraudRules.update', { 'Times its usual peak, at most': '2,5' }, 'Save rule')
  expect((await api.fraudRules.get.query({ projectEnv })).velocity).toMatchObject({
    mode: 'block',
    minPerMinute: 7,
    baselineFactor: 2.5,
  })

  await user.open('/settings/account')
  await api.account.update.mutate({ name: 'Renamed elsewhere' })
  await user.press('Save profile')
  await user.see('Profile saved')
  expect((await api.account.get.query()).user.name).toBe('Renamed elsewhere')
})

test("a colleague's change to a list is kept, or replaced only after a warning", async () => {
  const { clientId, user, stored } = await begin('lists')
  const theirs = (changes: object) => api.client.update.mutate({ clientId, ...changes })
  const daily = (limit: number) => ({ name: 'day', limit, per: 'day' })

  // Their change lands in the moment between this form's last read and its write.
  await user.press('Edit limits')
  await user.press('Add limit')
  await user.page.route(
    '**/trpc/client.update*',
    (route) => theirs({ limits: [daily(50)] }).then(() => route.continue()),
    { times: 1 },
  )
  await user.submit('Save', { Limit: '9' })
  await user.see('Limits saved')
  expect((await stored()).limits).toEqual([{ name: 'minute', limit: 9, per: 'minute' }, daily(50)])

  await theirs({ limits: [daily(50)] })
  await user.page.reload()
  await user.press('Edit limits')
  await theirs({ limits: [daily(60)] })
  await user.submit('Save', { Limit: '70' })
  expect(await user.errorAt('Limit')).toMatch(/Someone changed the limit "day".* now 60 per day/)
  expect((await stored()).limits).toEqual([daily(60)])
  await user.submit('Save')
  await user.see('Limits saved')
  expect((await stored()).limits).toEqual([daily(70)])

  await user.press('Edit')
  await theirs({ ipWhitelist: ['192.0.2.1'] })
  await user.submit('Save', { 'IP allow-list': '192.0.2.2' })
  expect(await user.errorAt('IP allow-list')).toMatch(/It is now 192\.0\.2\.1\./)
  await user.submit('Save', { 'IP allow-list': '192.0.2.1 192.0.2.2' })
  await user.see('Client saved')
})

test("from Honolulu, charts, logs, ranges and exports follow the environment's zone", async () => {
  const { project, key, user } = await begin('zones', { timezoneId: 'Pacific/Honolulu' })
  // Fourteen hours ahead of UTC, and so always a day ahead of Honolulu.
  const timeZone = 'Pacific/Kiritimati'
  await api.environment.update.mutate({ projectEnv: project.projectEnv, timeZone })
  const at = Date.now()
  await project.check(key, { at }, 3)
  const there = (options: object, time = at) =>
    new Date(time).toLocaleString('en-US', { ...options, timeZone })

  await user.open(
    `${project.path}?from=${new Date(at - 20 * DAY).toISOString()}&to=${new Date(at + 1).toISOString()}`,
  )
  await user.see(`Times are in ${timeZone}`)
  const chart = user.main.getByRole('slider', { name: 'Requests over time' })
  expect(await chart.getAttribute('aria-valuetext')).toMatch(
    new RegExp(`^${there({ dateStyle: 'medium' })}.*Succeeded 3`),
  )
  await user.pick(/^Time range/, 'Custom range…')
  await user.submit('Apply', { From: '2026-03-01T00:00', To: '2026-03-02T00:00' })
  await user.page.waitForURL((url) => url.searchParams.get('from') === '2026-02-28T10:00:00.000Z')

  await user.go('Logs')
  await user.see(there({ month: 'short', day: 'numeric' }), user.row('/orders').first())

  await user.go('Import & export')
  const download = user.page.waitForEvent('download')
  await user.fill({ 'A row for each': 'Day' })
  await user.press('Download usage')
  const day = new Date(at).toLocaleDateString('sv-SE', { timeZone })
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(new RegExp(`${day}.*,3,`))
})

test.for([
  { locale: 'de-DE', good: '10.000', bad: '10,000' },
  { locale: 'en-US', good: '10,000', bad: '10.000' },
  { locale: 'ar-EG', good: '١٠٬٠٠٠', bad: '10.5' },
])(
  'a browser in $locale reads $good as the page prints it, and refuses $bad',
  async ({ locale, good, bad }) => {
    const { user, stored } = await begin(locale.toLowerCase(), { locale })
    await user.press('Edit limits')
    await user.press('Add limit')
    await user.submit('Save', { Limit: bad })
    expect(await user.errorAt('Limit')).toContain(`such as ${good}`)
    await user.submit('Save', { Limit: good })
    await user.see('Limits saved')
    expect((await stored()).limits).toMatchObject([{ limit: 10_000 }])
  },
)

test('wrong input is refused in plain words, and a notice about a change is shown', async () => {
  const { user, stored } = await begin('words')
  await user.press('Edit')
  await user.submit('Save', { Metadata: '{"id":12345678901234567890}' })
  expect(await user.errorAt('Metadata')).toMatch(/keep exactly\. Put it in quotes/)
  await user.submit('Save', { Name: 'x'.repeat(201), Metadata: '{"id":"12345678901234567890"}' })
  expect(await user.errorAt('Name')).toBe('Must have at most 200 characters.')
  await user.submit('Save', { Name: 'Acme' })
  await user.see('Client saved')
  expect((await stored()).metadata).toEqual({ id: '12345678901234567890' })

  await api.client.update.mutate({ clientId: (await stored()).id, status: 'suspended' })
  await user.page.reload()
  await user.act('this client', 'Activate')
  await user.submit('Activate client')
  await user.see('This client has no template', user.page.getByRole('status').last())
})

test('a rotated key gets the same lifetime, and Escape or Back does not lose it', async () => {
  const { clientId, user } = await begin('rotation')
  const expiresAt = new Date(Date.now() + 400 * DAY).toISOString()
  await api.key.create.mutate({ clientId, name: 'Long', expiresAt })
  await user.go('Keys')
  await user.act('Long', 'Rotate')
  await user.submit('Rotate key')
  const key = await user.code('Key')
  const successor = (await api.key.list.query({ clientId })).data.find((each) => key.endsWith(each.keySuffix))
  expect((Date.parse(successor?.expiresAt as string) - Date.now()) / DAY).toBeCloseTo(400, 1)

  await user.page.keyboard.press('Escape')
  await user.see('Have you copied it?')
  expect(await user.violations()).toEqual([])
  await user.page.keyboard.press('Escape')
  await user.page.goBack()
  await user.heading('Acme')
  expect(await user.code('Key')).toBe(key)
  await user.press('Close')
  await user.press('Close anyway')
  await user.dialog.waitFor({ state: 'detached' })

  await user.press('Edit')
  await user.fill({ Name: 'Half typed' })
  await user.page.keyboard.press('Escape')
  await user.press('Keep it open')
  expect(await user.field('Name').inputValue()).toBe('Half typed')
})

test('when the session ends under an open form, signing in again brings the form back', async () => {
  const { session } = await site.apiAs().account.signIn.mutate({ email: OWNER.email, password: PASSWORD })
  const { user, stored } = await begin('ended', {}, session.token)
  await user.press('Edit')
  await user.fill({ Name: 'Typed with care' })
  await user.page.route(
    '**/trpc/client.update*',
    (route) =>
      site
        .apiAs(session.token)
        .account.signOut.mutate()
        .then(() => route.continue()),
    { times: 1 },
  )
  await user.press('Save')
  await user.see('Your session has ended')
  await user.page.keyboard.press('Escape')
  await user.field('Password').fill('not the password')
  await user.press('Sign in')
  await user.see('Wrong email or password.')
  expect(await user.violations()).toEqual([])
  await user.field('Password').fill(PASSWORD)
  await user.press('Sign in')
  await user.field('Password').waitFor({ state: 'detached' })
  await user.see('this was not saved', user.dialog)
  await user.submit('Save')
  await user.heading('Typed with care')
  expect((await stored()).name).toBe('Typed with care')
})
