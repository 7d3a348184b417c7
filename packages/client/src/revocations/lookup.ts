import type { Alarm } from '../alarm.ts'
import { BoundedMap } from '../bounded-map.ts'
import { withDeadline } from '../deadline.ts'
import { ApikeeError } from '../errors.ts'
import type { RevocationList } from './list.ts'

const REMEMBERED_KEYS = 20_000

/** Asks a revocation list that may fail or hang, and remembers its revocations for when it does. */
export class RevocationLookup {
  readonly #list: RevocationList
  readonly #alarm: Alarm
  readonly #timeoutMs: number
  readonly #seenRevoked = new BoundedMap<true>(REMEMBERED_KEYS)
  #failing = false
  /** While the list fails, one request at a time tries it and the others do not wait. */
  #trialEndsAt = 0

  constructor(list: RevocationList, alarm: Alarm, timeoutMs: number) {
    this.#list = list
    this.#alarm = alarm
    this.#timeoutMs = timeoutMs
  }

  async add(keyId: string, expiresAt: Date | null): Promise<void> {
    try {
      await withDeadline(Promise.resolve(this.#list.add(keyId, expiresAt)), this.#timeoutMs)
    } catch (cause) {
      const message = 'The revocation list failed, so the key may not be revoked. Try again.'
      throw new ApikeeError('SERVER_UNAVAILABLE', message, { cause })
    }
    this.#seenRevoked.set(keyId, true)
  }

  /** `undefined` when there is no telling. */
  async isRevoked(keyId: string): Promise<boolean | undefined> {
    if (this.#failing) {
      if (Date.now() < this.#trialEndsAt) return this.#seenRevoked.get(keyId)
      this.#trialEndsAt = Date.now() + this.#timeoutMs
    }
    try {
      const answer = this.#list.has(keyId)
      const revoked = typeof answer === 'object' ? await withDeadline(answer, this.#timeoutMs) : answer
      if (revoked) this.#seenRevoked.set(keyId, true)
      else this.#seenRevoked.delete(keyId)
      this.#failing = false
      this.#alarm.clear()
      return Boolean(revoked)
    } catch (cause) {
      this.#failing = true
      this.#alarm.raise(new ApikeeError('SERVER_UNAVAILABLE', 'The revocation list failed.', { cause }))
      return this.#seenRevoked.get(keyId)
    } finally {
      this.#trialEndsAt = 0
    }
  }
}
