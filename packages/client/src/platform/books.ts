import type { Reason } from '@apikee/protocol/reasons'
import type { Health } from './health.ts'
import type { Leases } from './leases/leases.ts'
import type { Backlog } from './outage/backlog.ts'
import type { Outbox } from './outbox.ts'
import type { Ticket } from './ticket.ts'

/** Outcomes pile up only while no envelope lands. */
const MAX_IN_OUTBOX = 100_000

/** Sees to it that the platform learns what became of each request, by the way that cannot overtake its check. */
export class Books {
  readonly #outbox: Outbox
  readonly #backlog: Backlog
  readonly #health: Health
  readonly #leases: Leases | undefined

  constructor(outbox: Outbox, backlog: Backlog, health: Health, leases: Leases | undefined) {
    this.#leases = leases
    this.#outbox = outbox
    this.#backlog = backlog
    this.#health = health
  }

  addServed(ticket: Ticket): void {
    ticket.state = 'served'
    this.#backlog.addServed(ticket)
  }

  addOutcome(ticket: Ticket, status: number, durationMs: number): void {
    if (ticket.reported || (ticket.refunded && ticket.state === 'served')) return
    ticket.reported = true
    if (this.#leases?.carries(ticket)) {
      this.#leases.addOutcome(ticket, status, durationMs)
      return
    }
    const outcome = { id: ticket.check.id, at: ticket.check.at, status, durationMs }
    if (this.#goesDirect(ticket)) this.#outbox.outcomes.push(outcome)
    else this.#backlog.addOutcome(outcome, ticket.state === 'served' ? ticket : undefined)
  }

  /** Gives a promise if it goes with the leases' log, which sends it by itself. */
  addRefund(ticket: Ticket, reason: Reason, replaced = false): Promise<void> | undefined {
    const { check, state, refunded } = ticket
    ticket.refunded = true
    if (refunded || (state === 'open' && !check.retry)) return undefined
    const refund = { id: check.id, at: check.at, reason, replaced: replaced || undefined }
    // It has no row left for an outcome.
    ticket.reported ||= replaced
    if (this.#leases?.carries(ticket)) return this.#leases.addRefund(ticket, refund)
    if (this.#goesDirect(ticket)) this.#outbox.refunds.push(refund)
    else this.#backlog.addRefund(refund, state === 'served' ? ticket : undefined)
    return undefined
  }

  #goesDirect({ state }: Ticket): boolean {
    return state === 'recorded' && this.#health.healthy && this.#outbox.size < MAX_IN_OUTBOX
  }
}
