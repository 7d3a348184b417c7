import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { decodeBase62, encodeBase62 } from '@apikee/protocol/base62'
import { verifyClientKey } from '@apikee/protocol/client-key'
import { deriveChannelKey, open, parseEnvelope } from '@apikee/protocol/envelope'
import { readServerKey } from '@apikee/protocol/server-key'
import { x25519 } from '@noble/curves/ed25519.js'
import * as published from 'apikee-published'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { readSample, readSamples } from '../../../e2e/support/samples.ts'
import { Apikee, ApikeeKeyEngine, hashKey } from './index.ts'
import { startLoopbackPlatform } from './testing/loopback-platform.ts'

const secret = 'a-secret-that-both-sdks-share-0123456789'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

/** Imports code from a folder inside the package, where its imports resolve. */
async function runSample(code) {
  const cache = fileURLToPath(new URL('../.cache', import.meta.url))
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'sample-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'sample.ts'), code)
  vi.stubEnv('APIKEE_SECRET', secret)
  return import(join(folder, 'sample.ts'))
}

describe('the published SDK', () => {
  const [ours, theirs] = [new ApikeeKeyEngine([secret]), new published.ApikeeKeyEngine([secret])]
  const optionsOf = (index) => ({
    tenant: `é${index}`,
    scopes: [`s${index}`],
    meta: index % 2 ? { index } : {},
  })
  const isFaithful = ({ tenant, scopes, meta }, index) =>
    JSON.stringify({ tenant, scopes, meta }) === JSON.stringify(optionsOf(index))

  test('20,000 of its keys verify here, those that it refuses itself among them', () => {
    const keys = Array.from({ length: 20_000 }, (_, index) => theirs.create(optionsOf(index)))
    expect(keys.filter((key, index) => !isFaithful(ours.verify(key), index))).toEqual([])
    const zeroByteKey = keys.find((key) => decodeBase62(key.split('.')[1]).length < 32)
    expect(() => theirs.verify(zeroByteKey)).toThrow('signature')
  })

  test('20,000 keys made here verify there', () => {
    const keys = Array.from({ length: 20_000 }, (_, index) => ours.create(optionsOf(index)))
    expect(keys.filter((key, index) => !isFaithful(theirs.verify(key), index))).toEqual([])
  })

  test('both read the same claims and hash from a key', () => {
    const key = ours.create({ tenant: 'acme', notBefore: new Date(0), environment: 'staging' })
    expect({ ...ours.verify(key), rawKey: key }).toEqual(theirs.verify(key))
    expect(hashKey(key)).toBe(published.hashKey(key))
    expect(ours.verify(theirs.create({ tenant: 42 })).tenant).toBe('42')
  })

  test("its README's key creation and verification run with only the import changed", async () => {
    const page = 'packages/client/node_modules/apikee-published/README.md'
    const code = ['Key creation', 'Verification'].map((heading) => readSample(page, { heading })).join('\n')
    const { claims } = await runSample(`${code.replace("'apikee'", "'@apikee/client'")}\nexport { claims }`)
    expect(claims).toMatchObject({ tenant: 'acme-corp', scopes: ['read', 'write'], meta: { plan: 'pro' } })
  })
})

describe('the test vectors', () => {
  const vectors = JSON.parse(
    readFileSync(new URL('../../../docs/test-vectors.json', import.meta.url), 'utf8'),
  )

  test.each(vectors.base62)('$hex is $text in base62', ({ hex, text }) => {
    expect([encodeBase62(Buffer.from(hex, 'hex')), decodeBase62(text).toString('hex')]).toEqual([text, hex])
  })

  test.each(vectors.validKeys)('valid: $name', ({ key, secret, claims, signatureHex, sha256Hex }) => {
    expect(verifyClientKey(key, [secret])).toEqual({ ok: true, payload: JSON.parse(claims) })
    expect(key.split('.')[1]).toBe(encodeBase62(Buffer.from(signatureHex, 'hex')))
    expect(hashKey(key)).toBe(sha256Hex)
  })

  test.each(vectors.invalidKeys)('invalid: $name', ({ key, secret, code }) => {
    expect(verifyClientKey(key, [secret])).toEqual({ ok: false, code })
  })

  test.each(vectors.dates)('at $now the code is $code', async ({ key, secret, now, code }) => {
    vi.useFakeTimers({ toFake: ['Date'], now: now * 1000 })
    expect((await new Apikee({ secret }).validate(key)).code ?? null).toBe(code)
  })

  test('the server key reads as stated', () => {
    const { key, id, claims } = vectors.serverKey
    const { tid: teamId, scp: scopes, env: projectEnv, url, pub: publicKey } = claims
    expect(readServerKey(key)).toEqual({ id, teamId, scopes, projectEnv, url, publicKey })
  })

  test.each([
    ['clientPrivateKeyHex', 'platformPublicKey', 'response'],
    ['platformPrivateKeyHex', 'clientPublicKey', 'request'],
  ])('%s and %s open the %s', (own, peer, message) => {
    const { channel } = vectors
    const shared = x25519.getSharedSecret(
      Buffer.from(channel[own], 'hex'),
      Buffer.from(channel[peer], 'base64url'),
    )
    const key = deriveChannelKey(shared)
    expect([Buffer.from(shared).toString('hex'), key.toString('hex')]).toEqual([
      channel.sharedSecretHex,
      channel.aesKeyHex,
    ])
    expect(open(key, parseEnvelope(channel[message].envelope))).toBe(channel[message].plaintext)
  })
})

describe('the manual', () => {
  // The sample on Redis runs with the tests that need a Redis server.
  const samples = ['docs/concepts.md', 'docs/sdk.md', 'docs/errors.md', 'packages/client/README.md']
    .flatMap((page) => readSamples(page))
    .filter(({ headings }) => !headings.includes('On Redis'))

  test.each(samples.map(({ headings, code }) => [headings.at(-1), code]))(
    'the sample under "%s" prints what it says',
    async (_, code) => {
      const log = vi.spyOn(console, 'log').mockImplementation(() => {})
      await runSample(code)
      expect(log.mock.calls.join()).toBe(/^console\.log.* \/\/ (.+)$/m.exec(code)[1])
    },
  )

  test("the protocol's sample client gets a verdict", async () => {
    const platform = await startLoopbackPlatform()
    onTestFinished(platform.stop)
    const { serverKey, projectEnv } = platform.options
    const env = { APIKEE_SERVER_KEY: serverKey, APIKEE_PROJECT_ENV: projectEnv, CLIENT_KEY: platform.sign() }
    const args = ['--input-type=module', '-e', readSample('docs/protocol.md', { language: 'js' })]
    const { stdout } = await promisify(execFile)(process.execPath, args, { env })
    expect(stdout).toBe('{ success: true }\n')
    expect(platform.sent('checks')).toMatchObject([{ key: env.CLIENT_KEY }])
  })
})
