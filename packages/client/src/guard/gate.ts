import type { ApikeeClaims } from '../index.ts'

/** A request as every framework can describe it. */
export interface GuardRequest<Native = unknown> {
  readonly method: string
  /** The whole path as the framework's router reads it, without the query. */
  readonly path: string
  /** What the `peerAddress` option receives. */
  readonly native: Native
  /** An object that lives as long as the request and is the same for every gate that sees it. */
  readonly holder: object
  /** The request whose handler made this one, inside the app. Its key serves if this one has none. */
  readonly parent?: GuardRequest | undefined
  /** It is one call inside an HTTP request, and has a route of its own. */
  readonly isCall?: boolean
  /** The handler is known to ignore the method, so even a CORS preflight needs a key. */
  readonly refusesPreflight?: boolean
  /** `name` is in lower case. */
  header(name: string): string | undefined
  /** The URL, or any end of it that holds the query. */
  url(): string
  peer(): string | undefined
  /** The template of the route that will answer, if any. */
  route(): string | undefined
  /** The gates on the way to that route's handler, in order, where the framework shows them. */
  gates?(): readonly Gate<Native>[]
}

/** Why a request was turned away. */
export interface Refusal {
  code: string
  /** The platform's reason, with the code `SERVER_REJECTED`. */
  reason?: string
  status: number
  message: string
  /** Seconds. */
  retryAfter?: number
}

export type HeaderList = readonly (readonly [name: string, value: string])[]

/** Gives Cloudflare's execution context. */
export type WorkerContext = () => { waitUntil?(work: Promise<unknown>): void } | undefined

export interface Pass {
  pass: true
  headers: HeaderList
  claims?: ApikeeClaims
  /** Let through without a key: the adapter must keep the handler's answer from the caller. */
  isPreflight?: true
  /** To be called once, with the response's status. */
  done?: (status: number, host?: WorkerContext) => void
}

export interface Stop {
  pass: false
  headers: HeaderList
  refusal: Refusal
  /** To be sent as JSON. */
  body: unknown
}

export type Decision = Pass | Stop

/** What one route asks for, in frameworks that keep this beside the route. Such a route is never exempt. */
export interface RouteRules {
  /** Needed on top of the guard's own. */
  scopes?: readonly string[]
  /** Replaces the guard's. */
  cost?: number
}

export interface SecurityScheme {
  type: 'apiKey'
  in: 'header' | 'query'
  name: string
  description: string
}

export interface Coverage {
  (request: Pick<GuardRequest, 'method' | 'path' | 'route'>): boolean
  /** The entries of `excludePaths` and `includePaths`, without their methods. */
  paths?: string[]
  /** Those of `includePaths` alone. */
  included?: string[] | undefined
}

/** The one thing that adapters know: a key guard, a scope check and a shared-key guard are all gates. */
export interface Gate<Native = unknown> {
  check(request: GuardRequest<Native>, rules?: RouteRules): Promise<Decision>
  readonly covers: Coverage
  /** The OpenAPI schemes that a caller must satisfy, all of them. */
  readonly schemes: Readonly<Record<string, SecurityScheme>>
  /** The cost that this gate sets for a request checked by `client`, if it sets one. */
  costFor?(client: object, request: GuardRequest<Native>): number | undefined
}

export const OPEN: Pass = { pass: true, headers: [] }

// Registered, so that the ESM and CommonJS builds recognise each other's middleware.
const GATE = Symbol.for('apikee.gate')

/** Marks a middleware with its gate, for route look-ahead and for Swagger. */
export function tag<Middleware extends object, Native>(
  middleware: Middleware,
  gate: Gate<Native>,
): Middleware {
  return Object.defineProperty(middleware, GATE, { value: gate })
}

/** OpenTelemetry's wrappers keep what they wrap in `__original`. */
type Tagged = { [GATE]?: Gate; __original?: Tagged }

export function gateOf(middleware: unknown): Gate | undefined {
  const tagged = middleware as Tagged | null | undefined
  return tagged?.[GATE] ?? tagged?.__original?.[GATE]
}

/** A repeated parameter is joined, as a repeated header is, and so matches no key. */
export function queryValue(request: GuardRequest, name: string): string | undefined {
  const url = request.url()
  const start = url.indexOf('?')
  if (start === -1) return undefined
  return new URLSearchParams(url.slice(start)).getAll(name).join(',').trim() || undefined
}

/** The request itself if it `has` a credential, or else the nearest parent that has. */
export function bearerOf(request: GuardRequest, has: (request: GuardRequest) => unknown): GuardRequest {
  return request.parent && !has(request) ? bearerOf(request.parent, has) : request
}
