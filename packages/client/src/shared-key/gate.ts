import { createHash, timingSafeEqual } from 'node:crypto'
import { createAddressReader } from '../guard/address.ts'
import {
  bearerOf,
  type Gate,
  type GuardRequest,
  OPEN,
  queryValue,
  type Refusal,
  type SecurityScheme,
} from '../guard/gate.ts'
import { createRefuser } from '../guard/headers.ts'
import { type CommonOptions, expectType, readHeaderName } from '../guard/options.ts'
import { createCoverage } from '../guard/paths.ts'
import { isPreflight, PREFLIGHT } from '../guard/preflight.ts'
import { expectNoOthers } from '../option-names.ts'
import { readVariable } from '../runtime.ts'
import { registered } from '../tracing/api.ts'
import { traceCheck } from '../tracing/check.ts'

/** Never holds a key, nor the query that may carry one. */
export interface SecurityEvent {
  type: 'accepted' | 'missing' | 'invalid' | 'unavailable'
  secretName: string
  method: string
  path: string
  ip: string | undefined
  at: Date
}

export interface SharedKeyOptions<Native = unknown> extends CommonOptions<Native> {
  /** The secret's name in `store` or, without one, the environment variable that holds it. */
  secretName: string
  /** The header that carries the key. Default: `x-api-key`, unless `query` is set. */
  header?: string
  /** The query parameter that carries the key. With `header` too, both must match. */
  query?: string
  store?: { getVersions(name: string): Promise<readonly string[]> }
  onSecurityEvent?: (event: SecurityEvent) => unknown
  /** Told when the secret cannot be read. Default: one line on the console for each outage. */
  onError?: (error: Error) => unknown
}

const INVALID: Refusal = { code: 'INVALID_KEY', status: 401, message: 'The access key is not valid.' }
const UNAVAILABLE: Refusal = {
  code: 'SECRET_UNAVAILABLE',
  status: 500,
  message: 'The server cannot check access keys at the moment.',
}

export function createSharedKeyGate<Native>(options: SharedKeyOptions<Native>): Gate<Native> {
  if (typeof options?.secretName !== 'string' || options.secretName === '') {
    throw new TypeError('sharedKeyGuard needs secretName: the name of the secret or environment variable.')
  }
  // biome-ignore format: what is not named here is a mistake
  const {
    secretName, header: headerName, query, store, onSecurityEvent, onError, allowPreflight = true,
    excludePaths, includePaths, trustedProxies, peerAddress, refusalBody, ...others
  } = options
  expectNoOthers('sharedKeyGuard', others)
  expectType('boolean', { allowPreflight })
  if (query === '') throw new TypeError('query must be the name of a query parameter, such as "code".')
  const header =
    headerName === undefined && query ? undefined : readHeaderName('header', headerName ?? 'x-api-key')
  const covers = createCoverage({ excludePaths, includePaths })
  const addressOf = createAddressReader({ trustedProxies, peerAddress })
  const refuse = createRefuser('ApiKey', refusalBody)
  const places = [header && `the ${header} header`, query && `the ${query} query parameter`].filter(Boolean)
  const missing = {
    code: 'MISSING_KEY',
    status: 401,
    message: `Send the access key in ${places.join(' and in ')}.`,
  }
  const refusals = { accepted: undefined, missing, invalid: INVALID, unavailable: UNAVAILABLE }
  let isOutageLogged = false

  const description = 'The shared access key.'
  const schemes: Record<string, SecurityScheme> = {}
  if (header) schemes.SharedKeyHeader = { type: 'apiKey', in: 'header', name: header, description }
  if (query) schemes.SharedKeyQuery = { type: 'apiKey', in: 'query', name: query, description }

  async function currentVersions(): Promise<string[] | undefined> {
    let cause: unknown
    try {
      const found = store ? await store.getVersions(secretName) : [readVariable(secretName) ?? '']
      const versions = found.map((version) => version.trim()).filter((version) => version !== '')
      if (versions.length > 0) {
        isOutageLogged = false
        return versions
      }
    } catch (error) {
      cause = error
    }
    const advice = store
      ? 'The secret store gave no value for it.'
      : 'Set the environment variable of that name.'
    const error = new Error(`The shared key ${secretName} is missing, so requests get 500. ${advice}`, {
      cause,
    })
    if (onError) notify(onError, error)
    else if (!isOutageLogged) console.error(`[apikee] ${error.message}`)
    isOutageLogged = true
    return undefined
  }

  function presentedBy(request: GuardRequest): string[] {
    const presented: string[] = []
    if (header) presented.push(request.header(header)?.trim() ?? '')
    if (query) presented.push(queryValue(request, query) ?? '')
    return presented
  }

  async function judge(request: GuardRequest): Promise<SecurityEvent['type']> {
    const versions = await currentVersions()
    if (!versions) return 'unavailable'
    const presented = presentedBy(bearerOf(request, (one) => presentedBy(one).some(Boolean)))
    if (presented.includes('')) return 'missing'
    return allMatch(presented, versions) ? 'accepted' : 'invalid'
  }

  function judgeInSpan(request: GuardRequest): Promise<SecurityEvent['type']> {
    return traceCheck(
      () => judge(request),
      (type) => ({ mode: 'shared-key', refusal: refusals[type] }),
    )
  }

  return {
    covers,
    schemes,
    async check(request) {
      if (!covers(request)) return OPEN
      if (allowPreflight && isPreflight(request)) return PREFLIGHT
      const type = await (registered() ? judgeInSpan : judge)(request)
      if (onSecurityEvent) {
        const { method, path } = request
        notify(onSecurityEvent, { type, secretName, method, path, ip: addressOf(request), at: new Date() })
      }
      return type === 'accepted' ? OPEN : refuse(refusals[type])
    },
  }
}

/** Compares digests, and every pair of them, so that timing shows neither a length nor which one matched. */
function allMatch(presented: string[], versions: string[]): boolean {
  const expected = versions.map(digest)
  const results = presented.map(digest).map((actual) => expected.map((one) => timingSafeEqual(actual, one)))
  return results.every((row) => row.includes(true))
}

function digest(text: string): Uint8Array {
  return createHash('sha256').update(text).digest()
}

/** A failing listener changes no verdict. */
async function notify<Value>(listener: (value: Value) => unknown, value: Value): Promise<void> {
  try {
    await listener(value)
  } catch (error) {
    console.error('[apikee] A listener of sharedKeyGuard failed.', error)
  }
}
