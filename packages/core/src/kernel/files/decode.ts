import { LIMITS } from '@apikee/protocol/limits'
import { invalidField, PlatformError } from '../errors.ts'

export type ByteStream = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

export interface DecodeOptions {
  /** A WHATWG label, such as `windows-1252`. A byte-order mark overrules it. */
  encoding?: string
}

const HEAD_BYTES = 1024
/** Pieces stay small, so that a reader of a file that came whole can still let other work run. */
const PIECE_BYTES = 64 * 1024

const NOT_TEXT: [signature: string, advice: string][] = [
  ['fffe0000', 'is UTF-32. Save it as UTF-8.'],
  ['0000feff', 'is UTF-32. Save it as UTF-8.'],
  ['1f8b', 'is compressed with gzip. Unpack it first.'],
  ['504b0304', 'is a ZIP archive or a workbook. Unpack it, or save it as text or CSV.'],
  ['d0cf11e0', 'is an Office document. Save it as text or CSV.'],
]

const MARKS: [signature: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

export function isKnownEncoding(label: string): boolean {
  try {
    new TextDecoder(label)
    return true
  } catch {
    return false
  }
}

/**
 * An uploaded file as pieces of text, without its byte-order mark. UTF-8 and UTF-16 are recognised;
 * any other encoding must be named, since its bytes do not say which it is.
 */
export async function* decodeFile(bytes: ByteStream, options: DecodeOptions = {}): AsyncGenerator<string> {
  let decode: Decode | undefined
  let head = Buffer.alloc(0)
  for await (const piece of withinLimit(bytes)) {
    if (decode) yield decode(piece)
    else {
      head = Buffer.concat([head, piece])
      if (head.length < HEAD_BYTES) continue
      decode = createDecoder(encodingOf(head, options))
      yield decode(head)
    }
  }
  if (!decode) {
    decode = createDecoder(encodingOf(head, options))
    yield decode(head)
  }
  yield decode(undefined)
}

async function* withinLimit(bytes: ByteStream): AsyncGenerator<Uint8Array> {
  let total = 0
  try {
    for await (const chunk of bytes) {
      total += chunk.length
      if (total > LIMITS.importBytes) throw fileTooLarge()
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES)
    }
  } catch (error) {
    if (error instanceof PlatformError) throw error
    throw invalidField('file', 'did not arrive in full. Send it again.')
  }
}

export function fileTooLarge(): PlatformError {
  return new PlatformError('TOO_LARGE', 'The file is over the limit of 64 MiB. Split it into smaller files.')
}

function encodingOf(head: Buffer, { encoding }: DecodeOptions): string {
  const start = head.toString('hex', 0, 4)
  const notText = NOT_TEXT.find(([signature]) => start.startsWith(signature))
  if (notText) throw invalidField('file', notText[1])
  const marked = MARKS.find(([signature]) => start.startsWith(signature))
  return marked?.[1] ?? unmarkedUtf16(head.subarray(0, HEAD_BYTES)) ?? encoding ?? 'utf-8'
}

/** Text in other encodings has no zero bytes. In UTF-16, digits and separators put them all on one side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  let even = 0
  let odd = 0
  for (const [at, byte] of head.entries()) {
    if (byte === 0 && at % 2 === 0) even++
    else if (byte === 0) odd++
  }
  if (Math.max(even, odd) < head.length / 16) return undefined
  if (odd > even * 4) return 'utf-16le'
  return even > odd * 4 ? 'utf-16be' : undefined
}

/** Takes `undefined` at the end of the file. */
type Decode = (piece: Uint8Array | undefined) => string

function createDecoder(encoding: string): Decode {
  const strict = new TextDecoder(encoding, { fatal: true })
  // The strict decoder does not say where it failed; this one marks the place.
  const lenient = new TextDecoder(encoding)
  let line = 1
  return (piece) => {
    const mode = { stream: piece !== undefined }
    const text = lenient.decode(piece, mode)
    const lineOf = (character: string): number => line + countLineFeeds(text.split(character, 1)[0] ?? '')
    try {
      strict.decode(piece, mode)
    } catch {
      throw invalidField(
        'file',
        `line ${lineOf('\ufffd')} is not valid ${strict.encoding.toUpperCase()}. ` +
          'Save the file as UTF-8, or name its encoding, such as windows-1252.',
      )
    }
    if (text.includes('\0')) {
      throw invalidField('file', `line ${lineOf('\0')} holds a NUL character, so this is not a text file.`)
    }
    line += countLineFeeds(text)
    return text
  }
}

function countLineFeeds(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
