import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { freePort } from '../support/ports.ts'
import { createProject } from './project.ts'
import { type Api, type Site, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

// Every test reaches the portal as a customer does: through a proxy that publishes /portal alone, under another name.
const PREFIX = '/developers/keys'
const PHONE = { width: 390, height: 844 }
const RETURN_URL = 'https://shop.example/account'
const LOGO =
  '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><circle cx="15" cy="5" r="4"/></svg>'

let site: Site
let api: Api
let token: string
let isDown = false
let dropsCookies = false
/** What the browser asked for outside the prefix. */
const strays: string[] = []

const proxy = createServer((incoming, outgoing) => {
  const { url = '', method, headers } = incoming
  if (!url.startsWith(PREFIX)) {
    strays.push(url)
    return outgoing.writeHead(404).end()
  }
  if (isDown && url.includes('/trpc/')) return outgoing.writeHead(502).end('<h1>Bad gateway</h1>')
  const upstream = request(site.server.url + url.replace(PREFIX, '/portal'), { method }, (answer) =>
    answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  )
  for (const [name, value] of Object.entries(headers)) if (name !== 'host') upstream.setHeader(name, value)
  if (dropsCookies) upstream.removeHeader('cookie')
  incoming.pipe(upstream.on('error', () => outgoing.destroy()))
})

beforeAll(async () => {
  const port = await freePort()
  await once(proxy.listen(port, '127.0.0.1'), 'listening')
  site = await startSite({ APIKEE_PORTAL_URL: `http://localhost:${port}${PREFIX}` })
  token = await site.setUp()
  api = site.apiAs(token)
})
afterAll(async () => {
  proxy.close().closeAllConnections()
  await site?.close()
  expect(strays).toEqual([])
})

const card = (user: Visitor, name: string) => user.main.getByRole('region', { name, exact: true })
const keyRow = (user: Visitor, key: string) =>
  user.page
    .getByRole('list', { name: 'Keys' })
    .locator('> li')
    .filter({ hasText: `…${key.slice(-4)}` })

const linkFor = async (clientId: string, more = {}) =>
  (await api.client.portalLink.mutate({ clientId, manageKeys: true, returnUrl: RETURN_URL, ...more })).url

async function enter(clientId: string, link = {}, browser = {}) {
  const user = await site.visitor(undefined, browser)
  await user.open(await linkFor(clientId, link))
  return user
}

/** Waits for the focus, since a dialog or a menu hands it on a moment after it closes. */
const focused = (user: Visitor, target) => target.and(user.page.locator(':focus')).waitFor()

async function tabTo(user: Visitor, target) {
  await target.waitFor()
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await user.page.keyboard.press('Tab')
  }
  throw new Error(`Tab never reaches ${target}`)
}

test('a customer creates, renames, rotates and revokes a key, by keyboard alone', async () => {
  const project = await createProject(site, api, 'keys')
  const { id } = await project.addClient('Acme', { keys: [{ name: 'Main', scopes: ['read', 'write'] }] })
  const user = await enter(id, { maxKeys: 2 }, { permissions: ['clipboard-read', 'clipboard-write'] })
  const { keyboard } = user.page
  expect(new URL(user.page.url()).hash).toBe('')

  const use = async (target, key = 'Enter') => {
    await tabTo(user, target)
    await keyboard.press(key)
  }
  const choose = async (key: string, item: string) => {
    await use(keyRow(user, key).getByRole('button'))
    // By arrows: letters typed within a second of the last choice would be added to that one's.
    for (let place = 0; ; place++) {
      const entry = user.page.getByRole('menuitem').nth(place)
      await focused(user, entry)
      if ((await entry.innerText()).trim() === item) break
      await keyboard.press('ArrowDown')
    }
    await keyboard.press('Enter')
    await user.dialog.locator(':focus').waitFor()
  }
  const finish = async () => {
    await use(user.button('Done'))
    await user.dialog.waitFor({ state: 'detached' })
  }

  await use(user.button('Create key'))
  await focused(user, user.field('Name'))
  await keyboard.press('Enter')
  expect(await user.errorAt('Name')).toBe('Give the key a name.')
  await keyboard.type('<b>CI</b>')
  await use(user.field('write'), 'Space')
  await use(user.button('Create key', user.dialog))
  const key = await user.code('Key')
  await use(user.button('Copy Key'))
  await expect.poll(() => user.page.evaluate(() => navigator.clipboard.readText())).toBe(key)
  await keyboard.press('Escape')
  await focused(user, user.button('Keep it open'))
  await keyboard.press('Enter')
  expect(await user.code('Key')).toBe(key)
  await finish()
  expect(await project.check(key)).toEqual(['admitted'])
  await user.see('You may have 2 keys at most')
  expect(await user.button('Create key').isDisabled()).toBe(true)
  expect(await keyRow(user, key).innerText()).toMatch(/<b>CI<\/b>.*Active.*Scopes: read\n/s)
  expect(await user.page.content()).not.toContain(key)

  await choose(key, 'Rename')
  await keyboard.press('ControlOrMeta+A')
  await keyboard.type('Builds\n')
  await user.see('Builds', keyRow(user, key))
  await focused(user, keyRow(user, key).getByRole('button'))

  await choose(key, 'Rotate')
  await use(user.button('Rotate key'))
  const successor = await user.code('Key')
  await user.see('The old key works until', user.dialog)
  await finish()
  await user.see('Replaced, still works', keyRow(user, key))
  expect([...(await project.check(key)), ...(await project.check(successor))]).toEqual([
    'admitted',
    'admitted',
  ])

  await choose(key, 'Revoke')
  await use(user.button('Revoke key'))
  await user.see('Revoked', keyRow(user, key))
  expect([...(await project.check(key)), ...(await project.check(successor))]).toEqual([
    'REVOKED',
    'admitted',
  ])
})

test('a customer whose quota is spent sees why, with limits, credits, usage and a CSV', async () => {
  const project = await createProject(site, api, 'usage')
  const { projectEnv } = project
  await api.portalBranding.update.mutate({
    projectEnv,
    name: 'Shop API',
    color: '#ffe600',
    docsUrl: 'https://shop.example/docs',
  })
  const { id: clientId, key } = await project.addClient('A'.repeat(120), {
    limits: [{ name: 'trial', limit: 6, per: 'total' }],
    keys: [
      { name: 'K'.repeat(120), limits: [{ name: 'reports', limit: 9, per: 'day', routes: ['/reports/*'] }] },
    ],
  })
  await api.credits.grant.mutate({ clientId, amount: 1000, idempotencyKey: 'one', note: 'Slow payer' })
  await project.check(key, { cost: 2 }, 7)
  const user = await enter(clientId)

  expect(await card(user, 'Limits').innerText()).toMatch(/Trial\s+Used up\s+6 of 6\s+Never resets/)
  expect(await keyRow(user, key).innerText()).toMatch(
    /Reports\s+0 of 9\s+Resets in .*9 units per day · for \/reports\/\*/s,
  )
  await user.see('994', card(user, 'Credits'))
  expect(await card(user, 'Usage').innerText()).toMatch(/Accepted\s+3\s.*Units\s+6\s.*Refused\s+4\s/s)
  expect(await user.row('GET /orders/:id').innerText()).toMatch(/\s3\s+0\s+6$/)
  expect(await card(user, 'Recent refusals').innerText()).toMatch(
    /Your limit "trial" of 6 in total was reached\.\n.*from 192\.0\.2\.7\s+4 times/s,
  )
  expect(await user.main.innerText()).not.toContain('Slow payer')
  const hrefOf = (name: string) => user.page.getByRole('link', { name }).getAttribute('href')
  expect([await hrefOf('Docs'), await hrefOf('Back to shop.example')]).toEqual([
    'https://shop.example/docs',
    RETURN_URL,
  ])

  await user.fill({ Period: 'Last 7 days' })
  const saved = async (item: string) => {
    const [file] = await Promise.all([user.page.waitForEvent('download'), user.pick('Download CSV', item)])
    return readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\r\n')
  }
  expect(await saved('By day')).toHaveLength(1 + 7)
  expect(await saved('By day and endpoint')).toContainEqual(expect.stringContaining(',GET /orders/:id,3,0,6'))

  for (const colorScheme of ['light', 'dark']) {
    for (const size of [PHONE, { width: 1280, height: 900 }]) {
      await user.page.emulateMedia({ colorScheme })
      await user.page.setViewportSize(size)
      await user.page.locator(`html[data-theme="${colorScheme}"]`).waitFor()
      expect(await user.violations({ all: true })).toEqual([])
      expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width)
    }
    await user.press('Create key')
    await user.field('Name').waitFor()
    expect(await user.violations()).toEqual([])
    await user.press('Cancel')
  }
})

test('a link that only looks offers no change, and keys come in pages', async () => {
  const project = await createProject(site, api, 'pages')
  const keys = Array.from({ length: 11 }, (_, index) => ({ name: `Key ${index}` }))
  const { id, key: oldest } = await project.addClient('Acme', { keys })
  const user = await enter(id, { manageKeys: false })
  expect(await card(user, 'API keys').getByRole('button').allInnerTexts()).toEqual(['Previous', 'Next'])
  await user.press('Next')
  await user.see('Page 2 of 2')
  await keyRow(user, oldest).waitFor()
})

test('a used link, another tab, a suspension and the end of a session are each explained', async () => {
  const project = await createProject(site, api, 'endings')
  const [acme, other] = [await project.addClient('Acme'), await project.addClient('Other')]
  const link = await linkFor(acme.id)
  const user = await site.visitor(undefined, { viewport: PHONE })
  await user.open(link)
  await user.page.goto(link)
  await user.heading('This link no longer works')
  expect(await user.violations({ all: true })).toEqual([])
  await user.press('Continue as Acme')
  await user.heading('Acme')

  const tab = await user.page.context().newPage()
  await tab.goto(await linkFor(other.id))
  await tab.getByRole('heading', { name: 'Other' }).waitFor()
  await tab.close()
  await user.press('Create key')
  await user.submit('Create key', { Name: 'Meant for Acme' })
  await user.see('opened again in another tab')
  expect((await api.key.list.query({ projectEnv: project.projectEnv })).data).toHaveLength(2)

  await api.client.update.mutate({ clientId: acme.id, status: 'suspended' })
  await user.page.goto(await linkFor(acme.id))
  await user.see('Your account is suspended')
  await user.see('On hold', keyRow(user, acme.key))
  expect(await user.violations({ all: true })).toEqual([])
  await keyRow(user, acme.key).getByRole('button').click()
  await user.page.getByRole('menu').waitFor()
  expect((await user.page.getByRole('menuitem').allInnerTexts()).join().trim()).toBe('Revoke')
  await user.page.keyboard.press('Escape')

  await api.client.endPortalSessions.mutate({ clientId: acme.id })
  await user.fill({ Period: 'Last 7 days' })
  await user.heading('You are no longer signed in')
  await user.page.reload()
  await user.see('Your session has ended')
  await user.page.getByRole('link', { name: 'Back to shop.example' }).waitFor()

  await user.page.goto(await linkFor(other.id))
  await user.pick('Account', 'Sign out')
  await user.heading('You have signed out')
  await user.page.reload()
  await user.heading('You are no longer signed in')
})

test('a browser that keeps no cookie is told so', async () => {
  const { id } = await (await createProject(site, api, 'cookies')).addClient('Acme')
  dropsCookies = true
  const user = await enter(id).finally(() => (dropsCookies = false))
  await user.see('Allow cookies for this site')
})

test("the portal's script holds nothing of the dashboard's API", async () => {
  const read = async (path: string) => (await fetch(`${site.server.url}/portal/${path}`)).text()
  const script = await read(/src="(.+?)"/.exec(await read(''))[1])
  expect(script).toContain('x-portal-session')
  expect(script).not.toContain('x-apikee-team')
})

test('a new key stays on screen when the session ends behind it', async () => {
  const project = await createProject(site, api, 'shown')
  const { id: clientId } = await project.addClient('Acme')
  const user = await site.visitor()
  await user.page.clock.install()
  await user.open(await linkFor(clientId))
  await user.press('Create key')
  await user.submit('Create key', { Name: 'CI' })
  const key = await user.code('Key')
  await keyRow(user, key).waitFor()
  await api.client.endPortalSessions.mutate({ clientId })
  await user.page.clock.fastForward('01:00')
  await user.heading('You are no longer signed in')
  expect(await user.code('Key')).toBe(key)
})

test('while the platform is down the page says so, keeps the link, and recovers by itself', async () => {
  const project = await createProject(site, api, 'outage')
  const { id, key } = await project.addClient('Acme')
  isDown = true
  const user = await enter(id).finally(() => (isDown = false))
  await user.heading('The portal cannot be reached')
  await user.heading('Acme')
  await user.settled()

  isDown = true
  await user.fill({ Period: 'Last 7 days' })
  await user.see('so this page may be out of date').finally(() => (isDown = false))
  await keyRow(user, key).waitFor()
  await user.see('Requests let in')
  expect(await user.main.innerText()).not.toContain('out of date')
})

test("an owner sets the portal's look, previews it and hands out a link", async () => {
  const project = await createProject(site, api, 'look')
  const { projectEnv } = project
  const { id } = await project.addClient('Acme')
  const owner = await site.visitor(token)
  const upload = (name: string, text: string) =>
    owner.page
      .getByLabel('Upload logo')
      .setInputFiles({ name, mimeType: 'image/png', buffer: Buffer.from(text) })

  await owner.open(project.path)
  await owner.go('Portal')
  await upload('notes.png', 'no picture')
  expect(await owner.errorAt('Upload logo')).toContain('notes.png is not an image')
  await upload('logo.png', LOGO)
  await owner.fill({ Name: 'Shop API', Colour: 'orange', 'Link to your docs': 'shop.example/docs' })
  await owner.press('Save')
  expect(await owner.errorAt('Colour')).toContain('such as #0f766e')
  await owner.fill({ Colour: ' F60 ' })
  await owner.press('Save')
  expect(await owner.errorAt('Link to your docs')).toContain('http or https')
  await owner.fill({ 'Link to your docs': '' })
  // A colleague's change to a field that this form leaves alone.
  await api.portalBranding.update.mutate({ projectEnv, docsUrl: 'https://shop.example/docs' })
  await owner.press('Save')
  await owner.see('Portal saved')
  expect(await api.portalBranding.get.query({ projectEnv })).toMatchObject({
    name: 'Shop API',
    color: '#ff6600',
    logo: expect.stringMatching(/^data:image\/png;/),
    docsUrl: 'https://shop.example/docs',
  })
  // The logo is black, so only the dark theme puts a plate behind it.
  const plates = () =>
    owner.main
      .locator('figure img')
      .evaluateAll((images) => images.map((image) => getComputedStyle(image).backgroundColor))
  await expect.poll(plates).toEqual(['rgba(0, 0, 0, 0)', 'rgb(237, 237, 241)'])
  expect(await owner.violations()).toEqual([])

  await owner.open(`${project.path}/clients/${id}`)
  const [preview] = await Promise.all([
    owner.page.context().waitForEvent('page'),
    owner.press('Preview portal'),
  ])
  await preview.getByText('This is a preview').waitFor()
  await preview.getByRole('banner').getByText('Shop API').waitFor()
  await preview.close()

  await owner.press('Get a link')
  await owner.dialog.getByLabel('Manage keys').check()
  await owner.submit('Make link', { Scopes: 'read' })
  const customer = await site.visitor()
  await customer.open(await owner.code('Link'))
  await customer.page.getByRole('banner').locator('img').waitFor()
  await customer.press('Create key')
  await customer.see('It will have the scope read.')
  await owner.press('Done')
  await owner.press('End sessions')
  await owner.submit('End sessions')
  await owner.see('Portal sessions ended')
  await customer.submit('Create key', { Name: 'Too late' })
  await customer.heading('You are no longer signed in')
})
