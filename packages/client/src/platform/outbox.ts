import { LIMITS } from '@apikee/protocol/limits'
import type { CheckRef, Outcome, RefusalReport } from '@apikee/protocol/messages'
import { REPORT_BYTES, RefusalReports } from './refusal-reports.ts'
import type { Ticket } from './ticket.ts'

const OUTCOME_BYTES = 110
const REFUND_BYTES = 70
/** What is left of a body after base64, the frame with its server key, and the other lists at their longest. */
export const CHECK_BUDGET_BYTES =
  LIMITS.bodyBytes * 0.75 - 16_384 - LIMITS.batchItems * (OUTCOME_BYTES + REFUND_BYTES) - REPORT_BYTES
/** About 50,000 ordinary requests. */
const BUFFER_BYTES = 40 * 1024 * 1024
/** Few enough not to slow the live checks that they travel with. */
export const DEFERRED_PER_ENVELOPE = 200
/** A check that keeps failing its envelope must not hold up the others for ever. */
const MAX_FAILED_SENDS = 20
const MAX_FOLLOW_UPS = 100_000

/** The content of one envelope. Its deferred tickets come first, since they happened first. */
export interface Batch {
  tickets: Ticket[]
  deferredCount: number
  outcomes: Outcome[] | undefined
  refunds: CheckRef[] | undefined
  refusals: RefusalReport[] | undefined
}

/** Everything that waits to be told to the platform. Each list is bounded. */
export class Outbox {
  /** Checks whose requests wait for a verdict. */
  readonly waiting: Ticket[] = []
  readonly reports = new RefusalReports()
  readonly #buffered: Ticket[] = []
  readonly #outcomes: Outcome[] = []
  readonly #refunds: CheckRef[] = []
  #bufferedBytes = 0
  #dropped = 0

  get size(): number {
    const followUps = this.#outcomes.length + this.#refunds.length
    return this.waiting.length + this.#buffered.length + followUps + this.reports.size
  }

  /** Whether there is more than a ride on the next check would carry, or something that should not wait for one. */
  get hasBacklog(): boolean {
    return this.#buffered.length > 0 || this.#refunds.length > 0 || this.#outcomes.length >= LIMITS.batchItems
  }

  /** Requests admitted during an outage that the platform has not heard of. */
  get unsentUsage(): number {
    return this.#buffered.filter((ticket) => ticket.state === 'buffered').length
  }

  /** The number of admitted requests given up on since the last call. */
  takeDropped(): number {
    const dropped = this.#dropped
    this.#dropped = 0
    return dropped
  }

  /** Keeps a check that was admitted without the platform. */
  defer(ticket: Ticket): void {
    if (this.#bufferedBytes + ticket.bytes > BUFFER_BYTES || ticket.failedSends >= MAX_FAILED_SENDS) {
      ticket.state = 'void'
      this.#dropped++
      return
    }
    ticket.check.deferred = true
    ticket.state = 'buffered'
    this.#bufferedBytes += ticket.bytes
    this.#buffered.push(ticket)
    if (ticket.refunded) this.#withdraw(ticket)
  }

  addOutcome(ticket: Ticket, status: number, durationMs: number): void {
    if (ticket.outcome) return
    ticket.outcome = { id: ticket.check.id, at: ticket.check.at, status, durationMs }
    if (ticket.state === 'recorded') append(this.#outcomes, ticket.outcome)
  }

  addRefund(ticket: Ticket): void {
    if (ticket.refunded) return
    ticket.refunded = true
    if (ticket.state === 'recorded') this.#queueRefund(ticket)
    else if (ticket.state === 'buffered') this.#withdraw(ticket)
  }

  take(withDeferred: boolean, withReports: boolean): Batch {
    const deferred = withDeferred && this.#buffered.length > 0 ? this.#takeDeferred() : undefined
    const deferredCount = deferred?.length ?? 0
    const room = CHECK_BUDGET_BYTES - (deferred?.reduce((sum, ticket) => sum + ticket.bytes, 0) ?? 0)
    const live = takeFitting(this.waiting, LIMITS.batchItems - deferredCount, room)
    return {
      tickets: deferred ? deferred.concat(live) : live,
      deferredCount,
      outcomes: this.#outcomes.length > 0 ? this.#outcomes.splice(0, LIMITS.batchItems) : undefined,
      refunds: this.#refunds.length > 0 ? this.#refunds.splice(0, LIMITS.batchItems) : undefined,
      refusals: this.reports.take(withReports),
    }
  }

  /** What was held back until its check was recorded can now follow it. */
  delivered(batch: Batch): void {
    for (const ticket of batch.tickets) {
      ticket.state = 'recorded'
      if (ticket.outcome) append(this.#outcomes, ticket.outcome)
      if (ticket.refunded) this.#queueRefund(ticket)
    }
  }

  /** Takes back all of a failed envelope but its live checks, which are decided at once, and its reports. */
  undelivered(batch: Batch): void {
    for (const ticket of batch.tickets) {
      ticket.check.retry = true
      ticket.failedSends++
    }
    for (const ticket of batch.tickets.slice(0, batch.deferredCount)) this.defer(ticket)
    for (const outcome of batch.outcomes ?? []) append(this.#outcomes, outcome)
    for (const refund of batch.refunds ?? []) append(this.#refunds, refund)
  }

  #takeDeferred(): Ticket[] {
    const taken = takeFitting(this.#buffered, DEFERRED_PER_ENVELOPE, CHECK_BUDGET_BYTES / 2)
    for (const ticket of taken) this.#bufferedBytes -= ticket.bytes
    const wanted = taken.filter((ticket) => ticket.state === 'buffered')
    for (const ticket of wanted) ticket.state = 'sending'
    return wanted
  }

  #withdraw(ticket: Ticket): void {
    ticket.state = 'void'
    // An envelope that failed for us may still have been charged.
    if (ticket.check.retry) this.#queueRefund(ticket)
  }

  #queueRefund({ check }: Ticket): void {
    append(this.#refunds, { id: check.id, at: check.at })
  }
}

function takeFitting(queue: Ticket[], maxCount: number, maxBytes: number): Ticket[] {
  let count = 0
  let bytes = 0
  for (const ticket of queue) {
    bytes += ticket.bytes
    if (count === maxCount || bytes > maxBytes) break
    count++
  }
  return queue.splice(0, count)
}

function append<Item>(list: Item[], item: Item): void {
  if (list.length < MAX_FOLLOW_UPS) list.push(item)
}
