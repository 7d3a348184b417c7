import type { ChangesResponse } from '@apikee/protocol/messages'
import type { Alarm } from '../../alarm.ts'
import { ApikeeError } from '../../errors.ts'
import type { Channel } from '../channel.ts'
import type { CallFailure } from '../failure.ts'
import type { LearntSecrets } from '../learnt-secrets.ts'
import { type DenyList, MAX_LISTED } from './deny-list.ts'

/** With a poll lost on the way, the list is still within 5 seconds. */
const POLL_MS = 2000
/** Leaves the process time for its requests, or to end. */
const BETWEEN_PAGES_MS = 5
const RETRY_MS = 500
/** For a platform of release 0.1.0, which has no deny list until it is upgraded. */
const ABSENT_MS = 30_000
const FAILURES_TO_REPORT = 20

/** Keeps the deny list in step with the platform's stream of changes. */
export class Follower {
  readonly #channel: Channel
  readonly #list: DenyList
  readonly #secrets: LearntSecrets
  readonly #alarm: Alarm
  #heard = false
  #failures = 0
  #saidPartial = false

  constructor(channel: Channel, list: DenyList, secrets: LearntSecrets, alarm: Alarm) {
    this.#channel = channel
    this.#list = list
    this.#secrets = secrets
    this.#alarm = alarm
  }

  /** Asks once, and gives the time until the next. A failure here is no outage: only a check finds those. */
  async poll(): Promise<number> {
    let response: ChangesResponse
    try {
      response = await this.#channel.call('/sdk/changes', () => this.#list.nextRequest())
      if (typeof response.entries !== 'string') throw this.#channel.unavailable('gave no deny list')
    } catch (error) {
      return this.#failed(error as CallFailure)
    }
    this.#heard = true
    this.#failures = 0
    await this.#list.apply(response, this.#channel.clock.now())
    await this.#secrets.sync(response.secretsVersion)
    if (this.#list.isPartial && !this.#saidPartial) {
      const message = `The deny list is partial: it has more than ${MAX_LISTED} entries.`
      this.#alarm.raise(
        new ApikeeError('DENY_LIST_PARTIAL', message),
        'In an outage, the others are admitted.',
      )
    } else this.#alarm.clear()
    this.#saidPartial = this.#list.isPartial
    return response.more ? BETWEEN_PAGES_MS : POLL_MS
  }

  #failed(failure: CallFailure): number {
    if (!this.#heard && failure.status === 404) return ABSENT_MS
    if (++this.#failures % FAILURES_TO_REPORT === 0)
      this.#alarm.raise(failure, 'The deny list is out of date.')
    return failure.code === 'SERVER_REJECTED' ? POLL_MS : RETRY_MS
  }
}
