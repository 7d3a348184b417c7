import { randomUUID } from 'node:crypto'
import { LIMITS } from '@apikee/protocol/limits'
import type {
  Check,
  CheckVerdict,
  Settlement,
  SettleResult,
  ValidateResponse,
} from '@apikee/protocol/messages'
import { isWorkerd } from '../runtime.ts'
import { clearTimeout, setImmediate, setTimeout } from '../tracing/timers.ts'
import type { Channel, Validation } from './channel.ts'
import type { CallFailure, Failure } from './failure.ts'
import type { Health } from './health.ts'
import { Lane } from './lane.ts'
import type { Backlog } from './outage/backlog.ts'
import { Outbox } from './outbox.ts'
import { type Cargo, isTicket, type Settling, type Ticket } from './ticket.ts'

const FLUSH_MS = 250
/** With this many checks open, a client's further ones go in envelopes that no quiet client shares. */
const BUSY = 16
/** A timeout counts twice. */
const MAX_FAILED_SENDS = 3

export interface Listener {
  /** Runs before an envelope's verdicts are used. It gives a promise when there is something to wait for. */
  heard(response: ValidateResponse, sentAt: number): Promise<Failure> | undefined
  answered(ticket: Ticket, verdict: CheckVerdict): void
  /** There is no verdict, and no outage. */
  shed(ticket: Ticket): void
  unanswered(ticket: Ticket): void
  /** `results` is the answer's whole list. */
  settled(settlings: Settling[], results: SettleResult[] | undefined): void
  /** It did not get through for now. */
  postponed(settling: Settling): void
}

/**
 * Gets each check its verdict. An envelope is answered as a whole, so those who flood travel apart from those
 * who do not: busy clients in one lane, and keys that nobody knows yet in another.
 */
export class Dispatcher {
  readonly outbox = new Outbox()
  readonly #channel: Channel
  readonly #health: Health
  readonly #backlog: Backlog
  readonly #listener: Listener
  readonly #quiet = this.#newLane()
  readonly #busy = this.#newLane()
  readonly #strangers = this.#newLane()
  /** Takes no checks. Refunds wait for a lock on the platform, and anyone who has a key can cause them. */
  readonly #errands = this.#newLane()
  readonly #inFlight = new Set<Promise<void>>()
  #whenNextLands: Array<(failure: Failure) => void> = []
  #timer: NodeJS.Timeout | undefined
  #stopped = false

  constructor(channel: Channel, health: Health, backlog: Backlog, listener: Listener) {
    this.#channel = channel
    this.#health = health
    this.#backlog = backlog
    this.#listener = listener
  }

  enqueue(ticket: Ticket): void {
    const { client, isStranger } = ticket
    const lane = isStranger ? this.#strangers : this.#laneOf(client)
    if (!lane.add(ticket)) this.#listener.shed(ticket)
  }

  enqueueSettling(settling: Settling): void {
    if (!this.#laneOf(settling.client).add(settling)) this.#listener.postponed(settling)
  }

  /** Resolves when an envelope that left after this call has been answered, or has failed. */
  sendNow(): Promise<Failure> {
    return new Promise((resolve) => {
      this.#whenNextLands.push(resolve)
      this.#errands.want()
    })
  }

  /** Sees to it that the outbox is sent even if no check comes along. The timer keeps no process alive. */
  sendLater(): void {
    if (this.#timer || this.#stopped) return
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      if (this.outbox.size > 0 && this.#health.healthy) this.#errands.want()
    }, FLUSH_MS).unref()
  }

  /** Gives up at the first failure. The rounds are counted, so that steady traffic cannot keep it going. */
  async flush(): Promise<Failure> {
    const pending = (): number => this.#lanes.reduce((sum, lane) => sum + lane.waiting, this.outbox.size)
    for (let rounds = 4 + pending() / 100; rounds > 0; rounds--) {
      if (!isWorkerd) await Promise.all(this.#inFlight)
      if (pending() === 0 && (isWorkerd || this.#inFlight.size === 0)) return undefined
      const failure = await this.sendNow()
      if (failure) return failure
    }
    return undefined
  }

  /** Ends the work in the background. Checks are still sent. */
  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  get #lanes(): Lane[] {
    return [this.#quiet, this.#busy, this.#strangers, this.#errands]
  }

  #laneOf(client: string): Lane {
    return this.#busy.openOf(client) > 0 || this.#quiet.openOf(client) >= BUSY ? this.#busy : this.#quiet
  }

  #newLane(): Lane {
    return new Lane((lane, load) => {
      const sending = this.#send(lane, load).then(() => void this.#inFlight.delete(sending))
      this.#inFlight.add(sending)
    })
  }

  async #send(lane: Lane, load: Cargo[]): Promise<void> {
    const tickets = load.filter(isTicket)
    const settlings =
      tickets.length < load.length ? load.filter((cargo): cargo is Settling => !isTicket(cargo)) : undefined
    const isErrand = lane === this.#errands
    const watchers = isErrand ? this.#whenNextLands.splice(0) : []
    const riders = this.outbox.take(isErrand)
    const sentAt = performance.now()
    const call = this.#channel.validate((mayHaveArrived) => {
      const now = this.#channel.clock.now()
      return {
        checks: tickets.map((ticket) => this.#prepare(ticket, mayHaveArrived, now)),
        settlements: settlings?.map((settling) => toSettlement(settling, mayHaveArrived)),
        ...riders,
      }
    })
    const isRepeat = tickets.some((ticket) => ticket.lastFailure === 'database')
    const result = await this.#health.watch(call, isRepeat)

    let failure: Failure = result.failure
    if (result.failure) {
      for (const settling of settlings ?? []) this.#recoverSettling(settling, result.failure, result.outage)
      this.#recover(tickets, riders, result.failure, result.outage)
      lane.landed(load)
    } else {
      const learning = this.#listener.heard(result.response, sentAt)
      if (learning) failure = await learning
      // The next envelope leaves before this one's requests are answered, so that both ends work at once.
      const hasNext = lane.waiting > 0 && !isWorkerd
      lane.landed(load)
      if (hasNext) await new Promise<void>((resolve) => setImmediate(resolve))
      if (settlings) this.#listener.settled(settlings, result.response.settled)
      for (const [index, ticket] of tickets.entries()) {
        this.#listener.answered(ticket, result.response.verdicts[index] as CheckVerdict)
      }
      if (this.outbox.isPressing && !this.#stopped && !isWorkerd) this.#errands.want()
    }
    for (const resolve of watchers) resolve(failure)
    if (this.outbox.size > 0) this.sendLater()
  }

  /** Dates a check by the platform's clock, which may have been learnt since, or run on while the app stood still. */
  #prepare({ check }: Ticket, mayHaveArrived: boolean, now: number): Check {
    if (mayHaveArrived) check.retry = true
    const age = Math.abs(now - check.at)
    if (check.retry && age > LIMITS.clockSkewMs / 2) {
      this.#backlog.addRefund({ id: check.id, at: check.at, reason: 'UNANSWERED' })
      Object.assign(check, { id: randomUUID(), at: now, retry: undefined })
    } else if (!check.retry && age > 1000) check.at = now
    return check
  }

  #recover(tickets: Ticket[], riders: Validation, failure: CallFailure, isOutage: boolean): void {
    for (const outcome of riders.outcomes ?? []) this.#backlog.addOutcome(outcome)
    for (const refund of riders.refunds ?? []) this.#backlog.addRefund(refund)
    for (const ticket of tickets) {
      if (failure.mayHaveArrived) ticket.check.retry = true
      ticket.lastFailure = failure.kind
      ticket.failedSends += failure.kind === 'silent' ? 2 : 1
      if (isOutage) this.#listener.unanswered(ticket)
      else if (failure.isOverload || ticket.failedSends >= MAX_FAILED_SENDS) this.#listener.shed(ticket)
      else this.enqueue(ticket)
    }
    if (!isOutage || !this.#health.pausedBy) return
    for (const cargo of this.#lanes.flatMap((lane) => lane.clear())) {
      if (isTicket(cargo)) this.#listener.unanswered(cargo)
      else this.#listener.postponed(cargo)
    }
    for (const resolve of this.#whenNextLands.splice(0)) resolve(failure)
  }

  #recoverSettling(settling: Settling, failure: CallFailure, isOutage: boolean): void {
    settling.mayHaveArrived ||= failure.mayHaveArrived
    settling.failedSends += failure.kind === 'silent' ? 2 : 1
    if (isOutage || failure.isOverload || settling.failedSends >= MAX_FAILED_SENDS)
      this.#listener.postponed(settling)
    else this.enqueueSettling(settling)
  }
}

function toSettlement(settling: Settling, mayHaveArrived: boolean): Settlement {
  settling.mayHaveArrived ||= mayHaveArrived
  const { id, at } = settling.ticket.check
  return { id, at, units: settling.units }
}
