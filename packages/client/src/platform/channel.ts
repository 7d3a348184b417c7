import {
  type ChannelKey,
  deriveChannelKey,
  type Envelope,
  open,
  parseEnvelope,
  seal,
  stringifyEnvelope,
} from '@apikee/protocol/envelope'
import type { ErrorBody, ResponseFrame } from '@apikee/protocol/messages'
import { cleanText } from '@apikee/protocol/text'
import { ApikeeError } from '../errors.ts'
import type { PlatformSettings } from '../settings.ts'
import { createTransport } from './transport/create.ts'
import { type Answer, codeOf, isReset, type Transport } from './transport/transport.ts'

const SESSION_MS = 10 * 60_000
/** Far below the 2^32 messages that AES-GCM allows under one key with random nonces. */
const SESSION_ENVELOPES = 1_000_000

type X25519 = typeof import('@noble/curves/ed25519.js').x25519

interface Loaded {
  transport: Transport
  x25519: X25519
}

interface Session {
  key: ChannelKey
  epk: string
  endsAt: number
  uses: number
}

/** Encrypted calls to the platform. Only its pinned key can read a request or write an answer that counts. */
export class Channel {
  readonly #settings: PlatformSettings
  readonly #timeoutMs: number
  #loaded: Loaded | undefined
  #session: Session | undefined

  constructor(settings: PlatformSettings, timeoutMs: number) {
    this.#settings = settings
    this.#timeoutMs = timeoutMs
  }

  /**
   * Tries once more after a reset connection. With `beforeRetry`, which may mark the body, that is a new
   * envelope. Without, it is the same one, which the platform refuses if the first did arrive.
   * @throws ApikeeError `SERVER_REJECTED` for the platform's own 4xx, else `SERVER_UNAVAILABLE`.
   */
  async call<Response>(route: string, body: object, beforeRetry?: () => void): Promise<Response> {
    let session: Session
    let envelope: Envelope
    let answer: Answer
    try {
      const { transport, x25519 } = this.#loaded ?? (await this.#load())
      const path = `/api/v1${route}`
      const deadline = performance.now() + this.#timeoutMs
      session = this.#currentSession(x25519)
      envelope = this.#seal(session, path, body)
      try {
        answer = await transport.post(path, stringifyEnvelope(envelope), this.#timeoutMs)
      } catch (error) {
        if (!isReset(error)) throw error
        // The other idle connections are likely to be dead too.
        transport.release()
        if (beforeRetry) {
          beforeRetry()
          envelope = this.#seal(session, path, body)
        }
        const remaining = Math.max(1, Math.round(deadline - performance.now()))
        answer = await transport.post(path, stringifyEnvelope(envelope), remaining)
      }
    } catch (cause) {
      throw this.unavailable(`cannot be reached (${codeOf(cause) ?? Object(cause).message})`, cause)
    }
    return this.#read(session, envelope.iv, answer) as Response
  }

  release(): void {
    this.#loaded?.transport.release()
  }

  unavailable(problem: string, cause?: unknown): ApikeeError {
    const message = `The platform at ${this.#settings.url} ${problem}.`
    return new ApikeeError('SERVER_UNAVAILABLE', message, cause === undefined ? undefined : { cause })
  }

  /** Imported on first use, so that local mode loads no third-party code. */
  async #load(): Promise<Loaded> {
    const [{ x25519 }, transport] = await Promise.all([
      import('@noble/curves/ed25519.js'),
      createTransport(this.#settings.url),
    ])
    this.#loaded ??= { transport, x25519 }
    return this.#loaded
  }

  #currentSession(x25519: X25519): Session {
    const now = Date.now()
    if (this.#session && now < this.#session.endsAt && this.#session.uses < SESSION_ENVELOPES) {
      return this.#session
    }
    const { secretKey, publicKey } = x25519.keygen()
    const key = deriveChannelKey(x25519.getSharedSecret(secretKey, this.#settings.publicKey))
    secretKey.fill(0)
    const epk = Buffer.from(publicKey).toString('base64url')
    this.#session = { key, epk, endsAt: now + SESSION_MS, uses: 0 }
    return this.#session
  }

  #seal(session: Session, path: string, body: object): Envelope {
    const { serverKey, projectEnv } = this.#settings
    session.uses++
    return seal(
      session.key,
      session.epk,
      JSON.stringify({ serverKey, sentAt: Date.now(), sentTo: `POST ${path}`, projectEnv, ...body }),
    )
  }

  /** The HTTP status and any plain text could come from anyone on the path, so they decide nothing. */
  #read(session: Session, requestIv: string, { status, text }: Answer): unknown {
    let frame: ResponseFrame & Partial<ErrorBody>
    try {
      frame = Object(JSON.parse(open(session.key, parseEnvelope(JSON.parse(text)))))
    } catch {
      const hint = status < 500 ? ': check the URL, and that the server key was made by this platform' : ''
      throw this.unavailable(`answered HTTP ${status} without a valid envelope${hint}`)
    }
    if (frame.requestIv !== requestIv)
      throw this.unavailable('gave an answer that belongs to another request')
    if (typeof frame.error !== 'string' || typeof frame.status !== 'number') return frame

    const detail = `${frame.status} ${frame.code}: ${cleanText(frame.error, 500).replace(/\.$/, '')}`
    if (frame.status >= 500 || frame.status === 429) throw this.unavailable(`failed (${detail})`)
    throw new ApikeeError(
      'SERVER_REJECTED',
      `The platform at ${this.#settings.url} refused the call (${detail}).`,
    )
  }
}
