import { clearTimeout, setImmediate, setTimeout } from 'node:timers'
import { FairQueue } from '@apikee/protocol/fair-queue'
import { LIMITS } from '@apikee/protocol/limits'
import { isWorkerd } from '../runtime.ts'
import { CHECK_BUDGET_BYTES } from './outbox.ts'
import type { Ticket } from './ticket.ts'

/** Enough to keep the platform busy. With more, batches shrink and each check costs both ends more. */
const MAX_IN_FLIGHT = isWorkerd ? Number.POSITIVE_INFINITY : 2
/** How long a small envelope waits at most for a larger one to return, so that it can grow meanwhile. */
const MAX_HOLD_MS = 10
/** One client's checks in an envelope. */
const SHARE = 250
const MAX_WAITING = { ofClient: 20_000, inLane: 50_000 }

/**
 * Checks that share envelopes, and when those go. With none in flight, a check leaves at the end of its turn of
 * the event loop. A second envelope leaves once it is as large as the first; any further one, when one returns.
 */
export class Lane {
  readonly #queue = new FairQueue<Ticket>()
  readonly #inFlight = new Set<Ticket[]>()
  /** Each client's checks that wait or are in flight. */
  readonly #open = new Map<string, number>()
  readonly #send: (lane: Lane, tickets: Ticket[]) => void
  /** An envelope should go even if no check waits. */
  #wanted = false
  #scheduled = false
  #holdTimer: NodeJS.Timeout | undefined
  #overdue = false

  constructor(send: (lane: Lane, tickets: Ticket[]) => void) {
    this.#send = send
  }

  get waiting(): number {
    return this.#queue.size
  }

  openOf(client: string): number {
    return this.#open.get(client) ?? 0
  }

  /** False when the check is shed. A full lane still takes a turn's worth of each client, up to twice its size. */
  add(ticket: Ticket): boolean {
    const { client } = ticket
    const open = this.openOf(client)
    const room = open < SHARE ? 2 * MAX_WAITING.inLane : MAX_WAITING.inLane
    if (open >= MAX_WAITING.ofClient || this.#queue.size >= room) return false
    this.#open.set(client, open + 1)
    this.#queue.push(client, ticket)
    this.#schedule()
    return true
  }

  want(): void {
    this.#wanted = true
    this.#schedule()
  }

  /** Frees an envelope's place, and sends the next at once. */
  landed(tickets: Ticket[]): void {
    this.#inFlight.delete(tickets)
    this.#close(tickets)
    this.#pump()
  }

  /** Gives up on all that waits. */
  clear(): Ticket[] {
    const tickets = this.#queue.takeAll()
    this.#close(tickets)
    this.#wanted = false
    return tickets
  }

  #close(tickets: Ticket[]): void {
    for (const { client } of tickets) {
      const open = this.openOf(client)
      if (open > 1) this.#open.set(client, open - 1)
      else this.#open.delete(client)
    }
  }

  #schedule(): void {
    if (isWorkerd) this.#pump()
    else if (!this.#scheduled && this.#inFlight.size < MAX_IN_FLIGHT) {
      this.#scheduled = true
      setImmediate(this.#pump)
    }
  }

  readonly #pump = (): void => {
    this.#scheduled = false
    while (this.#inFlight.size < MAX_IN_FLIGHT && (this.#wanted || this.#queue.size > 0)) {
      if (this.#holdsBack()) return
      clearTimeout(this.#holdTimer)
      this.#holdTimer = undefined
      this.#overdue = false
      let [count, bytes] = [0, 0]
      const tickets = this.#queue.take(SHARE, (ticket) => {
        bytes += ticket.bytes
        return ++count <= LIMITS.batchItems && bytes <= CHECK_BUDGET_BYTES
      })
      this.#wanted = false
      this.#inFlight.add(tickets)
      this.#send(this, tickets)
    }
  }

  /** An envelope has a high fixed cost, so two of one size are much cheaper than a large one and some scraps. */
  #holdsBack(): boolean {
    if (this.#wanted || this.#overdue || isWorkerd) return false
    const [ahead] = this.#inFlight
    if (!ahead || this.#queue.size >= ahead.length) return false
    this.#holdTimer ??= setTimeout(this.#onOverdue, MAX_HOLD_MS).unref()
    return true
  }

  readonly #onOverdue = (): void => {
    this.#holdTimer = undefined
    this.#overdue = this.#queue.size > 0
    this.#pump()
  }
}
