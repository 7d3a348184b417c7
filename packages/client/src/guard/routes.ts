import { matches, readPatterns } from './paths.ts'

/** For servers without a router. With neither option, all requests share one endpoint. */
export interface RouteOptions<Native> {
  /** Templates such as `/orders/:id`, `POST /reports` or `/files/*`. The first match names the endpoint. */
  routes?: Iterable<string>
  /** Gives the template for a request that `routes` does not match. Never return the path itself. */
  route?(request: Native): string | undefined
}

export type RouteFinder<Native> = (method: string, path: string, request: Native) => string | undefined

export function createRouteFinder<Native>({ routes = [], route }: RouteOptions<Native>): RouteFinder<Native> {
  const patterns = readPatterns('routes', routes)
  if (patterns.length === 0) return (_method, _path, request) => route?.(request)
  return (method, path, request) => {
    const segments = path.split('/')
    for (const pattern of patterns) if (matches(pattern, method, segments)) return pattern.template
    return route?.(request)
  }
}
