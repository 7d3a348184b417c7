import { parseRange } from '@apikee/protocol/ip'
import type { Span } from './range-builder.ts'

/** An entry, nothing (a comment or an empty line), or what is wrong with the line. */
export type Line = Span | undefined | string

/** Quotes, zero-width characters and the DOS end-of-file mark, which editors and spreadsheets add. */
const DECORATION = /["'“”‘’\p{Cf}\p{Cc}]/gu
const COMMENT = /#|\/\//
const SEPARATOR = /[\s,;|]+/
/** Only such text is quoted back: a file chosen by mistake may hold secrets. */
const ADDRESS_LIKE = /^(?=.*[.:])[\da-f.:/*-]{1,80}$/i

export function readLine(written: string): Line {
  const line = written.trim()
  if (line.startsWith('{')) return readJson(line)
  if (/^\[\s*(?:$|[{"])/.test(line)) return 'starts a JSON array: write one object or address a line'
  const bare = line.replaceAll('\t', ' ').replace(DECORATION, '').trim()
  if (bare.startsWith(';') || /^sep=.?$/i.test(bare)) return undefined

  const [data = ''] = bare.split(COMMENT, 1)
  const [entry, ...notes] = data
    .replace(/ ?([-/]) ?/, '$1')
    .split(SEPARATOR)
    .filter((field) => field !== '')
  if (entry === undefined) return undefined
  const read = readEntry(entry)
  if (typeof read === 'string') {
    return notes.some(parseRange) ? 'does not start with its address: move that to the first column' : read
  }
  // A second address may be another entry, the end of a range or a netmask.
  const hasSecond = notes[0] !== undefined && parseRange(notes[0])
  return hasSecond ? 'holds several addresses: write one a line, or a range as first-last' : read
}

function readJson(line: string): Line {
  let record: { cidr?: unknown; type?: unknown }
  try {
    record = JSON.parse(line.replace(/,$/, ''))
  } catch {
    return 'is not valid JSON: write one object a line'
  }
  if (typeof record.cidr === 'string') return readEntry(record.cidr)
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
