import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { PlatformError } from '../../kernel/errors.ts'

/*
 * A backup is gzip around: MAGIC, then frames, then the SHA-256 of all that.
 * A frame is its length in 4 bytes and then its bytes. Frames form sections, each ended by an empty frame:
 * first the manifest, then each table's rows in COPY's text format. LAST_FRAME ends the sections.
 */
const MAGIC = Buffer.from('apikee backup 1\n')
const LAST_FRAME = 0xffff_ffff
const MAX_FRAME = 1 << 20
const GZIP_MARK = 0x1f8b

export type Section = AsyncIterable<Buffer> | Iterable<Buffer>

export async function* encodeArchive(sections: AsyncIterable<Section>): AsyncGenerator<Buffer> {
  const hash = createHash('sha256').update(MAGIC)
  const frame = (length: number, bytes: Buffer = Buffer.alloc(0)): Buffer => {
    const whole = Buffer.concat([Buffer.alloc(4), bytes])
    whole.writeUInt32BE(length)
    hash.update(whole)
    return whole
  }
  yield MAGIC
  for await (const section of sections) {
    for await (const chunk of section) {
      for (let at = 0; at < chunk.length; at += MAX_FRAME) {
        const piece = chunk.subarray(at, at + MAX_FRAME)
        yield frame(piece.length, piece)
      }
    }
    yield frame(0)
  }
  yield frame(LAST_FRAME)
  yield hash.digest()
}

export class ArchiveReader {
  readonly #path: string
  readonly #stream: Readable
  readonly #chunks: AsyncIterator<Buffer>
  readonly #hash = createHash('sha256')
  #buffer: Buffer = Buffer.alloc(0)
  #ended = false

  /** Also reads a backup that a download or an archive tool has decompressed. */
  static async open(path: string): Promise<ArchiveReader> {
    const start = await readStart(path)
    const isCompressed = start.readUInt16BE() === GZIP_MARK
    const file = createReadStream(path)
    const reader = new ArchiveReader(path, isCompressed ? pipeline(file, createGunzip(), () => {}) : file)
    try {
      const magic = isCompressed ? await reader.#take(MAGIC.length) : start
      if (!magic.equals(MAGIC)) {
        throw new PlatformError(
          'INVALID_INPUT',
          `${path} is not a file that "apikee backup" of this version writes.`,
        )
      }
      if (!isCompressed) await reader.#take(MAGIC.length)
      return reader
    } catch (error) {
      reader.close()
      throw error
    }
  }

  private constructor(path: string, stream: Readable) {
    this.#path = path
    this.#stream = stream
    this.#chunks = stream[Symbol.asyncIterator]()
  }

  /** The next section's bytes. */
  async *section(): AsyncGenerator<Buffer> {
    while (!this.#ended) {
      const length = (await this.#take(4)).readUInt32BE()
      if (length === 0) return
      if (length === LAST_FRAME) this.#ended = true
      else if (length > MAX_FRAME) throw this.#damaged()
      else yield await this.#take(length)
    }
  }

  async skipSection(): Promise<void> {
    for await (const _ of this.section());
  }

  /** Reads to the end, and throws unless every byte is as it was written. */
  async verify(): Promise<void> {
    while (!this.#ended) await this.skipSection()
    const expected = this.#hash.copy().digest()
    if (!(await this.#take(expected.length)).equals(expected)) throw this.#damaged()
    if (this.#buffer.length > 0 || (await this.#next())) throw this.#damaged()
  }

  close(): void {
    this.#stream.destroy()
  }

  async #take(length: number): Promise<Buffer> {
    while (this.#buffer.length < length) {
      const chunk = await this.#next()
      if (!chunk) throw this.#damaged()
      this.#buffer = Buffer.concat([this.#buffer, chunk])
    }
    const taken = this.#buffer.subarray(0, length)
    this.#buffer = this.#buffer.subarray(length)
    this.#hash.update(taken)
    return taken
  }

  async #next(): Promise<Buffer | undefined> {
    try {
      return (await this.#chunks.next()).value
    } catch {
      throw this.#damaged()
    }
  }

  #damaged(): PlatformError {
    return new PlatformError(
      'INVALID_INPUT',
      `${this.#path} is cut short or damaged. Copy it again, or use another backup.`,
    )
  }
}

async function readStart(path: string): Promise<Buffer> {
  const start = Buffer.alloc(MAGIC.length)
  try {
    const file = await open(path)
    await file.read(start).finally(() => file.close())
    return start
  } catch (error) {
    throw new PlatformError('INVALID_INPUT', `Cannot read ${path}: ${(error as Error).message}`)
  }
}
