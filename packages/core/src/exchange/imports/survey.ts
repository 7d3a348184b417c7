import { invalidField } from '../../kernel/errors.ts'
import {
  cellAt,
  cellsOf,
  type Hints,
  type Layout,
  labelOf,
  noSuchColumn,
  refuseUnclear,
  type SourceRow,
} from './columns.ts'
import { readCsv } from './csv.ts'
import { readExpiry } from './dates.ts'
import { FIELDS, type Field } from './headers.ts'
import { readJson } from './json.ts'
import type { ImportReport } from './output.ts'
import { type QuestionOptions, Questions } from './questions.ts'
import type { RowOptions } from './row.ts'
import { readDigest } from './secret.ts'
import type { Spool } from './spool.ts'

const MAX_ROWS = 2_000_000
const MAX_COLUMNS_SHOWN = 50
/** A title such as `[Draft] Keys` is no JSON. JSON behind a comment or a code fence is, and is refused as such. */
const JSON_START = /^\s*(?:(?:```|\/[/*]).*\r?\n\s*)?(\{\s*["}]|\[\s*([{["\]]|null))/

export interface SurveyOptions extends Hints, Pick<RowOptions, 'keyFormat' | 'dateOrder' | 'now'> {
  timeZone?: string
  /** The environment's. It is the file's too, unless the user or the product has another. */
  defaultTimeZone: string
  ttlFrom?: string
  isTemplate: QuestionOptions['isTemplate']
}

export interface Survey {
  report: Pick<
    ImportReport,
    'total' | 'from' | 'fromName' | 'timeZone' | 'columns' | 'ignoredColumns' | 'warnings'
  >
  /** The fields that the file has columns for. */
  stated: Set<Field>
  rowOptions: RowOptions
}

export async function* readRows(
  spool: Spool,
  hints: Hints,
  onNextPage?: () => void,
): AsyncGenerator<SourceRow> {
  const head = spool.head()
  const rows = JSON_START.test(head)
    ? readJson(spool.read(), hints, onNextPage)
    : readCsv(head, (start) => spool.read(start), hints)
  let count = 0
  for await (const row of rows) {
    if (++count > MAX_ROWS) throw invalidField('file', 'has more than 2,000,000 rows. Split it.')
    if (row) yield row
  }
}

/** Reads the file once through, so that one that is damaged or unclear is refused before anything is written. */
export async function surveyFile(spool: Spool, options: SurveyOptions): Promise<Survey> {
  const columns = new Columns(options)
  const shapes = { digests: 0, others: 0 }
  let start: { layout: Layout; dates: QuestionOptions; questions: Questions } | undefined
  let total = 0
  let hasNextPage = false
  for await (const source of readRows(spool, options, () => (hasNextPage = true))) {
    total++
    const { layout } = source
    columns.consider(source)
    const [key] = cellsOf(source, 'key')
    if (!start) {
      const dates = datesFor(layout, options)
      start = { layout, dates, questions: new Questions(dates) }
    }
    start.questions.consider(source)
    const saysPlaintext = /^(plain|raw)/.test(layout.names[layout.places.key?.[0] ?? -1] ?? '')
    if (typeof key === 'string' && key && !saysPlaintext && !cellsOf(source, 'hash')[0]) {
      shapes[readDigest(key.trim()) ? 'digests' : 'others']++
    }
  }
  if (!start) throw invalidField('file', 'has a header but no rows.')
  const { layout, dates, questions } = start
  const { stated } = columns
  columns.refuseUnmatched()
  const keyFormat = options.keyFormat ?? keyFormatOf(layout, shapes)
  questions.refuseIfOpen()

  const { from = null, product } = layout
  const warnings = [...questions.warnings(), ...caveatsOf(layout, stated)]
  if (hasNextPage)
    warnings.push('The file is one page of a longer list. Export and import the other pages too.')
  return {
    report: {
      total,
      from,
      fromName: product?.name ?? null,
      timeZone: dates.timeZone,
      ...columns.shown(),
      warnings,
    },
    stated,
    rowOptions: { ...dates, keyFormat, hasScopes: stated.has('scopes') || Boolean(product?.hasScopes) },
  }
}

function datesFor({ product }: Layout, options: SurveyOptions): QuestionOptions {
  const { dateOrder, now, isTemplate, ttlFrom } = options
  const dates = {
    dateOrder,
    now,
    isTemplate,
    limitTimeZone: options.defaultTimeZone,
    timeZone: options.timeZone ?? product?.timeZone ?? options.defaultTimeZone,
  }
  if (ttlFrom === undefined || ttlFrom === 'created') return { ...dates, ttlFrom }
  try {
    const time = readExpiry(ttlFrom, dates)
    // A start in the future would give the keys more life than they had.
    if (time && time <= now) return { ...dates, ttlFrom: time }
  } catch {}
  throw invalidField('ttlFrom', 'must be "created", or a time in the past such as 2026-01-31T09:00:00Z')
}

function keyFormatOf(
  { product }: Layout,
  shapes: { digests: number; others: number },
): RowOptions['keyFormat'] {
  if (shapes.digests === 0) return undefined
  if (product?.keyFormat) return product.keyFormat
  if (shapes.digests <= shapes.others) return undefined
  throw invalidField(
    'keyFormat',
    'the keys have the shape of SHA-256 hashes. Set the key format to sha256 if they are, or to plaintext if callers send them as they are',
  )
}

/** What the product knew of its keys, and the file does not say. */
function* caveatsOf({ product, names }: Layout, stated: Set<Field>): Generator<string> {
  if (!product) return
  if (product.caveat && !names.includes(product.caveat.unless ?? ' ')) yield product.caveat.text
  if (product.hasScopes && !stated.has('scopes')) {
    yield `No column was read as scopes, so the keys get none: ${product.name} grants only what a key names.`
  }
  if (product.headers?.tokenId && !stated.has('tokenId')) {
    yield 'The file has no id column, so a token works only without the "id|" at its start.'
  }
}

/** The columns of all rows together: in JSON each may have its own. */
class Columns {
  readonly stated = new Set<Field>()
  readonly #seen = new WeakSet<Layout>()
  readonly #read = new Map<string, ImportReport['columns'][number]>()
  readonly #ignored = new Set<string>()
  #unmatched: Hints['choices']

  constructor({ choices }: Hints) {
    this.#unmatched = choices
  }

  consider(source: SourceRow): void {
    const { layout } = source
    const exists = (place: number): boolean => place < layout.width || cellAt(source, place) !== undefined
    if (this.#unmatched.length > 0) {
      this.#unmatched = this.#unmatched.filter((choice) => !layout.chosen.get(choice)?.some(exists))
    }
    if (this.#seen.has(layout)) return
    this.#seen.add(layout)
    refuseUnclear(layout)
    for (const field of FIELDS) {
      for (const header of layout.places[field]?.map((place) => labelOf(layout, place)) ?? []) {
        this.stated.add(field)
        if (this.#read.size < MAX_COLUMNS_SHOWN) this.#read.set(`${field} ${header}`, { field, header })
      }
    }
    for (const place of layout.ignored) {
      const isPartlyRead = layout.paths.some(({ parent }) => parent === place)
      if (!isPartlyRead && this.#ignored.size < MAX_COLUMNS_SHOWN) this.#ignored.add(labelOf(layout, place))
    }
  }

  refuseUnmatched(): void {
    if (this.#unmatched[0]) throw noSuchColumn(this.#unmatched[0])
  }

  shown(): Pick<ImportReport, 'columns' | 'ignoredColumns'> {
    return { columns: [...this.#read.values()], ignoredColumns: [...this.#ignored] }
  }
}
