/** `console` and pino both fit. A line never holds a secret's value. */
export interface SecretLogger {
  warn(message: string): void
}

/** Settings that every provider takes, built in or custom. */
export interface ProviderOptions {
  /** What errors and log lines call the provider. */
  name?: string
  /** How long an answer is kept, "not here" included, in milliseconds. 0 keeps nothing. */
  cacheTtl?: number
  /** Turns the name that the caller asks for into the provider's own. */
  mutateName?: (name: string) => string
  /** How many versions `getVersions` reaches back: for all secrets, or by the caller's name. 1 by default. */
  versions?: number | Readonly<Record<string, number>>
  /** How long an asynchronous read may take, in milliseconds. 10,000 by default. */
  timeout?: number
  /** Errors of these classes are thrown to the caller when no provider has the secret. */
  criticalErrors?: readonly (abstract new (
    ...args: never[]
  ) => unknown)[]
  /** The same, by predicate. */
  isCritical?: (error: unknown) => boolean
}

export interface ReadContext {
  /** Aborts when the provider's `timeout` has passed. */
  signal: AbortSignal
}

/** `undefined` or `null` means that the provider does not hold the secret. */
export type ProviderValue = string | undefined | null

/** A source of secrets. It needs `get`, `getSync` or both. */
export interface SecretProvider extends ProviderOptions {
  get?(name: string, context: ReadContext): ProviderValue | Promise<ProviderValue>
  getSync?(name: string): ProviderValue
  /** Newest first. Called only when `count` is over 1. */
  getVersions?(
    name: string,
    count: number,
    context: ReadContext,
  ): readonly ProviderValue[] | undefined | Promise<readonly ProviderValue[] | undefined>
}

export type SecretProviderFactory = (logger: SecretLogger) => SecretProvider

export interface SecretStoreOptions {
  /** Asked in order; the first that holds the secret answers. */
  providers: readonly (SecretProvider | SecretProviderFactory)[]
  /** `console` by default. */
  logger?: SecretLogger
}

export interface LookupOptions {
  /** Asks the providers afresh, and caches what they answer. */
  bypassCache?: boolean
}

export interface SecretStore {
  /** The current value, never empty. */
  get(name: string, options?: LookupOptions): Promise<string>
  /** The same, from those providers alone that can read synchronously. */
  getSync(name: string, options?: LookupOptions): string
  /** The current value, then the older ones: at least one, all from one provider. */
  getVersions(name: string, options?: LookupOptions): Promise<string[]>
  /** Forgets what is cached for one secret, or for all. */
  invalidate(name?: string): void
}
