import type { ProviderOptions, SecretProvider } from '../types.ts'

export interface MemoryProvider extends SecretProvider {
  /** Replaces a secret. A list is its versions, newest first. */
  set(name: string, value: string | readonly string[]): void
  delete(name: string): void
}

export function memoryProvider(
  secrets: Readonly<Record<string, string | readonly string[]>> = {},
  options: ProviderOptions = {},
): MemoryProvider {
  const held = new Map(Object.entries(secrets).map(([name, value]) => [name, [value].flat()]))
  return {
    name: 'memory',
    // Whoever lists versions here means them to count.
    versions: 100,
    ...options,
    getSync: (name) => held.get(name)?.[0],
    getVersions: (name) => held.get(name),
    set(name, value) {
      held.set(name, [value].flat())
    },
    delete(name) {
      held.delete(name)
    },
  }
}
