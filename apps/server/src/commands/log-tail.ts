import type { OutputOf } from '@apikee/core'
import type { Query, Remote } from './remote.ts'

type Page = OutputOf<'log.list'>
export type Entry = Page['data'][number]

const PAGE_SIZE = 100

/**
 * An entry is dated by the guarded app and committed a little later, so new ones turn up among those already
 * read. Each round therefore reads back past the start of the one before, and leaves out what it has answered.
 */
export class LogTail {
  readonly #remote: Remote
  readonly #path: string
  readonly #filter: Query
  readonly #lookbackMs: number
  /** The times of the entries since `#floor` that were answered or passed over, by id. */
  readonly #seen = new Map<string, number>()
  #waiting = new Set<string>()
  #floor = 0

  constructor(remote: Remote, projectEnv: string, filter: Query, lookbackMs: number) {
    this.#remote = remote
    this.#path = `/project/${encodeURIComponent(projectEnv)}/logs`
    this.#filter = filter
    this.#lookbackMs = lookbackMs
  }

  /** The latest entries, oldest first. Whatever came before them is never answered. */
  async start(count: number): Promise<Entry[]> {
    const entries: Entry[] = []
    for await (const { data } of this.#pages()) {
      if (entries.length === 0) this.#floor = this.#remote.time - this.#lookbackMs
      entries.push(...data)
      const oldest = data.at(-1)
      if (entries.length >= count && oldest && timeOf(oldest) < this.#floor) break
    }
    for (const entry of entries) this.#seen.set(entry.id, timeOf(entry))
    return entries.slice(0, count).reverse()
  }

  /** What is new, oldest first. A round that fails changes nothing, so the next one makes up for it. */
  async next(): Promise<Entry[]> {
    const fresh: Entry[] = []
    let floor: number | undefined
    for await (const { data } of this.#pages(new Date(this.#floor).toISOString())) {
      floor ??= Math.max(this.#floor, this.#remote.time - this.#lookbackMs)
      fresh.push(...data.filter(({ id }) => !this.#seen.has(id)))
    }
    this.#floor = floor ?? this.#floor

    // The handler's status follows in a later envelope, and is worth one more round.
    const mayWait = (entry: Entry): boolean =>
      !entry.reason &&
      entry.httpStatus === undefined &&
      !this.#waiting.has(entry.id) &&
      timeOf(entry) >= this.#floor
    const ready = fresh.filter((entry) => !mayWait(entry))
    this.#waiting = new Set(fresh.filter(mayWait).map(({ id }) => id))
    for (const entry of ready) this.#seen.set(entry.id, timeOf(entry))
    for (const [id, time] of this.#seen) if (time < this.#floor) this.#seen.delete(id)
    return ready.reverse()
  }

  async *#pages(from?: string): AsyncGenerator<Page> {
    let cursor: string | undefined
    do {
      const query: Query = { ...this.#filter, from, cursor, limit: PAGE_SIZE }
      const page = await this.#remote.call<Page>('GET', this.#path, query)
      yield page
      cursor = page.nextCursor ?? undefined
    } while (cursor)
  }
}

const timeOf = ({ timestamp }: Entry): number => Date.parse(timestamp)
