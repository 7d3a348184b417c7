import type { ApikeeError } from './errors.ts'

/** Tells `onError` of every failure in the background, and the log of each kind once until it is over. */
export class Alarm {
  readonly #onError: ((error: ApikeeError) => void) | undefined
  readonly #logged = new Set<string>()

  constructor(onError: ((error: ApikeeError) => void) | undefined) {
    this.#onError = onError
  }

  raise(error: ApikeeError, consequence = ''): void {
    const kind = `${error.code} ${consequence}`
    if (!this.#logged.has(kind)) {
      this.#logged.add(kind)
      console.error(`[apikee] ${error.message} ${consequence}`.trimEnd())
    }
    // A faulty handler, synchronous or not, must not take requests or the process down.
    void (async () => this.#onError?.(error))().catch(() => {})
  }

  clear(): void {
    if (this.#logged.size > 0) this.#logged.clear()
  }
}
