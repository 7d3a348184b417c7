import { createSetupLink } from '@apikee/core'
import { afterAll, afterEach, expect, test } from 'vitest'
import { startFakeProvider } from '../../../core/src/testing/provider.ts'
import { startTestServer } from '../testing/index.ts'
import { reasonOn, ssoBrowser } from '../testing/sso.ts'

const provider = await startFakeProvider()
let elapsed = 0
const options = { settings: { sso: provider.settings }, timer: { now: () => elapsed, sleep: async () => {} } }
const server = await startTestServer(options)
const otherNode = await startTestServer({
  ...options,
  databaseUrl: server.databaseUrl,
  clock: server.clock,
  publicUrl: server.url,
})
afterAll(() => Promise.all([server.close(), otherNode.close(), provider.close()]))

const ANN = { sub: 'ann', email: 'Ann@Example.com', email_verified: true }
const SIGN_IN = { kind: 'signIn' }
const browser = () => ssoBrowser(server, provider)
const forgetDiscovery = () => (elapsed += 60_000)
const lastWarning = () => server.logLines.findLast((line) => line.includes('Single sign-on'))
await browser().visit({ kind: 'setUp', token: (await createSetupLink(server.platform)).split('#')[1] }, ANN)

afterEach(() => {
  provider.reset()
  provider.settings.allowedDomains = []
  forgetDiscovery()
  const log = [...server.logLines, ...otherNode.logLines].join('\n')
  expect(provider.secrets.filter((secret) => log.includes(secret))).toEqual([])
})

/** The reason for the refusal, or null for a session. */
async function signIn(claims: object, userInfo?: object) {
  const visitor = browser()
  const reason = reasonOn(await visitor.visit(SIGN_IN, claims, userInfo))
  expect(await visitor.whoAmI()).toBe(reason ? undefined : 'ann@example.com')
  return reason
}

test('another node finishes a sign-in, and the session lasts 12 hours', async () => {
  const visitor = browser()
  const query = await visitor.leave({ ...SIGN_IN, next: '/audit?action=key' }, ANN)
  expect(await visitor.comeBack(query, otherNode)).toBe('/audit?action=key')
  expect([...visitor.cookies.keys()]).toEqual(['apikee_session'])
  server.clock.advance(12 * 3_600_000 - 60_000)
  expect(await visitor.whoAmI()).toBe('ann@example.com')
  server.clock.advance(60_000)
  expect(await visitor.whoAmI()).toBeUndefined()
})

test('a callback counts only in the browser that began it, and a stray one does not disturb that', async () => {
  const [visitor, other] = [browser(), browser()]
  const query = await visitor.leave(SIGN_IN, ANN)
  expect(await other.comeBack(query)).toBe('/sign-in?sso=expired')
  other.cookies.set('apikee_sso', 'damaged')
  expect(await other.comeBack(query)).toBe('/sign-in?sso=expired')
  const othersQuery = await other.leave(SIGN_IN, ANN)
  expect(await visitor.comeBack(othersQuery)).toBe('/sign-in?sso=expired')
  othersQuery.set('code', query.get('code'))
  expect(reasonOn(await other.comeBack(othersQuery))).toBe('expired')
  expect([await visitor.whoAmI(), await other.whoAmI()]).toEqual([undefined, undefined])
  expect(await visitor.comeBack(query)).toBe('/')
})

test('a callback works once, even with a copy of the cookie, and for 15 minutes', async () => {
  const [visitor, copy] = [browser(), browser()]
  const query = await visitor.leave(SIGN_IN, ANN)
  copy.cookies.set('apikee_sso', visitor.cookies.get('apikee_sso'))
  const pages = await Promise.all([visitor.comeBack(query), copy.comeBack(query, otherNode)])
  expect(pages.map(reasonOn).sort()).toEqual(['expired', null])

  const slow = await visitor.leave(SIGN_IN, ANN)
  server.clock.advance(900_000)
  expect(reasonOn(await visitor.comeBack(slow))).toBe('expired')
})

test('a page of another origin cannot begin one', async () => {
  await expect(browser().call('sso.begin', SIGN_IN, { 'sec-fetch-site': 'cross-site' })).rejects.toThrow(
    'another origin',
  )
})

test.each([
  [{ nonce: 'another' }, 'nonce'],
  [{ nonce: undefined }, 'nonce'],
  [{ aud: 'another' }, 'aud'],
  [{ iss: 'https://another.example' }, 'iss'],
  [{ exp: 1 }, 'exp'],
  [{ sub: 'a\0b' }, 'subject'],
])('an ID token with %j is refused, and the log says why', async (claims, word) => {
  expect(await signIn({ ...ANN, ...claims })).toBe('invalid_answer')
  expect(JSON.parse(lastWarning()).detail).toContain(word)
})

test("a wrong signature, or another person's userinfo, is refused", async () => {
  expect(await signIn({ sub: 'ann' }, { ...ANN, sub: 'bob' })).toBe('invalid_answer')
  provider.quirks.signsWrongly = true
  expect(await signIn(ANN)).toBe('invalid_answer')
})

test.each([
  ['access_denied', 'denied'],
  ['temporarily_unavailable', 'unreachable'],
  ['<b>Call us</b>', 'misconfigured'],
])("the provider's error %s becomes a word of ours", async (error, reason) => {
  const visitor = browser()
  const state = (await visitor.leave(SIGN_IN, ANN)).get('state')
  const page = await visitor.comeBack(new URLSearchParams({ state, error, error_description: 'Call us' }))
  expect(page).toBe(`/sign-in?sso=${reason}&next=%2F`)
  expect(lastWarning()).not.toContain('Call us')
})

test('the return path stays on this site', async () => {
  const visitor = browser()
  const away = [
    'https://a.example',
    '//a.example',
    '/\\a.example',
    '/\t/a.example',
    '/.//a.example',
    '@a.example',
    '//123456789@dashboard/',
  ]
  for (const next of [...away, `/${'é'.repeat(900)}`])
    expect(await visitor.visit({ ...SIGN_IN, next }, ANN), next).toBe('/')
  expect(await visitor.visit({ ...SIGN_IN, next: '/a\r\nb?q=é' }, ANN)).toBe('/ab?q=%C3%A9')
})

test.each([
  [ANN, {}, null],
  [{ ...ANN, email_verified: 'true' }, {}, null],
  [{ email: ANN.email, xms_edov: true }, {}, null],
  [{ email: ANN.email }, ANN, null],
  [{}, ANN, null],
  [{}, {}, 'no_address'],
  [{ email: ANN.email }, {}, 'unconfirmed_address'],
  [{ email: ANN.email }, { ...ANN, email: 'ann@elsewhere.example' }, 'unconfirmed_address'],
  [{ ...ANN, email_verified: false }, ANN, 'unverified_address'],
  [{ ...ANN, email_verified: 'false' }, {}, 'unverified_address'],
  [{ ...ANN, xms_edov: false }, {}, 'unverified_address'],
  [{ ...ANN, email: 'ann@sub.example.com' }, {}, 'other_domain'],
  [{ ...ANN, email: 'ann@notexample.com' }, {}, 'other_domain'],
  [{ ...ANN, email: 'ann@example.com.example' }, {}, 'other_domain'],
  [{ ...ANN, email: 'ann@wor\u212A.example' }, {}, 'other_domain'],
  [{ ...ANN, email: 'ann@a.example@example.com' }, {}, 'no_address'],
])('with a list of domains, a known user with %j and userinfo %j: %s', async (claims, userInfo, reason) => {
  provider.settings.allowedDomains = ['work.example', 'example.com']
  expect(await signIn({ sub: 'ann', ...claims }, userInfo)).toBe(reason)
})

test('the secret goes wherever the client was registered to send it, and a wrong one is named', async () => {
  provider.quirks.takesSecretIn = 'header'
  expect(await signIn(ANN)).toBeNull()
  provider.quirks.takesSecretIn = 'neither'
  expect(await signIn(ANN)).toBe('misconfigured')
  expect(lastWarning()).toContain('APIKEE_OIDC_CLIENT_SECRET')
})

test('an issuer may end in a slash', async () => {
  provider.quirks.discovery = { issuer: `${provider.settings.issuer}/` }
  expect(await signIn(ANN)).toBeNull()
})

test.each([
  [{ issuer: 'https://login.example/{tenantid}/v2.0' }, 'calls itself'],
  [{ token_endpoint: 'http://login.example/token' }, 'token_endpoint is missing or is not https'],
  [{ jwks_uri: undefined }, 'jwks_uri is missing'],
])('a discovery document with %j is refused before anything is sent', async (discovery, detail) => {
  provider.quirks.discovery = discovery
  await expect(browser().call('sso.begin', SIGN_IN)).rejects.toThrow('not set up correctly')
  expect(lastWarning()).toContain(detail)
})

test.each(['isDown', 'isBusy'])(
  'sign-in tells of a provider that %s, and works as soon as it is back',
  async (trouble) => {
    const visitor = browser()
    const query = await visitor.leave(SIGN_IN, ANN)
    provider.quirks[trouble] = true
    expect(reasonOn(await visitor.comeBack(query))).toBe('unreachable')
    forgetDiscovery()
    await expect(visitor.call('sso.begin', SIGN_IN)).rejects.toThrow('cannot be reached')
    provider.quirks[trouble] = false
    expect(await signIn(ANN)).toBeNull()
  },
)
