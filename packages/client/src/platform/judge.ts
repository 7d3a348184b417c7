import type { KeyPayload } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import type { CheckVerdict, Quota } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { BoundedMap } from '../bounded-map.ts'
import { type ApikeeClaims, endOf, toClaims } from '../claims.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { Settings } from '../settings.ts'
import { type Refusal, refuse, refuseForPlatform, type Verdict } from '../verdict.ts'
import type { Books } from './books.ts'
import type { PlatformClock } from './clock.ts'
import type { Health } from './health.ts'
import type { Allowances } from './outage/allowances.ts'
import type { DenyList } from './outage/deny-list.ts'
import { RefusalMemory } from './outage/refusal-memory.ts'
import { ChargedAdmission, type Ticket } from './ticket.ts'

const REMEMBERED_IMPORTS = 20_000
const SHED: CheckVerdict = { success: false, reason: 'OVERLOADED', retryAfter: 1 }

export interface JudgeParts {
  settings: Settings
  keyring: Keyring
  clock: PlatformClock
  health: Health
  books: Books
  allowances: Allowances
  denyList: DenyList | undefined
  settle(ticket: Ticket, units: number): Promise<void>
}

/** Turns the platform's word on a check, or its silence, into a verdict. */
export class Judge {
  readonly #parts: JudgeParts
  readonly #memory = new RefusalMemory()
  readonly #allowances: Allowances
  /** The tenants of imported keys that were lately admitted, by hash. */
  readonly #imported = new BoundedMap<string>(REMEMBERED_IMPORTS)

  constructor(parts: JudgeParts) {
    this.#parts = parts
    this.#allowances = parts.allowances
  }

  tenantOfImported(key: string): string | undefined {
    return this.#imported.get(hashKey(key))
  }

  heardOfSharedLimit(quota: Quota | undefined, askedAt: number): void {
    const { settings, clock } = this.#parts
    if (settings.failOpen) this.#allowances.learnShared(quota, askedAt, clock.now())
  }

  /** Until an outage's usage is booked, the platform would admit what that has already spent. */
  refusalBeforeAsking(ticket: Ticket): Refusal | undefined {
    const { check, payload } = ticket
    return payload && this.#allowances.isOwedFor(check, payload)
      ? this.#draw(ticket, payload, true)
      : undefined
  }

  answered(ticket: Ticket, verdict: CheckVerdict): Verdict {
    if (verdict.reason === 'OVERLOADED') return this.shed(ticket)
    const { payload } = ticket
    ticket.state = 'recorded'
    if (verdict.success !== true) this.#giveBack(ticket)
    if (payload && this.#parts.settings.failOpen) this.#learn(ticket, payload, verdict)
    if (verdict.success !== true) return refuseForPlatform(verdict)
    ticket.hasDrawn = false
    if (!payload) return this.#admitImported(ticket, verdict)
    if (this.#lostItsSecret(ticket)) return this.#overrule(ticket, refuse('INVALID_SIGNATURE'), 'REVOKED')
    const claims = this.#claimsOf(ticket, payload, verdict.expiresAt ?? null)
    return new ChargedAdmission(ticket, claims, ticket.degraded, verdict)
  }

  /** `verdict` is a grant's. */
  leased(ticket: Ticket, payload: KeyPayload, verdict: CheckVerdict): Verdict {
    ticket.state = 'recorded'
    return new ChargedAdmission(
      ticket,
      this.#claimsOf(ticket, payload, verdict.expiresAt ?? null),
      ticket.degraded,
      verdict,
    )
  }

  /** What is left beside a grant is all that this process may admit in an outage. */
  heardOfGrant(sample: Ticket, verdict: CheckVerdict): void {
    const { settings, clock } = this.#parts
    if (!settings.failOpen) return
    this.#allowances.learn({ ...sample, hasDrawn: true }, sample.payload as KeyPayload, verdict, clock.now())
  }

  shed(ticket: Ticket): Verdict {
    return this.#overrule(ticket, refuseForPlatform(SHED), 'UNANSWERED')
  }

  /** In an outage. */
  unanswered(ticket: Ticket): Verdict {
    const { settings, health, books } = this.#parts
    const { payload } = ticket
    if (!payload || !settings.failOpen || health.outageMs >= settings.failOpenForMs) {
      return this.#overrule(ticket, refuse('SERVER_UNAVAILABLE'), 'UNANSWERED')
    }
    // What it drew before asking was judged only by the limits that the platform could not know.
    this.#giveBack(ticket)
    const refusal = this.#knownRefusal(ticket, payload) ?? this.#draw(ticket, payload)
    if (refusal) return this.#overrule(ticket, refusal, refusal.reason ?? 'UNANSWERED')
    books.addServed(ticket)
    return new ChargedAdmission(ticket, this.#claimsOf(ticket, payload), true)
  }

  /** Returns what a request that is not served after all has taken of this process's allowance. */
  #giveBack(ticket: Ticket): void {
    if (ticket.hasDrawn) this.refund(ticket)
    ticket.hasDrawn = false
  }

  /** Takes an admitted request off what this process knows to be used. */
  refund(ticket: Ticket): void {
    this.#allowances.correct(ticket, -(ticket.units ?? ticket.check.cost ?? 1), -1, this.#parts.clock.now())
  }

  #learn(ticket: Ticket, payload: KeyPayload, verdict: CheckVerdict): void {
    const now = this.#parts.clock.now()
    this.#memory.learn(payload, ticket, verdict, now)
    const { success, reason } = verdict
    if (success || reason === 'RATE_LIMITED' || reason === 'OUT_OF_CREDITS')
      this.#allowances.learn(ticket, payload, verdict, now)
  }

  #knownRefusal(ticket: Ticket, payload: KeyPayload): Refusal | undefined {
    const now = this.#parts.clock.now()
    const reason = this.#parts.denyList?.refusalOf(ticket.check.key, payload.tid, now)
    const known = reason
      ? { success: false, reason }
      : this.#memory.recall(payload, ticket, now, this.#parts.denyList?.currentAt)
    if (known) return refuseForPlatform(known)
    // Only the platform knows whether a key past its signed expiry was extended.
    if (now >= endOf(payload)) return refuse('SERVER_UNAVAILABLE')
    return this.#lostItsSecret(ticket) ? refuse('INVALID_SIGNATURE') : undefined
  }

  /** Takes the request's cost from what was left, once, or refuses it. */
  #draw(ticket: Ticket, payload: KeyPayload, owedOnly = false): Refusal | undefined {
    if (ticket.hasDrawn) return undefined
    const refusal = this.#allowances.take(ticket.check, payload, this.#parts.clock.now(), owedOnly)
    ticket.hasDrawn = !refusal
    return refusal && refuseForPlatform(refusal)
  }

  #admitImported(ticket: Ticket, verdict: CheckVerdict): Verdict {
    const { claims, expiresAt } = verdict
    if (!claims) return this.#overrule(ticket, refuse('SERVER_UNAVAILABLE'), 'UNANSWERED')
    const { id, tenant: tid, scopes, environment: env, meta } = claims
    const expected = this.#parts.settings.environment
    if (expected !== undefined && env !== expected) {
      return this.#overrule(ticket, refuse('ENVIRONMENT_MISMATCH'), 'UNKNOWN_KEY')
    }
    if (ticket.isStranger) this.#imported.set(hashKey(ticket.check.key), tid)
    const payload = { id, tid, scp: scopes ?? [], env, meta }
    return new ChargedAdmission(ticket, this.#claimsOf(ticket, payload, expiresAt ?? null), false, verdict)
  }

  #claimsOf(ticket: Ticket, payload: KeyPayload, expiresAt?: number | null): ApikeeClaims {
    return toClaims(payload, ticket.check.key, expiresAt, (units) => this.#parts.settle(ticket, units))
  }

  /** The answer that brought the verdict may also have told of a withdrawn secret. */
  #lostItsSecret(ticket: Ticket): boolean {
    const { keyring } = this.#parts
    return ticket.generation !== keyring.generation && !keyring.check(ticket.check.key).ok
  }

  /** Refuses a request that the platform has charged, or may have. */
  #overrule(ticket: Ticket, refusal: Refusal, reason: Reason): Refusal {
    this.#giveBack(ticket)
    this.#parts.books.addRefund(ticket, reason)
    return refusal
  }
}
