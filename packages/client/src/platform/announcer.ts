import { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { ApikeeOptions } from '../options.ts'
import type { Settings } from '../settings.ts'
import type { CallFailure } from './failure.ts'
import type { Health } from './health.ts'
import type { Backlog } from './outage/backlog.ts'

const HICCUP_MS = 60_000

export interface AnnouncerParts {
  settings: Settings
  keyring: Keyring
  health: Health
  backlog: Backlog
}

/** Tells the app's owner of failed calls and lost usage, and what follows from them. */
export class Announcer {
  readonly #parts: AnnouncerParts
  readonly #alarm: Alarm
  /** For failures that are no outage. They alternate with successes, so those do not end them. */
  readonly #hiccups: Alarm

  constructor(parts: AnnouncerParts, onError: ApikeeOptions['onError']) {
    this.#parts = parts
    this.#alarm = new Alarm(onError)
    this.#hiccups = new Alarm(onError, HICCUP_MS)
  }

  failed<Failed extends CallFailure | undefined>(failure: Failed, isOutage: boolean): Failed {
    if (!failure) return failure
    if (isOutage) this.#alarm.raise(failure, `Until this is put right, ${this.#consequence()}.`)
    else this.#hiccups.raise(failure, 'That is no outage: a request that gets no verdict gets 503.')
    this.#parts.backlog.reportLoss()
    return failure
  }

  lost(count: number): void {
    const message = `Requests that were answered while the platform failed will be wrong or missing in its usage log: ${count}.`
    this.#alarm.raise(new ApikeeError('USAGE_DROPPED', message))
  }

  clear(): void {
    this.#alarm.clear()
  }

  #consequence(): string {
    const { settings, keyring, health } = this.#parts
    if (!settings.failOpen || keyring.signingSecret === undefined) return 'requests get 503'
    const since = health.inheritedFrom
    const age = since === undefined ? '' : `, which is from ${new Date(since).toISOString()}`
    return `keys that verify locally are admitted, within what this process knows${age}`
  }
}
