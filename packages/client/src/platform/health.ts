import type { ValidateResponse } from '@apikee/protocol/messages'
import { isWorkerd } from '../runtime.ts'
import { clearInterval, clearTimeout, setInterval, setTimeout } from '../tracing/timers.ts'
import type { Channel } from './channel.ts'
import type { CallFailure, Failure } from './failure.ts'
import type { StateFolder } from './outage/state-folder.ts'

const QUICK_FAILURES = 3
const QUICK_PAUSE_MS = 250
const MAX_PROBE_DELAY_MS = 500
/** How long a finding holds. A process that stood still for longer must find out again. */
const FRESH_MS = 1000

interface Finding {
  /** Set if the platform is away. */
  outage: Failure
  at: number
  tookMs: number
}

/** How a call ended. `outage` is set when it failed and the platform is away, not merely busy. */
export type Result =
  | { response: ValidateResponse; failure?: undefined; outage?: undefined }
  | { response?: undefined; failure: CallFailure; outage: boolean }

export interface HealthListener {
  failed(failure: CallFailure, isOutage: boolean): void
  succeeded(): void
}

/**
 * Decides whether there is an outage. A failed call is none by itself, since a flood or a caller's odd request
 * could bring that about: an empty call, which nothing queues behind, must fail too.
 */
export class Health {
  readonly #channel: Channel
  readonly #state: StateFolder | undefined
  readonly #listener: HealthListener
  #failures = 0
  #failure: Failure
  #since = 0
  #successes = 0
  #contactAt: number | undefined
  #pausedUntil = 0
  #probing: Promise<Finding> | undefined
  #nextProbe: NodeJS.Timeout | undefined
  #keepPaused: NodeJS.Timeout | undefined
  /** Until a check is decided, each further outage is the same one. */
  #probesMislead = false
  #stopped = false

  constructor(channel: Channel, state: StateFolder | undefined, listener: HealthListener) {
    this.#channel = channel
    this.#state = state
    this.#listener = listener
    this.#contactAt = state?.readJson('contact')
  }

  get healthy(): boolean {
    return this.#failures === 0
  }

  /** The failure for which requests are answered without asking, if there is one. */
  get pausedBy(): Failure {
    return this.#failures > 0 && performance.now() < this.#pausedUntil ? this.#failure : undefined
  }

  /** When an earlier process last heard from the platform, as long as this one has not. All it knows is that old. */
  get inheritedFrom(): number | undefined {
    return this.#channel.heardAt ? undefined : this.#contactAt
  }

  /** Tells later processes how recent the saved state is. */
  saveContact(): void {
    const { heardAt } = this.#channel
    if (heardAt && heardAt !== this.#contactAt) this.#state?.writeJson('contact', heardAt)
    this.#contactAt = heardAt ?? this.#contactAt
  }

  get outageMs(): number {
    return this.healthy ? 0 : this.#channel.clock.now() - this.#since
  }

  /** `isRepeat`: the database has refused the same thing before, though it took the empty call. */
  async watch(call: Promise<ValidateResponse>, isRepeat = false): Promise<Result> {
    const { timeoutMs } = this.#channel
    const startedAt = performance.now()
    let probe: Promise<Finding> | undefined
    // The probe sets out while the call is still awaited, so that both have failed when its time is up.
    const suspicion = setTimeout(() => {
      probe = this.#probe(timeoutMs * 0.8)
    }, timeoutMs * 0.2)
    let failure: CallFailure
    try {
      const response = await call
      if (this.#probesMislead && response.verdicts.length > 0) this.#probesMislead = false
      this.#succeed()
      return { response }
    } catch (error) {
      failure = error as CallFailure
    } finally {
      clearTimeout(suspicion)
    }

    const tookMs = performance.now() - startedAt
    // A database that refuses writes of any size may still take the probe's.
    if (isRepeat && failure.kind === 'database') {
      const result = this.#fail(failure, tookMs)
      this.#probesMislead = true
      return result
    }
    if (!failure.isOverload) {
      let finding = await probe
      if (!finding || (finding.outage && performance.now() - finding.at > FRESH_MS)) {
        finding = await this.#probe(timeoutMs)
      }
      if (finding.outage) return this.#fail(failure, Math.max(tookMs, finding.tookMs))
    }
    if (failure.kind === 'shed') this.#succeed()
    this.#listener.failed(failure, false)
    return { failure, outage: false }
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#nextProbe)
    clearInterval(this.#keepPaused)
  }

  #probe(timeoutMs: number): Promise<Finding> {
    if (isWorkerd) return this.#sendProbe(timeoutMs)
    this.#probing ??= this.#sendProbe(timeoutMs).finally(() => {
      this.#probing = undefined
    })
    return this.#probing
  }

  async #sendProbe(timeoutMs: number): Promise<Finding> {
    const [startedAt, successes] = [performance.now(), this.#successes]
    const ask = (): Promise<unknown> => this.#channel.validate(() => ({ checks: [] }), Math.round(timeoutMs))
    // An open connection is quickest to a busy node, but may lead to one that is gone, or have died while the
    // process slept. So the question goes by a new one too.
    const onOpen = ask()
    this.#channel.release()
    const failure = await Promise.any([onOpen, ask()]).then(
      () => undefined,
      ({ errors }: { errors: CallFailure[] }) => errors.find((each) => each.isOverload) ?? errors[1],
    )
    if (!failure || failure.kind === 'shed') this.#succeed()
    const isAway = !failure?.isOverload && this.#successes === successes
    const at = performance.now()
    return { outage: isAway ? failure : undefined, at, tookMs: at - startedAt }
  }

  #succeed(): void {
    this.#successes++
    this.#failures = 0
    clearInterval(this.#keepPaused)
    this.#keepPaused = undefined
    this.#listener.succeeded()
  }

  /**
   * After a timeout no request waits again: they are paused until a probe succeeds. A refused connection
   * costs a request next to nothing, so it takes several to pause them, and briefly.
   */
  #fail(failure: CallFailure, tookMs: number): Result {
    const { timeoutMs, clock } = this.#channel
    if (this.#failures++ === 0 && !this.#probesMislead) {
      this.#since = this.inheritedFrom ?? clock.now()
      if (this.inheritedFrom === undefined && !this.#channel.heardAt)
        this.#state?.writeJson('contact', this.#since)
    }
    this.#failure = failure
    clearInterval(this.#keepPaused)
    const isSlow = tookMs > timeoutMs / 2
    const quickPause = this.#failures >= QUICK_FAILURES ? QUICK_PAUSE_MS : 0
    this.#pausedUntil = performance.now() + (isSlow ? (isWorkerd ? timeoutMs : FRESH_MS) : quickPause)
    if (!this.#stopped && !isWorkerd) {
      if (isSlow) this.#keepPaused = setInterval(this.#extendPause, FRESH_MS / 10).unref()
      this.#probeLater()
    }
    this.#listener.failed(failure, true)
    return { failure, outage: true }
  }

  readonly #extendPause = (): void => {
    if (this.pausedBy) this.#pausedUntil = performance.now() + FRESH_MS
  }

  /** Between two probes nothing keeps the process alive. */
  #probeLater(): void {
    const delayMs = Math.min(25 * 2 ** this.#failures, MAX_PROBE_DELAY_MS)
    this.#nextProbe ??= setTimeout(async () => {
      const finding = this.healthy ? undefined : await this.#probe(this.#channel.timeoutMs)
      this.#nextProbe = undefined
      if (finding?.outage) this.#fail(finding.outage, finding.tookMs)
      else if (!this.healthy && !this.#stopped) this.#probeLater()
    }, delayMs).unref()
  }
}
