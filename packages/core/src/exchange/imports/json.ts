import { isObject } from '@apikee/protocol/json'
import { type ParsedElementInfo, Tokenizer, TokenParser, TokenType } from '@streamparser/json'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { MAX_JSON_DEPTH } from './cells.ts'
import {
  type Hints,
  hasKeys,
  isUsable,
  type Layout,
  layOut,
  missingColumns,
  type SourceRow,
} from './columns.ts'

/** Whatever is no row stays in memory until the next row ends, or for good if it wraps the list. */
const MAX_BYTES_BETWEEN_ROWS = 1024 * 1024
const MAX_LAYOUTS = 100
const NEXT_PAGE = /^(next|next_?(token|cursor|page)|position)$/i
const LINE_FEED = 10

/** A key or an id of twenty digits does not survive as a number. */
class DigitKeepingTokenizer extends Tokenizer {
  digits = ''

  protected override parseNumber(digits: string): number {
    this.digits = digits
    return 0
  }
}

/** Finds the list of keys, wherever it sits: it is the one that has an object with a key and an owner. */
class RowFinder {
  readonly rows: SourceRow[] = []
  count = 0
  sawKeys = false
  #hints: Hints
  readonly #layouts = new Map<string, Layout>()
  /** JSON lines are a list without brackets. */
  readonly #topLevel: unknown[] = []
  #listPath: string | undefined

  constructor(hints: Hints) {
    this.#hints = hints
  }

  take({ value, parent, stack }: ParsedElementInfo): void {
    if (stack.length > MAX_JSON_DEPTH)
      throw invalidField('file', `is nested more than ${MAX_JSON_DEPTH} levels deep.`)
    if (parent && !Array.isArray(parent)) return
    const path = JSON.stringify(stack.map(({ key }) => (typeof key === 'string' ? key : 0)))
    if (path !== this.#listPath) {
      const layout = this.#layoutOf(value)
      this.sawKeys ||= hasKeys(layout)
      if (!isUsable(layout)) {
        if (!parent && this.#listPath === undefined) this.#topLevel.push(value)
        return
      }
      if (this.#listPath !== undefined) {
        throw invalidField('file', 'has keys in more than one list. Import each list from a file of its own.')
      }
      this.#listPath = path
      // Objects may leave out their empty members, and all are still from one product.
      this.#hints = { ...this.#hints, from: layout.from ?? 'generic' }
      this.#layouts.clear()
    }
    for (const item of parent ? parent.splice(0) : [...this.#topLevel.splice(0), value]) {
      const problem = isObject(item) ? undefined : 'It must be an object with a key and an owner.'
      const cells = isObject(item) ? Object.values(item) : []
      this.rows.push({ row: ++this.count, layout: this.#layoutOf(item), cells, problem })
    }
  }

  #layoutOf(item: unknown): Layout {
    const names = isObject(item) ? Object.keys(item) : []
    const signature = JSON.stringify(names)
    const layout = this.#layouts.get(signature) ?? layOut(names, this.#hints)
    if (this.#layouts.size < MAX_LAYOUTS && signature.length < 4096) this.#layouts.set(signature, layout)
    return layout
  }
}

/** An array, JSON lines, or either inside other objects. Rows are numbered from 1. */
export async function* readJson(
  bytes: AsyncIterable<Buffer>,
  hints: Hints,
  onNextPage?: () => void,
): AsyncGenerator<SourceRow> {
  const finder = new RowFinder(hints)
  const tokenizer = new DigitKeepingTokenizer()
  const parser = new TokenParser({ separator: '' })
  tokenizer.onToken = (found) =>
    parser.write(
      found.token === TokenType.NUMBER ? { token: TokenType.STRING, value: tokenizer.digits } : found,
    )
  parser.onValue = (element) => {
    const { key, value, stack } = element
    if (stack.length === 1 && value && NEXT_PAGE.test(String(key))) onNextPage?.()
    finder.take(element)
  }

  let line = 1
  let sinceLastRow = 0
  function feed(step: () => void): void {
    try {
      step()
    } catch (error) {
      // The parser's own message quotes the file.
      throw error instanceof PlatformError ? error : invalidField('file', `line ${line} is not valid JSON.`)
    }
  }

  for await (const piece of bytes) {
    feed(() => {
      for (let start = 0; start < piece.length; ) {
        const end = piece.indexOf(LINE_FEED, start) + 1 || piece.length
        tokenizer.write(piece.subarray(start, end))
        if (piece[end - 1] === LINE_FEED) line++
        start = end
      }
    })
    sinceLastRow = finder.rows.length > 0 ? 0 : sinceLastRow + piece.length
    if (sinceLastRow > MAX_BYTES_BETWEEN_ROWS) {
      if (finder.count === 0) throw missingColumns(finder.sawKeys, hints)
      throw invalidField('file', `has more than 1 MiB without a key, up to line ${line}.`)
    }
    yield* finder.rows.splice(0)
  }
  feed(() => {
    tokenizer.end()
    if (!parser.isEnded) parser.end()
  })
  yield* finder.rows.splice(0)
  if (finder.count === 0) throw missingColumns(finder.sawKeys, hints)
}
