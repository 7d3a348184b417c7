import {
  type Actor,
  anonymousActor,
  authenticateServerKey,
  authenticateSession,
  type Budget,
  execute,
  type Frame,
  type Operation,
  type Platform,
  PlatformError,
} from '@apikee/core'
import { clientAddress, createRangeMatcher } from '@apikee/protocol/ip'
import { SERVER_KEY_PREFIX } from '@apikee/protocol/server-key'
import type { Context, HonoRequest } from 'hono'
import type { z } from 'zod'
import { confirmationOf } from '../fields/confirm.ts'
import { withoutListings } from '../fields/listings.ts'
import { FieldReview } from '../fields/review.ts'
import { refuseCrossSite } from './cross-site.ts'
import {
  cameOverTls,
  FLOW_COOKIE,
  readSessionCookie,
  type Session,
  sessionAfter,
  sessionCookie,
} from './session-cookie.ts'

const TEAM_HEADER = 'x-apikee-team'

export type PeerAddress = (context: Context) => string | undefined
export type CallerOf = (context: Context) => Caller

/** What runs the calls of one request: a `Caller`, or a customer in the portal. */
export interface Runner {
  readonly platform: Platform
  run(operation: Operation, input: unknown, frame?: Frame, budget?: Budget): Promise<unknown>
}

export function callersOf(platform: Platform, peerAddress: PeerAddress): CallerOf {
  const isTrusted = createRangeMatcher(platform.settings.trustedProxies)
  const addressOf: PeerAddress = (context) =>
    clientAddress(peerAddress(context), context.req.header('x-forwarded-for'), isTrusted)
  return (context) => new Caller(platform, context.req, () => addressOf(context))
}

/** The sender of one HTTP request. Every transport runs operations through it, so all have the same rules. */
export class Caller {
  readonly platform: Platform
  /** Worked out on demand: validation never asks. */
  readonly address: () => string | undefined
  /** The `Set-Cookie` header that the response must carry, once a session started or ended. */
  cookie: string | undefined
  /** The team that a user acts in, if not the first. */
  teamId: string | undefined
  readonly fields = new FieldReview()
  readonly #request: HonoRequest
  #actor: Promise<Actor> | undefined

  constructor(platform: Platform, request: HonoRequest, address: () => string | undefined) {
    this.platform = platform
    this.address = address
    this.teamId = request.header(TEAM_HEADER) || undefined
    this.#request = request
  }

  /** @throws PlatformError, and nothing else. */
  async run<Op extends Operation>(
    operation: Op,
    input: unknown,
    frame?: Frame,
    budget?: Budget,
  ): Promise<z.output<Op['output']>> {
    const { platform } = this
    const actor = await this.#actorFor(operation, frame?.serverKey)
    const writable = withoutListings(operation, input)
    const review = () => this.fields.check(operation, writable ?? {}, frame !== undefined)
    const around = confirmationOf(operation, input)
    const call = { platform, actor, stamp: frame?.stamp, budget, review, around }
    const output = await execute(call, operation, writable)
    // A change may have ended this very session or key, and the request may hold further calls.
    if (operation.kind === 'mutation') this.forgetActor()
    const flow = operation.name === 'sso.begin' ? (output as { flow: Session }).flow : undefined
    const kept = flow ?? sessionAfter(operation, output)
    if (kept) {
      const secure = cameOverTls(this.#request, platform.publicUrl)
      this.cookie = sessionCookie(kept, platform.clock.now(), secure, flow && FLOW_COOKIE)
    }
    return output
  }

  /** Whoever the session cookie names, or else anonymous. It is no proof that they meant to send the request. */
  browser(): Promise<Actor> {
    return this.#user(readSessionCookie(this.#request)).catch(() => this.#anonymous())
  }

  /** The next call checks the session or key afresh. For a request that may outlast the caller's access. */
  forgetActor(): void {
    this.#actor = undefined
  }

  async #actorFor(operation: Operation, sealedKey: string | undefined): Promise<Actor> {
    const request = this.#request
    const serverKey = sealedKey ?? (request.header('x-api-key') || undefined)
    const credential = serverKey ?? bearerToken(request)
    const isServerKey = serverKey !== undefined || credential?.startsWith(SERVER_KEY_PREFIX)
    // Without a credential that the sender chose to add, a browser may be acting for another site.
    if (credential === undefined && operation.kind === 'mutation')
      refuseCrossSite(request, this.platform.publicUrl)

    try {
      if (isServerKey && operation.groupCommit) {
        // Possibly a remembered answer, which only this operation checks again: never share it with another.
        return await authenticateServerKey(this.platform, credential as string, operation)
      }
      this.#actor ??= isServerKey
        ? authenticateServerKey(this.platform, credential as string, operation)
        : this.#user(credential ?? readSessionCookie(request))
      return await this.#actor
    } catch (error) {
      const isStale =
        error instanceof PlatformError && error.code !== 'UNAVAILABLE' && error.code !== 'INTERNAL'
      if (isStale && operation.permission === 'public') return this.#anonymous()
      throw error
    }
  }

  async #user(token: string | undefined): Promise<Actor> {
    const stranger = this.#anonymous()
    if (token === undefined) return stranger
    const { ip, userAgent } = stranger
    return authenticateSession(this.platform, token, { teamId: this.teamId, ip, userAgent })
  }

  #anonymous(): Actor {
    return anonymousActor(this.address(), this.#request.header('user-agent'))
  }
}

function bearerToken(request: HonoRequest): string | undefined {
  return /^bearer +(\S+)$/i.exec(request.header('authorization') ?? '')?.[1]
}
