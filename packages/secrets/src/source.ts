import { Cache } from './cache.ts'
import { checkProvider } from './check-provider.ts'
import { describeError, type SecretAttempt, SecretProviderError } from './errors.ts'
import type { ReadContext, SecretLogger, SecretProvider } from './types.ts'

const DEFAULT_TIMEOUT = 10_000
const LOG_INTERVAL = 60_000

export type Versions = [current: string, ...older: string[]]
export interface Miss extends SecretAttempt {
  /** It is known not to be there, as opposed to the provider's giving no answer. */
  absent: boolean
  critical?: { error: unknown }
}
export type Answer = Versions | Miss

/** One provider with its settings applied. A failed read becomes an answer too. */
export class Source {
  readonly #provider: SecretProvider
  readonly #label: string
  readonly #logger: SecretLogger
  readonly #cache: Cache<Answer>
  readonly #logged = new Cache<true>(LOG_INTERVAL)

  constructor(provider: SecretProvider, position: number, logger: SecretLogger) {
    this.#label = provider?.name ?? `provider ${position}`
    checkProvider(provider, this.#label)
    this.#provider = provider
    this.#logger = logger
    this.#cache = new Cache(provider.cacheTtl ?? 0)
  }

  async read(name: string, want: 'current' | 'versions', bypass: boolean): Promise<Answer> {
    try {
      const ownName = this.#ownName(name)
      const count = want === 'versions' ? this.#count(name) : 1
      if (bypass) this.invalidate(name)
      return await this.#cache.read(`${count}:${ownName}`, async () => {
        const values = await this.#withTimeout((context) => this.#ask(ownName, count, context))
        return this.#answer(ownName, values)
      })
    } catch (error) {
      return this.#failure(name, error)
    }
  }

  readSync(name: string, bypass: boolean): Answer {
    if (!this.#provider.getSync) return this.#miss('skipped', 'it cannot be read synchronously, use get()')
    try {
      const ownName = this.#ownName(name)
      if (bypass) this.invalidate(name)
      return this.#cache.readSync(`1:${ownName}`, () =>
        this.#answer(ownName, [this.#provider.getSync?.(ownName)]),
      )
    } catch (error) {
      return this.#failure(name, error)
    }
  }

  invalidate(name: string | undefined): void {
    if (name === undefined) this.#cache.clear()
    else for (const count of [1, this.#count(name)]) this.#cache.delete(`${count}:${this.#ownName(name)}`)
  }

  #ownName(name: string): string {
    return this.#provider.mutateName?.(name) ?? name
  }

  #count(name: string): number {
    const { versions = 1, getVersions } = this.#provider
    if (!getVersions) return 1
    if (typeof versions === 'number') return versions
    return (Object.hasOwn(versions, name) && versions[name]) || 1
  }

  async #ask(name: string, count: number, context: ReadContext): Promise<unknown[]> {
    const provider = this.#provider
    if (count === 1) return [await (provider.get ? provider.get(name, context) : provider.getSync?.(name))]
    const values: unknown = (await provider.getVersions?.(name, count, context)) ?? []
    if (!Array.isArray(values)) throw new SecretProviderError('getVersions must return a list of strings')
    return values.slice(0, count)
  }

  async #withTimeout<T>(ask: (context: ReadContext) => Promise<T>): Promise<T> {
    const timeout = this.#provider.timeout ?? DEFAULT_TIMEOUT
    const controller = new AbortController()
    let timer: ReturnType<typeof setTimeout> | undefined
    const expired = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(new SecretProviderError(`no answer within ${timeout} ms`))
        controller.abort()
      }, timeout)
    })
    try {
      return await Promise.race([expired, ask(controller)])
    } finally {
      clearTimeout(timer)
    }
  }

  /** Without a current value there is no secret: an older version never moves up to take its place. */
  #answer(name: string, values: unknown[]): Answer {
    const wrong = values.find((value) => value != null && typeof value !== 'string')
    if (wrong !== undefined) {
      throw new SecretProviderError(`it returned a value of type ${typeof wrong} where a string is needed`)
    }
    const [current] = values
    if (current == null) return this.#miss('missing', `${JSON.stringify(name)} is not set`)
    if (!isFilled(current)) return this.#miss('empty', `${JSON.stringify(name)} is empty`)
    return [current, ...new Set(values.filter(isFilled).filter((value) => value !== current))]
  }

  #failure(name: string, error: unknown): Miss {
    const detail = describeError(error)
    const line = `Secret provider "${this.#label}" could not read ${JSON.stringify(name)}: ${detail}`
    // A guard reads on every request, so an outage would otherwise flood the log.
    this.#logged.readSync(line, () => {
      this.#logger.warn(line)
      return true
    })
    const { criticalErrors = [] } = this.#provider
    const critical =
      criticalErrors.some((type) => error instanceof type) || this.#provider.isCritical?.(error)
    const absent = error instanceof SecretProviderError && error.absent
    return { ...this.#miss('failed', detail), absent, critical: critical ? { error } : undefined }
  }

  #miss(outcome: Miss['outcome'], detail: string): Miss {
    return { provider: this.#label, outcome, detail, absent: outcome === 'missing' || outcome === 'empty' }
  }
}

function isFilled(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== ''
}
