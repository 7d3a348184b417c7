import { SecretNotFoundError } from './errors.ts'
import { type Miss, Source, type Versions } from './source.ts'
import type { LookupOptions, SecretStore, SecretStoreOptions } from './types.ts'

export function createSecretStore(options: SecretStoreOptions): SecretStore {
  if (!Array.isArray(options?.providers) || options.providers.length === 0) {
    throw new TypeError(
      'createSecretStore needs at least one provider, as in { providers: [envProvider()] }.',
    )
  }
  const { providers, logger = console } = options
  const sources = providers.map(
    (entry, index) => new Source(typeof entry === 'function' ? entry(logger) : entry, index + 1, logger),
  )

  /** Who last gave each secret's versions. Only that provider can withdraw them. */
  const holders = new Map<string, Source | 'withdrawn'>()

  async function find(name: string, want: 'current' | 'versions', lookup?: LookupOptions): Promise<Versions> {
    checkName(name)
    const misses: Miss[] = []
    for (const source of sources) {
      const answer = await source.read(name, want, lookup?.bypassCache ?? false)
      if (Array.isArray(answer)) {
        if (want === 'versions') holders.set(name, source)
        return answer
      }
      if (answer.absent && holders.get(name) === source) holders.set(name, 'withdrawn')
      misses.push(answer)
    }
    throw failure(name, misses, want === 'versions' && holders.get(name) === 'withdrawn')
  }

  return {
    get: async (name, lookup) => (await find(name, 'current', lookup))[0],
    getVersions: async (name, lookup) => [...(await find(name, 'versions', lookup))],
    getSync(name, lookup) {
      checkName(name)
      const misses: Miss[] = []
      for (const source of sources) {
        const answer = source.readSync(name, lookup?.bypassCache ?? false)
        if (Array.isArray(answer)) return answer[0]
        misses.push(answer)
      }
      throw failure(name, misses)
    },
    invalidate(name) {
      for (const source of sources) source.invalidate(name)
    },
  }
}

function checkName(name: string): void {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new TypeError("A secret's name must be a non-empty string.")
  }
}

function failure(name: string, misses: Miss[], withdrawn = false): unknown {
  const attempts = misses.map(({ provider, outcome, detail }) => ({ provider, outcome, detail }))
  const notFound = new SecretNotFoundError(name, attempts, withdrawn)
  const critical = misses.flatMap((miss) => (miss.critical ? [miss.critical.error] : []))
  // Another provider's failure must not pass a withdrawal off as an outage.
  if (withdrawn || critical.length === 0) return notFound
  return critical.length === 1 ? critical[0] : new AggregateError(critical, notFound.message)
}
