import type { Alarm } from '../alarm.ts'
import { withDeadline } from '../deadline.ts'
import { ApikeeError } from '../errors.ts'
import type { SecretSource } from '../options.ts'
import { checkSecrets } from '../settings.ts'
import { throttle } from '../throttle.ts'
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

  constructor(source: SecretSource, name: string, keyring: Keyring, alarm: Alarm, timeoutMs: number) {
    this.#source = source
    this.#name = name
    this.#keyring = keyring
    this.#alarm = alarm
    this.#timeoutMs = timeoutMs
  }

  get loaded(): boolean {
    return this.#applied > 0
  }

  /** Starts a refresh if one is due. Gives a promise when the secrets at hand are too old to go by. */
  keepFresh(): Promise<unknown> | undefined {
    const now = Date.now()
    if (now - this.#askedAt > REFRESH_MS) void this.load()
    return now - this.#answeredAt > OVERDUE_MS ? this.#latest : undefined
  }

  /** Resolves to the failure, if any. The secrets at hand then stay. */
  load(bypassCache = false): Promise<ApikeeError | undefined> {
    this.#askedAt = Date.now()
    this.#latest = this.#read(++this.#started, bypassCache)
    return this.#latest
  }

  /** For an unknown signature: another process may already sign with a version that is not cached here. */
  readonly reload = throttle(FORCED_GAP_MS, () => this.load(true))

  async #read(turn: number, bypassCache: boolean): Promise<ApikeeError | undefined> {
    try {
      const asking = Promise.resolve(this.#source.getVersions(this.#name, { bypassCache }))
      const secrets = checkSecrets(await withDeadline(asking, this.#timeoutMs))
      if (secrets.length === 0) throw new Error('The secret has no versions')
      if (turn > this.#applied) {
        this.#applied = turn
        this.#keyring.replace('store', secrets)
      }
      this.#alarm.clear()
      return undefined
    } catch (cause) {
      const message = `The secret store gave no usable signing secret named "${this.#name}".`
      const error = new ApikeeError('SERVER_UNAVAILABLE', message, { cause })
      this.#alarm.raise(error, 'Keys that no known secret verifies get 503.')
      return error
    } finally {
      this.#answeredAt = Date.now()
    }
  }
}
