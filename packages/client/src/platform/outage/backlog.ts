import type { Check, Outcome, Refund, Settlement, SettleResult } from '@apikee/protocol/messages'
import { isWorkerd } from '../../runtime.ts'
import { clearTimeout, setTimeout } from '../../tracing/timers.ts'
import type { Channel, Validation } from '../channel.ts'
import type { Health, Result } from '../health.ts'
import { OUTCOME_BYTES, REFUND_BYTES, SETTLEMENT_BYTES } from '../outbox.ts'
import type { Ticket } from '../ticket.ts'
import { SEGMENT_BYTES, type Spool } from './spool.ts'

/** About 50,000 ordinary requests. */
const MEMORY_BYTES = 45 * 1024 * 1024
const RETRY_MS = 1000
/** What the platform keeps refusing, though it is there, must not hold up the rest for ever. */
const MAX_REFUSALS = 20

interface Item {
  check?: Check
  outcome?: Outcome
  refund?: Refund
  settlement?: Settlement
}

export interface BacklogListener {
  lost(count: number): void
  settled(result: SettleResult, units: number): void
  cannotSettle(): void
}

interface Note extends Item {
  bytes: number
  /** Set for a request that was served without the platform, whose time may yet be corrected. */
  ticket?: Ticket | undefined
}

/** What the platform has yet to be told for its books to match what was served: on disk if possible. */
export class Backlog {
  readonly #channel: Channel
  readonly #health: Health
  readonly #spool: Spool | undefined
  readonly #listener: BacklogListener
  readonly #notes: Note[] = []
  #bytes = 0
  #dropped = 0
  #refusals = 0
  #added = 0
  #owes = false
  #clearedAt = 0
  #isPending: boolean
  #draining: Promise<boolean> | undefined
  #timer: NodeJS.Timeout | undefined
  #stopped = false

  constructor(channel: Channel, health: Health, spool: Spool | undefined, listener: BacklogListener) {
    this.#channel = channel
    this.#health = health
    this.#spool = spool
    this.#listener = listener
    this.#isPending = spool !== undefined
  }

  /** Requests were served that the platform's counters do not hold yet. */
  get owes(): boolean {
    return this.#owes
  }

  /** How many requests only this process's memory holds. */
  get atRisk(): number {
    return countUsage(this.#notes)
  }

  /** When they last held all, on the monotonic clock. */
  get clearedAt(): number {
    return this.#clearedAt
  }

  addServed(ticket: Ticket): void {
    const { check } = ticket
    check.deferred = true
    // Another process may send it from the disk, so from here on its time must not change.
    if (this.#spool) check.retry = true
    this.#owes = true
    this.#add({ check }, ticket.bytes, ticket)
  }

  addOutcome(outcome: Outcome, served?: Ticket): void {
    this.#add({ outcome }, OUTCOME_BYTES, served)
  }

  /** That of a served request takes its check along, since files may be sent in any order. */
  addSettlement(ticket: Ticket, units: number): void {
    const { check, state, bytes } = ticket
    const settlement = { id: check.id, at: check.at, units }
    this.#owes = true
    if (state === 'served') this.#add({ check, settlement }, bytes + SETTLEMENT_BYTES, ticket)
    else this.#add({ settlement }, SETTLEMENT_BYTES, undefined)
  }

  addRefund(refund: Refund, served?: Ticket): void {
    // What never left can simply be forgotten, so a caller who is refused for a scope takes up no room.
    const isForgettable = served && !served.check.retry && served.units === undefined
    const unsent = isForgettable ? this.#notes.findLastIndex((note) => note.check === served.check) : -1
    if (unsent < 0) this.#add({ refund }, REFUND_BYTES, served)
    else this.#bytes -= this.#notes.splice(unsent, 1)[0]?.bytes ?? 0
  }

  /** Starts sending in the background, if the platform is there. `lookAround` also finds others' files. */
  wake(lookAround = false, delayMs = 0): void {
    this.#isPending ||= lookAround && this.#spool !== undefined
    if (!this.#isPending || this.#timer || this.#stopped || isWorkerd || !this.#health.healthy) return
    this.#timer = setTimeout(async () => {
      const isDone = !this.#health.healthy || (await this.#drain(false))
      this.#timer = undefined
      this.wake(false, isDone ? 0 : RETRY_MS)
    }, delayMs).unref()
  }

  /** Sends all there is, and gives up at the first failure. */
  async flush(): Promise<void> {
    if (!isWorkerd) await this.#draining
    await this.#drain(true)
  }

  /** Ends the work in the background. */
  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  /** Tells of the requests that did not fit, and with `all` of those that only this process's memory holds. */
  reportLoss(all = false): void {
    if (all) this.#dropped += countUsage(this.#take(this.#notes.length))
    if (this.#dropped > 0) this.#listener.lost(this.#dropped)
    this.#dropped = 0
  }

  #add(item: Item, bytes: number, ticket: Ticket | undefined): void {
    this.#added++
    this.#isPending = true
    if (!this.#spool?.append(JSON.stringify(item))) {
      // A check that is kept must not lose its refund, or its real cost.
      if (this.#bytes + bytes > MEMORY_BYTES * (item.refund || item.settlement ? 1.25 : 1))
        this.#dropped += countUsage([item])
      else {
        this.#bytes += bytes
        this.#notes.push({ ...item, bytes, ticket })
      }
    }
    this.wake()
  }

  #take(count: number): Note[] {
    const taken = this.#notes.splice(0, count)
    for (const { bytes } of taken) this.#bytes -= bytes
    return taken
  }

  #drain(all: boolean): Promise<boolean> {
    if (isWorkerd) return this.#sendAll(all)
    this.#draining ??= this.#sendAll(all).finally(() => {
      this.#draining = undefined
    })
    return this.#draining
  }

  /** Answers whether all went that was there at the start. */
  async #sendAll(all: boolean): Promise<boolean> {
    const added = this.#added
    for (const claimed of this.#spool?.unsent(all) ?? []) {
      if (!(await this.#send(claimed.records.map((record) => JSON.parse(record))))) return false
      this.#dropped += claimed.damaged
      claimed.discard()
    }
    for (let left = this.#notes.length; left > 0 && this.#notes.length > 0; ) {
      let bytes = 0
      const end = this.#notes.findIndex((note) => {
        bytes += note.bytes
        return bytes > SEGMENT_BYTES
      })
      const notes = this.#take(end < 0 ? this.#notes.length : end)
      left -= notes.length
      if (await this.#send(notes)) continue
      this.#notes.unshift(...notes)
      for (const note of notes) this.#bytes += note.bytes
      return false
    }
    if (added === this.#added) {
      this.#isPending = this.#owes = false
      this.#clearedAt = performance.now()
    }
    this.reportLoss()
    return true
  }

  /** Answers whether the notes need not be sent again. The platform settles first, so settlements go afterwards. */
  async #send(notes: Omit<Note, 'bytes'>[]): Promise<boolean> {
    const usage = notes.filter(({ check, settlement }) => check || !settlement)
    if (usage.length > 0 && !(await this.#sendUsage(usage))) return false
    const refunded = new Set(notes.map(({ refund }) => refund?.id))
    const settlements = notes.flatMap(({ settlement }) =>
      settlement && !refunded.has(settlement.id) ? settlement : [],
    )
    return settlements.length === 0 || this.#sendSettlements(settlements)
  }

  async #sendUsage(notes: Omit<Note, 'bytes'>[]): Promise<boolean> {
    const call = this.#channel.validate((mayHaveArrived) => this.#toValidation(notes, mayHaveArrived))
    const result = await this.#health.watch(call)
    const { response, failure } = result
    // The platform may have booked some before it shed the rest.
    if (!failure || failure.mayHaveArrived || failure.kind === 'shed')
      for (const { check } of notes) if (check) check.retry = true
    // A message comes with usage that no client is charged for, as after a restore that lost its key.
    for (const { message, reason } of response?.verdicts ?? []) {
      if (message || (reason && reason !== 'INSUFFICIENT_SCOPE')) this.#dropped++
    }
    return this.#isOver(result, countUsage(notes))
  }

  async #sendSettlements(settlements: Settlement[]): Promise<boolean> {
    const result = await this.#health.watch(this.#channel.validate(() => ({ checks: [], settlements })))
    const settled = result.response?.settled
    if (result.response && !settled) this.#listener.cannotSettle()
    if (settled && settled.length < settlements.length) return false
    for (const [index, { units }] of settlements.entries()) {
      const answer = settled?.[index]
      // Whatever is here may have been sent before.
      if (answer && answer !== 'ALREADY_SETTLED') this.#listener.settled(answer, units)
    }
    return this.#isOver(result, settlements.length)
  }

  #isOver({ failure, outage }: Result, atStake: number): boolean {
    if (failure) {
      if (outage || failure.kind !== 'refused' || ++this.#refusals < MAX_REFUSALS) return false
      this.#dropped += atStake
    }
    this.#refusals = 0
    return true
  }

  #toValidation(notes: Omit<Note, 'bytes'>[], mayHaveArrived: boolean): Validation {
    const now = this.#channel.clock.now()
    for (const { check, outcome, refund, settlement, ticket } of notes) {
      if (check && mayHaveArrived) check.retry = true
      if (!ticket) continue
      // The app's own clock dated it, if the platform had not been heard from yet.
      const at = Math.round(now - (performance.now() - ticket.askedAt))
      if (check && !check.retry && this.#channel.clock.isLearnt && Math.abs(at - check.at) > 1000)
        check.at = at
      const followUp = outcome ?? refund ?? settlement
      if (followUp) followUp.at = ticket.check.at
    }
    const refunds = notes.flatMap((note) => note.refund ?? [])
    // The platform takes refunds first, so one would not find the check that it travels with.
    const refunded = new Set(refunds.map((refund) => refund.id))
    const checks = new Map(
      notes.flatMap(({ check }) => (check && !refunded.has(check.id) ? [[check.id, check]] : [])),
    )
    return {
      checks: [...checks.values()],
      outcomes: notes.flatMap(({ outcome }) => (outcome && !refunded.has(outcome.id) ? outcome : [])),
      refunds,
    }
  }
}

/** Without its outcome a request is still billed rightly. */
function countUsage(items: Item[]): number {
  return items.filter((item) => !item.outcome).length
}
