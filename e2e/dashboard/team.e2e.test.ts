import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { type Api, PASSWORD, type Site, startSite } from './site.ts'

const ENVIRONMENT_PAGES = ['Overview', 'Clients', 'Keys', 'Templates', 'Usage', 'Endpoints', 'Logs']
const SHARED_PAGES = [...ENVIRONMENT_PAGES, 'Portal', 'Projects', 'Members', 'Team']
const ALL_PAGES = [...SHARED_PAGES, 'Signing secrets', 'Server keys', 'Audit log', 'Get started']

let site: Site
let api: Api
let token: string
let project: Awaited<ReturnType<typeof createProject>>
let clientPath: string

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  api = site.apiAs(token)
  project = await createProject(site, api, 'shop')
  const name = 'A client with a very long name that no narrow screen could ever fit on one line'
  const { id, key } = await project.addClient(name, {
    templateId: project.templateId,
    metadata: { plan: 'pro' },
  })
  await project.check(key, {}, 6)
  clientPath = `${project.path}/clients/${id}`
})
afterAll(() => site?.close())

test('projects and environments are created, edited and, once their name is typed, deleted', async () => {
  const user = await site.visitor(token)
  await user.open('/settings/projects')
  await user.press('New project')
  await user.submit('Create project', { 'Project name': 'Shop' })
  await user.see('already has', user.dialog)
  await user.submit('Create project', { 'Project name': 'Maps' })
  await user.act('Maps', 'Add environment')
  await user.submit('Create environment', { Name: 'test', 'Time zone': 'Europe/Paris' })
  await user.act('maps-test', 'Edit')
  await user.submit('Save', { 'Per hour': '500' })
  await user.see('500 per hour', user.row('Europe/Paris'))

  await user.act('maps-test', 'Edit')
  await user.fill({ Name: 'qa' })
  await user.see('maps-test keeps working', user.dialog)
  await user.submit('Save')
  await user.see('Not used since', user.row('Formerly maps-test'))
  await api.validation.batch.mutate({ projectEnv: 'maps-test' })
  await user.open('/settings/projects')
  await user.see('Still in use', user.row('maps-qa'))
  await user.act('Maps', 'Add environment')
  await user.fill({ Name: 'test' })
  await user.see('Apps that still call maps-qa by the name maps-test', user.dialog)
  await user.press('Cancel')

  await user.act('Maps', 'Delete')
  await user.submit('Delete project', { 'Type “maps” to confirm': 'shop' })
  expect(await user.errorAt('Type “maps” to confirm')).toContain('does not match')
  await user.submit('Delete project', { 'Type “maps” to confirm': 'maps' })
  await user.rowCount(2)
  await user.open('/env/maps-qa')
  await user.heading('Environment not found')
})

test('a server key works until it is revoked, and the audit log tells both', async () => {
  const user = await site.visitor(token)
  await user.open('/settings/server-keys')
  await user.press('New server key')
  await user.dialog.getByRole('radio', { name: /^Read/ }).check()
  await user.submit('Create server key', { Name: 'Reports' })
  const headers = { 'x-api-key': await user.code('Server key') }
  const status = async () => (await fetch(`${site.server.url}/api/v1/client`, { headers })).status
  await user.press('Done')
  expect(await status()).toBe(200)
  await user.act('Reports', 'Revoke')
  await user.submit('Revoke server key')
  await user.see('Revoked', user.row('Reports'))
  expect(await status()).toBe(401)

  await user.go('Audit log')
  await user.fill({ Subject: 'Server keys' })
  await user.rowCount(3)
  await user.button('Server key revoked').click()
  await user.see('owner@example.com', user.dialog)
})

test('an invited member joins, is given another role and is removed', async () => {
  const owner = await site.visitor(token)
  await owner.open('/settings/members')
  await owner.press('Invite member')
  await owner.submit('Create invitation', { Email: 'guest@example.com' })
  const link = await owner.code('Invitation link')

  const guest = await site.visitor()
  await guest.open(link)
  await guest.heading('Join Shop team')
  expect(await guest.violations()).toEqual([])
  await guest.fill({ 'Your name': 'Guest', Password: PASSWORD })
  await guest.press('Join team')
  await guest.heading('Overview')

  await owner.page.reload()
  await owner.act('Guest', 'Change role')
  await owner.dialog.getByRole('radio', { name: /^Admin/ }).check()
  await owner.submit('Change role')
  await owner.see('admin', owner.row('Guest'))
  await owner.act('Guest', 'Remove')
  await owner.submit('Remove member')
  await owner.see('Member removed')
  await guest.open('/')
  await guest.see('You are not in a team')
})

test('a user changes their profile and password, resets it by link, and starts and deletes a team', async () => {
  const user = await site.visitor(await site.join(api, 'user@example.com', 'member'))
  await user.open('/settings/account')
  await user.fill({ Name: 'Renamed' })
  await user.press('Save profile')
  await user.fill({ 'Current password': 'not the password', 'New password': `new ${PASSWORD}` })
  await user.press('Change password')
  expect(await user.errorAt('Current password')).toMatch(/wrong/)
  await user.fill({ 'Current password': PASSWORD })
  await user.press('Change password')
  await user.see('Password changed')

  const elsewhere = await site.visitor()
  const { stdout } = await site.server.cli(['user', 'reset-password', 'user@example.com'])
  await elsewhere.open(/http\S+/.exec(stdout)?.[0] as string)
  await elsewhere.fill({ 'New password': PASSWORD })
  await elsewhere.press('Set password')
  await elsewhere.heading('Overview')
  await user.page.reload()
  await user.heading('Sign in')

  await elsewhere.pick('Account: Renamed, Shop team', 'New team')
  await elsewhere.submit('Create team', { Name: 'Side' })
  await elsewhere.heading('Get started')
  await elsewhere.go('Team')
  await elsewhere.press('Delete team')
  await elsewhere.submit('Delete team', { 'Type “Side” to confirm': 'Side' })
  await elsewhere.button('Account: Renamed, Shop team').waitFor()
})

test('a viewer sees no control that they cannot use', async () => {
  const viewer = await site.visitor(await site.join(api, 'viewer@example.com', 'viewer'))
  const controls = viewer.main.getByRole('button', {
    name: /^(New |Issue|Edit|Invite|Rotate|Rename|Delete|Actions)/,
  })
  await viewer.open(clientPath)
  expect(await controls.count()).toBe(0)
  for (const name of SHARED_PAGES) {
    await viewer.go(name)
    await viewer.heading(name)
    await viewer.settled()
    expect(await controls.count(), name).toBe(0)
  }
  const links = await viewer.page.getByRole('navigation', { name: 'Main' }).innerText()
  expect(links).not.toMatch(/Signing secrets|Server keys|Audit log|Get started/)
  await viewer.open('/settings/server-keys')
  await viewer.heading('No access')
})

test('a page shows that it is loading, says when the platform is away, and recovers', async () => {
  const user = await site.visitor(token)
  await user.open(`${project.path}/templates`)
  // As when the server is down, neither calls nor scripts arrive. A lost font or icon would only be logged.
  const needed = ({ pathname }: URL) => !/\.(svg|woff2)$/.test(pathname)
  let drop = () => {}
  const dropped = new Promise<void>((resolve) => (drop = resolve))
  await user.page.route(needed, (route) => dropped.then(() => route.abort('connectionrefused')))
  await user.go('Clients')
  await user.main.getByRole('progressbar', { name: 'Loading' }).waitFor()
  drop()
  await user.see(/The platform did not answer.*keeps trying/)
  await user.page.unroute(needed)
  await user.rowCount(1)
})

test('menus and dialogs work by keyboard and give focus back', async () => {
  const user = await site.visitor(token)
  const { keyboard } = user.page
  const focused = (locator) => locator.and(user.page.locator(':focus')).waitFor()
  await user.open(`${project.path}/keys`)
  await keyboard.press('/')
  await focused(user.main.getByRole('searchbox'))

  await user.button('Actions for Main').press('Enter')
  await focused(user.page.getByRole('menuitem', { name: 'Edit name or expiry' }))
  await keyboard.press('Enter')
  await focused(user.field('Name'))
  await keyboard.press('Escape')
  await focused(user.button('Actions for Main'))

  await user.pick(/^Account/, 'Dark theme')
  await user.page.locator('html[data-theme="dark"]').waitFor()
  await user.open(project.path)
  expect(await user.page.locator('html').getAttribute('data-theme')).toBe('dark')
})

test.for([
  { colorScheme: 'light', width: 1360 },
  { colorScheme: 'dark', width: 375 },
])(
  'axe finds nothing serious and no page scrolls sideways: $colorScheme, $width px',
  { timeout: 300_000 },
  async ({ colorScheme, width }) => {
    const user = await site.visitor(token, { colorScheme, viewport: { width, height: 800 } })
    const found: string[] = []
    async function audit(): Promise<void> {
      found.push(...(await user.violations()))
      if (await user.page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        found.push(`${user.page.url()} is too wide`)
    }

    for (const path of ['/nowhere', '/settings/account', clientPath]) {
      await user.open(path)
      await audit()
    }
    await user.press('Edit')
    await user.dialog.waitFor()
    await audit()
    await user.press('Cancel')
    await user.press('Actions for Main')
    await user.page.getByRole('menu').waitFor()
    await audit()
    await user.page.keyboard.press('Escape')
    for (const name of ALL_PAGES) {
      if (width < 1024) await user.press('Menu')
      await user.go(name)
      await user.heading(name)
      await audit()
    }
    expect(found).toEqual([])
  },
)
