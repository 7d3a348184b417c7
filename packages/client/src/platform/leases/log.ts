import { LEASE_LIMITS, type LogRequest, type LogResponse } from '@apikee/protocol/leases'
import { LIMITS } from '@apikee/protocol/limits'
import type { CallFailure } from '../failure.ts'
import type { LogFiles } from './log-files.ts'
import { Pacer } from './pacer.ts'
import type { LeaseClock, LeaseLink } from './ports.ts'
import { type Entry, type Row, toLogRequest } from './rows.ts'

const FLUSH_MS = 200
const RETRY_MS = 500
/** With a row this old still unsent, or this many batches, nothing more is admitted. That bounds the memory. */
const STUCK = { ms: 2000, batches: 12 }
/** What is left of a body after base64 and the frame. */
const BATCH_BYTES = 700_000
const BYTES = { entry: 120, grant: 150 }

/** What travels in one call. */
export interface Batch {
  entries: Entry[]
  rows: number
  bytes: number
  /** The grants and texts that `bytes` has counted. */
  counted: Set<object | string>
  readonly since: number
  /** `sealed`: it takes no more entries, and may have been sent. */
  state: 'open' | 'sealed' | 'booked'
  readonly file: string | undefined
  /** Called when it is booked, or could not be for now. */
  readonly waiting: (() => void)[]
}

export interface LogListener {
  booked(request: LogRequest, response: LogResponse): void
  failed(failure: CallFailure): void
}

/** Takes rows, and what follows them, to the platform in order. A batch is kept until it is booked. */
export class Log {
  readonly #clock: LeaseClock
  readonly #link: LeaseLink
  readonly #files: LogFiles | undefined
  readonly #listener: LogListener
  readonly #pacer: Pacer
  readonly #batches: Batch[] = []
  #isFailing = false

  constructor(clock: LeaseClock, link: LeaseLink, files: LogFiles | undefined, listener: LogListener) {
    this.#clock = clock
    this.#link = link
    this.#files = files
    this.#listener = listener
    this.#pacer = new Pacer(clock, () => this.#step())
  }

  get unsentRows(): number {
    return this.#batches.reduce((sum, batch) => sum + batch.rows, 0)
  }

  isStuck(now: number): boolean {
    const oldest = this.#batches[0]
    return oldest !== undefined && (now - oldest.since > STUCK.ms || this.#batches.length > STUCK.batches)
  }

  /** Gives nothing if the row could not be written to disk. */
  addRow(row: Row, now: number): Batch | undefined {
    const batch = this.#openBatch(now)
    const entry = { row }
    if (batch.file && !this.#files?.append(batch.file, entry)) return undefined
    const { counted } = batch
    batch.entries.push(entry)
    batch.bytes += BYTES.entry
    if (counted.size < counted.add(row.grant).size) {
      batch.bytes += BYTES.grant + 3 * (row.grant.keyId.length + (row.grant.chargedTo?.join().length ?? 0))
    }
    for (const text of [row.methodPath, row.path, row.userAgent]) {
      if (text && counted.size < counted.add(text).size) batch.bytes += 3 * text.length
    }
    if (++batch.rows === LEASE_LIMITS.rows || batch.bytes > BATCH_BYTES) this.seal()
    return batch
  }

  /** Adds what must not overtake its row. */
  follow(entry: Entry): Batch {
    const batch = this.#openBatch(this.#clock.now())
    if (batch.file && !entry.outcome) this.#files?.append(batch.file, entry)
    batch.bytes += BYTES.entry
    if (batch.entries.push(entry) - batch.rows === LIMITS.batchItems || batch.bytes > BATCH_BYTES) this.seal()
    return batch
  }

  /** Sends a batch without delay. Resolves when it is booked, or kept for later. */
  hurry(batch: Batch): Promise<void> {
    if (this.#isFailing) return Promise.resolve()
    return new Promise((resolve) => {
      batch.waiting.push(resolve)
      this.#pacer.runAt(this.#clock.now())
    })
  }

  /** What comes next goes in a new batch. */
  seal(): void {
    const last = this.#batches.at(-1)
    if (last?.state !== 'open') return
    last.state = 'sealed'
    if (!this.#isFailing) this.#pacer.runAt(this.#clock.now())
  }

  /** Sends what is there now, and gives up at the first failure. */
  flush(): Promise<void> {
    const last = this.#batches.at(-1)
    return this.#pacer.runUntil(() => !last || last.state === 'booked')
  }

  /** Ends the work in the background. */
  stop(): void {
    this.#pacer.stop()
    this.#isFailing = true
  }

  #openBatch(now: number): Batch {
    const last = this.#batches[this.#batches.length - 1]
    if (last?.state === 'open') return last
    const file = this.#files?.nextName()
    const batch: Batch = {
      entries: [],
      rows: 0,
      bytes: 0,
      counted: new Set(),
      since: now,
      state: 'open',
      file,
      waiting: [],
    }
    if (this.#batches.push(batch) === 1) this.#pacer.runAt(now + FLUSH_MS)
    return batch
  }

  async #step(): Promise<boolean> {
    const batch = this.#batches[0]
    if (!batch) return true
    batch.state = 'sealed'
    batch.counted.clear()
    const request = toLogRequest(batch.entries)
    try {
      this.#listener.booked(request, await this.#link.log(request))
    } catch (failure) {
      this.#isFailing = true
      for (const { waiting } of this.#batches) for (const resolve of waiting.splice(0)) resolve()
      this.#pacer.runAt(this.#clock.now() + RETRY_MS)
      this.#listener.failed(failure as CallFailure)
      return false
    }
    this.#isFailing = false
    this.#batches.shift()
    batch.state = 'booked'
    batch.entries = []
    if (batch.file) this.#files?.remove(batch.file)
    for (const resolve of batch.waiting.splice(0)) resolve()
    const next = this.#batches[0]
    if (next)
      this.#pacer.runAt(next.since + (next.state === 'open' && next.waiting.length === 0 ? FLUSH_MS : 0))
    return true
  }
}
