import { type Gate, gateOf } from '../guard/gate.ts'

/** Express chooses a route only after its middleware has run, so the guard reads the router's stack itself. */
export interface Resolved {
  template: string | undefined
  gates: Gate[]
}

type Path = string | RegExp | Path[]

interface Match {
  path: string
  params: Record<string, string | string[] | undefined>
  /** The path as declared; newer routers only. */
  pattern?: Path
}

export interface Route {
  path: Path
  stack: Layer[]
  methods: Record<string, boolean>
}

export interface Layer extends Partial<Match> {
  name: string
  method?: string
  handle: App & { stack?: Layer[] } & ((...args: never[]) => unknown)
  regexp?: RegExp
  /** Newer routers only. */
  rawPath?: Path
  route?: Route
  match(path: string): boolean | Match
}

export interface App {
  parent?: App
  /** Where the app is mounted. */
  path?(): string
  /** Express 4, where reading `router` throws. */
  _router?: { stack: Layer[] }
  lazyrouter?: unknown
  router?: { stack: Layer[] }
}

const MAX_SPELLINGS = 16
const spellings = new WeakMap<Layer, string[]>()

export function resolveRoute(app: App | undefined, method: string, path: string): Resolved {
  const apps: App[] = []
  for (let current = app; current; current = current.parent) apps.unshift(current)
  const gates: Gate[] = []
  const verb = method.toLowerCase()
  let hiddenApp: string | undefined

  function walk(stack: Layer[], rest: string, prefix: string, depth: number): string | undefined {
    for (const layer of stack) {
      const gate = gateOf(layer.handle)
      const isMountedApp = layer.name === 'mounted_app'
      const inner = layer.handle.stack ?? stackOf(isMountedApp ? apps[depth + 1] : layer.handle)
      const match = (layer.route || gate || inner || isMountedApp) && matchOf(layer, rest)
      if (!match) continue

      if (layer.route) {
        const name = verb === 'head' && !layer.route.methods.head ? 'get' : verb
        const handlers = layer.route.stack.filter((handler) => !handler.method || handler.method === name)
        const found = handlers.flatMap((handler) => gateOf(handler.handle) ?? [])
        gates.push(...found)
        // A route of guards alone, as in `app.all('/api/*', guard)`, answers nothing.
        if (found.length < handlers.length)
          return join(prefix, textOf(match.pattern ?? layer.route.path, rest))
      } else if (gate) gates.push(gate)
      else {
        const mount = prefix + mountOf(layer, match)
        const below = rest.slice(match.path.replace(/\/$/, '').length) || '/'
        const template = inner && walk(inner, below, mount, isMountedApp ? depth + 1 : depth)
        if (template) return template
        // A mounted app is out of sight from its parent.
        if (!inner) hiddenApp ??= `${mount}/*`
      }
    }
    return undefined
  }

  return { template: walk(stackOf(apps[0]) ?? [], path, '', 0) ?? hiddenApp, gates }
}

/** express-ws adds this to its routes' paths, and to those of its requests. */
export function withoutSocketMark(path: string): string {
  return path.replace(/\/\.websocket$/, '') || '/'
}

export function stackOf(app: App | undefined): Layer[] | undefined {
  return (app?.lazyrouter ? app._router : app?.router)?.stack
}

export function matchOf(layer: Layer, path: string): Match | undefined {
  try {
    const result = layer.match(path)
    return result === true ? { path: layer.path ?? '', params: layer.params ?? {} } : result || undefined
  } catch {
    // A malformed escape: Express will answer 400 and run no route.
    return undefined
  }
}

function textOf(declared: Path, path: string): string {
  if (Array.isArray(declared)) return textOf(declared.includes(path) ? path : (declared[0] ?? ''), path)
  return typeof declared === 'string' ? declared : String(declared)
}

export function join(prefix: string, path: string): string {
  if (path === '/' && prefix !== '') return prefix
  return path.startsWith('/') ? prefix + path : `${prefix}/${path}`
}

/** Older routers forget a mount's declared path, so it is rebuilt from what matched. */
function mountOf(layer: Layer, { path, params, pattern }: Match): string {
  if (typeof pattern === 'string') return pattern.replace(/\/$/, '')
  const segments = path.replace(/\/$/, '').split('/').map(decodeOrKeep)
  const source = layer.regexp?.source.replaceAll('\\', '') ?? ''
  const named = new Set<number>()
  for (const [name, value] of Object.entries(params).reverse()) {
    for (const part of [value ?? []].flat().reverse()) {
      let at = segments.findLastIndex((segment, index) => !named.has(index) && segment === part)
      if (at === -1) at = segments.findLastIndex((segment) => segment.includes(part))
      if (at < 1) continue
      segments[at] = segments[at]?.replace(part, `:${name}`) ?? ''
      named.add(at)
    }
  }
  const template = segments
    .map((segment, at) => (named.has(at) ? segment : declaredCase(segment, source)))
    .join('/')

  // Whatever a caller sends, a mount has only so many names.
  const known = spellings.get(layer) ?? []
  if (known.includes(template)) return template
  if (known.length >= MAX_SPELLINGS) return known[0] ?? template
  spellings.set(layer, [...known, template])
  return template
}

/** Routing ignores case by default, and `/API` is the same endpoint as `/api`. */
function declaredCase(segment: string, source: string): string {
  const at = source.toLowerCase().indexOf(`/${segment.toLowerCase()}`)
  return at === -1 ? segment.toLowerCase() : source.slice(at + 1, at + 1 + segment.length)
}

function decodeOrKeep(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
