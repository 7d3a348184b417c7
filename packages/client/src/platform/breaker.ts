import type { ApikeeError } from '../errors.ts'

const QUICK_FAILURES = 3
const QUICK_PAUSE_MS = 250
const MAX_PROBE_DELAY_MS = 1000

/**
 * Spares requests a platform that is known to fail. A timeout opens it at once, and for longer than the
 * probe in the background takes, so no request waits again. A refused connection costs a request next to
 * nothing, so it takes several to open it, and briefly: while it is open, revocations go unseen.
 */
export class Breaker {
  readonly #timeoutMs: number
  #failures = 0
  #closesAt = 0
  #failure: ApikeeError | undefined

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs
  }

  /** The last call succeeded. */
  get healthy(): boolean {
    return this.#failures === 0
  }

  /** The failure that holds it open, if it is open. */
  get openedBy(): ApikeeError | undefined {
    return this.#failures > 0 && performance.now() < this.#closesAt ? this.#failure : undefined
  }

  get probeDelayMs(): number {
    return Math.min(25 * 2 ** this.#failures, MAX_PROBE_DELAY_MS)
  }

  succeed(): void {
    this.#failures = 0
  }

  fail(failure: ApikeeError, tookMs: number): void {
    this.#failures++
    this.#failure = failure
    const quickPause = this.#failures >= QUICK_FAILURES ? QUICK_PAUSE_MS : 0
    const pause = tookMs > this.#timeoutMs / 2 ? this.#timeoutMs + 2 * MAX_PROBE_DELAY_MS : quickPause
    this.#closesAt = performance.now() + pause
  }
}
