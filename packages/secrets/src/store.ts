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

  async function find(name: string, want: 'current' | 'versions', lookup?: LookupOptions): Promise<Versions> {
    checkName(name)
    const misses: Miss[] = []
    for (const source of sources) {
      const answer = await source.read(name, want, lookup?.bypassCache ?? false)
      if (Array.isArray(answer)) return answer
      misses.push(answer)
    }
    throw failure(name, misses)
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

function failure(name: string, misses: Miss[]): unknown {
  const attempts = misses.map(({ provider, outcome, detail }) => ({ provider, outcome, detail }))
  const notFound = new SecretNotFoundError(name, attempts)
  const critical = misses.flatMap((miss) => (miss.critical ? [miss.critical.error] : []))
  if (critical.length === 0) return notFound
  return critical.length === 1 ? critical[0] : new AggregateError(critical, notFound.message)
}
