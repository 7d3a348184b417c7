import { afterAll, expect, test } from 'vitest'
import { appCode } from '../../packages/core/src/testing/second-factor.ts'
import { freePort } from '../support/ports.ts'
import { startProvider } from './provider.ts'
import { PASSWORD, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

// One story, in order: a company sets Apikee up through its provider, and later turns passwords off.

const port = await freePort()
const redirectUri = `http://127.0.0.1:${port}/api/sso/callback`
const provider = await startProvider(redirectUri)
const site = await startSite({
  ...provider.env,
  PORT: String(port),
  APIKEE_OIDC_ALLOWED_DOMAINS: 'example.com',
  APIKEE_LOG_LEVEL: 'debug',
})
afterAll(() => site.close().finally(provider.close))

const SSO = 'Continue with single sign-on'
const codes: string[] = []
const hosts = new Set<string>()
const tokens = {} as Record<'owner' | 'lee' | 'kim', string>
let recoveryCodes: string[]

async function visit(token?: string): Promise<Visitor> {
  const visitor = await site.visitor(token)
  visitor.page.context().on('request', (request) => {
    const url = new URL(request.url())
    hosts.add(url.hostname)
    if (url.searchParams.has('code')) codes.push(url.searchParams.get('code'))
  })
  return visitor
}

async function logInAtProvider({ page }: Pick<Visitor, 'page'>, address: string) {
  await page.getByRole('heading', { name: 'Provider', exact: true }).waitFor()
  await page.getByLabel('Address').fill(address)
  await page.getByRole('button', { name: 'Log in' }).click()
}

async function continueAs(visitor: Visitor, address: string) {
  await visitor.press(SSO)
  await logInAtProvider(visitor, address)
}

const sessionOf = async ({ page }: Visitor) =>
  (await page.context().cookies()).find(({ name }) => name === 'apikee_session')?.value

async function accountOf(visitor: Visitor) {
  await visitor.page.getByRole('navigation', { name: 'Main' }).waitFor()
  return site.apiAs(await sessionOf(visitor)).account.get.query()
}

const invite = async (email: string) =>
  (await site.apiAs(tokens.owner).invitation.create.mutate({ email })).link
const passwordFields = ({ page }: Visitor) => page.locator('input[type=password]').count()

test('the first account and an invited one come from the provider', async () => {
  expect(site.server.output()).toContain(redirectUri)
  const owner = await visit()
  await owner.open(site.server.setupLink)
  await owner.fill({ 'Team name': 'Shop team' })
  await continueAs(owner, 'owner@example.com')
  expect(await accountOf(owner)).toMatchObject({
    user: { name: 'From the provider', email: 'owner@example.com' },
    team: { name: 'Shop team', role: 'owner' },
  })
  tokens.owner = await sessionOf(owner)

  const sam = await visit()
  await sam.open(await invite('sam@example.com'))
  await continueAs(sam, 'sam@home.example')
  await sam.see('The domain of your email address is not allowed here.')
  expect(await sam.violations()).toEqual([])
  await continueAs(sam, 's.smith@example.com')
  expect(await accountOf(sam)).toMatchObject({ user: { email: 'sam@example.com' }, team: { role: 'member' } })
})

test('a user with a password is refused until they connect, and is then still asked for their code', async () => {
  tokens.lee = await site.join(site.apiAs(tokens.owner), 'lee@example.com', 'admin')
  const lee = await visit()
  await lee.open(`http://localhost:${port}/sign-in?next=/audit`)
  await lee.page.getByRole('link', { name: site.server.url }).click()
  await lee.press(SSO)
  await lee.press('Cancel')
  await lee.see('The sign-in was cancelled')
  await continueAs(lee, 'lee@example.com')
  await lee.see('An account with that email address exists')
  await lee.fill({ Email: 'lee@example.com', Password: PASSWORD })
  await lee.press('Sign in')
  await lee.heading('Audit log')

  await lee.open('/settings/account')
  await lee.press('Connect')
  await lee.submit('Continue', { Password: PASSWORD })
  await logInAtProvider(lee, 'lee@example.com')
  await lee.see('You sign in as lee@example.com')

  const { secondFactor } = site.apiAs(tokens.lee)
  const { secret } = await secondFactor.enrol.mutate({ currentPassword: PASSWORD })
  recoveryCodes = (await secondFactor.confirm.mutate({ code: appCode(secret, Date.now()) })).recoveryCodes
  await lee.page.context().clearCookies({ name: 'apikee_session' })
  await lee.page.goto('/audit')
  await lee.press(SSO)
  await lee.heading('Enter your code')
  expect(await sessionOf(lee)).toBeUndefined()
  await lee.fill({ Code: recoveryCodes.pop() })
  await lee.press('Sign in')
  await lee.heading('Audit log')
  await lee.see('Single sign-on connected')
})

test('with passwords off, the platform starts without its provider, and the pages have no password field', async () => {
  tokens.kim = await site.join(site.apiAs(tokens.owner), 'kim@example.com', 'member')
  provider.state.isDown = true
  await site.server.restart({ APIKEE_PASSWORDS: 'false' })
  await expect
    .poll(site.server.output, { timeout: 30_000 })
    .toMatch(/connect-sso --all[\s\S]*sign-on is unavailable/)

  const kim = await visit(tokens.kim)
  await kim.page.goto('/')
  await kim.press(SSO)
  await kim.see('The sign-in provider cannot be reached.')
  expect(await passwordFields(kim)).toBe(0)
  provider.state.isDown = false
  for (const path of ['/reset-password#token', await invite('new@example.com')]) {
    await kim.open(path)
    await kim.see(/single sign-on/)
    expect(await passwordFields(kim)).toBe(0)
  }

  const { links } = JSON.parse((await site.server.cli(['user', 'connect-sso', '--all', '--json'])).stdout)
  expect(links).toMatchObject([{ email: 'kim@example.com' }])
  await kim.open(links[0].link)
  await continueAs(kim, 'kim@example.com')
  await accountOf(kim)
  await kim.open('/settings/account')
  await kim.see('It is your only way in.')
  expect([await passwordFields(kim), await kim.violations()]).toEqual([0, []])

  // A session that ends under a form is renewed in another tab.
  await kim.fill({ Name: 'Kim Typed' })
  await site.apiAs(await sessionOf(kim)).account.signOut.mutate()
  await kim.page.getByText('Save profile').dispatchEvent('click')
  const opened = kim.page.context().waitForEvent('page')
  await kim.press('Use single sign-on in a new tab')
  await (await opened).getByRole('button', { name: SSO }).click()
  await kim.page.bringToFront()
  await kim.dialog.waitFor({ state: 'detached' })
  expect(await kim.field('Name').inputValue()).toBe('Kim Typed')
})

test("the operator's link does not skip a second factor", async () => {
  const lee = await visit()
  await lee.open(
    /http\S+/.exec((await site.server.cli(['user', 'connect-sso', 'lee@example.com'])).stdout)[0],
  )
  await lee.press(SSO)
  await lee.fill({ Code: 'aaaa-aaaa-aaaa-aaaa' })
  await lee.press(SSO)
  expect(await lee.errorAt('Code')).toContain('wrong')
  await lee.fill({ Code: recoveryCodes.pop() })
  await continueAs(lee, 'lee.new@example.com')
  expect((await accountOf(lee)).user.email).toBe('lee@example.com')
})

test('doctor finds a wrong client secret', async () => {
  const said = async (env) =>
    JSON.parse((await site.server.cli(['doctor', '--json'], env)).stdout).findings.find(
      ({ check }) => check === 'sign-on',
    )
  expect(await said({})).toMatchObject({ status: 'ok' })
  expect(await said({ APIKEE_OIDC_CLIENT_SECRET: 'another secret' })).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('refused APIKEE_OIDC_CLIENT_ID or APIKEE_OIDC_CLIENT_SECRET'),
  })
})

test('no page loaded anything from elsewhere, and the log holds no code and no secret', () => {
  expect([...hosts].filter(Boolean).sort()).toEqual(['127.0.0.1', 'localhost'])
  expect(codes.length).toBeGreaterThan(5)
  const log = site.server.output()
  expect(log).toContain('/api/sso/callback')
  expect([...codes, provider.env.APIKEE_OIDC_CLIENT_SECRET].filter((secret) => log.includes(secret))).toEqual(
    [],
  )
})
