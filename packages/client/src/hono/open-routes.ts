import { gateOf } from '../guard/gate.ts'
import {
  type DeclaredRoute,
  missesItsGuard,
  warnOfIdlePaths,
  warnOfOpenRoutes,
} from '../guard/open-routes.ts'

interface Handler {
  length: number
  __COMPOSED_HANDLER?: Handler
}

export interface App {
  routes: (DeclaredRoute & { handler: Handler })[]
}

const inspected = new WeakSet<App>()

/** Hono lists middleware and handlers alike; a handler is what takes no `next`. */
export function inspectRoutes(app: App): void {
  if (inspected.has(app)) return
  inspected.add(app)
  const entries = app.routes.map((route) => ({ ...route, handler: unwrap(route.handler) }))
  const gates = entries.flatMap(({ handler, method, path }, index) => {
    const gate = gateOf(handler)
    return gate ? [{ gate, method, path, index }] : []
  })
  const open = entries.filter((route, at) => {
    if (route.handler.length > 1) return false
    const beside = gates
      .map((one) => ({ ...one, isEarlier: one.index < at }))
      .filter(({ method, path, isEarlier }) =>
        // A later route's own guard, as that of `/orders/:id` after `/orders/export`, is not meant for this one.
        method === 'ALL' || (isEarlier && method === route.method) ? takesIn(path, route.path) : false,
      )
    return missesItsGuard(route, beside)
  })
  warnOfOpenRoutes(open)
  for (const gate of new Set(gates.map((one) => one.gate))) {
    warnOfIdlePaths(
      gate,
      gates.filter((one) => one.gate === gate).map(({ path }) => path),
    )
  }
}

/** The routes of a sub-app with its own error handler are wrapped. */
export function unwrap(handler: Handler): Handler {
  return handler.__COMPOSED_HANDLER ? unwrap(handler.__COMPOSED_HANDLER) : handler
}

function takesIn(mount: string, path: string): boolean {
  const [parts, segments] = [mount.split('/'), path.split('/')]
  const isPrefix = parts.at(-1) === '*'
  if (isPrefix) parts.pop()
  return (
    (isPrefix ? segments.length >= parts.length : segments.length === parts.length) &&
    parts.every((part, at) => part === segments[at] || /^[:*]/.test(part))
  )
}
