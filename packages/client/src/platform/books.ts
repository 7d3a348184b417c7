import type { Reason } from '@apikee/protocol/reasons'
import type { Health } from './health.ts'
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

  constructor(outbox: Outbox, backlog: Backlog, health: Health) {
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
    const outcome = { id: ticket.check.id, at: ticket.check.at, status, durationMs }
    if (this.#goesDirect(ticket)) this.#outbox.outcomes.push(outcome)
    else this.#backlog.addOutcome(outcome, ticket.state === 'served' ? ticket : undefined)
  }

  addRefund(ticket: Ticket, reason: Reason, replaced = false): void {
    const { check, state, refunded } = ticket
    ticket.refunded = true
    if (refunded || (state === 'open' && !check.retry)) return
    const refund = { id: check.id, at: check.at, reason, replaced: replaced || undefined }
    // It has no row left for an outcome.
    ticket.reported ||= replaced
    if (this.#goesDirect(ticket)) this.#outbox.refunds.push(refund)
    else this.#backlog.addRefund(refund, state === 'served' ? ticket : undefined)
  }

  #goesDirect({ state }: Ticket): boolean {
    return state === 'recorded' && this.#health.healthy && this.#outbox.size < MAX_IN_OUTBOX
  }
}
