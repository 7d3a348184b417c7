import { stringify } from 'csv-stringify/sync'

export type ExportFormat = 'csv' | 'json'
export type ExportRow = Record<string, unknown>

/** The pages of an export as the pieces of one file. The first piece comes only once a page has been read. */
export async function* writeExport(
  format: ExportFormat,
  columns: string[],
  pages: AsyncIterable<ExportRow[]>,
): AsyncGenerator<string> {
  // The byte-order mark makes Excel read the file as UTF-8.
  let opening = format === 'csv' ? `\ufeff${toCsv([columns])}` : '['
  let separator = '\n'
  for await (const rows of pages) {
    if (format === 'csv')
      yield opening + toCsv(rows.map((row) => columns.map((column) => toCell(row[column]))))
    else if (rows.length === 0) yield opening
    else {
      yield opening + separator + rows.map((row) => JSON.stringify(row)).join(',\n')
      separator = ',\n'
    }
    opening = ''
  }
  if (format === 'json') yield '\n]\n'
}

/** A small file, whole. */
export function toCsvFile<Row>(columns: (keyof Row & string)[], rows: Row[]): string {
  return `\ufeff${toCsv([columns, ...rows.map((row) => columns.map((column) => toCell(row[column])))])}`
}

function toCsv(rows: unknown[][]): string {
  // Where a spreadsheet splits on semicolons or tabs, a formula could start behind one.
  return stringify(rows, { record_delimiter: 'windows', escape_formulas: true, quoted_match: /[;\t\r\n]/ })
}

function toCell(value: unknown): unknown {
  if (typeof value === 'boolean') return String(value)
  // A list of objects, such as limits, becomes JSON.
  return Array.isArray(value) && typeof value[0] !== 'object' ? value.join(' ') : value
}
