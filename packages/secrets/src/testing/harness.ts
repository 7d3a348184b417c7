import { inspect } from 'node:util'
import { createSecretStore, type SecretStoreOptions } from '../index.ts'

/** A store whose log lines are collected. */
export function storeOf(...providers: SecretStoreOptions['providers']) {
  const lines: string[] = []
  return { ...createSecretStore({ providers, logger: { warn: (line) => lines.push(line) } }), lines }
}

export const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  )

/** All that the most thorough logger could print of these values. */
export const printed = (...values: unknown[]) =>
  inspect(values, { depth: null, showHidden: true, customInspect: false, maxStringLength: null })
