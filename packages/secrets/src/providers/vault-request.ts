import { describeError, property, SecretProviderError } from '../errors.ts'
import { parseJson } from './remote.ts'

export interface VaultVersion {
  number: number
  fields: unknown
}

const ADVICE: Record<number, string> = {
  403: 'The token is wrong or expired, or its policy lacks "read" on this path',
  404: 'Check the address, the namespace and the mount',
  429: 'A rate limit quota is spent',
  501: 'It is not initialised',
  503: 'It is sealed or down for maintenance',
}

/** One version of a KV v2 entry, or `undefined` if it is unknown, deleted or destroyed. */
export async function readVersion(url: URL, init: RequestInit): Promise<VaultVersion | undefined> {
  const { status, body } = await send(url, init)
  const number = property(body, 'data', 'metadata', 'version')
  if (status === 200) {
    if (typeof number === 'number') return { number, fields: property(body, 'data', 'data') }
    throw new SecretProviderError(`the reply for ${url.pathname} is not that of a KV version 2 engine`)
  }
  // An unknown entry comes with an empty error list, and a deleted version with its metadata.
  // Any other 404 is about the route, and must not pass for "no such secret".
  if (status === 404 && (number !== undefined || property(body, 'errors', 'length') === 0)) return undefined
  const advice = ADVICE[status] ?? "See Vault's own log"
  throw new SecretProviderError(`Vault answered ${status} for ${url.pathname}. ${advice}`, { status })
}

async function send(url: URL, init: RequestInit): Promise<{ status: number; body: unknown }> {
  const reply = await exchange(url, init)
  if (reply.status !== 307 || !reply.location) return reply
  // A standby node points to the active one. The token goes along, so one hop only, and never out of TLS.
  const active = new URL(reply.location, url)
  if (active.protocol !== 'https:' && active.protocol !== url.protocol) {
    throw new SecretProviderError('Vault redirected to an address without TLS. Check its api_addr setting')
  }
  return exchange(active, init)
}

async function exchange(
  url: URL,
  init: RequestInit,
): Promise<{ status: number; location: string | null; body: unknown }> {
  try {
    const response = await fetch(url, { ...init, redirect: 'manual' })
    const body = parseJson(await response.text())
    return { status: response.status, location: response.headers.get('location'), body }
  } catch (error) {
    throw new SecretProviderError(`${url.origin} could not be reached (${describeError(error)})`)
  }
}
