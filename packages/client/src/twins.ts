import type { ApikeeOptions } from './options.ts'
import type { Settings } from './settings.ts'

const likenesses = new WeakMap<object, unknown[]>()

/** Notes all that bears on which keys a client in server mode admits while the platform is there. */
export function noteLikeness(client: object, settings: Settings, options: ApikeeOptions): void {
  const { platform, secrets, environment, importedKeys } = settings
  if (!platform) return
  const { serverKey, projectEnv, autoCreateClients } = platform
  const sources = [options.secretStore, options.secretName, options.revocations]
  likenesses.set(client, [
    serverKey,
    projectEnv,
    autoCreateClients,
    environment,
    importedKeys,
    ...sources,
    ...secrets,
  ])
}

/** Clients that differ only in such things as `failOpen` get the same verdicts, and charge the same books. */
export function areTwins(one: object, other: object): boolean {
  if (one === other) return true
  const [a, b] = [likenesses.get(one), likenesses.get(other)]
  return a !== undefined && b !== undefined && isSame(a, b)
}

export function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value, at) => value === b[at])
}
