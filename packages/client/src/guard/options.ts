import { LIMITS } from '@apikee/protocol/limits'
import type { Apikee, ApikeeOptions } from '../index.ts'
import { isCost } from '../units.ts'
import type { Refusal, RouteRules } from './gate.ts'

export interface PathOptions {
  /** Open without a key: `/health`, `/docs/*` (it and all below), `GET /products/:id`. Always whole paths. */
  excludePaths?: Iterable<string>
  /** Guard only these prefixes. Everything is guarded when left out. */
  includePaths?: Iterable<string>
}

export interface AddressOptions<Native = unknown> {
  /** Addresses and CIDR blocks whose `X-Forwarded-For` is believed. */
  trustedProxies?: readonly string[]
  /** The address of the connection's other end, on hosts where the adapter cannot see the socket. */
  peerAddress?(request: Native): string | null | undefined
}

export interface CommonOptions<Native = unknown> extends PathOptions, AddressOptions<Native> {
  /** Whether CORS preflights pass without a key. Default: true. */
  allowPreflight?: boolean
  /** Gives the JSON body of a refusal. */
  refusalBody?: (refusal: Refusal) => unknown
}

export interface KeySourceOptions {
  /** Default: the client's, which is `x-api-key`. */
  headerName?: string
  /** Whether `Authorization: Bearer` is read too. Default: true. */
  bearer?: boolean
  /** Another scheme of `Authorization` to read, such as `Token`. */
  authScheme?: string
  /** A query parameter to read too. Off by default, since URLs end up in logs. */
  queryParam?: string
  /** A header that must hold the key's tenant. */
  clientIdHeader?: string
}

export type Cost = number | ((request: { method: string; path: string; route: string | undefined }) => number)

export interface GuardOptions<Native = unknown>
  extends ApikeeOptions,
    CommonOptions<Native>,
    KeySourceOptions {
  /** A client to use, in place of the client's options. */
  apikee?: Apikee
  /** The key needs all of these. */
  scopes?: readonly string[]
  /** Lets a key's scope `orders:*` grant `orders:read`, here and in the checks further in. Default: false. */
  wildcardScopes?: boolean
  /** Units charged against the limits. Default: 1. */
  cost?: Cost
  /** With `false`, a request that ends in a 5xx is settled at 0, unless its handler settled it. Default: true. */
  chargeErrors?: boolean
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

export function readHeaderName(option: string, name: string): string {
  if (typeof name === 'string' && TOKEN.test(name.trim())) return name.trim().toLowerCase()
  throw new TypeError(
    `${option} must be the name of a header, such as "x-api-key"; got ${JSON.stringify(name)}.`,
  )
}

export function readAuthScheme(scheme: string): string {
  if (typeof scheme === 'string' && TOKEN.test(scheme.trim())) return scheme.trim()
  throw new TypeError(`authScheme must be one word, such as "Token"; got ${JSON.stringify(scheme)}.`)
}

/** The text `'false'`, as read from an environment variable, would count as true. */
export function expectType(type: 'boolean' | 'function', options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || typeof value === type) continue
    const expected = type === 'boolean' ? 'true or false' : 'a function'
    throw new TypeError(`${name} must be ${expected}; got a value of type ${typeof value}.`)
  }
}

export function readScopes(scopes: readonly string[]): readonly string[] {
  if (Array.isArray(scopes) && scopes.every((scope) => typeof scope === 'string' && scope !== ''))
    return scopes
  throw new TypeError(`Scopes must be a list of names, such as ["read"]; got ${JSON.stringify(scopes)}.`)
}

export function readCost(cost: number): number {
  if (isCost(cost)) return cost
  throw new RangeError(`cost must be a whole number from 0 to ${LIMITS.cost}; got ${String(cost)}.`)
}

export function readRules(rules: RouteRules): RouteRules {
  const { scopes, cost, ...unknown } = rules
  const [name] = Object.keys(unknown)
  if (name !== undefined) throw new TypeError(`A route takes "scopes" and "cost"; got "${name}".`)
  return { scopes: readScopes(scopes ?? []), cost: cost === undefined ? undefined : readCost(cost) }
}
