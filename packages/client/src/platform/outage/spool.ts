import { randomBytes } from 'node:crypto'
import { HOUR_MS } from '@apikee/protocol/duration'
import type { StateFolder } from './state-folder.ts'

/** One file is one envelope: at this size it cannot hold more than 1,000 of the shortest records. */
export const SEGMENT_BYTES = 100_000
/** 2 GB, or some three million requests. */
const MAX_SEGMENTS = 20_000
/** A file that was written to more lately than this is left to its writer. */
const ABANDONED_MS = 3000
const STALE_DRAFT_MS = HOUR_MS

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
  /** That of an earlier server key, which is only emptied. */
  readonly #former: StateFolder | undefined
  #segments = 0
  #name = ''
  #bytes = Number.POSITIVE_INFINITY

  constructor(folder: StateFolder, former: StateFolder | undefined) {
    this.#former = former
    this.#folder = folder
    this.#tidy()
  }

  /** Answers whether it was written. */
  append(record: string): boolean {
    const line = this.#folder.toLine(record)
    if (this.#bytes + line.length > SEGMENT_BYTES) {
      if (this.#segments >= MAX_SEGMENTS) return false
      this.#name = `usage-${Date.now()}-${String(++this.#segments).padStart(5, '0')}-${this.#folder.writer}`
      this.#bytes = 0
    }
    this.#bytes += line.length
    return this.#folder.append(this.#name, line)
  }

  /** Claims the files to send one by one, oldest first: this process's and the abandoned ones, or else `all`. */
  *unsent(all: boolean): Generator<Claimed> {
    for (const folder of this.#former ? [this.#former, this.#folder] : [this.#folder]) {
      const names = folder.list('usage-')
      if (folder === this.#folder && names.length === 0)
        [this.#segments, this.#bytes] = [0, Number.POSITIVE_INFINITY]
      for (const name of names) {
        const isDue = all || name.includes(folder.writer) || folder.ageOf(name) > ABANDONED_MS
        const claimed = isDue && claim(folder, name)
        if (claimed) yield claimed
      }
    }
  }

  /** Removes what killed processes left half written, and tells of usage that this one cannot read. */
  #tidy(): void {
    const folder = this.#folder
    for (const name of folder.list('draft-')) if (folder.ageOf(name) > STALE_DRAFT_MS) folder.remove(name)
    const others = folder.list('', folder.root).filter((name) => /^[0-9a-f]{16}$/.test(name))
    for (const path of others.map((name) => `${folder.root}/${name}`)) {
      const holdsUsage = folder.list('', path).some((name) => /^(usage|lease)-/.test(name))
      if (path === folder.path || path === this.#former?.path || !holdsUsage) continue
      folder.report(
        `${path} holds unsent usage, kept under another server key or projectEnv. If you changed the key, set APIKEE_FORMER_SERVER_KEY to the old one.`,
      )
    }
  }
}

/** Nothing, if another process came first. */
function claim(folder: StateFolder, name: string): Claimed | undefined {
  const claimed = `${name.split('.')[0]}.${folder.writer}${randomBytes(4).toString('hex')}`
  const text = folder.attempt(() => {
    folder.fs.renameSync(`${folder.path}/${name}`, `${folder.path}/${claimed}`)
    return folder.fs.readFileSync(`${folder.path}/${claimed}`, 'latin1')
  }, 'ENOENT')
  if (text === undefined) return undefined
  const discard = (): void => {
    // Its writer may have had it open when it was renamed.
    const size = folder.attempt(() => folder.fs.statSync(`${folder.path}/${claimed}`).size, 'ENOENT')
    if (size === text.length) folder.remove(claimed)
  }
  return { ...folder.fromLines(text), discard }
}
