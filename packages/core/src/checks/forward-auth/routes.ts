import { ROUTE_PARAMETER, toMethodPath } from '@apikee/protocol/method-path'

/** A caller can invent methods, and each would be an endpoint of its own. */
const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])

/**
 * The endpoint of the first template that the path fits. Only a template ever names an endpoint, so their
 * number is bounded by the proxy's configuration, whatever callers ask for.
 */
export function endpointOf(method: string, uri: string, templates: readonly string[]): string | undefined {
  const segments = segmentsOf(uri.split('?', 1)[0] as string)
  const template = templates.find((each) => fits(segmentsOf(each), segments))
  return template && toMethodPath(METHODS.has(method) ? method : '*', template)
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '')
}

function fits(template: string[], segments: string[]): boolean {
  const isPrefix = template.at(-1) === '*'
  const parts = isPrefix ? template.slice(0, -1) : template
  if (isPrefix ? segments.length < parts.length : segments.length !== parts.length) return false
  return parts.every((part, at) => ROUTE_PARAMETER.test(part) || part === decode(segments[at] as string))
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
