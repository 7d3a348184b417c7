import type { LeaseClock } from '../../../packages/client/src/platform/leases/ports.ts'
import type { Random } from '../../support/random.ts'
import type { Time } from './time.ts'

/** The machine of an app or a node: its clocks, and what can befall it. */
export class Host implements LeaseClock {
  /** Nothing leaves or reaches it before then. */
  cutUntil = 0
  /** What befalls only its renewals. Its log gets through meanwhile, so nothing but the session stops its leases. */
  renewals = { lagMs: 0, areLost: false }
  readonly latencyMs: number
  readonly #time: Time
  readonly #random: Random
  readonly #rate: number
  readonly #bootedAt: number
  #frozenUntil = 0
  #sleptMs = 0
  #wallOffset: number

  constructor(time: Time, random: Random) {
    this.#time = time
    this.#random = random
    this.latencyMs = random.scale(1, 50)
    this.#rate = random.between(0.991, 1.009)
    this.#bootedAt = time.now - random.between(0, 1e6)
    this.#wallOffset = this.#bootedAt + random.between(-1e5, 1e5)
  }

  get isCut(): boolean {
    return this.#time.now < this.cutUntil
  }

  get isFrozen(): boolean {
    return this.#time.now < this.#frozenUntil
  }

  now(): number {
    return (this.#time.now - this.#bootedAt - this.#sleptMs) * this.#rate
  }

  wall(): number {
    return Math.floor(this.now() + this.#sleptMs + this.#wallOffset)
  }

  after(ms: number, run: () => void): () => void {
    let isCancelled = false
    const due = this.now() + ms
    const attempt = (): void => {
      if (isCancelled) return
      const left = (due - this.now()) / this.#rate
      // What waited for the end of a pause runs in any order.
      if (this.isFrozen) this.#time.at(this.#frozenUntil + this.#random.next(), attempt)
      else if (left > 0.01) this.#time.at(this.#time.now + left, attempt)
      else run()
    }
    this.#time.at(this.#time.now + ms / this.#rate, attempt)
    return () => {
      isCancelled = true
    }
  }

  wait(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, resolve))
  }

  /** Nothing runs, and both clocks go on. */
  pause(ms: number): void {
    this.#frozenUntil = Math.max(this.#frozenUntil, this.#time.now + ms)
  }

  /** Nothing runs, and only the time of day goes on. */
  sleep(ms: number): void {
    this.pause(ms)
    this.#sleptMs += ms
  }

  jump(ms: number): void {
    this.#wallOffset += ms
  }
}
