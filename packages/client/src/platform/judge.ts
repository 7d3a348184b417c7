import type { CheckVerdict } from '@apikee/protocol/messages'
import { endOf, toClaims } from '../claims.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { Settings } from '../settings.ts'
import { refuse, refuseForPlatform, type Verdict } from '../verdict.ts'
import type { Outbox } from './outbox.ts'
import { RefusalMemory } from './refusal-memory.ts'
import { ChargedAdmission, type Ticket } from './ticket.ts'

/** Turns the platform's word on a check, or its silence, into a verdict. */
export class Judge {
  readonly #settings: Settings
  readonly #keyring: Keyring
  readonly #outbox: Outbox
  readonly #memory = new RefusalMemory()

  constructor(settings: Settings, keyring: Keyring, outbox: Outbox) {
    this.#settings = settings
    this.#keyring = keyring
    this.#outbox = outbox
  }

  answered(ticket: Ticket, verdict: CheckVerdict): Verdict {
    const { check, payload } = ticket
    if (payload && this.#settings.failOpen) this.#memory.learn(payload, check, verdict)
    if (verdict.success !== true) return refuseForPlatform(verdict)
    if (!payload) return this.#admitImported(ticket, verdict)
    if (this.#lostItsSecret(ticket)) return this.#overrule(ticket, 'INVALID_SIGNATURE')
    const claims = toClaims(payload, check.key, verdict.expiresAt ?? null)
    return new ChargedAdmission(ticket, claims, ticket.degraded, verdict.quota)
  }

  unanswered(ticket: Ticket): Verdict {
    const { check, payload } = ticket
    if (!payload || !this.#settings.failOpen) return refuse('SERVER_UNAVAILABLE')
    const refusal = this.#memory.recall(payload, check)
    if (refusal) return refuseForPlatform(refusal)
    // Only the platform knows whether a key past its signed expiry was extended.
    if (Date.now() >= endOf(payload)) return refuse('SERVER_UNAVAILABLE')
    if (this.#lostItsSecret(ticket)) return refuse('INVALID_SIGNATURE')
    this.#outbox.defer(ticket)
    return new ChargedAdmission(ticket, toClaims(payload, check.key), true)
  }

  #admitImported(ticket: Ticket, { claims, expiresAt, quota }: CheckVerdict): Verdict {
    if (!claims) return this.#overrule(ticket, 'SERVER_UNAVAILABLE')
    const { id, tenant: tid, scopes, environment: env, meta } = claims
    const expected = this.#settings.environment
    if (expected !== undefined && env !== expected) return this.#overrule(ticket, 'ENVIRONMENT_MISMATCH')
    const payload = { id, tid, scp: scopes ?? [], env, meta }
    return new ChargedAdmission(ticket, toClaims(payload, ticket.check.key, expiresAt ?? null), false, quota)
  }

  /** The answer that brought the verdict may also have told of a withdrawn secret. */
  #lostItsSecret(ticket: Ticket): boolean {
    return ticket.generation !== this.#keyring.generation && !this.#keyring.check(ticket.check.key).ok
  }

  /** Refuses a request that the platform has charged. */
  #overrule(ticket: Ticket, code: Parameters<typeof refuse>[0]): Verdict {
    this.#outbox.addRefund(ticket)
    return refuse(code)
  }
}
