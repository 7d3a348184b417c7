import { createHmac } from 'node:crypto'
import { networkOf, normalizeAddress } from '@apikee/protocol/ip'
import type { Platform } from '../platform/platform.ts'

/** Keyed, because emails and addresses are few enough to be guessed from a plain hash. */
export function hashSubject({ vault }: Platform, name: string, subject: string): string {
  return createHmac('sha256', vault.derive('throttle')).update(`${name}\0${subject}`).digest('hex')
}

/** The subject for a caller's address. One IPv6 subscriber holds a whole /64. */
export function addressSubject(ip: string | undefined): string {
  const address = normalizeAddress(ip)
  if (address === undefined) return 'unknown'
  return address.includes(':') ? networkOf(address) : address
}
