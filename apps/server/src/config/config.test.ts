import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { localUrl, readConfig } from './read.ts'

const KEY = 'a-master-key-of-thirty-two-chars'
const folder = mkdtempSync(join(tmpdir(), 'apikee-config-'))
afterAll(() => rmSync(folder, { recursive: true }))

function fileWith(bytes) {
  const path = join(mkdtempSync(join(folder, 'secret-')), 'key')
  writeFileSync(path, bytes)
  return path
}

test('with nothing set, or empty values, the server is on loopback with the embedded database', () => {
  for (const env of [{}, { PORT: '', HOST: ' ', DATABASE_URL: '', APIKEE_METRICS_TOKEN: '' }]) {
    expect(readConfig(env)).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      dataDir: join(process.cwd(), '.apikee'),
      databaseUrl: undefined,
      metricsToken: undefined,
    })
  }
})

test("variables become core's settings, and those that are unset keep core's defaults", () => {
  const { settings, publicUrl } = readConfig({
    APIKEE_PUBLIC_URL: 'https://Keys.example.com/',
    APIKEE_LOG_RETENTION_DAYS: '7\r',
    APIKEE_OPEN_SIGN_UP: 'TRUE',
    APIKEE_ALLOW_PRIVATE_WEBHOOKS: '0',
    APIKEE_TRUSTED_PROXIES: '10.0.0.0/8, ::1,',
  })
  expect(publicUrl).toBe('https://keys.example.com')
  expect(settings).toStrictEqual({
    logRetentionDays: 7,
    openSignUp: true,
    allowPrivateWebhooks: false,
    trustedProxies: ['10.0.0.0/8', '::1'],
  })
})

const SSO = {
  APIKEE_OIDC_ISSUER: 'https://Login.example.com/realms/Main/',
  APIKEE_OIDC_CLIENT_ID: 'apikee',
  APIKEE_OIDC_CLIENT_SECRET_FILE: fileWith('hunter2\n'),
}

test('single sign-on is read as a whole', () => {
  const env = { ...SSO, APIKEE_OIDC_ALLOWED_DOMAINS: 'Example.com, eu.example.com,', APIKEE_PASSWORDS: 'off' }
  const issuer = 'https://login.example.com/realms/Main'
  expect(readConfig(env).settings).toEqual({
    sso: {
      issuer,
      clientId: 'apikee',
      clientSecret: 'hunter2',
      allowedDomains: ['example.com', 'eu.example.com'],
    },
    passwords: false,
  })
  const APIKEE_OIDC_ISSUER = `${issuer}/.well-known/openid-configuration`
  expect(readConfig({ ...SSO, APIKEE_OIDC_ISSUER }).settings.sso.issuer).toBe(issuer)
})

test.each([
  [{ ...SSO, APIKEE_OIDC_CLIENT_ID: '' }, /also needs APIKEE_OIDC_CLIENT_ID\.$/],
  [
    { ...SSO, APIKEE_OIDC_CLIENT_SECRET_FILE: '', APIKEE_OIDC_CLIENT_SECRET: ' ' },
    'APIKEE_OIDC_CLIENT_SECRET',
  ],
  [{ APIKEE_OIDC_ALLOWED_DOMAINS: 'example.com' }, 'also needs APIKEE_OIDC_ISSUER'],
  [{ APIKEE_PASSWORDS: 'false' }, 'APIKEE_PASSWORDS is false, so single sign-on also needs'],
  [{ ...SSO, APIKEE_OIDC_ISSUER: 'http://127.0.0.1.example.com' }, 'plain http only on loopback'],
  [{ ...SSO, APIKEE_OIDC_ALLOWED_DOMAINS: '*.example.com' }, 'must be whole domains'],
  [{ ...SSO, APIKEE_OIDC_ALLOWED_DOMAINS: ',' }, 'must be whole domains'],
  [{ PORT: '80a' }, 'PORT must be a whole number from 0 to 65535, not "80a"'],
  [{ APIKEE_LOG_RETENTION_DAYS: '0' }, 'APIKEE_LOG_RETENTION_DAYS must be a whole number from 1'],
  [{ APIKEE_OPEN_SIGN_UP: 'maybe' }, 'true or false'],
  [{ APIKEE_TRUSTED_PROXIES: '10.0.0.0/33' }, '10.0.0.0/33'],
  [{ APIKEE_PUBLIC_URL: 'keys.example.com' }, 'an http or https URL'],
  [{ APIKEE_PUBLIC_URL: 'https://example.com/keys' }, 'without a path'],
  [{ APIKEE_MASTER_KEY: '' }, 'APIKEE_MASTER_KEY is empty'],
  [{ APIKEE_MASTER_KEY: 'short' }, 'has 5 characters and needs 32'],
  [{ APIKEE_MASTER_KEY_FILE: join(folder, 'absent') }, 'does not exist'],
  [{ APIKEE_MASTER_KEY_FILE: folder }, 'is a folder'],
  [{ APIKEE_MASTER_KEY_FILE: fileWith('\n') }, 'is empty'],
  [{ APIKEE_MASTER_KEY_FILE: fileWith(KEY), APIKEE_MASTER_KEY: KEY }, 'not both'],
  [{ APIKEE_METRICS_TOKEN: 'short' }, 'needs 16 characters'],
  [{ PORT: '-1', APIKEE_LOG_LEVEL: 'loud' }, /PORT.*\nAPIKEE_LOG_LEVEL must be one of/],
])('%j is refused with its cause', (env, message) => {
  expect(() => readConfig(env)).toThrow(message)
})

test('a malformed DATABASE_URL is refused without being quoted', () => {
  for (const DATABASE_URL of ['mysql://u:hunter2@db/x', 'postgres://u:hunter2#@db/x']) {
    expect(() => readConfig({ DATABASE_URL })).toThrow(/^DATABASE_URL must look like(?!.*hunter2)/)
  }
  const DATABASE_URL = 'postgresql://u:p@one:5432,two:5432/apikee?sslmode=require'
  expect(readConfig({ DATABASE_URL }).databaseUrl).toBe(DATABASE_URL)
})

test('a key file gives the same key however it was saved', () => {
  for (const bytes of [`${KEY}\n`, `\uFEFF${KEY}\r\n`, Buffer.from(`\uFEFF${KEY}\r\n`, 'utf16le')]) {
    expect(readConfig({ APIKEE_MASTER_KEY_FILE: fileWith(bytes) }).masterKey).toBe(KEY)
  }
  expect(readConfig({ APIKEE_MASTER_KEY: `${KEY}\n` }).masterKey).toBe(KEY)
})

test('the default public URL is one that can be opened', () => {
  expect(localUrl('0.0.0.0', 3000)).toBe('http://127.0.0.1:3000')
  expect(localUrl('::1', 80)).toBe('http://[::1]')
})

test('the portal URL may have any host and path, and nothing more', () => {
  const read = (url) => readConfig({ APIKEE_PORTAL_URL: url }).settings.portalUrl
  expect(read('https://Example.com/account/keys/')).toBe('https://example.com/account/keys')
  expect(read('https://keys.example.com')).toBe('https://keys.example.com')
  for (const url of [
    'example.com/keys',
    'ftp://example.com',
    'https://example.com/a?b',
    'https://example.com/a;b',
  ]) {
    expect(() => read(url), url).toThrow('APIKEE_PORTAL_URL must be an http or https URL')
  }
})

test('the manual lists every setting that is read', () => {
  const asked = new Set()
  readConfig(new Proxy({}, { get: (_, name) => void asked.add(name) }))
  const manual = readFileSync(new URL('../../../../docs/settings.md', import.meta.url), 'utf8')
  expect(asked.size).toBeGreaterThan(10)
  expect([...asked].filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})
