import { createCipheriv, createDecipheriv, hkdfSync, type KeyObject, randomFillSync } from 'node:crypto'

/** Set to `1` on a request or a response whose body is an envelope. */
export const ENCRYPTED_HEADER = 'x-apikee-encrypted'

const IV_BYTES = 12
const IVS_PER_DRAW = 64
const TAG_BYTES = 16
/** 32 bytes. The last digit carries two spare bits, which must be zero. */
const EPK = /^[\w-]{42}[AEIMQUYcgkosw048]$/
const IV = /^[\w-]{16}$/
const NOT_BASE64URL = /[^\w-]/

let spareIvs: Buffer = Buffer.alloc(0)

/** `epk`, `iv` and `ct` are in unpadded base64url. */
export interface Envelope {
  v: '1'
  epk: string
  iv: string
  ct: string
}

export type ChannelKey = KeyObject | Buffer

/** The message names the fault and never quotes the input. */
export class EnvelopeError extends Error {
  override readonly name = 'EnvelopeError'
}

/**
 * Accepts one spelling of `epk` and `iv`. Several curve points still give one shared secret,
 * so a replay must be recognised by its `iv` or its content, never by its `epk`.
 */
export function parseEnvelope(value: unknown): Envelope {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new EnvelopeError('An envelope must be a JSON object with the fields v, epk, iv and ct.')
  }
  const { v, epk, iv, ct } = value as Record<string, unknown>
  if (v !== '1') throw new EnvelopeError('The envelope\'s "v" must be the string "1".')
  // X25519 ignores the top bit of a public key, which would give each key a second spelling.
  if (typeof epk !== 'string' || !EPK.test(epk) || Buffer.from(epk, 'base64url').readInt8(31) < 0) {
    throw new EnvelopeError(
      'The envelope\'s "epk" must be a 32-byte X25519 public key in unpadded base64url.',
    )
  }
  if (typeof iv !== 'string' || !IV.test(iv)) {
    throw new EnvelopeError('The envelope\'s "iv" must be 12 bytes in base64url.')
  }
  if (typeof ct !== 'string' || ct.length < 22 || ct.length % 4 === 1 || NOT_BASE64URL.test(ct)) {
    throw new EnvelopeError(
      'The envelope\'s "ct" must be the ciphertext and its 16-byte tag in unpadded base64url.',
    )
  }
  return { v, epk, iv, ct }
}

/** Turns the X25519 shared secret into the AES-256 key of both directions. */
export function deriveChannelKey(sharedSecret: Uint8Array): Buffer {
  // RFC 7748, section 6.1: a point of low order gives a secret that everyone knows.
  if (sharedSecret.every((byte) => byte === 0)) {
    throw new EnvelopeError('The envelope\'s "epk" is not a usable X25519 public key.')
  }
  return Buffer.from(hkdfSync('sha256', sharedSecret, Buffer.alloc(0), 'apikee-v1', 32))
}

/** Drawn many at a time, since a call to the generator costs as much as sealing a small envelope. */
function nextIv(): Buffer {
  if (spareIvs.length === 0) spareIvs = randomFillSync(Buffer.alloc(IV_BYTES * IVS_PER_DRAW))
  const iv = spareIvs.subarray(0, IV_BYTES)
  spareIvs = spareIvs.subarray(IV_BYTES)
  return iv
}

/** `epk` is the sender's public key, in base64url. */
export function seal(key: ChannelKey, epk: string, plaintext: string): Envelope {
  const iv = nextIv()
  const cipher = createCipheriv('aes-256-gcm', key, iv)
  const ct = Buffer.concat([cipher.update(plaintext, 'utf8'), cipher.final(), cipher.getAuthTag()])
  return { v: '1', epk, iv: iv.toString('base64url'), ct: ct.toString('base64url') }
}

/** @throws EnvelopeError when the envelope was altered or sealed under another key. */
export function open(key: ChannelKey, envelope: Envelope): string {
  try {
    const ct = Buffer.from(envelope.ct, 'base64url')
    const iv = Buffer.from(envelope.iv, 'base64url')
    const decipher = createDecipheriv('aes-256-gcm', key, iv, { authTagLength: TAG_BYTES })
    decipher.setAuthTag(ct.subarray(-TAG_BYTES))
    const plaintext = decipher.update(ct.subarray(0, -TAG_BYTES))
    decipher.final()
    return plaintext.toString()
  } catch {
    throw new EnvelopeError('The envelope cannot be decrypted: it was altered, or sealed for another key.')
  }
}

/** The same text as `JSON.stringify`, without scanning the ciphertext: base64url needs no escapes. */
export function stringifyEnvelope({ epk, iv, ct }: Envelope): string {
  return `{"v":"1","epk":"${epk}","iv":"${iv}","ct":"${ct}"}`
}
