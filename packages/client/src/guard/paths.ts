import { ROUTE_PARAMETER } from '@apikee/protocol/method-path'
import type { Coverage } from './gate.ts'
import type { PathOptions } from './options.ts'

/**
 * Paths that routers and proxies read in different ways: no leading slash, an empty or dot segment, a backslash,
 * a semicolon, a fragment, or an escape that hides one of these or a control character.
 */
const AMBIGUOUS = /^(?!\/)|\/\/|\/\.\.?(?:\/|$)|[\\;#]|%(?:2[ef5]|5c|3b|[01])/i
const ENTRY = /^(?:([A-Za-z]+)\s+)?(\/[^?#*]*?)((?<=\/)\*)?$/
const ANY = ':'

export interface PathPattern {
  method: string | undefined
  /** As written, without the method. */
  template: string
  /** Literal segments, and `:` for a parameter. */
  segments: string[]
  /** Also matches everything below. */
  prefix: boolean
}

export function readPatterns(option: string, entries: Iterable<string>): PathPattern[] {
  return (typeof entries === 'string' ? [entries] : [...entries]).map((entry) => {
    const [, method, path, star] = (typeof entry === 'string' && ENTRY.exec(entry.trim())) || []
    if (path === undefined) {
      throw new TypeError(
        `${option} has the entry "${String(entry)}". Write a path as "/health", "/docs/*" or "GET /products/:id".`,
      )
    }
    const segments = shapeOf(star ? path.slice(0, -1) : path)
    return {
      method: method?.toUpperCase(),
      template: path + (star ?? ''),
      segments,
      prefix: star !== undefined,
    }
  })
}

/** A route template's segments, with its parameters unnamed. */
function shapeOf(template: string): string[] {
  return template.split('/').map((segment) => (ROUTE_PARAMETER.test(segment) ? ANY : segment))
}

export function matches(pattern: PathPattern, method: string, segments: readonly string[]): boolean {
  if (pattern.method && pattern.method !== method && !(pattern.method === 'GET' && method === 'HEAD'))
    return false
  const { length } = pattern.segments
  if (pattern.prefix ? segments.length < length : segments.length !== length) return false
  return pattern.segments.every((part, at) => (part === ANY ? segments[at] !== '' : part === segments[at]))
}

/** Exemptions are read narrowly and prefixes widely, so that any doubt ends in a guarded request. */
export function createCoverage({ excludePaths, includePaths }: PathOptions): Coverage {
  const excluded = readPatterns('excludePaths', excludePaths ?? []).flatMap(withEscapedSpelling)
  const included =
    includePaths === undefined ? undefined : readPatterns('includePaths', includePaths).map(widen)
  if (included?.length === 0) {
    throw new TypeError(
      'includePaths is empty, so nothing would be guarded. Leave it out to guard everything.',
    )
  }
  if (excluded.length === 0 && !included) return () => true

  const covers: Coverage = (request) => {
    const { method, path } = request
    if (AMBIGUOUS.test(path)) return true
    const segments = path.split('/')
    for (const pattern of excluded) {
      if (matches(pattern, method, segments) && namesRoute(pattern, request)) return false
    }
    if (!included) return true
    const isIncluded = (text: string): boolean => {
      const folded = text.toLowerCase().split('/')
      return included.some((pattern) => matches(pattern, method, folded))
    }
    const decoded = decode(path)
    return decoded === undefined || isIncluded(decoded) || isIncluded(request.route() ?? decoded)
  }
  covers.paths = [...excluded, ...(included ?? [])].map(({ template }) => template)
  covers.included = included?.map(({ template }) => template)
  return covers
}

/** Exempting `/products/:id` must not open a separate route `/products/export`. */
function namesRoute(pattern: PathPattern, request: { route(): string | undefined }): boolean {
  if (!pattern.segments.includes(ANY)) return true
  const shape = request.route()?.split('/')
  return !shape || pattern.segments.every((part, at) => part !== ANY || /^[:{*]|^$/.test(shape[at] ?? ''))
}

/** Some routers see `/café`, others `/caf%C3%A9`. */
function withEscapedSpelling(pattern: PathPattern): PathPattern[] {
  const segments = pattern.segments.map((segment) => encodeURI(segment))
  return segments.join() === pattern.segments.join() ? [pattern] : [pattern, { ...pattern, segments }]
}

function widen(pattern: PathPattern): PathPattern {
  const segments = pattern.segments
    .filter((segment, at) => at === 0 || segment !== '')
    .map((segment) => (decode(segment) ?? segment).toLowerCase())
  return { ...pattern, segments, prefix: true }
}

function decode(path: string): string | undefined {
  try {
    return path.includes('%') ? decodeURIComponent(path) : path
  } catch {
    return undefined
  }
}
