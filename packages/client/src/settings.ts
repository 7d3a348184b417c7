import { DURATION_FORMS, parseDuration } from '@apikee/protocol/duration'
import { hashKey } from '@apikee/protocol/fingerprint'
import { readServerKey } from '@apikee/protocol/server-key'
import { ApikeeError } from './errors.ts'
import { checkOptionNames } from './option-names.ts'
import { type ApikeeOptions, CLIENT_OPTIONS } from './options.ts'
import { readVariable } from './runtime.ts'

const SHORT_SECRET_BYTES = 32
const HOW_TO_MAKE_A_SECRET = 'Make one with `openssl rand -hex 32`.'
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const warnedSecrets = new Set<string>()

export interface PlatformSettings {
  serverKey: string
  projectEnv: string
  /** Without a trailing slash or `/api/v1`. */
  url: string
  publicKey: Uint8Array
  autoRegisterEndpoints: boolean
  autoCreateClients: boolean
  denyList: boolean
  leases: boolean
  stateDir: string | undefined
  formerServerKey: string | undefined
}

/** The options, checked and completed from the environment variables and the defaults. */
export interface Settings {
  secrets: readonly string[]
  headerName: string
  environment: string | undefined
  importedKeys: boolean
  failOpen: boolean
  failOpenForMs: number
  timeoutMs: number
  platform: PlatformSettings | undefined
}

export function resolveSettings(options: ApikeeOptions): Settings {
  checkOptionNames(options, CLIENT_OPTIONS, 'CONFIG')
  const { headerName = 'x-api-key', serverTimeout = 3000, environment } = options
  if (!HEADER_NAME.test(headerName))
    fail('`headerName` must be the name of an HTTP header, such as "x-api-key".')
  if (!(Number.isFinite(serverTimeout) && serverTimeout > 0 && serverTimeout < 2 ** 31)) {
    fail('`serverTimeout` must be a positive number of milliseconds.')
  }
  if (environment !== undefined && (typeof environment !== 'string' || environment === '')) {
    fail('`environment` must be a name such as "production", or be left out.')
  }
  if (options.secretName !== undefined && !options.secretStore) fail('`secretName` needs a `secretStore`.')

  const platform = resolvePlatform(options)
  const secrets = resolveSecrets(options)
  if (secrets.length === 0 && !platform && !options.secretStore) {
    fail(`There is no signing secret: set APIKEE_SECRET, or pass \`secret\`. ${HOW_TO_MAKE_A_SECRET}`)
  }
  if (!platform && wantsLeases(options)) {
    console.warn(
      '[apikee] Leases do nothing without server mode: set APIKEE_SERVER_KEY and APIKEE_PROJECT_ENV.',
    )
  }
  return {
    secrets,
    headerName: headerName.toLowerCase(),
    environment,
    importedKeys: flag(options, 'importedKeys', false),
    failOpen: flag(options, 'failOpen', true),
    failOpenForMs: resolveFailOpenFor(options),
    timeoutMs: serverTimeout,
    platform,
  }
}

export function checkSecrets(secrets: readonly string[]): string[] {
  if (!Array.isArray(secrets)) fail('`secrets` must be an array of strings.')
  for (const secret of secrets) {
    if (typeof secret !== 'string' || secret.trim() === '') {
      fail(`A signing secret is empty, unset or not a string. ${HOW_TO_MAKE_A_SECRET}`)
    }
    if (Buffer.byteLength(secret) < SHORT_SECRET_BYTES && !warnedSecrets.has(hashKey(secret))) {
      warnedSecrets.add(hashKey(secret))
      console.warn(
        `[apikee] A signing secret is shorter than ${SHORT_SECRET_BYTES} bytes, so the holder of a key may be able to guess it. ${HOW_TO_MAKE_A_SECRET}`,
      )
    }
  }
  return [...secrets]
}

function resolveSecrets({ secret, secrets, secretStore }: ApikeeOptions): string[] {
  if (secret !== undefined && secrets !== undefined) fail('Pass `secret` or `secrets`, not both.')
  if (secrets !== undefined) return checkSecrets(secrets)
  // With a store, a variable left over from before must not keep a withdrawn secret alive.
  const single = secret ?? (secretStore ? undefined : readVariable('APIKEE_SECRET'))
  return single === undefined ? [] : checkSecrets([single])
}

function resolvePlatform(options: ApikeeOptions): PlatformSettings | undefined {
  const serverKey = options.serverKey?.trim() || readVariable('APIKEE_SERVER_KEY')
  const projectEnv = options.projectEnv?.trim() || readVariable('APIKEE_PROJECT_ENV')
  if (!serverKey && !projectEnv && !options.serverUrl) return undefined
  if (!serverKey) fail('Server mode also needs `serverKey` (APIKEE_SERVER_KEY).')
  if (!projectEnv)
    fail('Server mode also needs `projectEnv` (APIKEE_PROJECT_ENV), such as "shop-production".')

  const claims = readServerKey(serverKey)
  const publicKey = Buffer.from(claims?.publicKey ?? '', 'base64url')
  if (!claims || publicKey.length !== 32) {
    fail(
      '`serverKey` (APIKEE_SERVER_KEY) is not a server key. Copy the whole "sk_live_…" key from the platform.',
    )
  }
  // The platform would refuse every call, which counts as an outage.
  if (claims.scopes.join() === 'check') {
    fail(
      '`serverKey` (APIKEE_SERVER_KEY) has only the `check` scope, which is for proxies. An app needs `sdk`.',
    )
  }
  const stateDir = options.stateDir ?? readVariable('APIKEE_STATE_DIR')
  if (stateDir !== undefined && (typeof stateDir !== 'string' || stateDir.trim() === '')) {
    fail('`stateDir` must be the path of a folder, or be left out.')
  }
  if (stateDir?.startsWith('~'))
    fail('`stateDir` (APIKEE_STATE_DIR) starts with "~", which only a shell expands. Give the whole path.')
  return {
    denyList: flag(options, 'denyList', true),
    leases: wantsLeases(options),
    stateDir,
    formerServerKey: options.formerServerKey?.trim() || readVariable('APIKEE_FORMER_SERVER_KEY'),
    serverKey,
    projectEnv,
    url: baseUrl(options.serverUrl || readVariable('APIKEE_SERVER_URL') || claims.url),
    publicKey,
    autoRegisterEndpoints: flag(options, 'autoRegisterEndpoints', true),
    autoCreateClients: flag(options, 'autoCreateClients', true),
  }
}

function resolveFailOpenFor(options: ApikeeOptions): number {
  const given = options.failOpenFor ?? readVariable('APIKEE_FAIL_OPEN_FOR') ?? Number.POSITIVE_INFINITY
  const ms = typeof given === 'string' ? parseDuration(given) : given
  if (typeof ms === 'number' && ms >= 0) return ms
  return fail(`\`failOpenFor\` (APIKEE_FAIL_OPEN_FOR) must be ${DURATION_FORMS}.`)
}

export function baseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    fail('`serverUrl` (APIKEE_SERVER_URL) must be an http or https URL without a user name or password.')
  }
  return url.origin + url.pathname.replace(/(?:\/api\/v1)?\/*$/, '')
}

/** Text such as "false" from an environment variable would count as true. */
function flag(options: ApikeeOptions, name: keyof ApikeeOptions, fallback: boolean): boolean {
  const value = options[name] ?? fallback
  return typeof value === 'boolean' ? value : fail(`\`${name}\` must be true or false.`)
}

function wantsLeases(options: ApikeeOptions): boolean {
  if (options.leases !== undefined) return flag(options, 'leases', false)
  const value = readVariable('APIKEE_LEASES') ?? 'false'
  if (/^(true|1|false|0)$/i.test(value)) return /^(true|1)$/i.test(value)
  return fail('APIKEE_LEASES must be true or false.')
}

function fail(message: string): never {
  throw new ApikeeError('CONFIG', message)
}
