import type { ProviderOptions, ProviderValue, SecretProvider } from '../types.ts'
import { versionNames } from './version-names.ts'

export interface EnvProviderOptions extends ProviderOptions {
  /** `process.env` by default. */
  env?: Readonly<Record<string, string | undefined>>
}

export function envProvider({ env, ...options }: EnvProviderOptions = {}): SecretProvider {
  const read = (name: string): ProviderValue => {
    const variables = env ?? process.env
    return Object.hasOwn(variables, name) ? variables[name] : undefined
  }
  return {
    name: 'env',
    ...options,
    getSync: read,
    getVersions: (name, count) => versionNames(name, count).map(read),
  }
}
