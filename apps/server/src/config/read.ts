import { isIPv6 } from 'node:net'
import { resolve } from 'node:path'
import { parseDatabaseUrl, type Settings } from '@apikee/core'
import { EXIT, Failure } from '../failure.ts'
import { HOW_TO_MAKE_A_KEY, readMasterKeySetting } from './master-key.ts'
import { type Environment, readSecretSetting } from './secret.ts'
import { readSignInSettings } from './sso.ts'
import { addressList, flag, oneOf, origin, type Parser, urlWithPath, wholeNumber } from './values.ts'

export interface Config {
  host: string
  port: number
  /** Whether HOST or PORT was set. */
  hasAddress: boolean
  publicUrl: string | undefined
  dataDir: string
  databaseUrl: string | undefined
  masterKey: string | undefined
  logLevel: string
  metricsToken: string | undefined
  shutdownDelayMs: number
  shutdownTimeoutMs: number
  settings: Partial<Settings>
}

type PlainSetting = Exclude<keyof Settings, keyof ReturnType<typeof readSignInSettings>>

/** The variable behind each of core's settings. A setting that is missing here is a type error. */
const SETTING_VARIABLES: { [Name in PlainSetting]: [string, Parser<Settings[Name]>] } = {
  logRetentionDays: ['APIKEE_LOG_RETENTION_DAYS', wholeNumber(1, 3650)],
  openSignUp: ['APIKEE_OPEN_SIGN_UP', flag],
  allowPrivateWebhooks: ['APIKEE_ALLOW_PRIVATE_WEBHOOKS', flag],
  trustedProxies: ['APIKEE_TRUSTED_PROXIES', addressList],
  databasePoolSize: ['APIKEE_DATABASE_POOL_SIZE', wholeNumber(1, 1000)],
  failoverWaitMs: ['APIKEE_FAILOVER_WAIT_MS', wholeNumber(0, 120_000)],
  maxQueuedChecks: ['APIKEE_MAX_QUEUED_CHECKS', wholeNumber(1, 10_000_000)],
  maxLoggedRefusals: ['APIKEE_MAX_LOGGED_REFUSALS', wholeNumber(0, 1_000_000_000)],
  portalUrl: ['APIKEE_PORTAL_URL', urlWithPath],
}

const MIN_METRICS_TOKEN_LENGTH = 16

/** Reads every setting, and throws one error that lists all that are wrong, unless `onProblems` takes them. */
export function readConfig(env: Environment, onProblems?: (problems: string[]) => void): Config {
  const problems: string[] = []

  function read<T>(name: string, { expected, parse }: Parser<T>): T | undefined {
    const text = env[name]?.trim()
    if (!text) return undefined
    const value = parse(text)
    if (value === undefined) problems.push(`${name} must be ${expected}, not ${JSON.stringify(text)}.`)
    return value
  }

  function readSecret(reader: () => string | undefined): string | undefined {
    try {
      return reader()
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      problems.push(error.message)
      return undefined
    }
  }

  const host = env.HOST?.trim().replace(/^\[(.*)\]$/, '$1')
  const port = read('PORT', wholeNumber(0, 65_535))
  const settings = Object.entries(SETTING_VARIABLES)
    .map(([setting, [name, parser]]) => [setting, read<unknown>(name, parser)])
    .filter(([, value]) => value !== undefined)

  const config: Config = {
    host: host || '127.0.0.1',
    port: port ?? 3000,
    hasAddress: Boolean(host) || port !== undefined,
    publicUrl: read('APIKEE_PUBLIC_URL', origin),
    dataDir: resolve(env.APIKEE_DATA_DIR?.trim() || '.apikee'),
    databaseUrl: readSecret(() => readDatabaseUrl(env)),
    masterKey: readSecret(() => readMasterKeySetting(env, 'APIKEE_MASTER_KEY')),
    logLevel: read('APIKEE_LOG_LEVEL', oneOf(['debug', 'info', 'warn', 'error', 'silent'])) ?? 'info',
    metricsToken: readSecret(() => readMetricsToken(env)),
    shutdownDelayMs: (read('APIKEE_SHUTDOWN_DELAY_SECONDS', wholeNumber(0, 600)) ?? 0) * 1000,
    shutdownTimeoutMs: (read('APIKEE_SHUTDOWN_TIMEOUT_SECONDS', wholeNumber(1, 3600)) ?? 20) * 1000,
    settings: { ...Object.fromEntries(settings), ...readSignInSettings(env, { read, readSecret, problems }) },
  }
  if (onProblems) onProblems(problems)
  else if (problems.length > 0) throw new Failure(problems.join('\n'), EXIT.usage)
  return config
}

/** An external database has no data folder in which a key could be generated. */
export function missingMasterKey(): Failure {
  return new Failure(
    'With DATABASE_URL, set APIKEE_MASTER_KEY (or APIKEE_MASTER_KEY_FILE) to the key of that database. ' +
      `Is the database new? ${HOW_TO_MAKE_A_KEY}`,
    EXIT.usage,
  )
}

/** The URL at which this machine reaches a server that listens on `host`. */
export function localUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host
  return new URL(`http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`).origin
}

function readDatabaseUrl(env: Environment): string | undefined {
  const url = readSecretSetting({ ...env, DATABASE_URL: env.DATABASE_URL || undefined }, 'DATABASE_URL')
  try {
    if (url !== undefined) parseDatabaseUrl(url)
  } catch (error) {
    throw new Failure((error as Error).message)
  }
  return url
}

function readMetricsToken(env: Environment): string | undefined {
  const name = 'APIKEE_METRICS_TOKEN'
  const token = readSecretSetting({ ...env, [name]: env[name] || undefined }, name)
  if (token === undefined || token.length >= MIN_METRICS_TOKEN_LENGTH) return token
  throw new Failure(`${name} needs ${MIN_METRICS_TOKEN_LENGTH} characters or more. ${HOW_TO_MAKE_A_KEY}`)
}
