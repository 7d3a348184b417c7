import { type KeyResult, verifyClientKey } from '@apikee/protocol/client-key'
import { VerifiedKeys } from './verified-keys.ts'

/** All the signing secrets that the SDK knows, and the keys lately found to bear one's signature. */
export class Keyring {
  readonly #sources: Record<'store' | 'options' | 'platform', readonly string[]>
  readonly #verified = new VerifiedKeys()
  #secrets: readonly string[]
  /** Goes up when a secret is withdrawn: what was verified before must be verified again. */
  generation = 0

  constructor(secrets: readonly string[]) {
    this.#sources = { store: [], options: secrets, platform: [] }
    this.#secrets = secrets
  }

  get signingSecret(): string | undefined {
    return this.#secrets[0]
  }

  replace(source: 'store' | 'platform', secrets: readonly string[]): void {
    this.#sources[source] = secrets
    const all = new Set(Object.values(this.#sources).flat())
    if (this.#secrets.some((secret) => !all.has(secret))) {
      this.#verified.clear()
      this.generation++
    }
    this.#secrets = [...all]
  }

  /** The result is shared: copy its payload before handing it out. */
  check(rawKey: string): KeyResult {
    if (typeof rawKey !== 'string') return { ok: false, code: 'INVALID_PREFIX' }
    const cached = this.#verified.get(rawKey)
    if (cached) return cached
    const result = verifyClientKey(rawKey, this.#secrets)
    if (result.ok) this.#verified.offer(rawKey, result)
    return result
  }
}
