import { DecryptionFailure, SecretsManagerClient } from '@aws-sdk/client-secrets-manager'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import {
  awsSecretsManagerProvider,
  azureKeyVaultProvider,
  kebabCase,
  memoryProvider,
  SecretProviderError,
  vaultProvider,
} from '../index.ts'
import { printed, rejection, storeOf } from '../testing/harness.ts'
import {
  AWS,
  AZURE,
  awsClient,
  awsConfig,
  awsError,
  awsService,
  azureClient,
  azureError,
  azureService,
  VAULT,
  vaultService,
} from '../testing/services.ts'

const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())
afterEach(() => {
  server.resetHandlers()
  vi.unstubAllEnvs()
})

const MISSING = { attempts: [{ outcome: 'missing' }] }
const vault = (options = {}) => vaultProvider({ address: VAULT, token: 'hvs.fake', ...options })
const azure = (options = {}) => azureKeyVaultProvider(azureClient(), options)
const aws = (options = {}) => awsSecretsManagerProvider(awsClient(), options)
const entry = (value, state = {}) => ({ data: { value }, ...state })
const staged = (SecretString, ...stages) => ({
  SecretString,
  VersionStages: stages.length ? stages : undefined,
})

describe.each([
  ['Vault', vault, VAULT, (value) => vaultService({ key: [entry('old'), entry(value)] })],
  ['Azure', azure, AZURE, (value) => azureService({ key: [{ value: 'old' }, { value }] })],
  [
    'AWS',
    aws,
    AWS,
    (value) => awsService({ key: [staged('old', 'AWSPREVIOUS'), staged(value, 'AWSCURRENT')] }),
  ],
])('%s, like every service', (_, provider, origin, holding) => {
  test('gives the current version alone by default, and caches it', async () => {
    const store = storeOf(provider())
    server.use(holding('first'))
    expect(await store.getVersions('key')).toEqual(['first'])
    server.use(holding('second'))
    expect(await store.get('key')).toBe('first')
    expect(await store.get('key', { bypassCache: true })).toBe('second')
  })

  test('leaves an unknown or empty secret to the next provider, quietly', async () => {
    server.use(holding(''))
    const store = storeOf(provider({ versions: 2 }), memoryProvider({ key: 'a', other: 'b' }))
    expect([await store.getVersions('key'), await store.getVersions('other')]).toEqual([['a'], ['b']])
    expect(store.lines).toEqual([])
  })

  test('is passed over while it is down, and used again afterwards', async () => {
    const store = storeOf(provider(), memoryProvider({ key: 'fallback' }))
    server.use(http.all(`${origin}/*`, () => HttpResponse.error()))
    expect(await store.get('key')).toBe('fallback')
    expect(store.lines).toHaveLength(1)
    server.use(holding('back'))
    expect(await store.get('key')).toBe('back')
  })

  test('keeps a broken reply out of even a critical error', async () => {
    const headers = { 'content-type': 'application/json' }
    server.use(http.all(`${origin}/*`, () => new HttpResponse('{"value":"MARKER', { headers })))
    const store = storeOf(provider({ isCritical: () => true }))
    const error = await rejection(store.get('key'))
    expect(error).toBeInstanceOf(SecretProviderError)
    expect(printed(error, store.lines)).not.toContain('MARKER')
  })
})

describe('Vault', () => {
  const deleted = { deletion_time: '2020-01-01T00:00:00Z' }

  test('deleted, destroyed and pruned versions are left out, and nothing older takes their place', async () => {
    const scheduled = { deletion_time: '2999-01-01T00:00:00Z' }
    const key = [
      null,
      entry('2'),
      entry('3', scheduled),
      entry('4', { destroyed: true }),
      entry('5', deleted),
      entry('6'),
    ]
    server.use(vaultService({ key, gone: [entry('1'), entry('2', deleted)] }))
    expect(await storeOf(vault({ versions: 4 })).getVersions('key')).toEqual(['6', '3'])
    expect(await storeOf(vault({ versions: 10 })).getVersions('key')).toEqual(['6', '3', '2'])
    await expect(storeOf(vault({ versions: 2 })).getVersions('gone')).rejects.toMatchObject(MISSING)
  })

  test('a name picks a path inside the mount and a field', async () => {
    server.use(vaultService({ 'my app/a?b': [{ data: { password: 'secret', pin: 1 } }] }))
    const store = storeOf(vault({ address: `${VAULT}/`, mount: 'secret/' }))
    expect(await store.get('my app/a?b#password')).toBe('secret')
    await expect(store.get('my app/a?b#constructor')).rejects.toMatchObject(MISSING)
    await expect(store.get('my app/a?b')).rejects.toThrow('no field "value"')
    await expect(store.get('my app/a?b#pin')).rejects.toThrow('not a string')
    await expect(store.get('../metadata/key')).rejects.toThrow('not a Vault path')
  })

  test('settings fall back on the environment, and a token may be renewed or left out', async () => {
    const sent = []
    server.use(
      http.get(`${VAULT}/*`, ({ request }) => void sent.push(Object.fromEntries(request.headers))),
      vaultService({ key: [entry('secret')] }),
    )
    vi.stubEnv('VAULT_ADDR', VAULT)
    vi.stubEnv('VAULT_TOKEN', 'hvs.fake')
    vi.stubEnv('VAULT_NAMESPACE', 'team')
    expect(await storeOf(vaultProvider()).get('key')).toBe('secret')
    expect(sent[0]).toMatchObject({ 'x-vault-namespace': 'team', 'x-vault-request': 'true' })
    const token = vi.fn().mockResolvedValueOnce('hvs.expired').mockResolvedValue('hvs.fake\n')
    const store = storeOf(vault({ token, isCritical: (error) => error.status === 403 }))
    await expect(store.get('key')).rejects.toThrow(SecretProviderError)
    expect(await store.get('key')).toBe('secret')
    await expect(storeOf(vault({ token: null })).get('key')).rejects.toThrow('403')
    expect(sent.at(-1)).not.toHaveProperty('x-vault-token')
  })

  test('a wrong address, token or mount is named, and the token is not', async () => {
    server.use(vaultService({}))
    expect(() => vault({ address: 'vault.test:8200' })).toThrow('VAULT_ADDR')
    expect(() => vault({ token: '' })).toThrow('VAULT_TOKEN')
    await expect(storeOf(vault({ mount: 'kv' })).get('key')).rejects.toThrow('the mount')
    const error = await rejection(storeOf(vault({ token: 'MARKER\nx', isCritical: () => true })).get('key'))
    expect(error.message).toContain('token')
    expect(printed(error)).not.toContain('MARKER')
  })

  test('a failure on an older version fails the look-up instead of shortening the list', async () => {
    const sealed = () => HttpResponse.json({ errors: ['Vault is sealed'] }, { status: 503 })
    server.use(
      http.get(`${VAULT}/*`, ({ request }) => (request.url.includes('version=') ? sealed() : undefined)),
      vaultService({ key: [entry('1'), entry('2')] }),
    )
    await expect(storeOf(vault({ versions: 2 })).getVersions('key')).rejects.toThrow('sealed')
  })

  test.each([
    ['https://active.test', 'secret'],
    ['http://active.test', 'without TLS'],
    [VAULT, 'answered 307'],
  ])("a standby's redirect to %s gives: %s", async (active, outcome) => {
    server.use(
      http.get(`${VAULT}/*`, () => HttpResponse.redirect(`${active}/v1/secret/data/key`, 307)),
      vaultService({ key: [entry('secret')] }, active),
    )
    const result = await storeOf(vault()).get('key').catch(String)
    expect(result).toEqual(outcome === 'secret' ? outcome : expect.stringContaining(outcome))
  })
})

describe('Azure Key Vault', () => {
  test('versions from all pages come newest first, without the disabled and the out of date', async () => {
    const states = [{}, {}, {}, { nbf: 9e9 }, { exp: 1e9 }, { enabled: false }, { exp: 9e9 }, {}]
    server.use(azureService({ key: states.map((state, n) => ({ value: `v${n}`, ...state })) }))
    expect(await storeOf(azure({ versions: 7 })).getVersions('key')).toEqual(['v7', 'v6', 'v2', 'v1'])
  })

  test('the current version leads even when made in the same second, or expired', async () => {
    server.use(
      azureService({
        key: [
          { value: 'old', created: 1 },
          { value: 'new', created: 1, exp: 2 },
        ],
      }),
    )
    expect(await storeOf(azure({ versions: 2 })).getVersions('key')).toEqual(['new', 'old'])
  })

  test('a disabled secret is absent, but a missing right is an error', async () => {
    server.use(azureService({ key: [{ value: 'old' }, { value: 'new', enabled: false }] }))
    const store = storeOf(azure({ versions: 2, isCritical: (error) => error.statusCode === 403 }))
    await expect(store.getVersions('key')).rejects.toMatchObject(MISSING)
    server.use(
      http.get(`${AZURE}/*`, () => azureError(403, 'Forbidden', 'Not authorized.', 'ForbiddenByRbac')),
    )
    await expect(store.get('key')).rejects.toMatchObject({ name: 'RestError', code: 'Forbidden' })
    expect(store.lines).toEqual([expect.stringContaining('RestError, Forbidden, HTTP 403')])
  })

  test('a name that Key Vault cannot hold is explained', async () => {
    server.use(azureService({ 'apikee-secret': [{ value: 'secret' }] }))
    await expect(storeOf(azure()).get('APIKEE_SECRET')).rejects.toThrow('mutateName: kebabCase')
    expect(await storeOf(azure({ mutateName: kebabCase })).get('APIKEE_SECRET')).toBe('secret')
  })
})

describe('AWS Secrets Manager', () => {
  test('labelled versions from all pages follow the current one; pending and retired ones do not', async () => {
    const key = [
      staged('previous', 'AWSPREVIOUS'),
      staged('kept 1', 'KEEP1'),
      staged('kept 2', 'KEEP2'),
      staged('retired'),
      staged('current', 'AWSCURRENT'),
      staged('pending', 'AWSPENDING'),
    ]
    server.use(awsService({ key }))
    expect(await storeOf(aws({ versions: 2 })).getVersions('key')).toEqual(['current', 'previous'])
    expect(await storeOf(aws({ versions: 9 })).getVersions('key')).toEqual([
      'current',
      'previous',
      'kept 2',
      'kept 1',
    ])
  })

  test('a JSON field and an uploaded file are read', async () => {
    server.use(
      awsService({
        json: [staged('{"password":"secret"}', 'AWSCURRENT')],
        plain: [staged('MARKER', 'AWSCURRENT')],
        file: [{ SecretBinary: btoa('secret\r\n'), VersionStages: ['AWSCURRENT'] }],
      }),
    )
    const store = storeOf(aws())
    expect([await store.get('json#password'), await store.get('file')]).toEqual(['secret', 'secret'])
    const error = await rejection(store.get('plain#password'))
    expect(error.message).toContain('not a JSON object')
    expect(printed(error, store.lines)).not.toContain('MARKER')
  })

  test('an older version in another format does not hide the current one', async () => {
    server.use(awsService({ key: [staged('plain', 'AWSPREVIOUS'), staged('{"a":"new"}', 'AWSCURRENT')] }))
    expect(await storeOf(aws({ versions: 2 })).getVersions('key#a')).toEqual(['new'])
  })

  test("a secret marked for deletion is absent, and other refusals are the client's own errors", async () => {
    const store = storeOf(aws({ cacheTtl: 0, criticalErrors: [DecryptionFailure] }))
    const refuse = (type, message) => server.use(http.post(AWS, () => awsError(type, message)))
    refuse(
      'InvalidRequestException',
      "You can't perform this operation on the secret because it was marked for deletion.",
    )
    await expect(store.get('key')).rejects.toMatchObject(MISSING)
    refuse('AccessDeniedException', 'Not authorized.')
    await expect(store.get('key')).rejects.toThrow('AccessDeniedException, HTTP 400')
    refuse('DecryptionFailure', 'The KMS key is disabled.')
    await expect(store.get('key')).rejects.toThrow(DecryptionFailure)
  })

  test('the bare client is refused with the name of the right one', () => {
    expect(() => awsSecretsManagerProvider(new SecretsManagerClient(awsConfig))).toThrow(
      'new SecretsManager(',
    )
  })
})

describe('a secret that was given before', () => {
  const first = {
    Vault: [vault, () => vaultService({ key: [entry('old'), entry('current')] })],
    Azure: [azure, () => azureService({ key: [{ value: 'old' }, { value: 'current' }] })],
    AWS: [aws, () => awsService({ key: [staged('old', 'AWSPREVIOUS'), staged('current', 'AWSCURRENT')] })],
  }
  const inVault = (version) => vaultService({ key: [entry('old'), version] })
  const fromAzure = (...error) => http.get(`${AZURE}/*`, () => azureError(...error))
  const fromAws = (...error) => http.post(AWS, () => awsError(...error))
  const refused = "You can't perform this operation on the secret because it was"

  test.each([
    ['Vault', 'is destroyed', true, inVault(entry('current', { destroyed: true }))],
    ['Vault', 'is deleted', true, inVault(entry('current', { deletion_time: '2024-01-02T00:00:00Z' }))],
    ['Vault', 'loses its field', true, inVault({ data: { other: 'field' } })],
    ['Vault', 'loses its entry', true, vaultService({})],
    ['Vault', 'is sealed in', false, http.get(`${VAULT}/*`, () => HttpResponse.json({}, { status: 503 }))],
    ['Azure', 'is disabled', true, fromAzure(403, 'Forbidden', 'In other words.', 'SecretDisabled')],
    ['Azure', 'is deleted', true, azureService({})],
    ['Azure', 'is forbidden', false, fromAzure(403, 'Forbidden', 'No get permission.', 'AccessDenied')],
    ['AWS', 'awaits deletion', true, fromAws('InvalidRequestException', `${refused} marked for deletion.`)],
    ['AWS', 'was just deleted', true, fromAws('InvalidRequestException', `${refused} deleted.`)],
    ['AWS', 'is unknown', true, awsService({})],
    ['AWS', 'cannot be decrypted', false, fromAws('DecryptionFailure', 'The key is pending deletion.')],
  ])('in %s and now %s counts as withdrawn: %s', async (service, _, withdrawn, then) => {
    const [provider, holding] = first[service]
    const store = storeOf(memoryProvider(), provider({ versions: 2 }))
    server.use(holding())
    expect(await store.getVersions('key')).toEqual(['current', 'old'])
    server.use(then)
    await expect(store.getVersions('key', { bypassCache: true })).rejects.toMatchObject({ withdrawn })
    // Neither the cache nor an outage brings it back.
    server.use(http.all('*', () => HttpResponse.json({}, { status: 500 })))
    await expect(store.getVersions('key')).rejects.toMatchObject({ withdrawn })
  })
})
