import type { LogRequest, LogResponse } from '@apikee/protocol/leases'
import type { StateFolder } from '../outage/state-folder.ts'
import type { LeaseLink } from './ports.ts'
import { type Entry, toLogRequest } from './rows.ts'

/** A running process touches its session's mark more often than this. */
const ABANDONED_MS = 3000
/** The numbers of a session's mark, before and after another process has claimed it. Batches follow. */
const MARK = { own: 0, claimed: 1 }
const NAME = /^(lease-\d+-(\w+)-([0-9a-f-]{36}))-\d+$/

/**
 * The log in `stateDir`: a file for each batch, with a sealed line for each entry, written before its request is
 * served. An empty file marks a session that may hold units.
 */
export class LogFiles {
  readonly #folder: StateFolder
  readonly #prefixes = new Map<string, string>()
  #prefix = ''
  #count = MARK.claimed

  constructor(folder: StateFolder) {
    this.#folder = folder
  }

  begin(session: string): void {
    this.#prefix = `lease-${Date.now()}-${this.#folder.writer}-${session}`
    this.#prefixes.set(session, this.#prefix)
    this.touch()
  }

  touch(): void {
    for (const prefix of this.#prefixes.values()) this.#folder.touch(nameOf(prefix, MARK.own))
  }

  end(session: string): void {
    const prefix = this.#prefixes.get(session)
    this.#prefixes.delete(session)
    if (prefix) this.remove(nameOf(prefix, MARK.own))
  }

  /** Unless it is, whoever inherits the session will see all that is written by now. */
  isClaimed(): boolean {
    return this.#folder.list(nameOf(this.#prefix, MARK.own)).length === 0
  }

  nextName(): string {
    return nameOf(this.#prefix, ++this.#count)
  }

  /** Answers whether it was written. */
  append(name: string, entry: Entry): boolean {
    return this.#folder.append(name, this.#folder.toLine(JSON.stringify(entry)))
  }

  remove(name: string): void {
    this.#folder.remove(name)
  }
}

export interface HeirListener {
  booked(request: LogRequest, response: LogResponse): void
  lost(count: number): void
}

/**
 * Sends what other processes left in a folder, and has the platform take back their units. Their session must have
 * lapsed, and its mark be claimed, before the files are read: only then is it sure that no row follows. Two processes may do this at once.
 */
export async function inherit(folder: StateFolder, link: LeaseLink, listener: HeirListener): Promise<void> {
  const sessions = new Map<string, string>()
  for (const name of folder.list('lease-')) {
    const [, prefix = '', writer, session] = NAME.exec(name) ?? []
    if (session && writer !== folder.writer) sessions.set(prefix, session)
  }
  for (const [prefix, session] of sessions) {
    if (folder.list(prefix).some((name) => folder.ageOf(name) < ABANDONED_MS)) continue
    if ((await link.renew({ session, serial: 0 })).live) continue
    const [own, mark] = [nameOf(prefix, MARK.own), nameOf(prefix, MARK.claimed)]
    folder.attempt(() => folder.fs.renameSync(`${folder.path}/${own}`, `${folder.path}/${mark}`), 'ENOENT')
    for (const name of folder.list(prefix).filter((each) => each > mark)) {
      const read = () => folder.fs.readFileSync(`${folder.path}/${name}`, 'latin1')
      const text = folder.attempt(read, 'ENOENT')
      if (text === undefined) return
      const { records, damaged } = folder.fromLines(text)
      const request = toLogRequest(records.map((record) => JSON.parse(record)))
      listener.booked(request, await link.log(request))
      // The log will never show all that this session used, so its units must stay charged.
      if (damaged > 0) {
        folder.remove(mark)
        listener.lost(damaged)
      }
      folder.remove(name)
    }
    if (folder.list(mark).length > 0) await link.renew({ session, serial: 0, end: true })
    folder.remove(mark)
  }
}

function nameOf(prefix: string, count: number): string {
  return `${prefix}-${String(count).padStart(10, '0')}`
}
