import type { Gate, SecurityScheme } from '../guard/gate.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'search', 'query']

type Requirement = Record<string, string[]>
type Servers = { url?: string; variables?: Record<string, { default?: string }> }[]

export interface Operation {
  security?: Requirement[]
  servers?: Servers
  [field: string]: unknown
}

type PathItem = Record<string, Operation> & { $ref?: string; servers?: Servers }

interface Document {
  swagger?: string
  basePath?: string
  servers?: Servers
  security?: Requirement[]
  paths?: Record<string, PathItem | null>
  securityDefinitions?: Record<string, Partial<SecurityScheme>>
  components?: {
    securitySchemes?: Record<string, Partial<SecurityScheme>>
    pathItems?: Record<string, PathItem>
  }
}

export interface Endpoint {
  method: string
  /** The template under the server's base path, as a request would spell it. */
  path: string
  /** The template as the document lists it. */
  listedPath: string
  operation: Operation
}

export type Lock = Pick<Gate, 'schemes' | 'covers'>

export function coversEndpoint(lock: Lock, { method, path }: Endpoint): boolean {
  return lock.covers({ method, path, route: () => path })
}

/** Makes each operation require the schemes of its locks, on top of what it required before. */
export function lockOperations(spec: object, locksOf: (endpoint: Endpoint) => readonly Lock[]): void {
  if (typeof spec !== 'object' || spec === null || 'then' in spec) {
    throw new TypeError('Swagger needs the OpenAPI document as an object. Parse or await it first.')
  }
  const document = spec as Document
  for (const [listedPath, listed] of Object.entries(document.paths ?? {})) {
    if (!listedPath.startsWith('/') || !listed) continue
    const item = inline(document, listed)
    for (const method of METHODS) {
      const shared = item[method]
      if (typeof shared !== 'object' || shared === null) continue
      // YAML anchors and @fastify/swagger put one object in several places.
      const operation = { ...shared }
      item[method] = operation
      const base = basePath(operation.servers ?? item.servers ?? document.servers, document.basePath)
      const path = base !== '' && listedPath === '/' ? base : base + listedPath
      const locks = locksOf({ method: method.toUpperCase(), path, listedPath, operation })
      // An empty list is the author's word that the operation is open.
      if (operation.security?.length === 0) continue
      const names = locks.flatMap((lock) => declare(document, lock))
      const before = operation.security ?? document.security ?? []
      if (names.length === 0 && before.length > 0) continue
      const ours = (): Requirement => Object.fromEntries(names.map((name) => [name, []]))
      const alternatives = before.length > 0 || names.length === 0 ? before : [{}]
      operation.security = alternatives.map((other) => ({ ...ours(), ...other }))
    }
    if (document.paths) document.paths[listedPath] = item
  }
}

/** Adds a lock's schemes to the document. A name that is taken by another header gets a number. */
export function declare(spec: object, lock: Lock): string[] {
  return Object.entries(lock.schemes).map(([stem, scheme]) => {
    const declared = schemesOf(spec)
    for (let count = 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`
      declared[name] ??= { ...scheme }
      if (
        declared[name].in === scheme.in &&
        declared[name].name?.toLowerCase() === scheme.name.toLowerCase()
      ) {
        return name
      }
    }
  })
}

function schemesOf(document: Document): Record<string, Partial<SecurityScheme>> {
  if (document.swagger) {
    document.securityDefinitions ??= {}
    return document.securityDefinitions
  }
  document.components ??= {}
  document.components.securitySchemes ??= {}
  return document.components.securitySchemes
}

/** A path item that is used by reference may be guarded under one path and open under another. */
function inline(document: Document, item: PathItem): PathItem {
  const { $ref, ...own } = item
  const name = $ref?.match(/^#\/components\/pathItems\/([^/]+)$/)?.[1]
  const target = name === undefined ? undefined : document.components?.pathItems?.[name]
  return (target ? { ...target, ...own } : { ...item }) as PathItem
}

function basePath(servers: Servers | undefined, fallback = ''): string {
  const [server] = servers ?? []
  const url = server?.url?.replace(/\{([^}]+)\}/g, (_, name) => server.variables?.[name]?.default ?? name)
  const path = (url ?? fallback).replace(/^(?:[a-z]+:)?\/\/[^/]*/i, '').replace(/\/+$/, '')
  return path.startsWith('/') ? path : ''
}
