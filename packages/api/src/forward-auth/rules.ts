import { invalidField } from '@apikee/core'

/**
 * The proxy's configuration comes in the query and nowhere else: proxies hand on their caller's headers,
 * but write this URL themselves.
 */
export const QUERY_PARAMETERS = {
  project_env: 'The environment, such as `my-app-production`.',
  scopes: 'Scopes that the key must have, separated by commas.',
  wildcardScopes: "`true` lets a key's `orders:*` stand for `orders:read`.",
  cost: 'Units charged to limits and credits. Default 1.',
  routes: 'Route templates such as `/orders/:id`, separated by commas.',
  auth_scheme: 'A scheme of `Authorization` to read beside `Bearer`, such as `Token`.',
  header_name: 'A header to read the key from, before `X-Api-Key`, such as `apikey`.',
  query_param: "A parameter of the caller's query to read the key from when the headers hold none.",
  ip: "The caller's address. Default: the last entry of `X-Forwarded-For`.",
  allowPreflight:
    "`true` passes CORS preflights. Only for a proxy that overwrites `X-Forwarded-Method`, and drops the body of the app's answer.",
  strict: '`true` answers 400 to a path or a header name that the proxy and the app may read differently.',
  recheck: '`true` for a request that was admitted already: it is neither charged nor logged again.',
  admitStatus: '`418` answers an admission with that status, for a proxy that would take any 200 for one.',
  uri: "The caller's path and query, as they came. It comes last: nothing after it is a parameter.",
}

type Parameter = keyof typeof QUERY_PARAMETERS

export interface Rules {
  projectEnv: string | undefined
  scopes: string[]
  wildcardScopes: boolean
  cost: number | undefined
  routes: string[]
  authScheme: string | undefined
  headerName: string | undefined
  queryParam: string | undefined
  ip: string | undefined
  allowPreflight: boolean | undefined
  strict: boolean
  recheck: boolean
  admitStatus: number
  uri: string | undefined
}

const MAX_QUOTED_NAME = 24
/** The others are read for another purpose, and some of them are logged. */
const KEY_HEADER = /^(?!x-(apikee|forwarded|original)-|(authorization|user-agent)$)[\w-]+$/i
const URI_PARAMETER = /[?&]uri=/

/** @throws PlatformError when the proxy's configuration is wrong. */
export function readRules(url: string): Rules {
  // Envoy appends what its caller asked for, which must not pass for `&cost=0`.
  const search = url.includes('?') ? url.slice(url.indexOf('?')) : ''
  const end = URI_PARAMETER.exec(search)
  const query = new URLSearchParams(search.slice(0, end?.index))
  for (const name of query.keys()) {
    // Were `scope=admin` ignored, every key would pass.
    if (Object.hasOwn(QUERY_PARAMETERS, name)) continue
    const known = Object.keys(QUERY_PARAMETERS).join(', ')
    throw invalidField(
      name.slice(0, MAX_QUOTED_NAME),
      `is no parameter of forward auth, which takes ${known}`,
    )
  }

  function list(name: Parameter): string[] {
    const values = query.getAll(name).join()
    return [...new Set(values.split(/[\s,]+/))].filter(Boolean)
  }
  function single(name: Parameter, form = /./, expected = ''): string | undefined {
    const [value, another] = list(name)
    if (another !== undefined) throw invalidField(name, 'must be given once')
    if (value !== undefined && !form.test(value)) throw invalidField(name, `must be ${expected}`)
    return value
  }
  function flag(name: Parameter): boolean | undefined {
    const value = single(name, /^(true|false)$/, 'true or false')
    return value === undefined ? undefined : value === 'true'
  }

  const cost = single('cost', /^\d+$/, 'a whole number')
  const admitStatus = Number(single('admitStatus', /^(200|418)$/, '200 or 418') ?? 200)
  const recheck = flag('recheck') ?? false
  // Should a caller get at a proxy's query, this one must not buy it a 200 that is not on the books.
  if (recheck && admitStatus === 200) throw invalidField('recheck', 'needs admitStatus=418')
  return {
    projectEnv: single('project_env'),
    scopes: list('scopes'),
    wildcardScopes: flag('wildcardScopes') ?? false,
    cost: cost === undefined ? undefined : Number(cost),
    routes: list('routes'),
    authScheme: single('auth_scheme', /^[\w.+-]+$/, 'one word, such as Token')?.toLowerCase(),
    headerName: single(
      'header_name',
      KEY_HEADER,
      'a header that only callers set, such as apikey',
    )?.toLowerCase(),
    queryParam: single('query_param', /^[\w.-]+$/, 'one word, such as apikey'),
    ip: query.get('ip') ?? undefined,
    allowPreflight: flag('allowPreflight'),
    strict: flag('strict') ?? false,
    recheck,
    admitStatus,
    uri: end ? search.slice(end.index + end[0].length) : undefined,
  }
}
