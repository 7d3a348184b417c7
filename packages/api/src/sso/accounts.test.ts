import { createConnectLink, createPasswordResetLink, createSetupLink, listUnconnected } from '@apikee/core'
import { afterAll, afterEach, expect, test } from 'vitest'
import { TEST_PASSWORD, testAccounts, tokenOf } from '../../../core/src/testing/accounts.ts'
import { startFakeProvider } from '../../../core/src/testing/provider.ts'
import { startTestServer } from '../testing/index.ts'
import { reasonOn, ssoBrowser } from '../testing/sso.ts'

const provider = await startFakeProvider()
const server = await startTestServer({ settings: { sso: provider.settings } })
const { platform } = server
afterAll(() => Promise.all([server.close(), provider.close()]))
afterEach(() => void Object.assign(platform.settings, { passwords: true, openSignUp: false }))

const accounts = testAccounts(server)
const setUpToken = tokenOf(await createSetupLink(platform))
const owner = await accounts.setUp()
const SIGN_IN = { kind: 'signIn' }
const CONNECT = { kind: 'connect', currentPassword: TEST_PASSWORD }
const browser = (token?: string) => ssoBrowser(server, provider, token)
const person = (sub: string, email = `${sub}@work.example`) => ({ sub, email, email_verified: true })
const invite = async (email: string) => ({
  kind: 'invitation',
  token: tokenOf((await owner.run('invitation.create', { email })).link),
})
const linkFor = async (email: string) => ({
  kind: 'link',
  token: tokenOf(await createConnectLink(platform, email)),
})
const audited = async (actor: string) =>
  (await owner.run('audit.list', { action: 'sso', actor })).data.map(
    ({ action, details }) => `${action} ${details.subject}`,
  )

/** The account that the person gets into, or else the reason. */
async function signIn(claims: object) {
  const visitor = browser()
  return reasonOn(await visitor.visit(SIGN_IN, claims)) ?? visitor.whoAmI()
}

test('a stranger gets nothing, not even with the address of an account or of an invitation', async () => {
  await invite('invited@work.example')
  expect(await signIn(person('invited'))).toBe('no_account')
  expect(await signIn(person('stranger', owner.email))).toBe('address_taken')
  expect(await signIn({ ...person('stranger', owner.email), email_verified: false })).toBe('no_account')
  const begin = (purpose: object) => expect(browser().call('sso.begin', purpose)).rejects
  await begin({ kind: 'signUp' }).toThrow('by invitation only')
  await begin({ kind: 'setUp', token: setUpToken }).toThrow('already set up')
  await begin({ kind: 'invitation' }).toThrow('This invitation was used')
  await begin({ kind: 'link', token: tokenOf(await createPasswordResetLink(platform, owner.email)) }).toThrow(
    'wrong',
  )
  await begin(CONNECT).toThrow('Sign in again')
  expect((await platform.pool`select from users`).length).toBe(1)
})

test('an invitation makes the invited account, which follows its subject and not its address', async () => {
  const [visitor, late] = [browser(), browser()]
  const invitation = await invite('sam@example.com')
  const lateQuery = await late.leave(invitation, person('late'))
  expect(await visitor.visit(invitation, { ...person('sam'), name: 'Sam' })).toBe('/')
  expect(await visitor.call('account.get')).toMatchObject({
    user: { name: 'Sam', email: 'sam@example.com' },
    hasPassword: false,
    teams: [{ id: owner.teamId, role: 'member' }],
  })
  expect(reasonOn(await late.comeBack(lateQuery))).toBe('dead_link')

  expect(await signIn(person('sam', owner.email))).toBe('sam@example.com')
  expect((await visitor.call('sso.get')).identity).toMatchObject({ subject: 'sam', email: owner.email })
  expect(await signIn(person('successor', 'sam@work.example'))).toBe('no_account')
  await expect(visitor.call('sso.disconnect')).rejects.toThrow('only way in')

  const { id } = await owner.run('team.create', { name: 'Second' })
  const inviteToSecond = async (email: string) =>
    tokenOf((await accounts.withSession(owner.token, id)('invitation.create', { email })).link)
  const [own, others] = [await inviteToSecond('sam@example.com'), await inviteToSecond('kim@example.com')]
  const open = (token: string, claims: object) => browser().visit({ kind: 'invitation', token }, claims)
  expect(await open(own, person('impostor'))).toBe(`/invite?sso=address_taken#${own}`)
  expect(reasonOn(await open(others, person('sam')))).toBe('other_invitee')
  expect(reasonOn(await open(others, person('kim', owner.email)))).toBe('address_taken')
  expect(await open(own, person('sam'))).toBe(`/invite#${own}`)

  await visitor.call('account.delete')
  expect(await signIn(person('sam'))).toBe('no_account')
})

test('open sign-up gives a team of their own to those who ask, within the allowed domains', async () => {
  platform.settings.openSignUp = true
  const visitor = browser()
  const signUp = (claims: object) => visitor.visit({ kind: 'signUp', teamName: 'Own' }, claims)
  expect(await signIn(person('new'))).toBe('no_account')
  expect(await signUp(person('new', owner.email))).toBe('/sign-up?sso=address_taken')
  expect(reasonOn(await signUp({ ...person('new'), email_verified: false }))).toBe('unverified_address')
  provider.settings.allowedDomains = ['work.example']
  expect(reasonOn(await signUp(person('new', 'new@home.example')))).toBe('other_domain')
  expect(reasonOn(await visitor.visit(await invite('a@work.example'), person('a', 'a@home.example')))).toBe(
    'other_domain',
  )
  expect(await signUp(person('new'))).toBe('/')
  provider.settings.allowedDomains = []
  expect((await visitor.call('account.get')).teams).toMatchObject([{ name: 'Own', role: 'owner' }])
})

test('a user connects and disconnects with their password, in one session, and both are audited', async () => {
  const user = await accounts.invite(owner.run)
  const visitor = browser(user.token)
  await expect(visitor.call('sso.begin', { ...CONNECT, currentPassword: 'wrong' })).rejects.toThrow(
    'is wrong',
  )
  const query = await visitor.leave(CONNECT, person('lee'))
  visitor.cookies.set('apikee_session', owner.token)
  expect(await visitor.comeBack(query)).toBe('/sign-in?sso=signed_out')
  visitor.cookies.set('apikee_session', user.token)

  expect(await visitor.visit(CONNECT, person('lee'))).toBe('/settings/account')
  expect(await browser(owner.token).visit(CONNECT, person('lee'))).toBe(
    '/settings/account?sso=identity_taken',
  )
  const elsewhere = browser()
  await elsewhere.visit(SIGN_IN, person('lee'))
  expect(await elsewhere.whoAmI()).toBe(user.email)

  await expect(visitor.call('sso.disconnect')).rejects.toThrow('currentPassword')
  await visitor.call('sso.disconnect', { currentPassword: TEST_PASSWORD })
  expect([await visitor.whoAmI(), await elsewhere.whoAmI(), await signIn(person('lee'))]).toEqual([
    user.email,
    undefined,
    'no_account',
  ])
  expect((await audited(user.email)).sort()).toEqual(['sso.connect lee', 'sso.disconnect lee'])
})

test("each of the operator's links leaves one way in, also after the issuer has changed", async () => {
  const user = await accounts.invite(owner.run)
  await browser(user.token).visit(CONNECT, person('max'))
  expect(await listUnconnected(platform)).not.toContain(user.email)
  await platform.pool`update sso_identities set issuer = 'https://former.example' where subject = 'max'`
  expect(await signIn(person('max'))).toBe('no_account')
  expect(await listUnconnected(platform)).toContain(user.email)

  const [first, second] = [browser(), browser()]
  const link = await linkFor(user.email)
  const queries = [await first.leave(link, person('max2')), await second.leave(link, person('max2'))]
  const pages = await Promise.all([first.comeBack(queries[0]), second.comeBack(queries[1])])
  expect(pages.map(reasonOn).sort()).toEqual(['dead_link', null])
  expect([await signIn(person('max2')), await browser(user.token).whoAmI()]).toEqual([user.email, undefined])
  await expect(first.call('account.signIn', { email: user.email, password: TEST_PASSWORD })).rejects.toThrow(
    'Wrong',
  )

  const token = tokenOf(await createPasswordResetLink(platform, user.email))
  await first.call('account.resetPassword', { token, password: TEST_PASSWORD })
  expect(await signIn(person('max2'))).toBe('no_account')
})

test('with passwords off, no password and no session that began with one works, and server keys do', async () => {
  const { rest } = await server.createTeam()
  const [resetLink, invitation] = [
    await createPasswordResetLink(platform, owner.email),
    await invite('z@example.com'),
  ]
  const user = await accounts.invite(owner.run)
  await browser(user.token).visit(CONNECT, person('eve'))
  Object.assign(platform.settings, { passwords: false, openSignUp: true })

  const visitor = browser()
  await visitor.visit(SIGN_IN, person('eve'))
  expect([await browser(user.token).whoAmI(), await visitor.whoAmI()]).toEqual([undefined, user.email])
  expect((await visitor.call('account.get')).hasPassword).toBe(false)
  expect((await visitor.call('session.list')).data).toMatchObject([{ method: 'sso' }])
  const account = { name: 'Z', email: user.email, password: TEST_PASSWORD, teamName: 'Z' }
  const calls = {
    'account.signIn': { email: user.email, password: TEST_PASSWORD },
    'account.signUp': account,
    'account.setUp': { ...account, token: setUpToken },
    'account.resetPassword': { token: tokenOf(resetLink), password: TEST_PASSWORD },
    'account.changePassword': { currentPassword: TEST_PASSWORD, newPassword: TEST_PASSWORD },
    'invitation.accept': { token: invitation.token, name: 'Z', password: TEST_PASSWORD },
    'sso.disconnect': { currentPassword: TEST_PASSWORD },
  }
  for (const [name, input] of Object.entries(calls)) {
    await expect(visitor.call(name, input), name).rejects.toThrow('Passwords are turned off')
  }
  await expect(createPasswordResetLink(platform, owner.email)).rejects.toThrow('connect-sso')
  expect((await rest('GET', '/project')).status).toBe(200)
})
