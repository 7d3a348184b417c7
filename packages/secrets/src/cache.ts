const MAX_ENTRIES = 1000

/** Keeps answers for a lifetime, and makes concurrent misses share one call. Failures are not kept. */
export class Cache<T> {
  readonly #ttl: number
  readonly #entries = new Map<string, { value: T; expiresAt: number }>()
  readonly #pending = new Map<string, Promise<T>>()

  constructor(ttl: number) {
    this.#ttl = ttl
  }

  async read(key: string, load: () => Promise<T>): Promise<T> {
    const known = this.#fresh(key) ?? this.#pending.get(key)
    if (known) return known
    const call = load()
    this.#pending.set(key, call)
    try {
      const value = await call
      // A call that was invalidated or overtaken may carry the value from before a rotation.
      if (this.#pending.get(key) === call) this.#keep(key, value)
      return value
    } finally {
      if (this.#pending.get(key) === call) this.#pending.delete(key)
    }
  }

  readSync(key: string, load: () => T): T {
    const known = this.#fresh(key)
    if (known) return known
    const value = load()
    this.#pending.delete(key)
    this.#keep(key, value)
    return value
  }

  delete(key: string): void {
    this.#entries.delete(key)
    this.#pending.delete(key)
  }

  clear(): void {
    this.#entries.clear()
    this.#pending.clear()
  }

  #fresh(key: string): T | undefined {
    const entry = this.#entries.get(key)
    return entry && performance.now() < entry.expiresAt ? entry.value : undefined
  }

  #keep(key: string, value: T): void {
    if (this.#ttl === 0) return
    this.#entries.delete(key)
    this.#entries.set(key, { value, expiresAt: performance.now() + this.#ttl })
    const [oldest] = this.#entries.keys()
    if (this.#entries.size > MAX_ENTRIES && oldest !== undefined) this.#entries.delete(oldest)
  }
}
