import { randomBytes } from 'node:crypto'
import type { StateFolder } from './state-folder.ts'

/** One file is one envelope: at this size it cannot hold more than 1,000 of the shortest records. */
export const SEGMENT_BYTES = 100_000
/** 2 GB, or some three million requests. */
const MAX_SEGMENTS = 20_000
/** A file that was written to more lately than this is left to its writer. */
const ABANDONED_MS = 3000
const STALE_DRAFT_MS = 3_600_000

export interface Claimed {
  records: string[]
  /** Lines that did not decrypt. */
  damaged: number
  /** Call it once they are booked. */
  discard(): void
}

/**
 * Unsent usage on disk: a sealed line for each record, written before its request is served. Any process may
 * send any file, which it first renames, so that its writer goes on in a new one. Sending twice is harmless.
 */
export class Spool {
  readonly #folder: StateFolder
  readonly #writer = randomBytes(6).toString('hex')
  #segments = 0
  #name = ''
  #bytes = Number.POSITIVE_INFINITY

  constructor(folder: StateFolder) {
    this.#folder = folder
    this.#tidy()
  }

  /** Answers whether it was written. */
  append(record: string): boolean {
    // The line break comes first, so a line that a full disk cut short does not spoil the next.
    const line = `\n${this.#folder.seal(record).toString('base64')}`
    if (this.#bytes + line.length > SEGMENT_BYTES) {
      if (this.#segments >= MAX_SEGMENTS) return false
      this.#name = `usage-${Date.now()}-${String(++this.#segments).padStart(5, '0')}-${this.#writer}`
      this.#bytes = 0
    }
    this.#bytes += line.length
    return this.#folder.append(this.#name, line)
  }

  /** The files to send, oldest first: this process's and the abandoned ones, or else `all`. */
  list(all: boolean): string[] {
    const names = this.#usageIn(this.#folder.path).sort()
    if (names.length === 0) [this.#segments, this.#bytes] = [0, Number.POSITIVE_INFINITY]
    return names.filter((name) => all || name.includes(this.#writer) || this.#isOlder(name, ABANDONED_MS))
  }

  /** Nothing, if another process came first. */
  claim(name: string): Claimed | undefined {
    const folder = this.#folder
    const claimed = `${name.split('.')[0]}.${this.#writer}${randomBytes(4).toString('hex')}`
    const text = folder.attempt(() => {
      folder.fs.renameSync(`${folder.path}/${name}`, `${folder.path}/${claimed}`)
      return folder.fs.readFileSync(`${folder.path}/${claimed}`, 'latin1')
    }, 'ENOENT')
    if (text === undefined) return undefined
    const lines = text.split('\n').filter(Boolean)
    const records = lines.flatMap((line) => folder.open(Buffer.from(line, 'base64'))?.toString() ?? [])
    const discard = (): void => {
      // Its writer may have had it open when it was renamed.
      const size = folder.attempt(() => folder.fs.statSync(`${folder.path}/${claimed}`).size, 'ENOENT')
      if (size === text.length) folder.remove(claimed)
    }
    return { records, damaged: lines.length - records.length, discard }
  }

  /** Removes what killed processes left half written, and tells of usage that this one cannot read. */
  #tidy(): void {
    const folder = this.#folder
    for (const name of this.#namesIn(folder.path)) {
      if (name.startsWith('draft-') && this.#isOlder(name, STALE_DRAFT_MS)) folder.remove(name)
    }
    const others = this.#namesIn(folder.root).filter((name) => /^[0-9a-f]{16}$/.test(name))
    for (const path of others.map((name) => `${folder.root}/${name}`)) {
      if (path === folder.path || this.#usageIn(path).length === 0) continue
      folder.report(
        `${path} holds unsent usage, kept under another server key or projectEnv. Only an app with those can send it.`,
      )
    }
  }

  #usageIn(path: string): string[] {
    return this.#namesIn(path).filter((name) => name.startsWith('usage-'))
  }

  #namesIn(path: string): string[] {
    try {
      return this.#folder.fs.readdirSync(path)
    } catch {
      return []
    }
  }

  #isOlder(name: string, ms: number): boolean {
    const folder = this.#folder
    const changedAt = folder.attempt(() => folder.fs.statSync(`${folder.path}/${name}`).mtimeMs, 'ENOENT')
    return changedAt !== undefined && Math.abs(Date.now() - changedAt) > ms
  }
}
