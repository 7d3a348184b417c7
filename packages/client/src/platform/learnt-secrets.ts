import type { SecretsResponse } from '@apikee/protocol/messages'
import type { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { Keyring } from '../keys/keyring.ts'
import { isWorkerd } from '../runtime.ts'
import type { Channel } from './channel.ts'
import { type Failure, failureOf } from './failure.ts'
import type { StateFolder } from './outage/state-folder.ts'

const RETRY_MS = 1000
const DELETED_VERSION = 0

interface Saved {
  secrets: string[]
  clockSkew: number
}

/** Keeps the keyring in step with the environment's signing secrets on the platform. */
export class LearntSecrets {
  readonly #channel: Channel
  readonly #keyring: Keyring
  readonly #state: StateFolder | undefined
  readonly #alarm: Alarm
  readonly #restored: boolean
  #version: number | undefined
  #started = 0
  #applied = 0
  #loading: Promise<Failure> | undefined
  #lastSync: { failure: Failure; at: number } = { failure: undefined, at: 0 }

  constructor(channel: Channel, keyring: Keyring, state: StateFolder | undefined, alarm: Alarm) {
    this.#alarm = alarm
    this.#channel = channel
    this.#keyring = keyring
    this.#state = state
    const saved = state?.readJson<Saved>('secrets')
    this.#restored = saved !== undefined
    if (!saved) return
    keyring.replace('platform', saved.secrets)
    channel.clock.skew = saved.clockSkew
  }

  get known(): boolean {
    return this.isCurrent || this.#restored
  }

  /** The platform has given them to this process. */
  get isCurrent(): boolean {
    return this.#applied > 0
  }

  /** The call for the secrets that is under way, if any. */
  get loading(): Promise<Failure> | undefined {
    return isWorkerd ? undefined : this.#loading
  }

  load(): Promise<Failure> {
    this.#loading =
      this.loading ??
      failureOf(this.call('/sdk/secrets', () => ({}))).finally(() => {
        this.#loading = undefined
      })
    return this.#loading
  }

  /** Catches up with a version that the platform has named. There is no promise when that is the one at hand. */
  sync(version: number): Promise<Failure> | undefined {
    return version === this.#version ? undefined : this.#catchUp(version)
  }

  /** Calls a route whose answer carries the secrets. A slow answer never undoes a later one. */
  async call<Response extends SecretsResponse>(...call: Parameters<Channel['call']>): Promise<Response> {
    const turn = ++this.#started
    const response = await this.#channel.call<Response>(...call)
    const { secrets, secretsVersion } = response
    if (!Array.isArray(secrets) || !secrets.every((secret) => typeof secret === 'string')) {
      throw this.#channel.unavailable('gave an answer without signing secrets')
    }
    if (turn > this.#applied) {
      this.#applied = turn
      this.#version = secretsVersion
      this.#keyring.replace('platform', secrets)
      if (secretsVersion === DELETED_VERSION) {
        this.#alarm.raise(
          new ApikeeError('CONFIG', 'The environment that `projectEnv` names was deleted.'),
          'Every key is refused.',
        )
      }
      this.#state?.writeJson('secrets', { secrets, clockSkew: this.#channel.clock.skew } satisfies Saved)
    }
    return response
  }

  async #catchUp(version: number): Promise<Failure> {
    // A call that is under way may have begun before the change, so its result is checked too.
    if (this.loading) await this.loading
    if (version === this.#version) return undefined
    const { failure, at } = this.#lastSync
    if (failure && performance.now() - at < RETRY_MS) return failure
    this.#lastSync = { failure: await this.load(), at: performance.now() }
    return this.#lastSync.failure
  }
}
