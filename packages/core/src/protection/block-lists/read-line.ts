import { parseRange } from '@apikee/protocol/ip'
import type { Span } from './range-builder.ts'

/** An entry, nothing (a comment or an empty line), or what is wrong with the line. */
export type Line = Span | undefined | string

/** Quotes, zero-width characters and the DOS end-of-file mark, which editors and spreadsheets add. */
const DECORATION = /["'“”‘’\p{Cf}\p{Cc}]/gu
const COMMENT = /#|\/\//
const SEPARATOR = /[\s,;|]+/
const CELL_END = /[,;|\t]/g
const ADDRESS_HEADER =
  /^((source|src|client|remote)[ _-]?)?(ip(v[46])?[ _-]?(addr(ess)?|range)?|address|cidr|network|subnet|netblock|prefix)$/i
const DAMAGED_ADDRESS = /^(\d+\.){3}|^[\da-f:]*::|^([\da-f]+:){3}/i
const SEVERAL = 'holds several addresses: write one a line, or a range as first-last'
/** Only such text is quoted back: a file chosen by mistake may hold secrets. */
const ADDRESS_LIKE = /^(?=.*[.:])[\da-f.:/*-]{1,80}$/i

/** Reads the lines of one file in order, since a header says which column holds the address. */
export class LineReader {
  #isAtTop = true
  #column: number | undefined
  #cellEnd: RegExp = CELL_END

  read(written: string): Line {
    const line = written.trim()
    if (line.startsWith('{')) return readJson(line)
    if (/^\[\s*(?:$|[{"])/.test(line)) return 'starts a JSON array: write one object or address a line'
    const bare = plain(line)
    if (/^(#|\/\/|```|sep=.?$)/i.test(bare)) return undefined
    // With a header, a semicolon may also end an empty first cell.
    const named =
      this.#column === undefined ? undefined : entryIn(cellsOf(written, this.#cellEnd)[this.#column])
    if (named && !/^; /.test(bare)) return named
    if (bare.startsWith(';')) return undefined

    const first = readFromStart(bare)
    if (first === undefined) return undefined
    const read = typeof first === 'string' && first !== SEVERAL ? this.#readCells(written, first) : first
    if (typeof read === 'object') this.#isAtTop = false
    return read
  }

  /** Only a cell that is an address and nothing else counts: an error page may name one in a sentence. */
  #readCells(written: string, fault: string): Line {
    const cells = cellsOf(written, this.#cellEnd)
    const places = cells.flatMap((cell, place) => (ADDRESS_HEADER.test(cell) ? place : []))
    if (this.#isAtTop && places.length > 0 && !cells.some(entryIn)) {
      this.#column = places.length === 1 ? places[0] : undefined
      this.#cellEnd = new RegExp(`[${written.match(CELL_END)?.join('') ?? ',;|\t'}]`, 'g')
      return undefined
    }
    // The address that was meant is damaged, and another cell may name its victim.
    if (this.#column !== undefined) return readEntry(cells[this.#column] ?? '')
    if (DAMAGED_ADDRESS.test(cells[0] ?? '')) return fault
    const [entry, another] = cells.flatMap((cell) => entryIn(cell) ?? [])
    return another ? SEVERAL : (entry ?? fault)
  }
}

const plain = (text: string): string => text.replaceAll('\t', ' ').replace(DECORATION, '').trim()

function cellsOf(line: string, cellEnd: RegExp): string[] {
  // As `sort | uniq -c` prints: a count, then the address.
  const counted = /^ *(\d+) +(\S+) *$/.exec(line)
  if (counted) return counted.slice(1)
  return line
    .replace(/"[^"]*"/g, (quoted) => quoted.replace(cellEnd, ' '))
    .split(cellEnd)
    .map((cell) => plain(cell).replace(/^=/, ''))
}

function entryIn(cell = ''): Span | undefined {
  const read = readEntry((cell.split(COMMENT, 1)[0] as string).trim().replace(/ ?([-/]) ?/, '$1'))
  return typeof read === 'object' ? read : undefined
}

function readFromStart(bare: string): Line {
  const [data = ''] = bare.split(COMMENT, 1)
  const [entry, ...notes] = data
    .replace(/ ?([-/]) ?/, '$1')
    .split(SEPARATOR)
    .filter((field) => field !== '')
  if (entry === undefined) return undefined
  const read = readEntry(entry)
  // A second address may be another entry, the end of a range or a netmask.
  return typeof read === 'object' && notes[0] !== undefined && parseRange(notes[0]) ? SEVERAL : read
}

function readJson(line: string): Line {
  let record: { cidr?: unknown; ip?: unknown; type?: unknown }
  try {
    record = JSON.parse(line.replace(/,$/, ''))
  } catch {
    return 'is not valid JSON: write one object a line'
  }
  const entry = record.cidr ?? record.ip
  if (typeof entry === 'string') return readEntry(entry)
  return record.type === 'metadata' ? undefined : 'has no "cidr" field'
}

function readEntry(entry: string): Line {
  const span = entry.includes('-') ? readFirstToLast(entry) : parseRange(entry)
  if (span) return span
  const quoted = ADDRESS_LIKE.test(entry) ? `holds "${entry}", which ` : ''
  return `${quoted}is not an IP address, a CIDR block or a range`
}

function readFirstToLast(entry: string): Span | undefined {
  const ends = entry.split('-')
  const [from, to] = ends.map(parseRange)
  if (ends.length !== 2 || !from || from.version !== to?.version || from.first > to.last) return undefined
  return { version: from.version, first: from.first, last: to.last }
}
