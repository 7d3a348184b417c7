import { PlatformError } from '@apikee/core'
import type { Context, Hono } from 'hono'
import type { CallerOf } from '../http/caller.ts'
import { routeHandler } from './handler.ts'
import { respondWithError } from './respond.ts'
import { REST_BASE } from './route.ts'
import { routes } from './table.ts'

export function mountRest(app: Hono, callerOf: CallerOf): void {
  for (const route of routes)
    app.on(route.anyMethod ? 'ALL' : route.method, patternOf(route.path), routeHandler(route, callerOf))
}

/** A `method_path` holds slashes, which senders and proxies may leave unescaped. */
function patternOf(path: string): string {
  return REST_BASE + path.replace(/{(\w+)}/g, ':$1').replace(/:method_path$/, '$&{.+}')
}

const matchers = routes.map(({ method, anyMethod, path }) => ({
  method,
  anyMethod,
  template: REST_BASE + path,
  pattern: new RegExp(`^${REST_BASE}${path.replace(/{method_path}$/, '.+').replace(/{\w+}/g, '[^/]+')}$`),
}))

export function restRouteOf(method: string, path: string): string | undefined {
  const wanted = method === 'HEAD' ? 'GET' : method
  return matchers.find((each) => (each.anyMethod || each.method === wanted) && each.pattern.test(path))
    ?.template
}

export function refuseUnknownRoute({ req }: Context): Response {
  const methods = new Set(
    matchers.filter(({ pattern }) => pattern.test(req.path)).map(({ method }) => method),
  )
  if (methods.size === 0) {
    return respondWithError(new PlatformError('NOT_FOUND', 'No such route. /docs lists them all.'))
  }
  const allow = [...methods].sort().join(', ')
  const error = new PlatformError('METHOD_NOT_ALLOWED', `This route takes ${allow}, not ${req.method}.`)
  return respondWithError(error, { headers: { allow } })
}
