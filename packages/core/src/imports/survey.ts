import { invalidField } from '../errors.ts'
import {
  type Choices,
  cellsOf,
  FIELDS,
  type Field,
  hasHeader,
  type Layout,
  labelOf,
  refuseUnclear,
  type SourceRow,
} from './columns.ts'
import { readCsv } from './csv.ts'
import { readJson } from './json.ts'
import { readDigest } from './secret.ts'
import type { Spool } from './spool.ts'

const MAX_ROWS = 2_000_000
const MAX_IGNORED_SHOWN = 50
/** A title such as `[Draft] Keys` is no JSON. JSON behind a comment or a code fence is, and is refused as such. */
const JSON_START = /^\s*(?:(?:```|\/[/*]).*\r?\n\s*)?(\{\s*["}]|\[\s*([{["\]]|null))/

export interface Survey {
  total: number
  columns: { field: Field; header: string }[]
  ignoredColumns: string[]
  /** Most of the key column could be keys or their hashes. */
  looksHashed: boolean
}

export async function* readRows(spool: Spool, choices: Choices): AsyncGenerator<SourceRow> {
  const head = spool.head()
  const rows = JSON_START.test(head)
    ? readJson(spool.read(), choices)
    : readCsv(head, (start) => spool.read(start), choices)
  let count = 0
  for await (const row of rows) {
    if (++count > MAX_ROWS) throw invalidField('file', 'has more than 2,000,000 rows. Split it.')
    if (row) yield row
  }
}

/** Reads the file once through, so that one that is damaged or unclear is refused before anything is written. */
export async function surveyFile(spool: Spool, choices: Choices): Promise<Survey> {
  const seen = new WeakSet<Layout>()
  const columns = new Map<string, Survey['columns'][number]>()
  const ignored = new Set<string>()
  let unmatched = choices
  let total = 0
  let digestLead = 0
  for await (const source of readRows(spool, choices)) {
    total++
    const { layout } = source
    const [key] = cellsOf(source, 'key')
    if (typeof key === 'string' && key && !layout.saysPlaintext && !cellsOf(source, 'hash')[0]) {
      digestLead += readDigest(key.trim()) ? 1 : -1
    }
    if (seen.has(layout)) continue
    seen.add(layout)
    refuseUnclear(layout)
    unmatched = unmatched.filter(([, header]) => !hasHeader(layout, header))
    for (const field of FIELDS) {
      for (const header of layout.places[field]?.map((place) => labelOf(layout, place)) ?? []) {
        if (columns.size < MAX_IGNORED_SHOWN) columns.set(`${field} ${header}`, { field, header })
      }
    }
    for (const place of layout.ignored)
      if (ignored.size < MAX_IGNORED_SHOWN) ignored.add(labelOf(layout, place))
  }
  if (total === 0) throw invalidField('file', 'has a header but no rows.')
  if (unmatched[0])
    throw invalidField('columns', `the file has no column by the name given for ${unmatched[0][0]}`)
  return { total, columns: [...columns.values()], ignoredColumns: [...ignored], looksHashed: digestLead > 0 }
}
