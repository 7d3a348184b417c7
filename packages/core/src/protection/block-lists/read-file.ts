import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { RangeSetBuilder, type Span } from './range-builder.ts'
import type { RangeSet } from './range-set.ts'
import { LineReader } from './read-line.ts'

const MAX_ENTRIES = 2_000_000
const MAX_PROBLEMS = 100
const MAX_LINE_LENGTH = 4096

export interface ListFile {
  ranges: RangeSet
  entries: number
  skipped: number
  problems: { line: number; message: string }[]
}

/** Reads FireHOL netsets, Spamhaus DROP as text or JSON lines, and plain lists. Each line tells its own format. */
export async function readListFile(text: AsyncIterable<string>): Promise<ListFile> {
  const builder = new RangeSetBuilder()
  const reader = new LineReader()
  const problems: ListFile['problems'] = []
  let line = 0
  let entries = 0
  let skipped = 0
  for await (const lines of linesOf(text)) {
    const spans: Span[] = []
    for (const written of lines) {
      line++
      const read = reader.read(written.slice(0, MAX_LINE_LENGTH))
      if (typeof read === 'object') spans.push(read)
      else if (read !== undefined && ++skipped <= MAX_PROBLEMS) {
        problems.push({ line, message: `Line ${line} ${read}.` })
      }
    }
    entries += spans.length
    if (entries > MAX_ENTRIES) {
      throw new PlatformError('TOO_LARGE', 'The list is over the limit of 2,000,000 entries. Split it.')
    }
    await builder.add(spans)
  }
  // A failed download is often empty or an error page, and must not replace a working list.
  if (entries === 0) {
    throw invalidField(
      'file',
      `holds no addresses. ${problems[0]?.message ?? 'Check that it was saved in full.'}`,
    )
  }
  return { ranges: await builder.finish(), entries, skipped, problems }
}

async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = ''
  let afterReturn = false
  for await (const piece of text) {
    if (piece === '') continue
    const lines = (unfinished + (afterReturn ? piece.replace(/^\n/, '') : piece)).split(/\r\n?|\n/)
    afterReturn = piece.endsWith('\r')
    unfinished = (lines.pop() as string).slice(0, MAX_LINE_LENGTH)
    yield lines
  }
  yield [unfinished]
}
