/**
 * The platform's time. Once an answer has told it, it is kept on the monotonic clock, so that nothing which
 * happens to this machine's time of day moves it.
 */
export class PlatformClock {
  /** The platform's time less `performance.now()`. */
  #offset: number | undefined
  /** What an earlier process had learnt, to go by until then. */
  #skew = 0

  get isLearnt(): boolean {
    return this.#offset !== undefined
  }

  now(): number {
    return this.#offset === undefined ? Date.now() + this.#skew : Math.floor(performance.now() + this.#offset)
  }

  /** How far this machine's time of day is behind the platform's. */
  get skew(): number {
    return this.now() - Date.now()
  }

  set skew(skew: number) {
    this.#skew = skew
  }

  /** The platform's clock showed `time` at most `withinMs` ago. What is believed moves no further than it must. */
  learn(time: number, withinMs: number): void {
    const moment = performance.now()
    const believed = this.#offset === undefined ? Date.now() + this.#skew : moment + this.#offset
    this.#offset = Math.min(Math.max(believed, time), time + 1 + withinMs) - moment
  }
}
