import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, waitForPort } from '../support/ports.ts'
import { makeTempFolder, ROOT, runProcess, startApp, startProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { OWNER, PASSWORD, startSite } from './site.ts'

async function freshSite(env = {}) {
  const site = await startSite(env)
  onTestFinished(site.close)
  return site
}

/** Runs the guide's code exactly as it is shown. */
async function runSnippet(source: string, settings: string) {
  const folder = makeTempFolder()
  symlinkSync(join(ROOT, 'apps/examples/node_modules'), join(folder.path, 'node_modules'))
  writeFileSync(join(folder.path, 'server.mjs'), source)
  const app = await startApp(join(folder.path, 'server.mjs'), { env: parseEnv(settings) })
  onTestFinished(() => app.stop().then(folder.remove))
  return app
}

/** Pastes the commands in a clone whose `pack` makes an empty SDK, so that nothing is built or downloaded. */
async function installedBy(commands: string): Promise<string[]> {
  const folder = makeTempFolder()
  onTestFinished(folder.remove)
  const clone = join(folder.path, 'my clone')
  mkdirSync(join(clone, 'artifacts'), { recursive: true })
  const scripts = { pack: 'npm pack --pack-destination artifacts' }
  writeFileSync(
    join(clone, 'package.json'),
    JSON.stringify({ name: '@apikee/client', version: '1.0.0', scripts }),
  )
  const env = { HOME: folder.path, npm_config_offline: 'true', npm_config_audit: 'false' }
  await runProcess('sh', ['-c', commands], { cwd: clone, env })
  return readdirSync(join(folder.path, 'my-api/node_modules/@apikee'))
}

test('a newcomer goes from the set-up link to a guarded request, then revokes a key and sees the refusal', {
  timeout: 300_000,
}, async () => {
  const site = await freshSite()
  const user = await site.visitor(undefined, { permissions: ['clipboard-read', 'clipboard-write'] })
  await user.open('/')
  await user.see('Open the set-up link')
  await user.open(site.server.setupLink as string)
  await user.fill({ 'Your name': 'Owner', Email: OWNER.email, Password: 'short', 'Team name': 'Shop team' })
  await user.press('Create account')
  expect(await user.errorAt('Password')).toBe('Must have at least 12 characters.')
  expect(await user.violations()).toEqual([])
  await user.fill({ Password: PASSWORD })
  await user.press('Create account')

  await user.heading('Get started')
  await user.fill({ 'Project name': 'Café Orders' })
  await user.press('Create project')
  await user.see('cafe-orders-production')
  await user.press('Create server key')
  await user.code('.env')
  await user.page.reload()
  await user.see('You made one earlier')
  await user.see('Issue a client key', user.main.locator('[aria-current="step"]'))
  await user.press('Create another server key')
  await user.code('.env')
  await user.press('Issue key')
  await user.see('Waiting for the first request')
  expect(await user.violations()).toEqual([])

  const settings = await user.code('.env')
  expect(settings).toMatch(/^APIKEE_SERVER_KEY=sk_live_\S+\nAPIKEE_PROJECT_ENV=cafe-orders-production$/)
  expect(await user.code('server.mjs')).not.toContain('sk_live_')
  const curl = await user.code('Call it')
  let url = ''
  for (const Framework of ['node:http', 'Hono', 'Fastify', 'Express']) {
    await user.fill({ Framework })
    const app = await runSnippet(await user.code('server.mjs'), settings)
    url = `${app.url}/hello`
    const answer = await runProcess('sh', ['-c', curl.replace(':4000/', `:${app.port}/`)])
    expect(JSON.parse(answer), Framework).toEqual({ hello: 'My first client' })
    expect((await fetch(url)).status, Framework).toBe(401)
  }
  await user.see('Your first request arrived')
  await user.fill({ Framework: 'node:http' })
  expect(await installedBy(await user.code('Install'))).toEqual(['client'])
  await user.page.reload()
  await user.see('Your API is connected')
  expect(await user.main.locator('[aria-current="step"]').count()).toBe(0)

  await user.go('Keys')
  await user.heading('Keys')
  await user.press('Issue key')
  await user.button('My first client', user.dialog).click()
  await user.submit('Issue key', { Name: 'Second', Scopes: 'read, write', Expires: 'In 30 days' })
  await user.press('Copy Key')
  await user.see('Copied')
  const key = await user.page.evaluate(() => navigator.clipboard.readText())
  expect(key).toBe(await user.code('Key'))
  await user.press('Done')
  await user.see('read, write', user.row('Second'))
  expect(await user.page.content()).not.toContain(key)

  const call = () => fetch(url, { headers: { 'x-api-key': key, 'user-agent': 'second-key-test' } })
  expect((await call()).status).toBe(200)
  await user.go('Logs')
  await user.row('/hello').first().getByRole('button').click()
  await user.see('second-key-test', user.dialog)
  await user.see(key.slice(-4), user.dialog)
  await user.press('Close')

  await user.go('Keys')
  await user.act('Second', 'Revoke')
  await user.see('refused from now on. This cannot be undone', user.dialog)
  await user.submit('Revoke key')
  await user.see('Revoked', user.row('Second'))
  expect(await (await call()).json()).toMatchObject({ reason: 'REVOKED' })
  await user.go('Logs')
  await user.see('401 Revoked', user.row('/hello').first())
})

test('forms submit as localhost, as 127.0.0.1 and behind a TLS proxy', async () => {
  const site = await freshSite()
  await site.setUp()
  const [folder, port] = [makeTempFolder(), await freePort()]
  const options = 'admin off\nskip_install_trust\nauto_https disable_redirects'
  const proxy = `bind 127.0.0.1\ntls internal\nreverse_proxy 127.0.0.1:${site.server.port}`
  writeFileSync(
    join(folder.path, 'Caddyfile'),
    `{\n${options}\n}\nhttps://localhost:${port} {\n${proxy}\n}\n`,
  )
  const env = { HOME: folder.path, XDG_DATA_HOME: folder.path, XDG_CONFIG_HOME: folder.path }
  const caddy = startProcess(findProgram('caddy'), ['run'], { cwd: folder.path, env })
  onTestFinished(() => caddy.stop().then(folder.remove))
  await caddy.until(() => caddy.output().includes('certificate obtained successfully'))
  await waitForPort(port)

  const origins = [`http://localhost:${site.server.port}`, site.server.url, `https://localhost:${port}`]
  for (const [index, baseURL] of origins.entries()) {
    const user = await site.visitor(undefined, { baseURL, ignoreHTTPSErrors: true })
    await user.open('/settings/projects')
    await user.fill({ Email: OWNER.email, Password: PASSWORD })
    await user.press('Sign in')
    await user.press('New project')
    await user.submit('Create project', { 'Project name': `Origin ${index}` })
    await user.see(`origin-${index}-production`)
    expect(user.page.url()).toBe(`${baseURL}/settings/projects`)
    expect(await user.page.context().cookies()).toMatchObject([
      { httpOnly: true, secure: baseURL.startsWith('https') },
    ])
  }
})

test('anyone can create an account where sign-up is open, and signing in never leads off the site', async () => {
  const site = await freshSite({ APIKEE_OPEN_SIGN_UP: 'true' })
  await site.setUp()
  const user = await site.visitor()
  await user.open('/sign-in')
  await user.page.getByRole('link', { name: 'Create an account' }).click()
  await user.fill({ 'Your name': 'New', Email: 'new@example.com', Password: PASSWORD, 'Team name': 'Own' })
  await user.press('Create account')
  await user.pick('Account: New, Own', 'Sign out')
  await user.heading('Sign in')

  await user.open(`/sign-in?next=//localhost:${site.server.port}/audit`)
  await user.fill({ Email: 'new@example.com', Password: 'not the password' })
  await user.press('Sign in')
  await user.see('Wrong email or password.')
  expect(await user.violations()).toEqual([])
  await user.fill({ Password: PASSWORD })
  await user.press('Sign in')
  await user.heading('Page not found')
  expect(new URL(user.page.url()).origin).toBe(site.server.url)
})
