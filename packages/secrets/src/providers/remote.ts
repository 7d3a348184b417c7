import { property, SecretProviderError } from '../errors.ts'
import type { ProviderValue } from '../types.ts'

/** A guard reads on every request, and these services are slow, metered or both. */
export const REMOTE_CACHE_TTL = 60_000

/** `app/prod#password` is one field of the entry `app/prod`. */
export function splitField(name: string): [entry: string, field: string | undefined] {
  const at = name.indexOf('#')
  return at < 0 ? [name, undefined] : [name.slice(0, at), name.slice(at + 1)]
}

export function readField(fields: unknown, field: string): ProviderValue {
  if (typeof fields !== 'object' || fields === null) {
    throw new SecretProviderError(`the secret is not a JSON object, so it has no field "${field}"`)
  }
  const value = Object.hasOwn(fields, field) ? property(fields, field) : undefined
  if (value == null || typeof value === 'string') return value
  // Parsing has already rounded a long number, so printing it could give another secret.
  throw new SecretProviderError(`the field "${field}" is not a string. Store it in quotes`)
}

/** History cannot be edited, so an older version in another format is left out rather than fatal. */
export function valuesOf<T>(
  versions: (T | undefined)[],
  read: (version: T) => ProviderValue,
): ProviderValue[] {
  return versions.map((version, age) => {
    try {
      return version === undefined ? undefined : read(version)
    } catch (error) {
      if (age === 0) throw error
      return undefined
    }
  })
}

/** `undefined` for bad JSON, since the parser's own error quotes the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The official clients put a reply that they cannot parse, secret and all, into their error. */
export function withoutReply(error: unknown): unknown {
  const status = property(error, 'statusCode') ?? property(error, '$response', 'statusCode')
  const unparsed = status === 200 || property(error, 'name') === 'SyntaxError'
  return unparsed ? new SecretProviderError("the service's reply was cut short or is not JSON") : error
}
