import { randomUUID } from 'node:crypto'
import { LEASE_LIMITS, type RenewResponse, SESSION_MS } from '@apikee/protocol/leases'
import type { CallFailure } from '../failure.ts'
import type { Holdings } from './holdings.ts'
import { Pacer } from './pacer.ts'
import type { LeaseClock, LeaseLink } from './ports.ts'

/** The rest of the platform's 2 seconds is for a clock that runs slow, and a sleep too short to notice. */
const HOLD_MS = SESSION_MS - 200
const MAX_JUMP_MS = 100
/** A recall is heard at the next renewal, so this is what a revocation waits for. */
const RENEW_MS = 200
const PRESSING_MS = 25
const SWEEP_MS = 1000
const RETRY_MS = { failed: 500, absent: 30_000 }

export interface SessionListener {
  opened(id: string): void
  ended(id: string): void
  failed(failure: CallFailure): void
  /** Grants are held only while this is true. */
  mayHold(): boolean
}

/**
 * none → opening → live → ending → none. Calls go one at a time, so an answer never overtakes another.
 *
 * Two rules make it safe. A session is timed from when its renewal was sent, so it ends here before it does on
 * the platform. And one that has lapsed here is never extended, since the platform may have acted on its end.
 */
export class Session {
  readonly #clock: LeaseClock
  readonly #link: LeaseLink
  readonly #holdings: Holdings
  readonly #listener: SessionListener
  readonly #pacer: Pacer
  #state: 'none' | 'opening' | 'live' | 'ending' = 'none'
  #id = ''
  #serial = 0
  #until = 0
  /** The time of day less the monotonic clock, at the session's start. */
  #offset = 0
  #sentAt = Number.NEGATIVE_INFINITY
  #sweptAt = 0
  #restsUntil = Number.NEGATIVE_INFINITY

  constructor(clock: LeaseClock, link: LeaseLink, holdings: Holdings, listener: SessionListener) {
    this.#clock = clock
    this.#link = link
    this.#holdings = holdings
    this.#listener = listener
    this.#pacer = new Pacer(clock, () => this.#step())
  }

  isLive(now: number): boolean {
    return (
      this.#state === 'live' &&
      now < this.#until &&
      Math.abs(this.#clock.wall() - now - this.#offset) < MAX_JUMP_MS
    )
  }

  /** There are wants. */
  wake(isPressing: boolean): void {
    this.#pacer.runAt(Math.max(this.#restsUntil, this.#sentAt + (isPressing ? PRESSING_MS : RENEW_MS)))
  }

  /** Gives all back. Call it once `mayHold` is false. */
  end(): Promise<void> {
    return this.#pacer.runUntil(() => this.#state === 'none')
  }

  stop(): void {
    this.#pacer.stop()
  }

  async #step(): Promise<boolean> {
    const holdings = this.#holdings
    const sentAt = this.#clock.now()
    this.#advance(sentAt)
    if (this.#state === 'none') return true

    const asked = this.#state === 'live' ? holdings.takeWants(sentAt) : []
    const returns = holdings.returns.slice(0, LEASE_LIMITS.returns)
    const end = this.#state === 'ending' && returns.length === holdings.returns.length
    const wants = asked.map(({ want }) => want)
    this.#sentAt = sentAt
    let answer: RenewResponse
    try {
      answer = await this.#link.renew({ session: this.#id, serial: ++this.#serial, wants, returns, end })
    } catch (failure) {
      holdings.abandon(asked)
      return this.#fail(failure as CallFailure)
    }

    const now = this.#clock.now()
    holdings.returns.splice(0, returns.length)
    if (end) {
      this.#state = 'none'
      this.#listener.ended(this.#id)
    } else if (answer.live && (this.#state === 'opening' || this.isLive(now))) {
      if (this.#state === 'opening') this.#listener.opened(this.#id)
      holdings.accept(asked, answer.offers, sentAt, now)
      holdings.recall(answer.recalled, now)
      this.#state = 'live'
      this.#until = sentAt + HOLD_MS
    } else {
      holdings.abandon(asked)
      this.#giveUp()
    }
    const isPressing = this.#state === 'ending' || answer.recalled.length > 0 || this.#serial === 1
    if (isPressing || holdings.returns.length > LEASE_LIMITS.returns || asked.length === LEASE_LIMITS.wants)
      this.#pacer.runAt(now)
    else if (this.#state === 'live' || holdings.hasWants) this.#pacer.runAt(sentAt + RENEW_MS)
    return true
  }

  /** The changes of state that need no answer. */
  #advance(now: number): void {
    const holdings = this.#holdings
    const mayHold = this.#listener.mayHold()
    if (now - this.#sweptAt >= SWEEP_MS) {
      holdings.sweep(now)
      this.#sweptAt = now
    }
    if (this.#state === 'live') {
      if (!mayHold || !this.isLive(now) || !(holdings.hasGrants || holdings.hasWants)) this.#giveUp()
    } else if (!mayHold) holdings.closeAll()
    else if (this.#state === 'none' && holdings.hasWants) {
      this.#state = 'opening'
      this.#id = randomUUID()
      this.#serial = 0
      this.#offset = this.#clock.wall() - now
    }
  }

  #giveUp(): void {
    this.#state = 'ending'
    this.#holdings.closeAll()
  }

  #fail(failure: CallFailure): false {
    const now = this.#clock.now()
    if (this.#state === 'opening') {
      this.#state = 'none'
      this.#holdings.closeAll()
      this.#restsUntil = now + (failure.status === 404 ? RETRY_MS.absent : RETRY_MS.failed)
    } else this.#pacer.runAt(now + (this.#state === 'live' ? PRESSING_MS * 4 : RETRY_MS.failed))
    this.#listener.failed(failure)
    return false
  }
}
