import type { KeyPayload } from '@apikee/protocol/client-key'
import type { Check, CheckVerdict } from '@apikee/protocol/messages'
import { BoundedMap } from '../bounded-map.ts'

const CAPACITY = 100_000
const FOR_GOOD = Number.POSITIVE_INFINITY

interface Memory {
  verdict: CheckVerdict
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

  learn(payload: KeyPayload, check: Check, verdict: CheckVerdict): void {
    if (verdict.expiresAt !== undefined && verdict.expiresAt < (payload.exp ?? FOR_GOOD) * 1000) {
      this.#expiries.set(payload.id, verdict.expiresAt)
    } else if (verdict.success && this.#expiries.size > 0) this.#expiries.delete(payload.id)

    if (!verdict.success) this.#remember(payload, check, verdict)
    else {
      if (this.#byKey.size > 0) forget(this.#byKey, payload.id, check)
      if (this.#byTenant.size > 0) forget(this.#byTenant, payload.tid, check)
      if (this.#byAddress.size > 0) forget(this.#byAddress, addressOf(payload, check), check)
    }
  }

  /** The refusal that the platform would give now, as far as is known. */
  recall(payload: KeyPayload, check: Check): CheckVerdict | undefined {
    const now = Date.now()
    if (now >= (this.#expiries.get(payload.id) ?? FOR_GOOD)) return { success: false, reason: 'EXPIRED' }
    const memory = [
      this.#byKey.get(payload.id),
      this.#byAddress.get(addressOf(payload, check)),
      this.#byTenant.get(payload.tid),
    ].find((found) => found && now < found.until)
    if (!memory || memory.until === FOR_GOOD) return memory?.verdict
    return { ...memory.verdict, retryAfter: Math.ceil((memory.until - now) / 1000) }
  }

  #remember(payload: KeyPayload, check: Check, verdict: CheckVerdict): void {
    const learntAt = Date.now()
    const until = verdict.retryAfter === undefined ? FOR_GOOD : learntAt + verdict.retryAfter * 1000
    const memory = { verdict, learntAt, until }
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
      case 'RATE_LIMITED':
        // A request that cost more than was left says nothing of cheaper ones.
        if (!verdict.quota?.remaining) this.#byTenant.set(payload.tid, memory)
        break
      case 'IP_NOT_ALLOWED':
      case 'FRAUD_SUSPECTED':
        this.#byAddress.set(addressOf(payload, check), memory)
        break
    }
  }
}

/** Envelopes overtake each other: only a check that began after a refusal was learnt can lift it. */
function forget(memories: BoundedMap<Memory>, name: string, check: Check): void {
  const memory = memories.get(name)
  if (memory && check.at >= memory.learntAt) memories.delete(name)
}

function addressOf(payload: KeyPayload, check: Check): string {
  return `${check.ip} ${payload.id}`
}
