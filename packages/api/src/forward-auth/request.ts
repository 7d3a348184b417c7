import { type InputOf, invalidField } from '@apikee/core'
import type { HonoRequest } from 'hono'

export const SERVER_KEY_HEADER = 'x-apikee-server-key'

/**
 * The proxy's configuration comes in the query and nowhere else: proxies hand on their caller's headers,
 * but write this URL themselves.
 */
export const QUERY_PARAMETERS = {
  project_env: 'The environment, such as `my-app-production`.',
  scopes: 'Scopes that the key must have, separated by commas.',
  cost: 'Units charged to each limit. Default 1.',
  routes: 'Route templates such as `/orders/:id`, separated by commas.',
  ip: "The caller's address. Default: the last entry of `X-Forwarded-For`.",
  allowPreflight: '`true` passes CORS preflights. Only for a proxy that overwrites `X-Forwarded-Method`.',
}

type Parameter = keyof typeof QUERY_PARAMETERS

const BEARER = /^bearer\s+(\S.*)$/i
const MAX_QUOTED_NAME = 24

/** @throws PlatformError when the proxy's configuration is wrong. Nothing that its caller sends is. */
export function readForwarded(request: HonoRequest): InputOf<'forwardAuth.check'> {
  const query = new URL(request.url).searchParams
  for (const name of query.keys()) {
    // Were `scope=admin` ignored, every key would pass.
    if (Object.hasOwn(QUERY_PARAMETERS, name)) continue
    const known = Object.keys(QUERY_PARAMETERS).join(', ')
    throw invalidField(
      name.slice(0, MAX_QUOTED_NAME),
      `is no parameter of forward auth, which takes ${known}`,
    )
  }
  const list = (name: Parameter) =>
    [
      ...new Set(
        query
          .getAll(name)
          .join()
          .split(/[\s,]+/),
      ),
    ].filter(Boolean)
  const single = (name: Parameter) => {
    const values = list(name)
    if (values.length > 1) throw invalidField(name, 'must be given once')
    return values[0]
  }
  const header = (name: string) => request.header(name)?.trim() || undefined

  const cost = single('cost')
  if (cost !== undefined && !/^\d+$/.test(cost)) throw invalidField('cost', 'must be a whole number')
  const allowPreflight = single('allowPreflight')
  if (allowPreflight !== undefined && allowPreflight !== 'true' && allowPreflight !== 'false') {
    throw invalidField('allowPreflight', 'must be true or false')
  }
  const method = header('x-forwarded-method') ?? header('x-original-method') ?? request.method
  // Behind a proxy that does not set the header, a caller could call any request a preflight.
  const isOptions =
    allowPreflight === 'true'
      ? (header('x-forwarded-method') ?? request.method) === 'OPTIONS'
      : allowPreflight === undefined && request.method === 'OPTIONS' && method === 'OPTIONS'

  return {
    projectEnv: single('project_env'),
    scopes: list('scopes'),
    cost: cost === undefined ? undefined : Number(cost),
    routes: list('routes'),
    preflight: isOptions && hasPreflightHeaders(request),
    key: header('x-api-key') ?? BEARER.exec(header('authorization') ?? '')?.[1],
    method,
    uri: header('x-forwarded-uri') ?? header('x-original-uri'),
    // The last entry is the one that the proxy wrote; its caller may have written the others.
    ip: query.get('ip') ?? header('x-forwarded-for')?.split(',').at(-1),
    userAgent: header('user-agent'),
  }
}

function hasPreflightHeaders(request: HonoRequest): boolean {
  return (
    request.header('origin') !== undefined &&
    request.header('access-control-request-method') !== undefined &&
    request.header('transfer-encoding') === undefined &&
    (request.header('content-length') ?? '0') === '0'
  )
}
