import { randomBytes } from 'node:crypto'
import { hashKey } from '@apikee/protocol/fingerprint'

/** For sessions and one-time links. Only the hash is stored; 256 random bits need no salt. */
export function newToken(): { token: string; hash: string } {
  const token = randomBytes(32).toString('hex')
  return { token, hash: hashKey(token) }
}
