import type { KeyPayload } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import { normalizeAddress } from '@apikee/protocol/ip'
import type { IssueKeyResponse } from '@apikee/protocol/messages'
import type { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { Draft } from '../keys/draft.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { PlatformSettings, Settings } from '../settings.ts'
import { throttle } from '../throttle.ts'
import { type Outcome, refuse, type ValidateOptions, type Verdict } from '../verdict.ts'
import { Breaker } from './breaker.ts'
import { Channel } from './channel.ts'
import { Dispatcher, type Failure } from './dispatcher.ts'
import { Judge } from './judge.ts'
import { LearntSecrets } from './learnt-secrets.ts'
import { CHECK_BUDGET_BYTES, Outbox } from './outbox.ts'
import { ChargedAdmission, settle, sizeOf, type Ticket, toCheck } from './ticket.ts'

/** Past this, a check gets 503 at once. It does not fail open, or a flood would switch the limits off. */
const MAX_WAITING = 50_000
const CONFIRM_GAP_MS = 250
const MAX_DURATION_MS = 2 ** 31 - 1

/** Server mode: the SDK's whole dealings with the platform. */
export class Platform {
  readonly #settings: PlatformSettings
  readonly #keyring: Keyring
  readonly #alarm: Alarm
  readonly #consequence: string
  readonly #outbox = new Outbox()
  readonly #channel: Channel
  readonly #breaker: Breaker
  readonly #secrets: LearntSecrets
  readonly #judge: Judge
  readonly #dispatcher: Dispatcher

  constructor(settings: Settings, platform: PlatformSettings, keyring: Keyring, alarm: Alarm) {
    this.#settings = platform
    this.#keyring = keyring
    this.#alarm = alarm
    this.#consequence = settings.failOpen
      ? 'Until this is put right, keys that verify locally are admitted without limits or new revocations.'
      : 'Until this is put right, requests get 503.'
    this.#channel = new Channel(platform, settings.timeoutMs)
    this.#breaker = new Breaker(settings.timeoutMs)
    this.#secrets = new LearntSecrets(this.#channel, keyring)
    this.#judge = new Judge(settings, keyring, this.#outbox)
    this.#dispatcher = new Dispatcher(this.#channel, platform, this.#outbox, this.#breaker, {
      sawSecretsVersion: (version) => this.#secrets.sync(version),
      answered: (ticket, verdict) => settle(ticket, this.#judge.answered(ticket, verdict)),
      unanswered: (ticket) => settle(ticket, this.#judge.unanswered(ticket)),
      finished: (failure) => this.#announce(failure),
    })
  }

  get knowsSecrets(): boolean {
    return this.#secrets.known
  }

  async ready(): Promise<Failure> {
    if (this.#secrets.known) return undefined
    if (this.#secrets.loading) return this.#secrets.loading
    const failure = await this.#secrets.load()
    this.#announce(failure)
    return failure
  }

  /**
   * For a key that no known secret signed. Resolves once it verifies, or the secrets at hand are known to
   * have been current at some time after the call. Every answer to `/validate` names their version, so the
   * question rides on the next envelope, and the secrets travel only when they have changed.
   */
  async confirmSecrets(key: string): Promise<Failure> {
    const failure = this.#breaker.openedBy ?? (await this.#secrets.loading)
    return failure ?? (this.#keyring.check(key).ok ? undefined : this.#askVersion())
  }

  /** `payload` is given for a key that verified here. */
  check(
    key: string,
    payload: KeyPayload | undefined,
    request: ValidateOptions,
    degraded: boolean,
  ): Promise<Verdict> {
    return new Promise((resolve) => {
      const check = toCheck(key, payload !== undefined, request)
      const ticket: Ticket = {
        check,
        payload,
        generation: this.#keyring.generation,
        degraded,
        bytes: sizeOf(check),
        resolve,
        state: 'sending',
        failedSends: 0,
        outcome: undefined,
        refunded: false,
      }
      if (ticket.bytes > CHECK_BUDGET_BYTES) {
        throw new ApikeeError('INVALID_ARGUMENT', '`scopes` is too long to fit in a request to the platform.')
      }
      if (this.#breaker.openedBy) {
        settle(ticket, this.#judge.unanswered(ticket))
        this.#dispatcher.sendLater()
      } else if (this.#outbox.waiting.length >= MAX_WAITING) resolve(refuse('SERVER_UNAVAILABLE'))
      else this.#dispatcher.enqueue(ticket)
    })
  }

  /** Tells the platform's fraud rules of a key that did not verify. The key itself stays here. */
  noteRefusal(key: string, ip: string | undefined): void {
    const address = normalizeAddress(ip)
    if (address === undefined) return
    this.#outbox.reports.add(address, hashKey(key).slice(0, 16))
    this.#dispatcher.sendLater()
  }

  async issue(draft: Draft): Promise<string> {
    const body = { ...draft, autoCreateClients: this.#settings.autoCreateClients }
    const { rawKey } = await this.#secrets.call<IssueKeyResponse>('/sdk/keys', body)
    if (typeof rawKey !== 'string') throw this.#channel.unavailable('gave an answer without a key')
    return rawKey
  }

  /** An outcome that is out of range is left out, since it could fail a whole envelope. */
  report(verdict: Verdict, { status, durationMs }: Outcome): void {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || !Number.isInteger(status) || status < 100 || status > 599) return
    const duration = durationMs > 0 ? Math.min(Math.round(durationMs), MAX_DURATION_MS) : 0
    this.#outbox.addOutcome(ticket, status, duration)
    this.#dispatcher.sendLater()
  }

  async refund(verdict: Verdict): Promise<void> {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || ticket.refunded) return
    this.#outbox.addRefund(ticket)
    if (ticket.state === 'recorded' && !this.#breaker.openedBy) await this.#dispatcher.sendNow()
    else this.#dispatcher.sendLater()
  }

  flush(): Promise<void> {
    return this.#dispatcher.flush()
  }

  async close(): Promise<void> {
    this.#dispatcher.stop()
    await Promise.all([this.flush(), this.#secrets.loading])
    this.#announceLoss(this.#outbox.takeDropped() + this.#outbox.unsentUsage)
    this.#channel.release()
  }

  readonly #askVersion = throttle(
    CONFIRM_GAP_MS,
    async () => this.#breaker.openedBy ?? this.#dispatcher.sendNow(),
  )

  #announce(failure: Failure): void {
    if (failure) this.#alarm.raise(failure, this.#consequence)
    this.#announceLoss(this.#outbox.takeDropped())
    if (!failure) this.#alarm.clear()
  }

  #announceLoss(count: number): void {
    if (count === 0) return
    const message = `Requests admitted while the platform failed will be missing from its usage log: ${count}.`
    this.#alarm.raise(new ApikeeError('USAGE_DROPPED', message))
  }
}
