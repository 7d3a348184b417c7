import { LIMITS } from '@apikee/protocol/limits'
import { PlatformError } from '../errors.ts'

/** What a value counts beyond its text. Many small values take far more memory and time than one long one. */
export const VALUE_BYTES = 16

/** Anything but the ASCII that JSON leaves as it is. */
const NEEDS_ENCODING = /[^ !#-[\]-~]/

const bytesOf = (text: string): number =>
  NEEDS_ENCODING.test(text) ? Buffer.byteLength(JSON.stringify(text)) : text.length

/** The size of JSON-like data, of any depth. Counting stops somewhere past `enough`. */
export function sizeOf(root: unknown, enough: number = LIMITS.answerBytes): number {
  let size = 0
  const pending = [root]
  while (pending.length > 0 && size <= enough) {
    const value = pending.pop()
    size += VALUE_BYTES
    if (typeof value === 'string') size += bytesOf(value)
    else if (typeof value !== 'object' || value === null) continue
    else if (Array.isArray(value)) for (const item of value) pending.push(item)
    else if (ArrayBuffer.isView(value)) size += value.byteLength
    else {
      for (const field of Object.keys(value)) {
        size += bytesOf(field)
        pending.push((value as Record<string, unknown>)[field])
      }
    }
  }
  return size
}

/** Counts data against the size limit of an answer. */
export class Tally {
  #left: number = LIMITS.answerBytes

  get isOver(): boolean {
    return this.#left < 0
  }

  /** Answers whether all that was added so far fits. */
  add(value: unknown): boolean {
    return this.addBytes(sizeOf(value, this.#left))
  }

  addBytes(bytes: number): boolean {
    this.#left -= bytes
    return !this.isOver
  }
}

/** What the operations of one request share. */
export class Budget {
  /** What they are given, and what the queries among them read from the database. */
  readonly intake = new Tally()
  readonly answers = new Tally()
}

export function answerTooLarge(): PlatformError {
  return new PlatformError(
    'TOO_LARGE',
    `The request is over the size limit of ${LIMITS.answerBytes / 2 ** 20} MiB for what it reads or answers. Ask for smaller pages, or send fewer calls at once.`,
  )
}
