import * as crypto from 'node:crypto'
import { LIMITS } from './limits.ts'

const BLOCK = 64
export const HMAC_BYTES = 32

// Reused by every call. Calls are synchronous, so none overlap.
const inner = Buffer.alloc(BLOCK + LIMITS.keyLength)
const outer = Buffer.alloc(BLOCK + HMAC_BYTES)
const digest = Buffer.alloc(HMAC_BYTES)
const innerPad = new Int32Array(inner.buffer, inner.byteOffset, BLOCK / 4)
const outerPad = new Int32Array(outer.buffer, outer.byteOffset, BLOCK / 4)
let paddedSecret: string | undefined

export function hmac(secret: string, message: Uint8Array): Buffer {
  return crypto.createHmac('sha256', secret).update(message).digest()
}

/**
 * Compares in constant time. The HMAC is RFC 2104 spelled out as two one-shot hashes: on a message as short
 * as a key's claims, that takes a third of the time of `createHmac`, which allocates a native object.
 */
export function matchesHmac(secret: string, message: Uint8Array, signature: Uint8Array): boolean {
  if (typeof crypto.hash !== 'function' || message.length > LIMITS.keyLength) {
    return crypto.timingSafeEqual(hmac(secret, message), signature)
  }
  if (secret !== paddedSecret) writePads(secret)
  inner.set(message, BLOCK)
  const padded = new Uint8Array(inner.buffer, inner.byteOffset, BLOCK + message.length)
  copyBinary(crypto.hash('sha256', padded, 'binary'), outer, BLOCK)
  copyBinary(crypto.hash('sha256', outer, 'binary'), digest, 0)
  return crypto.timingSafeEqual(digest, signature)
}

function writePads(secret: string): void {
  innerPad.fill(0)
  if (Buffer.byteLength(secret) <= BLOCK) inner.write(secret)
  else copyBinary(crypto.hash('sha256', secret, 'binary'), inner, 0)
  for (let index = 0; index < innerPad.length; index++) {
    const word = innerPad[index] as number
    innerPad[index] = word ^ 0x36363636
    outerPad[index] = word ^ 0x5c5c5c5c
  }
  paddedSecret = secret
}

function copyBinary(hash: string, target: Buffer, offset: number): void {
  for (let index = 0; index < HMAC_BYTES; index++) target[offset + index] = hash.charCodeAt(index)
}
