import { readFileSync } from 'node:fs'
import postgres from 'postgres'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

const REPORTS = { methodPath: 'POST:::/reports', path: '/reports' }

let site: Site
let api: Api
let token: string

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(() => site?.close())

const card = (user: Visitor, name: string) => user.main.getByRole('region', { name, exact: true })

/** A row of the editor of limits. */
function limit(user: Visitor, name: string) {
  const row = user.dialog.getByRole('group', { name: `${name} limit`, exact: true }).last()
  const field = (label: string) => row.getByLabel(label, { exact: true })
  return {
    field,
    press: (button: string | RegExp) => user.button(button, row).click(),
    /** Waits until the field has this error, and the focus. */
    async refuses(label: string, message: string | RegExp): Promise<void> {
      await field(label).and(row.locator('[aria-invalid="true"]:focus')).waitFor()
      await user.see(message, row)
    },
  }
}

test('limits are edited on a template, a client and a key, and each 429 names its limit', async () => {
  const project = await createProject(site, api, 'limits')
  const { templateId, projectEnv } = project
  const { id: clientId, key } = await project.addClient('Acme', { templateId })
  const user = await site.visitor(token, { timezoneId: 'Asia/Tokyo' })
  const { keyboard } = user.page

  await user.open(`${project.path}/templates`)
  await user.act('Starter', 'Edit')
  await limit(user, 'month').field('Limit').fill('1,000')
  await user.button('Add limit').press('Enter')
  await limit(user, 'minute').field('Limit').and(user.page.locator(':focus')).waitFor()
  for (const text of ['2', 'In total', 'reports', ' ', 'POST /reports, /search/*/all']) {
    await keyboard.type(text)
    await keyboard.press('Tab')
  }
  await limit(user, 'reports').press(/^Options/)
  await user.submit('Save')
  await limit(user, 'reports').refuses('Routes', '"/search/*/all" may have "*" only')
  expect(await user.violations()).toEqual([])
  await limit(user, 'reports').field('Routes').fill('POST /reports, /search/*')
  await limit(user, 'reports').field('Called').fill('my reports')
  await user.submit('Save')
  await limit(user, 'my reports').refuses('Called', 'Must be 1 to 64 letters')
  expect(await user.field('Name').getAttribute('aria-invalid')).toBe('false')
  await limit(user, 'my reports').field('Called').fill('reports')
  await user.submit('Save', { 'Monthly credits': '500' })
  await user.see('1,000 per month · reports: 2 in total · 500 credits a month', user.row('Starter'))
  expect(await api.template.get.query({ templateId })).toMatchObject({
    rateLimitMonth: 1000,
    limits: [{ name: 'reports', limit: 2, per: 'total', routes: ['POST /reports', '/search/*'] }],
  })

  expect(await project.check(key, REPORTS, 3)).toEqual(['admitted', 'admitted', 'RATE_LIMITED'])
  await user.open(`${project.path}/clients/${clientId}`)
  await user.see(/get 429\. The template's limit reports \(2 in total\) has no room, and never resets/)
  await user.press('Edit limits')
  await limit(user, 'month').press('Lift')
  await limit(user, 'reports').press('Override')
  await keyboard.type('3')
  await limit(user, 'reports').press(/^Options/)
  await limit(user, 'reports').field('When it is spent').selectOption('admit')
  await limit(user, 'reports').field('Lapses on').pressSequentially('0301')
  await user.submit('Save')
  await limit(user, 'reports').refuses('Lapses on', 'Fill in all of it')
  await limit(user, 'reports').field('Lapses on').fill('2020-03-01T08:00')
  await user.submit('Save')
  await limit(user, 'reports').refuses('Lapses on', 'Must be in the future')
  await limit(user, 'reports').field('Lapses on').fill('2099-03-01T08:00')
  const trial = { name: 'trial', limit: 90, per: 'week', until: '2099-01-01T00:00:12.345Z' }
  await api.client.update.mutate({ clientId, limits: [trial] })
  await user.submit('Save')
  await user.see('Lifted', card(user, 'Limits'))
  const limits = [
    { name: 'month', limit: null, per: 'month' },
    {
      ...{ name: 'reports', limit: 3, per: 'total', routes: ['POST /reports', '/search/*'], soft: true },
      until: '2099-03-01T08:00:00.000Z',
    },
    trial,
  ]
  expect((await api.client.get.query({ clientId })).limits).toEqual(limits)

  await api.environment.update.mutate({ projectEnv, timeZone: 'America/New_York' })
  await project.check(key, REPORTS, 3)
  await user.page.reload()
  await user.see(
    /Override.*5 \/ 3.*2 over.*template has 2 in total.*Lapses on Mar 1, 2099/s,
    card(user, 'Limits'),
  )
  await user.press('Edit')
  await user.submit('Save', { 'Billing cycle starts': '2026-01-31T09:00' })
  await user.see('From day 31 of each month, or its last day, 09:00 America/New_York')
  await user.press('Edit')
  const cycleStart = '2026-01-15T05:00:00.000Z'
  await api.client.update.mutate({ clientId, prepaid: false, cycleStart, ipWhitelist: ['192.0.2.7'] })
  await user.submit('Save', { Name: 'Acme Ltd' })
  await user.heading('Acme Ltd')
  const kept = { limits, prepaid: false, cycleStart, ipWhitelist: ['192.0.2.7'] }
  expect(await api.client.get.query({ clientId })).toMatchObject(kept)

  await user.act('Main', 'Edit limits')
  await user.press('Add limit')
  await limit(user, 'minute').field('Period').selectOption('month')
  await limit(user, 'month').field('Limit').fill('1')
  await user.submit('Save')
  await user.see('1 per month', user.row('Main'))
  expect(await project.check(key, {}, 2)).toEqual(['admitted', 'RATE_LIMITED'])
  const spent = /The key's limit month \(1 per month\) has no room\. It reopens in .*, on \w+ 15/
  await user.go('Keys')
  await user.press('Inspect a key')
  await user.submit('Inspect', { Key: key })
  await user.see(spent)
  await user.see(/1 \/ 1.*The key's/s, user.dialog.getByRole('region', { name: 'Limits' }))
  await user.open(`${project.path}/logs?outcome=RATE_LIMITED`)
  await user.see("The template's limit reports · does not reopen")
  await user.row("The key's limit month").getByRole('button').click()
  await user.see(spent, user.dialog)
})

test('a top-up whose answer is lost applies once, and a viewer reads the ledger but changes nothing', async () => {
  const project = await createProject(site, api, 'credits')
  const until = new Date(Date.now() + 2000).toISOString()
  const limits = [{ name: 'trial', limit: 900, per: 'day', until }]
  const { id: clientId, key } = await project.addClient('Acme', { limits })
  const path = `${project.path}/clients/${clientId}`
  const user = await site.visitor(token)
  await user.open(path)
  await user.press('Top up')
  await user.submit('Add credits', { Credits: '1.5', Note: 'Invoice 7' })
  expect(await user.errorAt('Credits')).toContain('whole number')
  await user.page.route('**/trpc/credits.grant*', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  })
  await user.submit('Add credits', { Credits: '1,000' })
  await user.see('The platform did not answer')
  await user.submit('Add credits', { Credits: '100' })
  await user.see('Your earlier attempt went through, with its amount')
  await user.submit('Add credits', { Credits: '1000' })
  await user.see(/Invoice 7\s+1,000 of 1,000 left/, card(user, 'Credits'))

  for (let top = 0; top < 10; top++)
    await api.credits.grant.mutate({ clientId, amount: 1, idempotencyKey: `${top}` })
  await user.press('Top up')
  await user.dialog.getByRole('radio', { name: /^Correction/ }).check()
  await user.fill({ Credits: '980' })
  await user.button('Take credits').dblclick()
  await user.see('The balance is 30')
  expect(await project.check(key, { cost: 30 }, 2)).toEqual(['admitted', 'OUT_OF_CREDITS'])
  await user.open(`${project.path}/logs`)
  await user.row('402 Out of credits').getByRole('button').click()
  await user.see('its balance did not cover the cost')

  await expect.poll(() => Date.now() > Date.parse(until), { timeout: 5000 }).toBe(true)
  const viewer = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'), {
    colorScheme: 'dark',
    viewport: { width: 390, height: 800 },
  })
  await viewer.open(path)
  await viewer.see('Requests get 402: the balance is 0')
  await viewer.see(/trial\s+Lapsed\s+Was 900 per day/, card(viewer, 'Limits'))
  await viewer.see('-980', viewer.row('Correction'))
  expect(await viewer.button(/Top up|Edit/).count()).toBe(0)
  expect(await viewer.violations()).toEqual([])
  await viewer.button('Next page', card(viewer, 'Ledger')).click()
  await viewer.see('+1,000', viewer.row('Invoice 7'))
  await viewer.see('Main', card(viewer, 'Keys'))
})

test("usage is shown and exported by the environment's days and by cycle, and unknown units are not 0", async () => {
  const project = await createProject(site, api, 'usage')
  await api.environment.update.mutate({ projectEnv: project.projectEnv, timeZone: 'Asia/Tokyo' })
  const limits = [{ name: 'included', limit: 100, per: 'total', soft: true }]
  const acme = await project.addClient('Acme', { limits })
  const old = await project.addClient('Old')
  await project.check(acme.key, { cost: 10 }, 12)
  await project.check(acme.key, { cost: 5, units: 40, path: '/settled' })
  await project.check(old.key, {}, 3)
  // As an upgrade leaves an hour whose log is gone. In Tokyo, it is the first of February.
  const sql = postgres(site.databaseUrl)
  await expect
    .poll(async () => {
      await api.usage.series.query({ projectEnv: project.projectEnv })
      const moved = await sql`update key_usage set units = 0, costed = 0, starts_at = '2026-01-31T15:00:00Z'
        where client_id = ${old.id}`
      return moved.count
    })
    .toBe(1)
  await sql.end()

  const user = await site.visitor(token, { timezoneId: 'Pacific/Honolulu' })
  const cells = (name: string) => user.row(name).locator('td').allInnerTexts()
  async function exported(): Promise<string[]> {
    const link = user.main.getByRole('link', { name: 'Export CSV' })
    const [download] = await Promise.all([user.page.waitForEvent('download'), link.press('Enter')])
    return readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n')
      .slice(1)
  }

  await user.open(`${project.path}/usage`)
  expect(await cells('Acme')).toEqual(['Acme', '13', '0', '60', '160'])
  expect(await exported()).toEqual([expect.stringMatching(/,Acme,.*-\d\dT15:00:00.000Z,13,.*,160,60,false$/)])
  expect(await user.violations()).toEqual([])
  await user.pick(/^Time range/, 'Current billing cycles')
  await user.rowCount(2)
  await user.press('Units')
  await user.see('Old', user.main.locator('tbody tr').first())
  expect(await exported()).toHaveLength(2)
  await user.pick(/^Time range/, 'Last month')
  await user.see('No client called in this period')

  await user.pick(/^Time range/, 'Choose dates…')
  await user.submit('Apply', { 'First day': '2026-02-01', 'Last day': '2026-01-01' })
  expect(await user.errorAt('Last day')).toContain('before the first')
  await user.submit('Apply', { 'Last day': '2026-02-01' })
  await user.see('Units were not recorded')
  expect(await cells('Old')).toEqual(['Old', '3', '0', '0', 'Unknown'])
  expect(await user.field('Units per day').getAttribute('aria-valuetext')).toMatch(/^Feb 1, 2026, /)

  await user.open(
    `${project.path}/logs?client=${acme.id}&endpoint=GET:::/orders/:id&outcome=success&range=1h`,
  )
  expect(await exported()).toHaveLength(13)
  await user.row('/settled').getByRole('button').click()
  await user.see('40 units · settled from an estimate of 5', user.dialog)
})
