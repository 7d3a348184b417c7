import { LIMITS } from './limits.ts'
import { parseMethodPath, UNMATCHED_METHOD_PATH } from './method-path.ts'
import { cleanText } from './text.ts'

// Which requests a limit's `routes` cover. A request becomes one line of text for each way to name it, and
// the routes become one regular expression, which JavaScript and PostgreSQL read alike.

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY']
const ROUTE = /^(?:(\S+?)(?: +|:::))?(\/.*)$/
const PARAMETER = /^(?::.+|\{.+\}|\[[^.].*\]|<.+>)$/
const IS_PLAIN = /^(?:\/[a-z0-9_:~-][a-z0-9_:~.-]*)+$/
/** No route is longer. */
const MAX_SEGMENT_LENGTH = 200
/** All that Node's server accepts by default. */
const MAX_SENT_LENGTH = 16_384

/** What is wrong with a route such as `POST /reports`, `/orders/:id` or `/search/*`, if anything. */
export function routeProblem(route: string): string | undefined {
  const [, method = '*', path] = ROUTE.exec(route) ?? []
  if (path === undefined) return 'must be a path, or a method and a path, such as "POST /reports"'
  if (method !== '*' && !METHODS.includes(method.toUpperCase())) {
    return `must start with its path, or with one of ${METHODS.join(', ')}`
  }
  if (/[?#\s]/.test(path)) return 'must be one path, with no query, fragment or space'
  if (/,(?:[A-Za-z]+:::)?\//.test(path)) return 'must be one route. Give several as a list'
  if (path.includes('/[...')) return 'must end in "/*" to stand for the rest of a path'
  const decoded = segmentsOf(path).join('/')
  if (cleanText(decoded, decoded.length) !== decoded)
    return 'must hold no control character, even an escaped one'
  if (path.replace(/\/\*$/, '').includes('*')) {
    return 'may have "*" only as its whole last segment. For any one segment write ":name"'
  }
  return undefined
}

/** Takes routes without a problem. A limit on GET covers HEAD, which routers answer with the same handler. */
export function toRoutePattern(routes: string[]): string {
  const alternatives = routes.map((route) => {
    const [, given = '*', path = ''] = ROUTE.exec(route) ?? []
    const method = given.toUpperCase()
    const verb = method === '*' ? '[^ \n]+' : `(?:${method === 'GET' ? 'GET|HEAD' : method}|[*])`
    const segments = segmentsOf(path).map((segment) => {
      if (segment === '*') return '(?:/[^\n]*)?'
      return PARAMETER.test(segment) ? '/[^/\n]+' : `/${segment.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`
    })
    return `${verb} ${segments.join('')}`
  })
  return `\n(?:${alternatives.join('|')})\n`
}

/**
 * Names a request by its route's template, and by its path as the most lenient and the most literal router would
 * read it: a caller must not slip past a limit by spelling. Where the method is unknown, every method's limits apply.
 */
export function toRouteText(request: { methodPath?: string; method?: string; path?: string | null }): string {
  const { methodPath = UNMATCHED_METHOD_PATH, path } = request
  const template = methodPath === UNMATCHED_METHOD_PATH ? undefined : parseMethodPath(methodPath)
  const given = request.method?.toUpperCase() ?? template?.method ?? '*'
  const method = /^[A-Z_-]{1,20}$/.test(given) ? given : '*'
  let text = '\n'
  if (template) text += linesOf(method, template.path)
  if (path && path !== template?.path) text += linesOf(method, path)
  return text
}

/** A check takes a path whole, since its end may name the route. One that is too long goes as it would be read. */
export function toSentPath(path: string): string {
  if (path.length <= MAX_SENT_LENGTH) return cleanText(path, MAX_SENT_LENGTH)
  return toPath(segmentsOf(path)).replace(/[?#]/g, '_') || '/'
}

function linesOf(method: string, url: string): string {
  if (url.length <= LIMITS.pathLength && IS_PLAIN.test(url)) return `${method} ${url}\n`
  const path = url.replace(/^[a-z]+:\/\/[^/]*/i, '').replace(/[?#].*/s, '')
  const readings = [segmentsOf(path), segmentsOf(path.replace(/;[^/]*/g, '')), literalSegmentsOf(path)]
  // To a router that parses it as a URL, `//x/reports` is the path `/reports` of another host.
  if (URL.canParse(url, 'http://host')) readings.push(literalSegmentsOf(new URL(url, 'http://host').pathname))
  return [...new Set(readings.map(toPath))].map((each) => `${method} ${each}\n`).join('')
}

/** Long segments are cut one by one, so that a padded parameter does not hide what follows it. */
function toPath(segments: string[]): string {
  const path = segments.map((segment) => `/${segment.slice(0, MAX_SEGMENT_LENGTH)}`).join('')
  return cleanText(path, 10 * MAX_SEGMENT_LENGTH)
}

function segmentsOf(path: string): string[] {
  const segments: string[] = []
  for (const segment of plainly(path).split(/[/\\]/)) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return segments
}

/** To Express, `..` and `a%2Fb` are values like any other. */
function literalSegmentsOf(path: string): string[] {
  return path
    .split('/')
    .filter((segment) => segment !== '')
    .map((segment) => plainly(segment).replaceAll('/', '%2f'))
}

function plainly(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, decode).toLowerCase()
}

function decode(escaped: string): string {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return escaped
  }
}
