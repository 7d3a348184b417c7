import { createCipheriv, randomBytes, randomUUID } from 'node:crypto'
import { type FileHandle, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as letOthersRun } from 'node:timers/promises'
import { PlatformError } from '../../kernel/errors.ts'

const MEMORY_BYTES = 2 * 1024 * 1024
/** Parsing this much holds up validation for about a millisecond. */
const PIECE_BYTES = 16 * 1024

/**
 * An upload as UTF-8 that can be read more than once. What does not fit in memory goes to a temporary file,
 * under a key that only this object has, since the text holds raw keys.
 */
export class Spool {
  readonly #key = randomBytes(32)
  readonly #path = join(tmpdir(), `apikee-import-${randomUUID()}`)
  readonly #head: Buffer[] = []
  #file: FileHandle | undefined

  async fill(pieces: AsyncIterable<string>): Promise<void> {
    const cipher = this.#keystream()
    let size = 0
    for await (const piece of pieces) {
      const bytes = Buffer.from(piece)
      size += bytes.length
      if (size <= MEMORY_BYTES) this.#head.push(bytes)
      else await this.#append(cipher(bytes))
    }
  }

  /** The start of the text, which tells its format. */
  head(): string {
    return Buffer.concat(this.#head).toString('utf8', 0, 64 * 1024)
  }

  /** `start` lies within `head`. */
  async *read(start = 0): AsyncGenerator<Buffer> {
    const head = Buffer.concat(this.#head)
    for (let at = start; at < head.length; at += PIECE_BYTES) {
      await letOthersRun()
      yield head.subarray(at, at + PIECE_BYTES)
    }
    const decipher = this.#keystream()
    const buffer = Buffer.alloc(PIECE_BYTES)
    for (let at = 0; this.#file; ) {
      const { bytesRead } = await this.#file.read(buffer, 0, PIECE_BYTES, at)
      if (bytesRead === 0) return
      at += bytesRead
      yield decipher(buffer.subarray(0, bytesRead))
    }
  }

  async close(): Promise<void> {
    await this.#file?.close()
  }

  async #append(bytes: Buffer): Promise<void> {
    try {
      if (!this.#file) {
        this.#file = await open(this.#path, 'wx+', 0o600)
        // Without a name it cannot outlive the process.
        await rm(this.#path)
      }
      await this.#file.appendFile(bytes)
    } catch (error) {
      throw new PlatformError(
        'UNAVAILABLE',
        `A file over 2 MiB needs room in the server's temporary folder (${Object(error).code}). Set TMPDIR there, or split the file.`,
      )
    }
  }

  /** In counter mode, the same step encrypts and decrypts. The key serves one text, so the counter starts at 0. */
  #keystream(): (bytes: Buffer) => Buffer {
    const cipher = createCipheriv('aes-256-ctr', this.#key, Buffer.alloc(16))
    return (bytes) => cipher.update(bytes)
  }
}
