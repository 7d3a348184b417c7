import {
  type ChannelKey,
  deriveChannelKey,
  type Envelope,
  open,
  parseEnvelope,
  seal,
  stringifyEnvelope,
} from '@apikee/protocol/envelope'
import type { ErrorBody, ResponseFrame, ValidateRequest, ValidateResponse } from '@apikee/protocol/messages'
import { cleanText } from '@apikee/protocol/text'
import type { PlatformSettings } from '../settings.ts'
import { PlatformClock } from './clock.ts'
import { CallFailure, type FailureKind } from './failure.ts'
import { agreeWith } from './key-agreement.ts'
import { createTransport } from './transport/create.ts'
import { type Answer, codeOf, isReset, type Transport } from './transport/transport.ts'

const SESSION_MS = 10 * 60_000
/** Far below the 2^32 messages that AES-GCM allows under one key with random nonces. */
const SESSION_ENVELOPES = 1_000_000
const EXHAUSTED = /^(EMFILE|ENFILE|EBUSY|EADDRNOTAVAIL|ENOBUFS|ENOMEM)$/
const NOT_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/

interface Session {
  transport: Transport
  key: ChannelKey
  epk: string
  endsAt: number
  uses: number
}

type Frame = ResponseFrame & Partial<ErrorBody>

/** Gives the body anew for each envelope, and is told whether the one before may have arrived. */
type BodyMaker<Body = object> = (mayHaveArrived: boolean) => Body

export type Validation = Pick<ValidateRequest, 'checks' | 'outcomes' | 'refunds' | 'settlements' | 'refusals'>

/** Encrypted calls to the platform. Only its pinned key can read a request or write an answer that counts. */
export class Channel {
  readonly clock = new PlatformClock()
  readonly timeoutMs: number
  /** The platform's time at the last call that succeeded. */
  heardAt: number | undefined
  readonly #settings: PlatformSettings
  #transport: Transport | undefined
  #session: Session | undefined
  #openCalls = 0
  #wasSilent = false

  constructor(settings: PlatformSettings, timeoutMs: number) {
    this.#settings = settings
    this.timeoutMs = timeoutMs
  }

  /** A call is under way, and the last one that ended got no answer. */
  get isWaitingInVain(): boolean {
    return this.#openCalls > 0 && this.#wasSilent
  }

  /**
   * Tries once more after a reset connection. A body that is made on demand goes in a new envelope; a plain
   * one goes in the same, which the platform refuses if the first did arrive. It also tries once more when
   * the platform refuses the envelope's time, which it has then learnt.
   * @throws CallFailure, and nothing else.
   */
  async call<Response>(
    route: string,
    body: object | BodyMaker,
    timeoutMs = this.timeoutMs,
  ): Promise<Response> {
    const path = `/api/v1${route}`
    const session = this.#liveSession() ?? (await this.#newSession())
    let wasReset = false
    let wasStale = false
    let envelope: Envelope | undefined
    this.#openCalls++
    try {
      for (;;) {
        const sentAt = performance.now()
        envelope ??= this.#seal(session, path, typeof body === 'function' ? body(wasReset) : body)
        let answer: Answer
        try {
          answer = await session.transport.post(path, stringifyEnvelope(envelope), timeoutMs)
        } catch (cause) {
          if (wasReset || !isReset(cause)) throw cause
          wasReset = true
          // The other idle connections are likely to be dead too.
          this.release()
          if (typeof body === 'function') envelope = undefined
          continue
        }

        const frame = this.#read(session, envelope.iv, answer)
        this.#learnTime(frame, answer, performance.now() - sentAt)
        if (typeof frame.error !== 'string' || typeof frame.status !== 'number') {
          this.heardAt = this.clock.now()
          this.#wasSilent = false
          return frame as Response
        }
        if (frame.code !== 'STALE_ENVELOPE' || wasStale) throw this.#refused(frame as ErrorBody)
        wasStale = true
        envelope = undefined
      }
    } catch (cause) {
      const failure = cause instanceof CallFailure ? cause : this.#unreached(cause)
      failure.mayHaveArrived ||= wasReset
      this.#wasSilent = failure.kind === 'silent'
      throw failure
    } finally {
      this.#openCalls--
    }
  }

  async validate(make: BodyMaker<Validation>, timeoutMs?: number): Promise<ValidateResponse> {
    const { autoCreateClients, autoRegisterEndpoints } = this.#settings
    let count = 0
    const body: BodyMaker = (mayHaveArrived) => {
      const validation = make(mayHaveArrived)
      count = validation.checks?.length ?? 0
      return { autoCreateClients, autoRegisterEndpoints, ...validation }
    }
    const response = await this.call<ValidateResponse>('/validate', body, timeoutMs)
    const { verdicts } = response
    if (Array.isArray(verdicts) && verdicts.length === count && verdicts.every(Boolean)) return response
    throw this.unavailable('did not give one verdict for each check')
  }

  release(): void {
    this.#transport?.release()
  }

  unavailable(problem: string, kind: FailureKind = 'refused', cause?: unknown): CallFailure {
    return new CallFailure(
      'SERVER_UNAVAILABLE',
      kind,
      `The platform at ${this.#settings.url} ${problem}.`,
      cause,
    )
  }

  #liveSession(): Session | undefined {
    const session = this.#session
    return session && Date.now() < session.endsAt && session.uses < SESSION_ENVELOPES ? session : undefined
  }

  async #newSession(): Promise<Session> {
    try {
      this.#transport ??= createTransport(this.#settings.url)
      const { epk, sharedSecret } = await agreeWith(this.#settings.publicKey)
      const key = deriveChannelKey(sharedSecret)
      this.#session = { transport: this.#transport, key, epk, endsAt: Date.now() + SESSION_MS, uses: 0 }
      return this.#session
    } catch (cause) {
      const message = `The SDK could not set up its channel to the platform (${Object(cause).message}).`
      throw new CallFailure('CONFIG', 'local', message, cause)
    }
  }

  #seal(session: Session, path: string, body: object): Envelope {
    const { serverKey, projectEnv } = this.#settings
    session.uses++
    const frame = { serverKey, sentAt: this.clock.now(), sentTo: `POST ${path}`, projectEnv, ...body }
    return seal(session.key, session.epk, JSON.stringify(frame))
  }

  /** The HTTP status and any plain text could come from anyone on the path, so they never admit. */
  #read(session: Session, requestIv: string, { status, text }: Answer): Frame {
    let frame: Frame
    try {
      frame = Object(JSON.parse(open(session.key, parseEnvelope(JSON.parse(text)))))
    } catch {
      if (status === 429) throw this.unavailable('is behind a proxy that answered HTTP 429', 'shed')
      const hint = status < 500 ? ': check the URL, and that the server key was made by this platform' : ''
      throw Object.assign(this.unavailable(`answered HTTP ${status} without a valid envelope${hint}`), {
        status,
      })
    }
    if (frame.requestIv === requestIv) return frame
    throw this.unavailable('gave an answer that belongs to another request')
  }

  #learnTime({ answeredAt, code }: Frame, { date = '' }: Answer, tookMs: number): void {
    if (typeof answeredAt === 'number') this.clock.learn(answeredAt, tookMs)
    // Release 0.1.0 seals no time. Its header is heard only after its sealed word that ours is wrong.
    else if (code === 'STALE_ENVELOPE' && Date.parse(date)) this.clock.learn(Date.parse(date), tookMs + 1000)
  }

  #unreached(cause: unknown): CallFailure {
    const code = codeOf(cause) ?? ''
    const kind = EXHAUSTED.test(code) ? 'local' : NOT_CONNECTED.test(code) ? 'unreachable' : 'silent'
    return this.unavailable(`cannot be reached (${code || Object(cause).message})`, kind, cause)
  }

  #refused({ status, code, error, retryAfter }: ErrorBody): CallFailure {
    const detail = `${status} ${code}: ${cleanText(error, 500).replace(/\.$/, '')}`
    if (status === 429 || retryAfter !== undefined) return this.unavailable(`is busy (${detail})`, 'shed')
    if (status >= 500) return this.unavailable(`failed (${detail})`, status === 503 ? 'database' : 'refused')
    const message = `The platform at ${this.#settings.url} refused the call (${detail}).`
    // The platform is there, and only the time is in doubt.
    return new CallFailure('SERVER_REJECTED', code === 'STALE_ENVELOPE' ? 'local' : 'refused', message)
  }
}
