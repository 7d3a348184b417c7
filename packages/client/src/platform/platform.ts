import type { KeyPayload } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import { normalizeAddress } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import type { IssueKeyResponse } from '@apikee/protocol/messages'
import { ApikeeError } from '../errors.ts'
import type { Draft } from '../keys/draft.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { ApikeeOptions } from '../options.ts'
import { type PortalLink, type PortalLinkOptions, requestPortalLink } from '../portal.ts'
import type { PlatformSettings, Settings } from '../settings.ts'
import { throttle } from '../throttle.ts'
import { setTimeout } from '../tracing/timers.ts'
import type { Outcome, ValidateOptions, Verdict } from '../verdict.ts'
import type { Failure } from './failure.ts'
import { CHECK_BUDGET_BYTES } from './outbox.ts'
import { assemble, type Parts } from './parts.ts'
import { ChargedAdmission, conclude, concludeWithOthers, sizeOf, type Ticket, toCheck } from './ticket.ts'

const CONFIRM_GAP_MS = 250
const REST_MS = { inOutage: 250, withoutDenyList: 2000 }

/** Server mode: the SDK's whole dealings with the platform. */
export class Platform {
  readonly #autoCreateClients: boolean
  readonly #keyring: Keyring
  readonly #parts: Parts
  #closed = false

  constructor(
    settings: Settings,
    platform: PlatformSettings,
    keyring: Keyring,
    onError: ApikeeOptions['onError'],
  ) {
    this.#autoCreateClients = platform.autoCreateClients
    this.#keyring = keyring
    this.#parts = assemble(settings, platform, keyring, onError)
    if (this.#parts.hasBackgroundWork) Platform.#keepUp(new WeakRef(this), 0)
  }

  get knowsSecrets(): boolean {
    return this.#parts.secrets.known
  }

  /** The call that will tell the platform's time, while there has been none. */
  get learningTime(): Promise<unknown> | undefined {
    return this.#parts.channel.clock.isLearnt ? undefined : this.#parts.secrets.loading
  }

  now(): number {
    return this.#parts.channel.clock.now()
  }

  /** With secrets from `stateDir`, only the platform's own refusal is a failure. */
  async ready(): Promise<Failure> {
    if (this.#parts.secrets.isCurrent) return undefined
    const failure = await (this.#parts.secrets.loading ??
      this.#parts.secrets.load().then((failed) => this.#parts.announcer.failed(failed, !failed?.isOverload)))
    return this.#parts.secrets.known && failure?.code === 'SERVER_UNAVAILABLE' ? undefined : failure
  }

  /**
   * For a key that no known secret signed. Resolves once it verifies, or the secrets at hand are known to
   * have been current at some time after the call. Every answer to `/validate` names their version, so the
   * question rides on the next envelope, and the secrets travel only when they have changed.
   */
  async confirmSecrets(key: string): Promise<Failure> {
    const failure = this.#parts.health.pausedBy ?? (await this.#parts.secrets.loading)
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
      const check = toCheck(key, payload !== undefined, request, this.now())
      const tenant = payload ? payload.tid : this.#parts.judge.tenantOfImported(key)
      const ticket: Ticket = {
        check,
        payload,
        client: tenant ?? check.ip ?? '',
        isStranger: tenant === undefined,
        askedAt: performance.now(),
        generation: this.#keyring.generation,
        degraded,
        bytes: sizeOf(check),
        resolve,
        state: 'open',
        failedSends: 0,
        lastFailure: undefined,
        hasDrawn: false,
        reported: false,
        refunded: false,
        units: undefined,
        successor: undefined,
        leased: undefined,
      }
      if (ticket.bytes > CHECK_BUDGET_BYTES) {
        throw new ApikeeError('INVALID_ARGUMENT', '`scopes` is too long to fit in a request to the platform.')
      }
      const granted = payload && this.#parts.leases?.admit(ticket)
      if (granted) return concludeWithOthers(ticket, this.#parts.judge.leased(ticket, payload, granted))
      const verdict = this.#parts.health.pausedBy
        ? this.#parts.judge.unanswered(ticket)
        : this.#parts.judge.refusalBeforeAsking(ticket)
      if (verdict) conclude(ticket, verdict)
      else this.#parts.dispatcher.enqueue(ticket)
    })
  }

  /** Tells the platform's fraud rules of a key that did not verify. The key itself stays here. */
  noteRefusal(key: string, ip: string | undefined): void {
    const address = normalizeAddress(ip)
    if (address === undefined) return
    this.#parts.dispatcher.outbox.reports.add(address, hashKey(key).slice(0, 16))
    this.#parts.dispatcher.sendLater()
  }

  async issue(draft: Draft): Promise<string> {
    const body = { ...draft, autoCreateClients: this.#autoCreateClients }
    const { rawKey } = await this.#parts.secrets.call<IssueKeyResponse>('/sdk/keys', body)
    if (typeof rawKey !== 'string') throw this.#parts.channel.unavailable('gave an answer without a key')
    return rawKey
  }

  portalLink(tenant: string, options: PortalLinkOptions): Promise<PortalLink> {
    return requestPortalLink(
      this.#parts.channel,
      { tenant, autoCreateClients: this.#autoCreateClients },
      options,
    )
  }

  /** An outcome that is out of range is left out, since it could fail a whole envelope. */
  report(verdict: Verdict, { status, durationMs }: Outcome): void {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || !Number.isInteger(status) || status < 100 || status > 599) return
    const duration = durationMs > 0 ? Math.min(Math.round(durationMs), LIMITS.durationMs) : 0
    this.#parts.books.addOutcome(ticket, status, duration)
    this.#parts.dispatcher.sendLater()
  }

  async refund(verdict: Verdict, replaced = false): Promise<void> {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || ticket.refunded) return
    this.#parts.judge.refund(ticket)
    const withLog = this.#parts.books.addRefund(ticket, 'INSUFFICIENT_SCOPE', replaced)
    if (withLog) await withLog
    else if (ticket.state === 'recorded' && this.#parts.health.healthy) await this.#parts.dispatcher.sendNow()
  }

  async flush(): Promise<void> {
    const [failure] = await Promise.all([this.#parts.dispatcher.flush(), this.#parts.leases?.flush()])
    if (!failure) await this.#parts.backlog.flush()
  }

  async close(): Promise<void> {
    this.#closed = true
    for (const part of [this.#parts.dispatcher, this.#parts.backlog, this.#parts.health]) part.stop()
    await Promise.all([this.flush(), this.#parts.leases?.close(), this.#parts.secrets.loading])
    this.#parts.backlog.reportLoss(true)
    this.#save()
    this.#parts.channel.release()
  }

  /** The work in the background. It keeps neither the process alive, nor an SDK that its app has let go of. */
  static #keepUp(held: WeakRef<Platform>, delayMs: number): void {
    setTimeout(async () => {
      const platform = held.deref()
      if (platform && !platform.#closed) Platform.#keepUp(held, await platform.#catchUp())
    }, delayMs).unref()
  }

  async #catchUp(): Promise<number> {
    await this.#parts.secrets.loading
    this.#save()
    if (!this.#parts.health.healthy || this.#closed) return REST_MS.inOutage
    const delayMs = (await this.#parts.follower?.poll()) ?? REST_MS.withoutDenyList
    this.#parts.backlog.wake(true)
    this.#parts.tendLeaseFiles()
    return delayMs
  }

  #save(): void {
    this.#parts.allowances.save()
    this.#parts.health.saveContact()
  }

  readonly #askVersion = throttle(
    CONFIRM_GAP_MS,
    async () => this.#parts.health.pausedBy ?? this.#parts.dispatcher.sendNow(),
  )
}
