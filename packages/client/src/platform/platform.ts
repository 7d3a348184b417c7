import type { KeyPayload } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import { normalizeAddress } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import type { IssueKeyResponse } from '@apikee/protocol/messages'
import { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { Draft } from '../keys/draft.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { ApikeeOptions } from '../options.ts'
import { type PortalLink, type PortalLinkOptions, requestPortalLink } from '../portal.ts'
import { isWorkerd } from '../runtime.ts'
import type { PlatformSettings, Settings } from '../settings.ts'
import { throttle } from '../throttle.ts'
import { setTimeout } from '../tracing/timers.ts'
import type { Outcome, ValidateOptions, Verdict } from '../verdict.ts'
import { Announcer } from './announcer.ts'
import { Books } from './books.ts'
import { Channel } from './channel.ts'
import { Dispatcher } from './dispatcher.ts'
import type { Failure } from './failure.ts'
import { Health } from './health.ts'
import { Judge } from './judge.ts'
import { LearntSecrets } from './learnt-secrets.ts'
import { connectLeases } from './leases/connect.ts'
import type { Leases } from './leases/leases.ts'
import { Allowances } from './outage/allowances.ts'
import { Backlog } from './outage/backlog.ts'
import { DenyList } from './outage/deny-list.ts'
import { Follower } from './outage/follower.ts'
import { Spool } from './outage/spool.ts'
import { StateFolder } from './outage/state-folder.ts'
import { CHECK_BUDGET_BYTES } from './outbox.ts'
import { Settlements } from './settlements.ts'
import { ChargedAdmission, conclude, concludeWithOthers, sizeOf, type Ticket, toCheck } from './ticket.ts'

const CONFIRM_GAP_MS = 250
const REST_MS = { inOutage: 250, withoutDenyList: 2000 }

/** Server mode: the SDK's whole dealings with the platform. */
export class Platform {
  readonly #autoCreateClients: boolean
  readonly #keyring: Keyring
  readonly #announcer: Announcer
  readonly #channel: Channel
  readonly #health: Health
  readonly #secrets: LearntSecrets
  readonly #backlog: Backlog
  readonly #dispatcher: Dispatcher
  readonly #books: Books
  readonly #allowances: Allowances
  readonly #judge: Judge
  readonly #follower: Follower | undefined
  readonly #leases: Leases | undefined
  readonly #tendLeaseFiles: () => void
  #closed = false

  constructor(
    settings: Settings,
    platform: PlatformSettings,
    keyring: Keyring,
    onError: ApikeeOptions['onError'],
  ) {
    const { stateDir, formerServerKey, projectEnv } = platform
    this.#autoCreateClients = platform.autoCreateClients
    this.#keyring = keyring
    const folderOf = (serverKey: string | undefined): StateFolder | undefined =>
      stateDir && serverKey
        ? new StateFolder(stateDir, { serverKey, projectEnv }, new Alarm(onError))
        : undefined
    const state = folderOf(platform.serverKey)
    const formerState = state && folderOf(formerServerKey)
    const channel = new Channel(platform, settings.timeoutMs)
    const health = new Health(channel, state, {
      failed: (failure, isOutage) => this.#announcer.failed(failure, isOutage),
      succeeded: () => {
        this.#announcer.clear()
        this.#backlog.wake()
      },
    })
    this.#channel = channel
    this.#health = health
    this.#secrets = new LearntSecrets(channel, keyring, state, new Alarm(onError))
    this.#backlog = new Backlog(channel, health, state && new Spool(state, formerState), {
      lost: (count) => this.#announcer.lost(count),
      settled: (result, units) => settlements.heard(result, units),
      cannotSettle: () => settlements.cannotSettle(),
    })
    this.#announcer = new Announcer({ settings, keyring, health, backlog: this.#backlog }, onError)
    this.#allowances = new Allowances(this.#backlog, state)
    const { leases, tendFiles } = connectLeases({
      isWanted: platform.leases,
      autoRegisterEndpoints: platform.autoRegisterEndpoints,
      channel,
      secrets: this.#secrets,
      state,
      formerState,
      onError,
      granted: (sample, { verdict }) => this.#judge.heardOfGrant(sample, verdict),
      settled: (result, units) => settlements.heard(result, units),
      lost: (count) => this.#announcer.lost(count),
      isAway: () => !health.healthy,
      ending: (rows) => {
        if (rows + this.#backlog.atRisk > 0) this.#announcer.lost(rows + this.#backlog.atRisk)
      },
    })
    this.#leases = leases
    this.#tendLeaseFiles = tendFiles
    const settlements: Settlements = new Settlements(
      {
        health,
        backlog: this.#backlog,
        send: (settling) => this.#dispatcher.enqueueSettling(settling),
        allowances: this.#allowances,
        clock: channel.clock,
        leases,
      },
      onError,
    )
    this.#dispatcher = new Dispatcher(channel, health, this.#backlog, {
      heard: ({ secretsVersion, sharedQuota }, sentAt) => {
        this.#judge.heardOfSharedLimit(sharedQuota, sentAt)
        return this.#secrets.sync(secretsVersion)?.then((failure) => this.#announcer.failed(failure, false))
      },
      answered: (ticket, verdict) => {
        conclude(ticket, this.#judge.answered(ticket, verdict))
        // The platform would grant units that an outage's usage has already spent.
        if (verdict.success && ticket.payload && !this.#backlog.owes) leases?.noteAdmitted(ticket)
      },
      shed: (ticket) => conclude(ticket, this.#judge.shed(ticket)),
      unanswered: (ticket) => conclude(ticket, this.#judge.unanswered(ticket)),
      settled: (settlings, results) => settlements.answered(settlings, results),
      postponed: (settling) => settlements.postponed(settling),
    })
    this.#books = new Books(this.#dispatcher.outbox, this.#backlog, health, leases)
    // An app that never fails open has no use for the list, and workerd runs nothing in the background.
    const denyList = platform.denyList && settings.failOpen && !isWorkerd ? new DenyList(state) : undefined
    this.#judge = new Judge({
      settings,
      keyring,
      clock: channel.clock,
      health,
      books: this.#books,
      allowances: this.#allowances,
      denyList,
      settle: (ticket, units) => settlements.settle(ticket, units),
    })
    this.#follower = denyList && new Follower(channel, denyList, this.#secrets, new Alarm(onError))
    if (denyList || state) Platform.#keepUp(new WeakRef(this), 0)
  }

  get knowsSecrets(): boolean {
    return this.#secrets.known
  }

  /** The call that will tell the platform's time, while there has been none. */
  get learningTime(): Promise<unknown> | undefined {
    return this.#channel.clock.isLearnt ? undefined : this.#secrets.loading
  }

  now(): number {
    return this.#channel.clock.now()
  }

  /** With secrets from `stateDir`, only the platform's own refusal is a failure. */
  async ready(): Promise<Failure> {
    if (this.#secrets.isCurrent) return undefined
    const failure = await (this.#secrets.loading ??
      this.#secrets.load().then((failed) => this.#announcer.failed(failed, !failed?.isOverload)))
    return this.#secrets.known && failure?.code === 'SERVER_UNAVAILABLE' ? undefined : failure
  }

  /**
   * For a key that no known secret signed. Resolves once it verifies, or the secrets at hand are known to
   * have been current at some time after the call. Every answer to `/validate` names their version, so the
   * question rides on the next envelope, and the secrets travel only when they have changed.
   */
  async confirmSecrets(key: string): Promise<Failure> {
    const failure = this.#health.pausedBy ?? (await this.#secrets.loading)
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
      const tenant = payload ? payload.tid : this.#judge.tenantOfImported(key)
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
      const granted = payload && this.#leases?.admit(ticket)
      if (granted) return concludeWithOthers(ticket, this.#judge.leased(ticket, payload, granted))
      const verdict = this.#health.pausedBy
        ? this.#judge.unanswered(ticket)
        : this.#judge.refusalBeforeAsking(ticket)
      if (verdict) conclude(ticket, verdict)
      else this.#dispatcher.enqueue(ticket)
    })
  }

  /** Tells the platform's fraud rules of a key that did not verify. The key itself stays here. */
  noteRefusal(key: string, ip: string | undefined): void {
    const address = normalizeAddress(ip)
    if (address === undefined) return
    this.#dispatcher.outbox.reports.add(address, hashKey(key).slice(0, 16))
    this.#dispatcher.sendLater()
  }

  async issue(draft: Draft): Promise<string> {
    const body = { ...draft, autoCreateClients: this.#autoCreateClients }
    const { rawKey } = await this.#secrets.call<IssueKeyResponse>('/sdk/keys', body)
    if (typeof rawKey !== 'string') throw this.#channel.unavailable('gave an answer without a key')
    return rawKey
  }

  portalLink(tenant: string, options: PortalLinkOptions): Promise<PortalLink> {
    return requestPortalLink(this.#channel, { tenant, autoCreateClients: this.#autoCreateClients }, options)
  }

  /** An outcome that is out of range is left out, since it could fail a whole envelope. */
  report(verdict: Verdict, { status, durationMs }: Outcome): void {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || !Number.isInteger(status) || status < 100 || status > 599) return
    const duration = durationMs > 0 ? Math.min(Math.round(durationMs), LIMITS.durationMs) : 0
    this.#books.addOutcome(ticket, status, duration)
    this.#dispatcher.sendLater()
  }

  async refund(verdict: Verdict, replaced = false): Promise<void> {
    const ticket = ChargedAdmission.ticketOf(verdict)
    if (!ticket || ticket.refunded) return
    this.#judge.refund(ticket)
    const withLog = this.#books.addRefund(ticket, 'INSUFFICIENT_SCOPE', replaced)
    if (withLog) await withLog
    else if (ticket.state === 'recorded' && this.#health.healthy) await this.#dispatcher.sendNow()
  }

  async flush(): Promise<void> {
    const [failure] = await Promise.all([this.#dispatcher.flush(), this.#leases?.flush()])
    if (!failure) await this.#backlog.flush()
  }

  async close(): Promise<void> {
    this.#closed = true
    for (const part of [this.#dispatcher, this.#backlog, this.#health]) part.stop()
    await Promise.all([this.flush(), this.#leases?.close(), this.#secrets.loading])
    this.#backlog.reportLoss(true)
    this.#save()
    this.#channel.release()
  }

  /** The work in the background. It keeps neither the process alive, nor an SDK that its app has let go of. */
  static #keepUp(held: WeakRef<Platform>, delayMs: number): void {
    setTimeout(async () => {
      const platform = held.deref()
      if (platform && !platform.#closed) Platform.#keepUp(held, await platform.#catchUp())
    }, delayMs).unref()
  }

  async #catchUp(): Promise<number> {
    await this.#secrets.loading
    this.#save()
    if (!this.#health.healthy || this.#closed) return REST_MS.inOutage
    const delayMs = (await this.#follower?.poll()) ?? REST_MS.withoutDenyList
    this.#backlog.wake(true)
    this.#tendLeaseFiles()
    return delayMs
  }

  #save(): void {
    this.#allowances.save()
    this.#health.saveContact()
  }

  readonly #askVersion = throttle(
    CONFIRM_GAP_MS,
    async () => this.#health.pausedBy ?? this.#dispatcher.sendNow(),
  )
}
