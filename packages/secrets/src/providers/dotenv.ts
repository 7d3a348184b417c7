import { SecretProviderError } from '../errors.ts'
import { absolutePath, readText, readTextSync } from '../read-text.ts'
import type { ProviderOptions, ProviderValue, SecretProvider } from '../types.ts'
import { parseDotenv } from './dotenv-syntax.ts'
import { versionNames } from './version-names.ts'

/** Reads a `.env` file, and leaves `process.env` alone. */
export function dotenvProvider(file: string | URL = '.env', options: ProviderOptions = {}): SecretProvider {
  const path = absolutePath(file, "dotenvProvider needs a file, as in dotenvProvider('.env').")
  const pick = (text: string | undefined, names: string[]): ProviderValue[] => {
    const entries = parseDotenv(text ?? '')
    return names.map((name) => {
      const entry = entries.get(name)
      if (entry && 'fault' in entry) throw new SecretProviderError(`line ${entry.line}: ${entry.fault}`)
      return entry?.value
    })
  }
  return {
    name: path,
    ...options,
    get: async (name) => pick(await readText(path), [name])[0],
    getSync: (name) => pick(readTextSync(path), [name])[0],
    getVersions: async (name, count) => pick(await readText(path), versionNames(name, count)),
  }
}
