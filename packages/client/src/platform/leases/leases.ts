import type { Grant, LogRequest, LogResponse } from '@apikee/protocol/leases'
import { LIMITS } from '@apikee/protocol/limits'
import type { CheckVerdict, Refund, SettleResult } from '@apikee/protocol/messages'
import type { CallFailure } from '../failure.ts'
import type { Ticket } from '../ticket.ts'
import { type Held, Holdings } from './holdings.ts'
import { type Batch, Log } from './log.ts'
import type { LogFiles } from './log-files.ts'
import type { LeaseClock, LeaseLink } from './ports.ts'
import type { Row } from './rows.ts'
import { Session } from './session.ts'

// An app admits a request by itself only while all of this holds:
//
// 1. Its session is live (`session.ts`). A change that forbids the request returns only after the app has
//    confirmed its recall, or the session has lapsed.
// 2. A grant covers the request's key, address and route, and has its cost left (`holdings.ts`). The platform
//    charged those units when it granted them.
// 3. The log is getting through (`log.ts`). Usage is billed from its rows.
//
// Say a key has 1,000 an hour. Its first two requests take the round trip, and the app then gets 10 units, and 10
// more when 5 are left. From 950 on it gets none. The request that would make 1,000 waits until the app has given
// back what it did not use, and is decided then.

/** Room for a key in a path, which the platform must see whole to take it out. */
const PATH_LENGTH = LIMITS.pathLength + 32

/** What a ticket keeps of its admission under a grant. */
export interface Leased {
  readonly row: Row
  readonly held: Held
  readonly batch: Batch
  /** The last batch with something of it. */
  latest: Batch
}

export interface LeasesListener {
  granted(sample: Ticket, grant: Grant): void
  settled(result: SettleResult, units: number): void
  lost(count: number): void
  failed(failure: CallFailure): void
  /** Whether there is anything that the process should not end with. */
  busy(isBusy: boolean): void
}

export class Leases {
  readonly #clock: LeaseClock
  readonly #listener: LeasesListener
  readonly #files: LogFiles | undefined
  readonly #holdings: Holdings
  readonly #session: Session
  readonly #log: Log
  #hasSession = false
  #releasing = 0

  constructor(clock: LeaseClock, link: LeaseLink, files: LogFiles | undefined, listener: LeasesListener) {
    this.#clock = clock
    this.#listener = listener
    this.#files = files
    const { granted, failed } = listener
    this.#holdings = new Holdings({ granted, wanted: (isPressing) => this.#session.wake(isPressing) })
    this.#log = new Log(clock, link, files, {
      failed,
      booked: (request, response) => {
        this.booked(request, response)
        queueMicrotask(() => this.#tellIfIdle())
      },
    })
    this.#session = new Session(clock, link, this.#holdings, {
      failed,
      mayHold: () => this.#mayHold(clock.now()),
      opened: (id) => {
        this.#log.seal()
        files?.begin(id)
        this.#hasSession = true
        listener.busy(true)
      },
      ended: (id) => {
        files?.end(id)
        this.#hasSession = false
        this.#tellIfIdle()
      },
    })
  }

  /** Those that would go with the process. */
  get rowsAtRisk(): number {
    return this.#files ? 0 : this.#log.unsentRows
  }

  /** Admits a request under a grant, if one covers it. */
  admit(ticket: Ticket): CheckVerdict | undefined {
    const now = this.#clock.now()
    if (!this.#session.isLive(now) || !this.#mayHold(now)) return undefined
    const { check } = ticket
    const held = this.#holdings.take(check, now)
    if (!held) return undefined

    const { id, at, cost = 1, methodPath, userAgent } = check
    const path = check.path?.slice(0, PATH_LENGTH)
    const row = { id, at, grant: held.logged, cost, methodPath, path, userAgent, status: -1, durationMs: -1 }
    const batch = this.#log.addRow(row, now)
    if (!batch) {
      this.#holdings.putBack(held, cost)
      return undefined
    }
    // If the process stood still meanwhile, another may have read its files without this row. The id keeps it to one.
    if (this.#files && !this.#session.isLive(this.#clock.now()) && this.#files.isClaimed()) {
      batch.entries.pop()
      check.retry = true
      return undefined
    }
    ticket.leased = { row, held, batch, latest: batch }
    return estimate(held)
  }

  /** For a request that the platform admitted. */
  noteAdmitted(ticket: Ticket): void {
    const now = this.#clock.now()
    if (this.#mayHold(now)) this.#holdings.noteAdmitted(ticket, now)
  }

  /** Whether what follows this request must take the log's way, so as not to overtake its row. */
  carries({ leased }: Ticket): boolean {
    return leased !== undefined && leased.latest.state !== 'booked'
  }

  addOutcome(ticket: Ticket, status: number, durationMs: number): void {
    const { row, batch } = ticket.leased as Leased
    if (batch.state === 'open' && !ticket.refunded) {
      row.status = status
      row.durationMs = durationMs
    } else if (!ticket.refunded) this.#log.follow({ outcome: { id: row.id, at: row.at, status, durationMs } })
  }

  /** Resolves when the platform has it, or it is kept for later. */
  addRefund(ticket: Ticket, refund: Refund): Promise<void> {
    const leased = ticket.leased as Leased
    const { row, held, batch } = leased
    // A check that another replaces before it has left is simply not sent.
    const isWithdrawn = refund.replaced && batch.state === 'open' && this.#holdings.putBack(held, row.cost)
    if (refund.replaced && batch.state === 'open' && !isWithdrawn) this.#log.seal()
    leased.latest = this.#log.follow({ refund })
    return isWithdrawn ? Promise.resolve() : this.#log.hurry(leased.latest)
  }

  addSettlement(ticket: Ticket, units: number): Promise<void> {
    const leased = ticket.leased as Leased
    leased.latest = this.#log.follow({ settlement: { id: leased.row.id, at: leased.row.at, units } })
    return this.#log.hurry(leased.latest)
  }

  booked({ settlements = [] }: LogRequest, { settled, unowned }: LogResponse): void {
    if (unowned > 0) this.#listener.lost(unowned)
    for (const [place, { units }] of settlements.entries()) {
      const result = settled[place]
      // A batch may have been sent before.
      if (result && result !== 'ALREADY_SETTLED') this.#listener.settled(result, units)
    }
  }

  flush(): Promise<void> {
    return this.#log.flush()
  }

  /** Sends the log and gives all units back. After a final one, no more are taken. */
  async release(isFinal: boolean): Promise<void> {
    this.#releasing++
    await Promise.all([this.#log.flush(), this.#session.end()])
    if (!isFinal) this.#releasing--
  }

  /** What could not be sent is then left on disk, or told of as lost. */
  async close(): Promise<void> {
    await this.release(true)
    this.#log.stop()
    this.#session.stop()
    if (this.rowsAtRisk > 0) this.#listener.lost(this.rowsAtRisk)
    this.#listener.busy(false)
  }

  #mayHold(now: number): boolean {
    return this.#releasing === 0 && !this.#log.isStuck(now)
  }

  #tellIfIdle(): void {
    if (!this.#hasSession && this.#log.unsentRows === 0) this.#listener.busy(false)
  }
}

/** What was left beside the grant when it was made, and what is left of it. */
function estimate({ terms: { verdict }, requests, units }: Held): CheckVerdict {
  const { quota, limits } = verdict
  if (!quota) return verdict
  const counts = limits?.find(({ name, owner }) => name === quota.name && owner === quota.owner)?.counts
  return {
    ...verdict,
    quota: { ...quota, remaining: quota.remaining + (counts === 'requests' ? requests : units) },
  }
}
