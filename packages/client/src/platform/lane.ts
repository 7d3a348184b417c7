import { FairQueue } from '@apikee/protocol/fair-queue'
import { LIMITS } from '@apikee/protocol/limits'
import { isWorkerd } from '../runtime.ts'
import { clearTimeout, setImmediate, setTimeout } from '../tracing/timers.ts'
import { CHECK_BUDGET_BYTES } from './outbox.ts'
import type { Cargo } from './ticket.ts'

/** Enough to keep the platform busy. With more, batches shrink and each check costs both ends more. */
const MAX_IN_FLIGHT = isWorkerd ? Number.POSITIVE_INFINITY : 2
/** How long a small envelope waits at most for a larger one to return, so that it can grow meanwhile. */
const MAX_HOLD_MS = 10
/** One client's checks in an envelope. */
const SHARE = 250
const MAX_WAITING = { ofClient: 20_000, inLane: 50_000 }

/**
 * Checks and settlements that share envelopes, and when those go. With none in flight, one leaves at the end of
 * this turn of the event loop. A second leaves once it is as large as the first; any further one, when one returns.
 */
export class Lane {
  readonly #queue = new FairQueue<Cargo>()
  readonly #inFlight = new Set<Cargo[]>()
  /** Each client's checks that wait or are in flight. */
  readonly #open = new Map<string, number>()
  readonly #send: (lane: Lane, load: Cargo[]) => void
  /** An envelope should go even if no check waits. */
  #wanted = false
  #scheduled = false
  #holdTimer: NodeJS.Timeout | undefined
  #overdue = false

  constructor(send: (lane: Lane, load: Cargo[]) => void) {
    this.#send = send
  }

  get waiting(): number {
    return this.#queue.size
  }

  openOf(client: string): number {
    return this.#open.get(client) ?? 0
  }

  /** False when the check is shed. A full lane still takes a turn's worth of each client, up to twice its size. */
  add(cargo: Cargo): boolean {
    const { client } = cargo
    const open = this.openOf(client)
    const room = open < SHARE ? 2 * MAX_WAITING.inLane : MAX_WAITING.inLane
    if (open >= MAX_WAITING.ofClient || this.#queue.size >= room) return false
    this.#open.set(client, open + 1)
    this.#queue.push(client, cargo)
    this.#schedule()
    return true
  }

  want(): void {
    this.#wanted = true
    this.#schedule()
  }

  /** Frees an envelope's place, and sends the next at once. */
  landed(load: Cargo[]): void {
    this.#inFlight.delete(load)
    this.#close(load)
    this.#pump()
  }

  /** Gives up on all that waits. */
  clear(): Cargo[] {
    const load = this.#queue.takeAll()
    this.#close(load)
    this.#wanted = false
    return load
  }

  #close(load: Cargo[]): void {
    for (const { client } of load) {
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
      const load = this.#queue.take(SHARE, (cargo) => {
        bytes += cargo.bytes
        return ++count <= LIMITS.batchItems && bytes <= CHECK_BUDGET_BYTES
      })
      this.#wanted = false
      this.#inFlight.add(load)
      this.#send(this, load)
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
