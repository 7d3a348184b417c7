import { scopes as scopesField } from '../../catalog/keys/fields.ts'
import { jsonOf, RowProblem, textOf } from './cells.ts'

const MAX_DEPTH = 4

/**
 * A JSON array, a PostgreSQL array such as `{read,write}`, names with any usual separator, or actions by
 * resource: `{"files":["read"]}` is `files:read`.
 */
export function readScopes(cell: unknown): string[] {
  const json = jsonOf(cell)
  const list = json ? flatten(json, []) : splitNames(textOf(cell, 'list of scopes') ?? '')
  const { data } = scopesField.safeParse(list)
  if (data && !data.some((scope) => /[[\]{}"\p{Cc}]/u.test(scope))) return [...new Set(data)]
  throw new RowProblem(
    'The scopes must be a list of at most 500 names, such as "read write", or actions by resource, such as {"files":["read"]}.',
  )
}

/** What is neither a name nor a yes or no comes out as undefined, which is refused. */
function flatten(value: unknown, path: string[]): (string | undefined)[] {
  if (Array.isArray(value)) {
    return value.map((item) => (typeof item === 'string' ? [...path, item].join(':') : undefined))
  }
  if (value === false || value === null) return []
  if (value === true) return [path.join(':')]
  // A lone word, such as "none" or "0", may as well deny as grant.
  if (typeof value !== 'object' || path.length >= MAX_DEPTH) return [undefined]
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, [...path, name]))
}

export function splitNames(text: string): string[] {
  const bare = /^[[{](.*)[\]}]$/s.exec(text)?.[1] ?? text
  const names = bare.match(/"[^"]*"(?!:)|'[^']*'(?!:)|[^\s,;|]+/g) ?? []
  return names.map((name) => name.replace(/^(["'])([^"']*)\1$/, '$2'))
}

/** What both grant. */
export function commonScopes(some: string[], others: string[]): string[] {
  if (others.includes('*')) return some
  return some.includes('*') ? others : some.filter((scope) => others.includes(scope))
}
