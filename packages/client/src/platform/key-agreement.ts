import * as crypto from 'node:crypto'
import { isNode } from '../runtime.ts'

export interface Agreement {
  /** Our new public key, in base64url. */
  epk: string
  sharedSecret: Uint8Array
}

/** X25519 with a new key pair. Node has it built in; other runtimes load a library, and only in server mode. */
export async function agreeWith(platformKey: Uint8Array): Promise<Agreement> {
  if (isNode) {
    const own = crypto.generateKeyPairSync('x25519')
    const x = Buffer.from(platformKey).toString('base64url')
    const publicKey = crypto.createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', x } })
    // The last 32 bytes of the DER are the raw key.
    const epk = own.publicKey.export({ format: 'der', type: 'spki' }).subarray(-32).toString('base64url')
    return { epk, sharedSecret: crypto.diffieHellman({ privateKey: own.privateKey, publicKey }) }
  }
  const { x25519 } = await import('@noble/curves/ed25519.js')
  const { secretKey, publicKey } = x25519.keygen()
  const sharedSecret = x25519.getSharedSecret(secretKey, platformKey)
  secretKey.fill(0)
  return { epk: Buffer.from(publicKey).toString('base64url'), sharedSecret }
}
