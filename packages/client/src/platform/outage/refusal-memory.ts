import type { KeyPayload } from '@apikee/protocol/client-key'
import type { CheckVerdict } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { BoundedMap } from '../../bounded-map.ts'
import type { Ticket } from '../ticket.ts'

const CAPACITY = 100_000
const FOR_GOOD = Number.POSITIVE_INFINITY

const LIFTABLE = new Set<Reason | undefined>(['DISABLED', 'CLIENT_SUSPENDED', 'CLIENT_INACTIVE'])

interface Memory {
  verdict: CheckVerdict
  /** On the monotonic clock. */
  learntAt: number
  until: number
}

/**
 * What the platform last said against each key, to go by while it cannot be asked. Each kind has its own
 * bound, so that refusals from ever new addresses cannot push a revocation out.
 */
export class RefusalMemory {
  readonly #byKey = new BoundedMap<Memory>(CAPACITY)
  readonly #byTenant = new BoundedMap<Memory>(CAPACITY)
  readonly #byAddress = new BoundedMap<Memory>(CAPACITY)
  /** The platform's expiry, where it is earlier than the signed one. */
  readonly #expiries = new BoundedMap<number>(CAPACITY)

  learn(payload: KeyPayload, ticket: Ticket, verdict: CheckVerdict, now: number): void {
    if (verdict.expiresAt !== undefined && verdict.expiresAt < (payload.exp ?? FOR_GOOD) * 1000) {
      this.#expiries.set(payload.id, verdict.expiresAt)
    } else if (verdict.success && this.#expiries.size > 0) this.#expiries.delete(payload.id)

    if (!verdict.success) this.#remember(payload, ticket, verdict, now)
    else {
      if (this.#byKey.size > 0) forget(this.#byKey, payload.id, ticket)
      if (this.#byTenant.size > 0) forget(this.#byTenant, payload.tid, ticket)
      if (this.#byAddress.size > 0) forget(this.#byAddress, addressOf(payload, ticket), ticket)
    }
  }

  /**
   * The refusal that the platform would give now, as far as is known. What the deny list covers and was learnt
   * before `listedAt` has been lifted since, or the list would have refused it.
   */
  recall(payload: KeyPayload, ticket: Ticket, now: number, listedAt = 0): CheckVerdict | undefined {
    if (now >= (this.#expiries.get(payload.id) ?? FOR_GOOD)) return { success: false, reason: 'EXPIRED' }
    const memory = [
      this.#byKey.get(payload.id),
      this.#byAddress.get(addressOf(payload, ticket)),
      this.#byTenant.get(payload.tid),
    ].find(
      (found) =>
        found && now < found.until && !(found.learntAt < listedAt && LIFTABLE.has(found.verdict.reason)),
    )
    if (!memory || memory.until === FOR_GOOD) return memory?.verdict
    return { ...memory.verdict, retryAfter: Math.ceil((memory.until - now) / 1000) }
  }

  #remember(payload: KeyPayload, ticket: Ticket, verdict: CheckVerdict, now: number): void {
    const until = verdict.retryAfter === undefined ? FOR_GOOD : now + verdict.retryAfter * 1000
    const memory = { verdict, learntAt: performance.now(), until }
    switch (verdict.reason) {
      case 'UNKNOWN_KEY':
      case 'REVOKED':
      case 'DISABLED':
      case 'EXPIRED':
      case 'NOT_YET_VALID':
        this.#byKey.set(payload.id, memory)
        break
      case 'CLIENT_SUSPENDED':
      case 'CLIENT_INACTIVE':
        this.#byTenant.set(payload.tid, memory)
        break
      case 'IP_NOT_ALLOWED':
      case 'FRAUD_SUSPECTED':
        this.#byAddress.set(addressOf(payload, ticket), memory)
        break
    }
  }
}

/** Envelopes overtake each other: only a check that began after a refusal was learnt can lift it. */
function forget(memories: BoundedMap<Memory>, name: string, ticket: Ticket): void {
  const memory = memories.get(name)
  if (memory && ticket.askedAt >= memory.learntAt) memories.delete(name)
}

function addressOf(payload: KeyPayload, { check }: Ticket): string {
  return `${check.ip} ${payload.id}`
}
