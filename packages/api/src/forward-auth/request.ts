import type { InputOf } from '@apikee/core'
import { splitAuthorization } from '@apikee/protocol/authorization'
import type { HonoRequest } from 'hono'
import type { Rules } from './rules.ts'

export const SERVER_KEY_HEADER = 'x-apikee-server-key'

/** Nothing that the proxy's caller sends is a cause of failure. */
export function readForwarded(request: HonoRequest, rules: Rules): InputOf<'forwardAuth.check'> {
  const { projectEnv, scopes, wildcardScopes, cost, routes, recheck } = rules
  const header = (name: string) => request.header(name)?.trim() || undefined
  // A proxy that appends the path keeps the method too, and leaves these headers to its caller.
  const forwarded = (name: string) => (rules.uri === undefined ? header(name) : undefined)
  const method = forwarded('x-forwarded-method') ?? forwarded('x-original-method') ?? request.method

  // Behind a proxy that does not set the header, a caller could call any request a preflight.
  const isOptions = rules.allowPreflight
    ? (forwarded('x-forwarded-method') ?? request.method) === 'OPTIONS'
    : (rules.allowPreflight ?? rules.uri) === undefined &&
      request.method === 'OPTIONS' &&
      method === 'OPTIONS'
  const { scheme, token } = splitAuthorization(header('authorization'))
  const uri = rules.uri ?? header('x-forwarded-uri') ?? header('x-original-uri')

  return {
    projectEnv,
    scopes,
    wildcardScopes,
    cost,
    routes,
    recheck,
    preflight: isOptions && hasPreflightHeaders(request),
    key:
      (rules.headerName && header(rules.headerName)) ??
      header('x-api-key') ??
      (['bearer', rules.authScheme].includes(scheme) ? token : undefined) ??
      keyInQuery(uri, rules.queryParam),
    method,
    uri,
    // The last entry is the one that the proxy wrote; its caller may have written the others.
    ip: rules.ip ?? header('x-forwarded-for')?.split(',').at(-1),
    userAgent: header('user-agent'),
  }
}

/** A proxy hides the parameter by its plain name, once. One that is escaped or repeated would reach the app. */
function keyInQuery(uri: string | undefined, name: string | undefined): string | undefined {
  if (name === undefined || !uri?.includes('?')) return undefined
  const pairs = uri.slice(uri.indexOf('?') + 1).split('&')
  const [pair, another] = pairs.filter((each) => each.startsWith(`${name}=`))
  return (another === undefined && new URLSearchParams(pair).get(name)) || undefined
}

function hasPreflightHeaders(request: HonoRequest): boolean {
  return (
    request.header('origin') !== undefined &&
    request.header('access-control-request-method') !== undefined &&
    request.header('transfer-encoding') === undefined &&
    request.header('upgrade') === undefined &&
    (request.header('content-length') ?? '0') === '0'
  )
}
