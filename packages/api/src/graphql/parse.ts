import { PlatformError } from '@apikee/core'
import {
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
} from 'graphql'

// Anyone may send a query, and it is parsed and validated before anyone is authenticated. These limits keep
// that work small: the parser recurses, and validation compares the fields that merge in pairs.
const MAX_DEPTH = 12
const MAX_TOKENS = 10_000
const MAX_BRACKETS = 64
const MAX_FIELDS = 1000
const MAX_REPEATS = 20
const MAX_NAME_LENGTH = 256
// The place of each error is found by reading the text from its start. Past these, errors do not say where.
const LOCATED_LINES = 2000
const LOCATED_LENGTH = 64 * 1024

const OPENING: TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L]
const CLOSING: TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R]

const overLimit = (limit: string) => new PlatformError('TOO_LARGE', `The query is over the ${limit}.`)

export function parseWithinLimits(text: string | Source): DocumentNode {
  const source = typeof text === 'string' ? new Source(text) : text
  checkTokens(source)
  const { body } = source
  const noLocation = body.length > LOCATED_LENGTH || body.split(/\r\n?|\n/).length > LOCATED_LINES
  const document = parse(source, { noLocation })
  checkSelections(document)
  return document
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION)
  return new Map(fragments.map((each) => [each.name.value, each]))
}

function checkTokens(source: Source): void {
  const lexer = new Lexer(source)
  let brackets = 0
  for (let tokens = 1; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (OPENING.includes(lexer.token.kind)) brackets++
    if (CLOSING.includes(lexer.token.kind)) brackets--
    if (lexer.token.kind === TokenKind.NAME && lexer.token.value.length > MAX_NAME_LENGTH) {
      throw overLimit(`limit of ${MAX_NAME_LENGTH} characters in a name`)
    }
    if (brackets > MAX_BRACKETS) throw overLimit(`depth limit of ${MAX_BRACKETS} nested brackets`)
    if (tokens > MAX_TOKENS) throw overLimit(`limit of ${MAX_TOKENS} tokens. Put long inputs in variables`)
  }
}

/** Ends on any document: the count also stops a fragment that includes itself. */
function checkSelections(document: DocumentNode): void {
  const fragments = fragmentsOf(document)
  const reached = new Set<SelectionSetNode | undefined>()
  const repeats = new Map<string, number>()
  let count = 0

  function walk(set: SelectionSetNode | undefined, path: string, depth: number): void {
    reached.add(set)
    for (const node of set?.selections ?? []) {
      if (++count > MAX_FIELDS)
        throw overLimit(`limit of ${MAX_FIELDS} fields, with a fragment's counted at each use`)
      if (node.kind !== Kind.FIELD) {
        const inner = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)
        walk(inner?.selectionSet, path, depth)
        continue
      }
      if (depth > MAX_DEPTH) throw overLimit(`depth limit of ${MAX_DEPTH}. Split it`)
      const here = `${path}.${(node.alias ?? node.name).value}`
      const times = (repeats.get(here) ?? 0) + 1
      if (times > MAX_REPEATS) throw overLimit(`limit of ${MAX_REPEATS} selections of one field`)
      repeats.set(here, times)
      // The standard introspection query is deeper, and validation has a limit of its own for it.
      walk(node.selectionSet, here, node.name.value.startsWith('__') ? Number.NEGATIVE_INFINITY : depth + 1)
    }
  }

  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const [index, each] of document.definitions.entries()) {
      if (each.kind === kind && 'selectionSet' in each && !reached.has(each.selectionSet)) {
        walk(each.selectionSet, String(index), 1)
      }
    }
  }
}
