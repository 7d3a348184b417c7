import { clearTimeout, setImmediate, setTimeout } from 'node:timers'
import type { CheckVerdict, ValidateRequest, ValidateResponse } from '@apikee/protocol/messages'
import type { ApikeeError } from '../errors.ts'
import { isWorkerd } from '../runtime.ts'
import type { PlatformSettings } from '../settings.ts'
import type { Breaker } from './breaker.ts'
import type { Channel } from './channel.ts'
import { type Batch, DEFERRED_PER_ENVELOPE, type Outbox } from './outbox.ts'
import type { Ticket } from './ticket.ts'

/** Enough to keep the platform busy. With more, batches shrink and each check costs both ends more. */
const MAX_IN_FLIGHT = isWorkerd ? Number.POSITIVE_INFINITY : 2
/** How long a small envelope waits at most for a larger one to return, so that it can grow meanwhile. */
const MAX_HOLD_MS = 10
const FLUSH_MS = 250

export type Failure = ApikeeError | undefined

export interface Listener {
  /** Runs before an envelope's verdicts are used. It gives a promise when there is something to wait for. */
  sawSecretsVersion(version: number): Promise<Failure> | undefined
  answered(ticket: Ticket, verdict: CheckVerdict): void
  unanswered(ticket: Ticket): void
  /** An envelope's call has ended. */
  finished(failure: Failure): void
}

/**
 * Decides when an envelope goes. With none in flight, a check leaves at the end of its turn of the event loop.
 * A second envelope leaves once it is as large as the first; any further one, when one of them returns.
 */
export class Dispatcher {
  readonly #channel: Channel
  readonly #settings: PlatformSettings
  readonly #outbox: Outbox
  readonly #breaker: Breaker
  readonly #listener: Listener
  readonly #inFlight = new Set<Batch>()
  #whenLanded: Array<() => void> = []
  #whenNextLands: Array<(failure: Failure) => void> = []
  /** An envelope should go even if no check waits. */
  #wanted = false
  #scheduled = false
  #timer: NodeJS.Timeout | undefined
  #holdTimer: NodeJS.Timeout | undefined
  #overdue = false
  #stopped = false

  constructor(
    channel: Channel,
    settings: PlatformSettings,
    outbox: Outbox,
    breaker: Breaker,
    listener: Listener,
  ) {
    this.#channel = channel
    this.#settings = settings
    this.#outbox = outbox
    this.#breaker = breaker
    this.#listener = listener
  }

  enqueue(ticket: Ticket): void {
    this.#outbox.waiting.push(ticket)
    this.#schedule()
  }

  /** Resolves when an envelope that left after this call has been answered, or has failed. */
  sendNow(): Promise<Failure> {
    return new Promise((resolve) => {
      this.#whenNextLands.push(resolve)
      this.#wanted = true
      this.#schedule()
    })
  }

  /** Sees to it that the outbox is sent even if no check comes along. The timer keeps no process alive. */
  sendLater(): void {
    if (this.#timer || this.#stopped) return
    this.#timer = setTimeout(this.#onTimer, this.#breaker.healthy ? FLUSH_MS : this.#breaker.probeDelayMs)
    this.#timer.unref()
  }

  /** Gives up at the first failure. The rounds are counted, so that steady traffic cannot keep it going. */
  async flush(): Promise<void> {
    const backlog = this.#outbox.size + this.#inFlight.size * DEFERRED_PER_ENVELOPE
    for (let rounds = 4 + (8 * backlog) / DEFERRED_PER_ENVELOPE; rounds > 0; rounds--) {
      const earlier = isWorkerd ? [] : [...this.#inFlight]
      while (earlier.some((batch) => this.#inFlight.has(batch))) {
        await new Promise<void>((resolve) => this.#whenLanded.push(resolve))
      }
      if (this.#outbox.size === 0 || (await this.sendNow())) return
    }
  }

  /** Ends the work in the background. Checks are still sent. */
  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  #schedule(): void {
    if (isWorkerd) this.#pump()
    else if (!this.#scheduled && this.#inFlight.size < MAX_IN_FLIGHT) {
      this.#scheduled = true
      setImmediate(this.#pump)
    }
  }

  readonly #onTimer = (): void => {
    this.#timer = undefined
    // While the platform fails, an envelope in flight is probe enough, and its end sets the timer again.
    if (!this.#breaker.healthy && this.#inFlight.size > 0) return
    this.#wanted ||= this.#outbox.size > 0 || this.#breaker.openedBy !== undefined
    this.#pump()
  }

  readonly #pump = (): void => {
    this.#scheduled = false
    while (this.#inFlight.size < MAX_IN_FLIGHT && (this.#wanted || this.#outbox.waiting.length > 0)) {
      if (this.#holdsBack()) return
      clearTimeout(this.#holdTimer)
      this.#holdTimer = undefined
      this.#overdue = false
      const batch = this.#outbox.take(this.#breaker.healthy, this.#wanted)
      this.#wanted = false
      this.#inFlight.add(batch)
      void this.#send(batch, this.#whenNextLands.splice(0))
    }
  }

  /** An envelope has a high fixed cost, so two of one size are much cheaper than a large one and some scraps. */
  #holdsBack(): boolean {
    if (this.#wanted || this.#overdue || isWorkerd) return false
    const [ahead] = this.#inFlight
    if (!ahead || this.#outbox.waiting.length >= ahead.tickets.length - ahead.deferredCount) return false
    this.#holdTimer ??= setTimeout(this.#onOverdue, MAX_HOLD_MS).unref()
    return true
  }

  readonly #onOverdue = (): void => {
    this.#holdTimer = undefined
    this.#overdue = this.#outbox.waiting.length > 0
    this.#pump()
  }

  async #send(batch: Batch, watchers: Array<(failure: Failure) => void>): Promise<void> {
    const { tickets, deferredCount } = batch
    const startedAt = performance.now()
    let response: ValidateResponse | undefined
    let failure: Failure
    try {
      response = await this.#post(batch)
    } catch (error) {
      failure = error as ApikeeError
      this.#breaker.fail(failure, performance.now() - startedAt)
    }

    if (response) {
      this.#breaker.succeed()
      this.#outbox.delivered(batch)
      const learning = this.#listener.sawSecretsVersion(response.secretsVersion)
      if (learning) failure = await learning
      else if (this.#outbox.waiting.length > 0 && !isWorkerd) await this.#passOn(batch)
      for (let index = deferredCount; index < tickets.length; index++) {
        this.#listener.answered(tickets[index] as Ticket, response.verdicts[index] as CheckVerdict)
      }
      this.#wanted ||= this.#outbox.hasBacklog && !this.#stopped && !isWorkerd
    } else {
      this.#outbox.undelivered(batch)
      for (const ticket of tickets.slice(deferredCount)) this.#listener.unanswered(ticket)
      if (this.#breaker.openedBy) this.#giveUpOnWaiting(failure)
    }

    this.#inFlight.delete(batch)
    this.#listener.finished(failure)
    for (const resolve of watchers) resolve(failure)
    for (const resolve of this.#whenLanded.splice(0)) resolve()
    if (this.#wanted || this.#outbox.waiting.length > 0) this.#schedule()
    if (this.#outbox.size > 0 || !response) this.sendLater()
  }

  /** Sends the next envelope before this one's requests are answered, so that both ends work at once. */
  #passOn(landed: Batch): Promise<void> {
    this.#inFlight.delete(landed)
    this.#pump()
    return new Promise((resolve) => setImmediate(resolve))
  }

  async #post({ tickets, outcomes, refunds, refusals }: Batch): Promise<ValidateResponse> {
    const { autoCreateClients, autoRegisterEndpoints } = this.#settings
    const checks = tickets.map((ticket) => ticket.check)
    const body: Omit<ValidateRequest, 'projectEnv'> = {
      autoCreateClients,
      autoRegisterEndpoints,
      checks,
      outcomes,
      refunds,
      refusals,
    }
    const response = await this.#channel.call<ValidateResponse>('/validate', body, () => {
      for (const check of checks) check.retry = true
    })
    const { verdicts } = response
    if (Array.isArray(verdicts) && verdicts.length === checks.length && verdicts.every(Boolean))
      return response
    throw this.#channel.unavailable('did not give one verdict for each check')
  }

  #giveUpOnWaiting(failure: Failure): void {
    for (const ticket of this.#outbox.waiting.splice(0)) this.#listener.unanswered(ticket)
    for (const resolve of this.#whenNextLands.splice(0)) resolve(failure)
    this.#wanted = false
  }
}
