import type { ApikeeError } from './errors.ts'

/** Tells `onError` of every failure in the background, and the log of each kind once until it is over. */
export class Alarm {
  readonly #onError: ((error: ApikeeError) => void) | undefined
  readonly #repeatMs: number
  readonly #loggedAt = new Map<string, number>()

  /** With `repeatMs`, a kind that goes on is logged again that often. */
  constructor(onError: ((error: ApikeeError) => void) | undefined, repeatMs = Number.POSITIVE_INFINITY) {
    this.#onError = onError
    this.#repeatMs = repeatMs
  }

  raise(error: ApikeeError, consequence = ''): void {
    const [loggedAt, now] = [this.#loggedAt.get(error.code), performance.now()]
    if (loggedAt === undefined || now - loggedAt >= this.#repeatMs) {
      this.#loggedAt.set(error.code, now)
      console.error(`[apikee] ${error.message} ${consequence}`.trimEnd())
    }
    // A faulty handler, synchronous or not, must not take requests or the process down.
    void (async () => this.#onError?.(error))().catch(() => {})
  }

  clear(): void {
    if (this.#loggedAt.size > 0) this.#loggedAt.clear()
  }
}
