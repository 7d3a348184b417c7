import { randomUUID } from 'node:crypto'
import type { KeyPayload } from '@apikee/protocol/client-key'
import { normalizeAddress } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import type { Check, CheckVerdict, Quota } from '@apikee/protocol/messages'
import { toMethodPath } from '@apikee/protocol/method-path'
import { toSentPath } from '@apikee/protocol/routes'
import { cleanText, withoutQuery } from '@apikee/protocol/text'
import type { ApikeeClaims } from '../claims.ts'
import { setImmediate } from '../tracing/timers.ts'
import type { Admission, ValidateOptions, Verdict } from '../verdict.ts'
import type { FailureKind } from './failure.ts'
import type { Leased } from './leases/leases.ts'

/** The field names, the id, the numbers, the method and the address of a check. */
const CHECK_OVERHEAD_BYTES = 340
const METHOD_LENGTH = 20

/** One request's check, from `validate` until the platform has all there is to know of it. */
export interface Ticket {
  readonly check: Check
  /** The signed claims; none for a key that did not verify here. */
  readonly payload: KeyPayload | undefined
  /** Whose turn it waits for: its tenant's or, for a stranger, its address's. */
  readonly client: string
  /** Its key did not verify here, and the platform has not lately admitted it. */
  readonly isStranger: boolean
  /** On the monotonic clock. */
  readonly askedAt: number
  /** The keyring's generation when the key was verified. */
  readonly generation: number
  /** The revocation list could not be asked. */
  readonly degraded: boolean
  /** An upper bound on the check's size as JSON. */
  readonly bytes: number
  /** Unset once called, so that a ticket in the backlog does not hold on to its request. */
  resolve: ((verdict: Verdict) => void) | undefined
  /** `recorded`: the platform's verdict arrived, or a grant stood for it. `served`: it was admitted without one. */
  state: 'open' | 'recorded' | 'served'
  failedSends: number
  lastFailure: FailureKind | undefined
  /** Its cost was taken from what this process knows to be left. */
  hasDrawn: boolean
  reported: boolean
  refunded: boolean
  /** Its real cost, once that was given. */
  units: number | undefined
  /** The claims of the check that took its place. */
  successor: ApikeeClaims | undefined
  /** Set if this process admitted it under a grant. */
  leased: Leased | undefined
}

/** A ticket's real cost, on its way. It takes its turn among its client's checks. */
export interface Settling {
  readonly ticket: Ticket
  readonly units: number
  readonly client: string
  readonly bytes: number
  readonly resolve: () => void
  failedSends: number
  mayHaveArrived: boolean
}

export type Cargo = Ticket | Settling

export function isTicket(cargo: Cargo): cargo is Ticket {
  return 'check' in cargo
}

/** What a caller controls is cut and cleaned here, so that it cannot fail an envelope. */
export function toCheck(key: string, verified: boolean, request: ValidateOptions, at: number): Check {
  const { method, path, url, ip, userAgent, cost, scopes } = request
  return {
    id: randomUUID(),
    at,
    key,
    verified: verified || undefined,
    methodPath: typeof path === 'string' ? toMethodPath(method || 'GET', path) : undefined,
    method: typeof path === 'string' ? undefined : toMethod(method),
    path: url ? toSentPath(withoutQuery(url)) : undefined,
    ip: normalizeAddress(ip),
    userAgent: userAgent ? cleanText(userAgent, LIMITS.userAgentLength) : undefined,
    cost: cost === 1 ? undefined : cost,
    scopes: verified || !scopes?.length ? undefined : [...scopes],
  }
}

function toMethod(method: string | undefined): string {
  return method ? cleanText(method, METHOD_LENGTH) : 'GET'
}

/** A verified key is ASCII, and a unit of clean text is at most 3 bytes. */
export function sizeOf(check: Check): number {
  if (!check.verified) return CHECK_OVERHEAD_BYTES + Buffer.byteLength(JSON.stringify(check))
  const text = (check.methodPath?.length ?? 0) + (check.path?.length ?? 0) + (check.userAgent?.length ?? 0)
  return CHECK_OVERHEAD_BYTES + check.key.length + 3 * text
}

export function conclude(ticket: Ticket, verdict: Verdict): void {
  ticket.resolve?.(verdict)
  ticket.resolve = undefined
}

const concluding: [Ticket, Verdict][] = []

function concludeAll(): void {
  for (const [ticket, verdict] of concluding.splice(0)) conclude(ticket, verdict)
}

/**
 * At the end of this turn of the event loop. Responses then leave together, which costs the system less, and a
 * loop that awaits nothing but verdicts cannot keep the renewals from their turn.
 */
export function concludeWithOthers(ticket: Ticket, verdict: Verdict): void {
  if (concluding.push([ticket, verdict]) === 1) setImmediate(concludeAll)
}

/** An admission that was charged. Its ticket holds the raw key, so it is private and no log shows it. */
export class ChargedAdmission implements Admission {
  readonly ok = true
  readonly claims: ApikeeClaims
  readonly degraded: boolean
  declare readonly leased?: true
  declare readonly quota?: Quota
  declare readonly credits?: number
  declare readonly overage?: number
  readonly #ticket: Ticket
  readonly #limitsOtherRoutes: boolean

  constructor(ticket: Ticket, claims: ApikeeClaims, degraded: boolean, told?: CheckVerdict) {
    this.#ticket = ticket
    this.#limitsOtherRoutes = told?.limitsOtherRoutes === true
    this.claims = claims
    this.degraded = degraded
    if (ticket.leased) this.leased = true
    if (!told) return
    if (told.quota) this.quota = told.quota
    if (told.credits !== undefined) this.credits = told.credits
    if (told.overage) this.overage = told.overage
  }

  /** Whether `route` may have limits that this admission did not meet. */
  static mayMiss(verdict: Verdict, method: string, route: string | undefined): boolean {
    if (!(verdict instanceof ChargedAdmission) || !verdict.#limitsOtherRoutes || route === undefined)
      return false
    return verdict.#ticket.check.methodPath !== toMethodPath(method, route)
  }

  static ticketOf(verdict: Verdict): Ticket | undefined {
    return verdict instanceof ChargedAdmission ? verdict.#ticket : undefined
  }
}
