import { randomUUID } from 'node:crypto'
import { issueClientKey } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import { afterAll, describe, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'

const home = await createTestPlatform()
afterAll(() => home.close())
const { run, runWith, addClient, projectEnv, envId, stagingId } = await createTestProject(home)
const stranger = await createTestProject(home)

const acme = await addClient({
  name: 'Acme',
  tenant: 'org_2Nx8fK3pQ7vR1mZ9tB4w',
  keys: [{ name: 'Backend' }],
})
const staged = await addClient({ projectEnv: 'app-staging', name: 'Acme', keys: [{ name: 'Trial' }] })
await addClient({ name: 'Big Acme Café', keys: [{ name: 'Acme' }] })
const { rawKey: KEY, id: keyId, keySuffix, keyPrefix } = acme.keys[0]
const IMPORTED = 'old/Zq8+x7Lm2:Pw9.Kd4Tn6Rb1=='
const STRIPE_LIKE = 'sk_live_9fQ2mX7bL4tR8wZ1cV5n'
const content = `key,owner,hash\n${IMPORTED},legacy,\nplain-password,legacy,\n${STRIPE_LIKE},legacy,\n,legacy,${hashKey('known-by-hash')}`
await run('key.import', { projectEnv, file: { content } })
const serverKey = await run('credential.create', { name: 'Deploy' })

const find = (text, more = {}, as = run) => as('search.find', { text, projectEnv, ...more })
const diagnosisOf = async (text, as = run) => {
  const { diagnoses } = await find(text, {}, as)
  expect(diagnoses, text).toHaveLength(1)
  return diagnoses[0]
}
const places = (hits) => hits.map(({ name, project_env }) => `${name} ${project_env}`)

describe('by name', () => {
  test('the very name comes first, then the named environment, and each environment is searched', async () => {
    const found = await find('ACME', { projectEnv: 'app-staging' })
    expect(places(found.clients)).toEqual([
      'Acme app-staging',
      'Acme app-production',
      'Big Acme Café app-production',
    ])
    expect(places(found.keys)).toEqual(['Acme app-production', 'Trial app-staging', 'Backend app-production'])
    expect(await find('acme', { limit: 1 })).toMatchObject({
      clients: [{ id: acme.id }],
      moreClients: true,
      moreKeys: true,
      diagnoses: [],
    })
  })

  test('a tenant that looks like a key, and a key as pages show it, are no pasted keys', async () => {
    expect(await find(`"${acme.tenant}"`)).toMatchObject({ clients: [{ id: acme.id }], diagnoses: [] })
    for (const text of [`…${keySuffix}`, `${keyPrefix}…${keySuffix}`, keyId])
      expect(await find(text)).toMatchObject({ clients: [], keys: [{ id: keyId }], diagnoses: [] })
    for (const text of ['apikee_integration', randomUUID(), 'a\0\ud800%z', 'word '.repeat(4000)])
      expect(await find(text)).toMatchObject({ clients: [], keys: [], diagnoses: [] })
  })

  test('another team, and a server key of another environment, learn nothing', async () => {
    expect(await find('acme', {}, stranger.run)).toMatchObject({ clients: [], keys: [] })
    const confined = (name, input) => runWith({ envId: stagingId })(name, { ...input, projectEnv: undefined })
    expect(places((await find('acme', {}, confined)).clients)).toEqual(['Acme app-staging'])
    for (const as of [stranger.run, confined]) {
      for (const text of [
        KEY,
        KEY.slice(0, 90),
        KEY.slice(-43),
        IMPORTED,
        IMPORTED.slice(0, 20),
        serverKey.rawKey,
      ])
        expect(JSON.stringify(await find(text, {}, as))).not.toMatch(/Acme|legacy|Deploy|app-production"/)
    }
  })
})

describe('a pasted key', () => {
  const wrapped = (key, between) => key.match(/.{1,14}/g).join(between)
  const UNTIDY = {
    quotes: (key) => `"${key}",`,
    'curly quotes': (key) => `“${key}”`,
    bearer: (key) => `Bearer ${key}`,
    header: (key) => `X-API-Key:${key}\r\nAccept: */*`,
    curl: (key) =>
      `curl -X POST 'https://api.example.com/v1?a=1' \\\n  -H 'Authorization: Bearer ${key}' -d '{"a":1}'`,
    '.env': (key) => `PORT=3000\nexport API_KEY=${key} # live\nDEBUG=1`,
    json: (key) => JSON.stringify({ log: JSON.stringify({ key: `${key}\n` }) }),
    sentence: (key) => `My key is ${key}. Why is it refused?`,
    markdown: (key) => `**${key.replaceAll('_', '\\_')}**`,
    'line breaks': (key) => wrapped(key, '\r\n'),
    'quoted mail': (key) => `> key: ${wrapped(key, '\n> ')}\n> Thanks`,
    'zero-width characters': (key) => `\u200e${wrapped(key, '\u200b\u00ad')}\u2060`,
    url: (key) => `https://api.example.com/?key=${encodeURIComponent(key)}&page=2`,
    'encoded twice': (key) => encodeURIComponent(encodeURIComponent(`Bearer "${key}"`)),
    'basic auth': (key) => `Authorization: Basic ${btoa(`${key}:`)}`,
  }

  test.each(Object.entries(UNTIDY))('is found in %s, of whatever kind it is', async (_, untidy) => {
    const tidied = expect.any(String)
    expect(await diagnosisOf(untidy(KEY))).toMatchObject({
      finding: 'known',
      admitted: true,
      key: { id: keyId },
      tidied,
    })
    for (const key of [IMPORTED, 'plain-password', STRIPE_LIKE, 'known-by-hash'])
      expect(await diagnosisOf(untidy(key))).toMatchObject({ admitted: true, key: { tenant: 'legacy' } })
    expect(await diagnosisOf(untidy(serverKey.rawKey))).toMatchObject({
      finding: 'server_key',
      serverKey: { name: 'Deploy' },
    })
    expect((await run('key.inspect', { key: untidy(KEY) })).key.id).toBe(keyId)
  })

  test('says what was wrong with the text, and finds a key that the next line is stuck to', async () => {
    expect((await diagnosisOf(` ${KEY}\n`)).tidied).toBeUndefined()
    expect((await diagnosisOf(`${KEY}\u200b`)).tidied).toContain('invisible')
    expect((await diagnosisOf(`A=1KEY=${KEY}DEBUG=1`)).key.id).toBe(keyId)
  })

  test('is called cut wherever it was cut, and traced to its owner', async () => {
    const dot = KEY.indexOf('.')
    for (const length of [32, 45, 70, dot - 1, dot, dot + 1, KEY.length - 9, KEY.length - 1]) {
      expect(await diagnosisOf(`"${KEY.slice(0, length)}"`), `${length}`).toMatchObject({
        finding: 'cut',
        key: null,
        admitted: false,
        relatedKey: { id: keyId },
      })
    }
    for (const text of [KEY.slice(3), KEY.slice(dot - 40), `${KEY.slice(0, 40)}…${keySuffix}`])
      expect(await diagnosisOf(text)).toMatchObject({ finding: 'cut', relatedKey: { id: keyId } })
    for (const text of [IMPORTED.slice(0, -5), STRIPE_LIKE.slice(0, -5)])
      expect(await diagnosisOf(text)).toMatchObject({ finding: 'cut', relatedKey: { tenant: 'legacy' } })
    expect(await diagnosisOf(KEY.slice(0, 18))).toEqual(
      expect.not.objectContaining({ relatedKey: expect.anything() }),
    )
    expect(await diagnosisOf(serverKey.rawKey.slice(0, -20))).toMatchObject({
      finding: 'cut',
      serverKey: { name: 'Deploy' },
    })
    expect((await run('key.inspect', { key: `${keyPrefix}…${keySuffix}` })).finding).toBe('cut')
  })

  test('is called damaged when a character changed or went missing', async () => {
    const at = KEY.length - 20
    for (const put of [KEY[at] === 'a' ? 'b' : 'a', '']) {
      const text = KEY.slice(0, at) + put + KEY.slice(at + 1)
      expect(await diagnosisOf(text)).toMatchObject({
        finding: 'damaged',
        key: null,
        relatedKey: { id: keyId },
      })
    }
  })

  test('of another environment says so, and how it fares there', async () => {
    const { rawKey, id } = staged.keys[0]
    await run('key.update', { keyId: id, enabled: false })
    expect(await diagnosisOf(rawKey)).toMatchObject({
      finding: 'elsewhere',
      key: null,
      admitted: false,
      relatedKey: { id },
      explanation:
        'It belongs to app-staging, so app-production refuses it. In app-staging: The key is disabled.',
    })
    expect((await find(rawKey, { projectEnv: undefined })).diagnoses).toMatchObject([{ reason: 'DISABLED' }])
  })

  test('that an app made is said to be adopted only where it would be', async () => {
    const secret = 'a signing secret of at least 32 characters'
    await run('signingSecret.rotate', { projectEnv, secret })
    const say = async (claims, signer = secret) => {
      const { rawKey } = issueClientKey({ tid: 'new', scp: [], env: 'production', ...claims }, signer)
      return (await diagnosisOf(wrapped(rawKey, '\n'))).explanation
    }
    expect(await say({})).toContain('signed it, so it is adopted')
    expect(await say({}, 'another')).toContain('No signing secret of app-production')
    expect(await say({ env: 'staging' })).toContain('does not adopt it')
    expect(await say({ exp: 1 })).toContain('expired at 1970')
    await run('client.delete', { clientId: (await addClient({ name: 'Gone', tenant: 'gone' })).id })
    expect(await say({ tid: 'gone' })).toContain('never adopted')
  })

  test('among others is diagnosed with each, but never inspected by a guess', async () => {
    const text = `A=${serverKey.rawKey}\nB=${KEY}\nC=${IMPORTED}\nD=whsec_${btoa('0123456789abcdefghijklmn')}`
    const { diagnoses } = await find(text)
    expect(diagnoses.map(({ finding }) => finding)).toEqual([
      'known',
      'known',
      'server_key',
      'webhook_secret',
    ])
    await expect(run('key.inspect', { key: text })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /several keys/),
    )
  })

  test("of the platform is named only to those who manage server keys, and another product's is unknown", async () => {
    for (const actor of [{ permissions: ['read'] }, { envId }]) {
      const found = await diagnosisOf(serverKey.rawKey, runWith(actor))
      expect([found.finding, found.serverKey]).toEqual(['server_key', undefined])
    }
    for (const text of ['sk_live_51Hx7Lm2Pw9Kd4Tn6Rb1', 'ghp_16C7e42F292c6912E7710c838347Ae178B4a'])
      expect((await diagnosisOf(text)).finding).toBe('unknown')
  })

  test('is not in the answer, and leaves no audit entry, log row or use', async () => {
    const before = await run('audit.list', {})
    expect(JSON.stringify(await find(`${KEY} ${serverKey.rawKey}`))).not.toMatch(/(apikee|sk_live)_\w{6}/)
    expect(await run('audit.list', {})).toEqual(before)
    expect((await run('log.list', { projectEnv })).data).toEqual([])
    expect((await run('key.get', { keyId })).requestCount).toBe(0)
  })
})
