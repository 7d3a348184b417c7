import { LIMITS } from './limits.ts'
import { cleanText } from './text.ts'

const SEPARATOR = ':::'
const METHOD = /^(?:[A-Z][A-Z_-]{0,19}|\*)$/

/** A segment of a route that stands for any: `:id` or `{id}`. */
export const ROUTE_PARAMETER: RegExp = /^(?::.+|\{.+\})$/

/** The one endpoint that all requests without a route share. */
export const UNMATCHED_METHOD_PATH = '*:::/*'

/** `GET:::/orders/:id`. The result always parses, and is at most `LIMITS.pathLength` long. */
export function toMethodPath(method: string, path: string): string {
  const verb = method.toUpperCase()
  const prefix = METHOD.test(verb) ? verb : '*'
  const route = path.startsWith('/') ? path : `/${path}`
  return prefix + SEPARATOR + cleanText(route, LIMITS.pathLength - prefix.length - SEPARATOR.length)
}

/** The method comes back in upper case. */
export function parseMethodPath(methodPath: string): { method: string; path: string } | undefined {
  const at = methodPath.indexOf(SEPARATOR)
  if (at < 0) return undefined
  const method = methodPath.slice(0, at).toUpperCase()
  const path = methodPath.slice(at + SEPARATOR.length)
  return METHOD.test(method) && path.startsWith('/') ? { method, path } : undefined
}
