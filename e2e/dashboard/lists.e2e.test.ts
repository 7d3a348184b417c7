import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT, runProcess } from '../support/processes.ts'
import { createProject } from './project.ts'
import { type Site, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

const DASHBOARD = join(ROOT, 'apps/dashboard')
const FIXTURE = join(DASHBOARD, 'tests/list')

let site: Site
let token: string

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  const vite = join(DASHBOARD, 'node_modules/vite/bin/vite.js')
  await runProcess(process.execPath, [vite, 'build'], { cwd: FIXTURE, env: { NODE_ENV: 'production' } })
})
afterAll(() => site?.close())

const table = (user: Visitor, name: string) => user.main.getByRole('table', { name, exact: true })
const box = (user: Visitor, name: string) => user.main.getByRole('checkbox', { name: `Select ${name}` })
const query = (user: Visitor) => new URL(user.page.url()).search

function expectRows(user: Visitor, name: string, firstLines: string[]): Promise<void> {
  const cells = table(user, name).locator('td.fill')
  const read = async () => (await cells.allInnerTexts()).map((text) => text.trim().split('\n')[0])
  return expect.poll(read, { timeout: 30_000 }).toEqual(firstLines)
}

const expectSelected = (user: Visitor, count: number) =>
  user.see(`${count} selected`, user.main.getByRole('status'))

async function openFixture(search = '', options = {}): Promise<Visitor> {
  const user = await site.visitor(undefined, options)
  await user.page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    return route.fulfill({ path: join(FIXTURE, 'build', pathname === '/' ? 'index.html' : pathname) })
  })
  await user.open(`/${search}`)
  return user
}

test('a whole list is sorted up, down and back, by mouse or keyboard, and its URL keeps the order', async () => {
  const api = site.apiAs(token)
  const project = await createProject(site, api, 'sorted')
  const { projectEnv } = project
  const { id: templateId } = await api.template.create.mutate({ projectEnv, name: 'Plan 10' })
  await api.template.create.mutate({ projectEnv, name: 'plan 9' })
  await project.addClient('Acme', { templateId })
  const user = await site.visitor(token)
  const sorted = (direction: string) => user.main.locator(`th[aria-sort="${direction}"]`).innerText()

  await user.open(`${project.path}/templates?sort=unknown`)
  await expectRows(user, 'Templates', ['Starter', 'Plan 10', 'plan 9'])
  await user.press('Name')
  await expectRows(user, 'Templates', ['plan 9', 'Plan 10', 'Starter'])
  expect([query(user), await sorted('ascending')]).toEqual(['?sort=name', 'Name'])
  await user.page.keyboard.press('Enter')
  await expectRows(user, 'Templates', ['Starter', 'Plan 10', 'plan 9'])
  expect([query(user), await sorted('descending')]).toEqual(['?sort=-name', 'Name'])
  await user.page.keyboard.press('Space')
  await user.main.locator('[aria-sort]').waitFor({ state: 'detached' })
  expect(query(user)).toBe('')

  await user.open(`${project.path}/templates?sort=-clients`)
  await expectRows(user, 'Templates', ['Plan 10', 'Starter', 'plan 9'])
  expect(await user.violations()).toEqual([])
})

test('two lists on a page each keep their own order', async () => {
  const api = site.apiAs(token)
  await site.join(api, 'ada@example.com', 'viewer')
  for (const email of ['bo@example.com', 'al@example.com', 'cy@example.com'])
    await api.invitation.create.mutate({ email, role: 'viewer' })
  const user = await site.visitor(token)

  await user.open('/settings/members?sort=-joined')
  await user.press('Email')
  await expectRows(user, 'Invitations', ['al@example.com', 'bo@example.com', 'cy@example.com'])
  await expectRows(user, 'Members', ['ada@example.com', 'Owner'])
  expect(query(user)).toBe('?sort=-joined&invitations=email')
})

test('a paged list leaves sorting to its query, and starts again at the first page', async () => {
  const user = await openFixture('?page=2')
  await expectRows(user, 'Trees', ['Birch', 'Dogwood'])
  await user.press('Name')
  await expectRows(user, 'Trees', ['Elm', 'Cedar', 'Alder'])
  await user.press('Next page')
  await expectRows(user, 'Trees', ['Birch', 'Dogwood'])
  expect(query(user)).toBe('?sort=name&page=2')
})

test.each(['light', 'dark'])('rows are selected and acted on by keyboard: %s', async (colorScheme) => {
  const user = await openFixture('', { colorScheme })
  const all = box(user, 'all on this page')
  expect(await user.button('Fell').isDisabled()).toBe(true)

  await box(user, 'Cedar').focus()
  for (const key of ['Space', 'Tab', 'Tab', 'Space']) await user.page.keyboard.press(key)
  await expectSelected(user, 2)
  expect(await all.evaluate((input) => input.matches(':indeterminate'))).toBe(true)
  expect(await user.violations()).toEqual([])

  await all.press('Space')
  await expectSelected(user, 3)
  expect(await box(user, 'Alder').isChecked()).toBe(true)
  await all.press('Space')
  await expectSelected(user, 0)
  await all.press('Space')
  await user.button('Spare').press('Enter')
  await expectSelected(user, 0)
  expect(await all.isChecked()).toBe(false)

  await box(user, 'Elm').press('Space')
  await box(user, 'Cedar').press('Space')
  await user.button('Fell').press('Enter')
  await user.see('Felled: Cedar, Elm')
  await expectSelected(user, 0)
})

test('a row that a page turn or a filter hides is no longer selected', async () => {
  const user = await openFixture()
  await box(user, 'all on this page').check()
  await user.press('Next page')
  await expectSelected(user, 0)
  await user.press('Previous page')
  await expectRows(user, 'Trees', ['Cedar', 'Alder', 'Elm'])
  await expectSelected(user, 0)

  await box(user, 'all on this page').check()
  await user.fill({ 'Search trees': 'l' })
  await expectSelected(user, 2)
  await user.press('Fell')
  await user.see('Felled: Alder, Elm')
})

test('a page is read from its top, and Back returns to the page and the place that were left', async () => {
  const project = await createProject(site, site.apiAs(token), 'paged')
  for (let n = 0; n < 60; n++) await project.addClient(`Client ${n}`)
  const user = await site.visitor(token, { viewport: { width: 390, height: 600 } })
  const rows = table(user, 'Clients').locator('td.fill')
  const scrolled = () => user.page.evaluate(() => Math.round(scrollY))
  const poll = (read) => expect.poll(read, { timeout: 30_000 })

  await user.open(`${project.path}/clients`)
  await user.press('Next page')
  await user.see(/^\s*2\d–/)
  await poll(async () => (await rows.first().boundingBox())?.y).toBeGreaterThan(56)

  const link = rows.last().getByRole('link')
  await link.scrollIntoViewIfNeeded()
  const [place, name] = [await scrolled(), await link.innerText()]
  expect(place).toBeGreaterThan(300)
  await link.click()
  await user.heading(name)
  await user.page.goBack()
  await poll(scrolled).toBe(place)
  expect(query(user)).toBe('?page=2')

  await user.page.goBack()
  await user.see(/^\s*1–/)
  const entries = await user.page.evaluate(() => history.length)
  await user.main.getByRole('searchbox').fill('Client 1')
  await poll(() => query(user)).toBe('?search=Client+1')
  expect(await user.page.evaluate(() => history.length)).toBe(entries)
})

test('the log knows its way back after a reload, and offers none that it does not know', async () => {
  const project = await createProject(site, site.apiAs(token), 'logged')
  const { key } = await project.addClient('Acme')
  for (let n = 0; n < 3; n++) await project.check(key, {}, 50)
  const user = await site.visitor(token)
  async function turn(button: string): Promise<string> {
    const left = user.page.url()
    await user.press(button)
    await user.page.waitForURL((url) => url.href !== left)
    await user.main.locator('[aria-busy="true"]').waitFor({ state: 'detached' })
    return query(user)
  }

  await user.open(`${project.path}/logs`)
  const second = await turn('Older')
  expect((await user.main.locator('tbody tr').first().boundingBox())?.y).toBeGreaterThan(0)
  await turn('Older')
  await user.page.reload()
  expect([await turn('Newer'), await turn('Newer')]).toEqual([second, ''])

  const colleague = await site.visitor(token)
  await colleague.open(`${project.path}/logs${second}`)
  expect(await colleague.button('Newer').isDisabled()).toBe(true)
  expect(await colleague.button('Newest').isDisabled()).toBe(false)
})
