import type { LeaseClock } from './ports.ts'

/** Runs a step, one at a time, at the earliest moment that was asked for. */
export class Pacer {
  readonly #clock: LeaseClock
  readonly #step: () => Promise<boolean>
  #dueAt = Number.POSITIVE_INFINITY
  #cancel: (() => void) | undefined
  #running: Promise<boolean> | undefined
  #isStopped = false

  /** `step` answers whether it succeeded. */
  constructor(clock: LeaseClock, step: () => Promise<boolean>) {
    this.#clock = clock
    this.#step = step
  }

  runAt(time: number): void {
    if (time >= this.#dueAt) return
    this.#dueAt = time
    if (!this.#running) this.#arm()
  }

  /** Runs it until `isDone`, and gives up at the first failure. */
  async runUntil(isDone: () => boolean): Promise<void> {
    await this.#running
    while (!isDone() && (await this.#run()));
  }

  /** From now on only `runUntil` runs it. */
  stop(): void {
    this.#isStopped = true
    this.#cancel?.()
  }

  #arm(): void {
    if (this.#isStopped) return
    this.#cancel?.()
    this.#cancel = this.#clock.after(this.#dueAt - this.#clock.now(), () => void this.#run())
  }

  #run(): Promise<boolean> {
    if (this.#running) return this.#running
    this.#cancel?.()
    this.#dueAt = Number.POSITIVE_INFINITY
    this.#running = this.#step().finally(() => {
      this.#running = undefined
      if (this.#dueAt < Number.POSITIVE_INFINITY) this.#arm()
    })
    return this.#running
  }
}
