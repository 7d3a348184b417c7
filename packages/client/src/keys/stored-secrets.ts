import type { Alarm } from '../alarm.ts'
import { withDeadline } from '../deadline.ts'
import { ApikeeError } from '../errors.ts'
import type { SecretSource } from '../options.ts'
import { checkSecrets } from '../settings.ts'
import { throttle } from '../throttle.ts'
import { untraced } from '../tracing/api.ts'
import type { Keyring } from './keyring.ts'

const REFRESH_MS = 10_000
/** After this long without a look, a request waits for one: a secret may have been withdrawn meanwhile. */
const OVERDUE_MS = 60_000
const FORCED_GAP_MS = 1000

/** Keeps the keyring in step with a secret store. Use drives it, so it needs no timer. */
export class StoredSecrets {
  readonly #source: SecretSource
  readonly #name: string
  readonly #keyring: Keyring
  readonly #alarm: Alarm
  readonly #timeoutMs: number
  #askedAt = Number.NEGATIVE_INFINITY
  #answeredAt = Number.NEGATIVE_INFINITY
  #latest: Promise<ApikeeError | undefined> | undefined
  #started = 0
  #applied = 0
  #holdsSecret = false

  constructor(source: SecretSource, name: string, keyring: Keyring, alarm: Alarm, timeoutMs: number) {
    this.#source = source
    this.#name = name
    this.#keyring = keyring
    this.#alarm = alarm
    this.#timeoutMs = timeoutMs
  }

  /** False again once the secret is withdrawn. */
  get loaded(): boolean {
    return this.#holdsSecret
  }

  /** Whether the store has ever given the secret. */
  get wasLoaded(): boolean {
    return this.#applied > 0
  }

  /** Starts a refresh if one is due. Gives a promise when the secrets at hand are too old to go by. */
  keepFresh(): Promise<unknown> | undefined {
    const now = Date.now()
    if (now - this.#askedAt > REFRESH_MS) void this.load()
    return now - this.#answeredAt > OVERDUE_MS ? this.#latest : undefined
  }

  /** Resolves to the failure, if any. The secrets at hand then stay, unless the store says that they are gone. */
  load(bypassCache = false): Promise<ApikeeError | undefined> {
    this.#askedAt = Date.now()
    this.#latest = this.#read(++this.#started, bypassCache)
    return this.#latest
  }

  /**
   * For an unknown signature: another process may already sign with a version that is not cached here.
   * Resolves to an outage only. After a withdrawal the answer is known: no secret of the store made it.
   */
  readonly reload = throttle(FORCED_GAP_MS, async () => {
    const failure = await this.load(true)
    return failure?.code === 'SERVER_UNAVAILABLE' ? failure : undefined
  })

  async #read(turn: number, bypassCache: boolean): Promise<ApikeeError | undefined> {
    try {
      const asking = Promise.resolve(untraced(() => this.#source.getVersions(this.#name, { bypassCache })))
      const versions = await withDeadline(asking, this.#timeoutMs)
      if (Array.isArray(versions) && isBlank(versions[0])) return this.#withdraw(turn)
      // One that was removed must not make the whole list unreadable, and so keep itself alive.
      this.#apply(turn, checkSecrets(versions.filter((version) => !isBlank(version))))
      if (!this.#holdsSecret) return this.#withdraw(turn)
      this.#alarm.clear()
      return undefined
    } catch (cause) {
      return saysGone(cause) ? this.#withdraw(turn, cause) : this.#fail(cause)
    } finally {
      this.#answeredAt = Date.now()
    }
  }

  /** An answer that was overtaken by a later one is dropped. */
  #apply(turn: number, secrets: string[]): void {
    if (turn < this.#applied) return
    this.#applied = turn
    this.#holdsSecret = secrets.length > 0
    this.#keyring.replace('store', secrets)
  }

  #withdraw(turn: number, cause: unknown = new Error('The secret has no versions')): ApikeeError {
    // A secret that was never there is more likely misnamed, or not mounted yet.
    if (!this.wasLoaded) return this.#fail(cause)
    this.#apply(turn, [])
    const message = `The signing secret named "${this.#name}" was withdrawn from the secret store.`
    const error = new ApikeeError('CONFIG', message, { cause })
    this.#alarm.raise(
      error,
      'Its keys are refused, and none is signed, until the store has a current version.',
    )
    return error
  }

  #fail(cause: unknown): ApikeeError {
    const message = `The secret store gave no usable signing secret named "${this.#name}".`
    const error = new ApikeeError('SERVER_UNAVAILABLE', message, { cause })
    this.#alarm.raise(error, 'Keys that no known secret verifies get 503.')
    return error
  }
}

function isBlank(version: unknown): boolean {
  return version == null || (typeof version === 'string' && version.trim() === '')
}

/** Reads a `SecretNotFoundError` of `@apikee/secrets`, whose first release has no `withdrawn`. */
function saysGone(error: unknown): boolean {
  const { code, withdrawn, attempts } = Object(error) as Record<string, unknown>
  if (code !== 'SECRET_NOT_FOUND') return false
  return (
    withdrawn === true || (Array.isArray(attempts) && attempts.every(({ outcome }) => outcome !== 'failed'))
  )
}
