import { createPrivateKey, createPublicKey, diffieHellman, type KeyObject } from 'node:crypto'
import { deriveChannelKey, type Envelope, open, parseEnvelope, seal } from '@apikee/protocol/envelope'
import { isObject } from '@apikee/protocol/json'
import { LRUCache } from 'lru-cache'
import { PlatformError } from '../errors.ts'
import type { Clock } from '../platform/platform.ts'

type ChannelKey = ReturnType<typeof deriveChannelKey>

/** The DER that precedes a raw X25519 private key (RFC 8410, section 7). */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b656e04220420', 'hex')
const CACHED_KEYS = 10_000

export interface OpenedEnvelope {
  plaintext: string
  /** Unique to this envelope. */
  nonce: string
  /** Seals the route's answer, or its error, for the sender. */
  reply(answer: unknown): Envelope
}

/** The platform's end of the encrypted channel. */
export class Channel {
  /** In base64url. */
  readonly publicKey: string
  readonly #privateKey: KeyObject
  readonly #clock: Clock
  readonly #keys = new LRUCache<string, ChannelKey>({ max: CACHED_KEYS })

  constructor(seed: Buffer, clock: Clock) {
    this.#clock = clock
    this.#privateKey = createPrivateKey({
      key: Buffer.concat([PKCS8_PREFIX, seed]),
      format: 'der',
      type: 'pkcs8',
    })
    this.publicKey = createPublicKey(this.#privateKey).export({ format: 'jwk' }).x as string
  }

  open(body: unknown): OpenedEnvelope {
    const envelope = readEnvelope(body)
    const { key, plaintext } = this.#decrypt(envelope)
    const requestIv = envelope.iv
    return {
      plaintext,
      // Not the `epk`: X25519 gives several public keys the same secret, so a replay could vary it.
      nonce: requestIv,
      reply: (answer) => {
        const frame = {
          ...(isObject(answer) ? answer : { body: answer }),
          requestIv,
          answeredAt: this.#clock.now(),
        }
        return seal(key, this.publicKey, JSON.stringify(frame))
      },
    }
  }

  #decrypt(envelope: Envelope): { key: ChannelKey; plaintext: string } {
    try {
      const cached = this.#keys.get(envelope.epk)
      const key = cached ?? this.#derive(envelope.epk)
      const plaintext = open(key, envelope)
      if (!cached) this.#keys.set(envelope.epk, key)
      return { key, plaintext }
    } catch {
      throw new PlatformError(
        'INVALID_ENVELOPE',
        'The envelope does not decrypt. It was damaged, or sealed for another platform.',
      )
    }
  }

  #derive(epk: string): ChannelKey {
    const publicKey = createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x: epk }, format: 'jwk' })
    return deriveChannelKey(diffieHellman({ privateKey: this.#privateKey, publicKey }))
  }
}

function readEnvelope(body: unknown): Envelope {
  try {
    return parseEnvelope(body)
  } catch (error) {
    throw new PlatformError('INVALID_ENVELOPE', (error as Error).message)
  }
}
