import { Readable } from 'node:stream'
import { CsvError, type Options, parse } from 'csv-parse'
import { parse as parseWhole } from 'csv-parse/sync'
import { invalidField } from '../../kernel/errors.ts'
import {
  type Hints,
  hasKeys,
  isUsable,
  type Layout,
  layOut,
  missingColumns,
  type SourceRow,
} from './columns.ts'

const SEPARATORS = [',', ';', '\t', '|']
const MAX_LINES_ABOVE_HEADER = 50
const MAX_COLUMNS = 500
const MAX_ROW_BYTES = 256 * 1024
const LINE = /([^\r\n]*)(\r\r\n|\r\n|\n|\r|$)/g
/** What database shells and editors put around rows: rules, row counts, comments, an end-of-file mark. */
const DECORATION = /^([-+=:` ]*|\(\d+ rows?( affected)?\)|# .*|\p{Cc})$/u

const DIALECT: Options = {
  record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  // Together these bound the memory that one row takes.
  max_record_size: MAX_ROW_BYTES,
  ignore_last_delimiters: MAX_COLUMNS,
}

interface Header {
  layout: Layout
  delimiter: string
  row: number
  /** The bytes up to the first row below it. */
  length: number
}

/** Rows are numbered as a spreadsheet numbers them. One that holds nothing is answered as undefined. */
export async function* readCsv(
  head: string,
  bytesFrom: (start: number) => AsyncIterable<Buffer>,
  hints: Hints,
): AsyncGenerator<SourceRow | undefined> {
  const { layout, delimiter, length, row: headerRow } = findHeader(head, hints)
  const headers = layout.headers.slice(0, layout.width)
  const source = Readable.from(bytesFrom(length), { highWaterMark: 1 })
  const parser = source.pipe(parse({ ...DIALECT, delimiter }))
  source.on('error', (error) => parser.destroy(error))
  let row = headerRow
  try {
    for await (const record of parser as AsyncIterable<string[]>) {
      row++
      const cells =
        layout.from === 'aws' || record.length > layout.width ? joinQuoted(record, delimiter) : record
      // The parser leaves the quote on a cell whose quotes did not pair up. That cell has swallowed rows.
      if (cells.some((cell) => cell.startsWith('"') && /[\r\n]/.test(cell))) throw strayQuote(row)
      const isDecoration =
        DECORATION.test(cells[0] ?? '') && cells.slice(1).every((cell) => /^-*$/.test(cell))
      if (isDecoration || headers.every((header, place) => header === cells[place])) yield undefined
      else if (cells.slice(headers.length).every((cell) => cell === '')) yield { row, layout, cells }
      else {
        const problem =
          'It has more cells than the header. Put quotes around a cell that holds the separator.'
        yield { row, layout, cells, problem }
      }
    }
  } catch (error) {
    // The parser's own message quotes the file.
    throw error instanceof CsvError ? strayQuote(headerRow + parser.info.records + 1) : error
  } finally {
    source.destroy()
  }
}

/** API Gateway's format puts a list in single quotes, as in `'plan1,plan2'`. */
function joinQuoted(pieces: string[], delimiter: string): string[] {
  const cells: string[] = []
  for (let at = 0; at < pieces.length; at++) {
    const opens = /^'[^']*$/.test(pieces[at] as string)
    const next = opens ? pieces.findIndex((piece, place) => place > at && piece.includes("'")) : -1
    if (!/^[^']*'$/.test(pieces[next] ?? '')) cells.push(pieces[at] as string)
    else {
      cells.push(
        pieces
          .slice(at, next + 1)
          .join(delimiter)
          .slice(1, -1),
      )
      at = next
    }
  }
  return cells
}

function strayQuote(row: number): Error {
  return invalidField('file', `row ${row} has a quote that is not closed, or is longer than 256 KiB.`)
}

/** The header is the first line that names a key and an owner, and it settles the separator. */
function findHeader(head: string, hints: Hints): Header {
  let separators = SEPARATORS
  let sawKeys = false
  let row = 0
  for (const { 0: whole, 1: line = '', index } of head.matchAll(LINE)) {
    if (++row > MAX_LINES_ABOVE_HEADER) break
    const declared = /^"?sep=(.)/i.exec(line)?.[1]
    if (declared) separators = [declared, ...SEPARATORS]
    for (const delimiter of separators) {
      const layout = layOut(splitLine(line, delimiter), hints)
      const length = Buffer.byteLength(head.slice(0, index + whole.length))
      if (isUsable(layout)) return { layout, delimiter, row, length }
      sawKeys ||= hasKeys(layout)
    }
  }
  throw missingColumns(sawKeys, hints)
}

function splitLine(line: string, delimiter: string): string[] {
  try {
    return parseWhole(line, { ...DIALECT, delimiter })[0] ?? []
  } catch {
    return []
  }
}
