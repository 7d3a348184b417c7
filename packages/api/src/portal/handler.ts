import {
  type Actor,
  anonymousActor,
  authenticateCustomer,
  type Budget,
  execute,
  type Frame,
  type Operation,
  type Platform,
  PlatformError,
  portalOperations,
  portalUrlOf,
  sessionEnded,
} from '@apikee/core'
import type { Context, HonoRequest } from 'hono'
import type { Runner } from '../http/caller.ts'
import { isSameOrigin } from '../http/cross-site.ts'
import { cameOverTls, readSessionCookie, sessionAfter, sessionCookie } from '../http/session-cookie.ts'
import { answerTrpc } from '../trpc/handler.ts'
import { createRouter } from '../trpc/router.ts'

export const PORTAL_CALLS = '/portal/trpc'

const COOKIE = 'apikee_portal'
/** The session that a page was loaded with. */
const SESSION_HEADER = 'x-portal-session'

const HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

/** Whoever spends a client's calls must not keep it from ending a key or a session. */
const NEVER_HELD_UP = ['portal.revokeKey', 'portal.signOut']

/** The last call under way in each lane on this node. A client has two: one is for what is never held up. */
type Turns = Map<string, Promise<unknown>>

export function portalHandler(platform: Platform): (context: Context) => Promise<Response> {
  const router = createRouter(portalOperations)
  const turns: Turns = new Map()
  return ({ req }) => {
    const caller = new Customer(platform, req, turns)
    const headers = () => ({ ...HEADERS, ...(caller.cookie && { 'set-cookie': caller.cookie }) })
    return answerTrpc(req.raw, { router, endpoint: PORTAL_CALLS, caller, headers })
  }
}

/** The sender of one request to the portal. Only the portal's cookie counts: no server key, and no member's session. */
class Customer implements Runner {
  readonly platform: Platform
  /** The `Set-Cookie` header that the response must carry, once a session started or ended. */
  cookie: string | undefined
  readonly #request: HonoRequest
  readonly #turns: Turns

  constructor(platform: Platform, request: HonoRequest, turns: Turns) {
    this.platform = platform
    this.#request = request
    this.#turns = turns
  }

  async run(operation: Operation, input: unknown, _frame?: Frame, budget?: Budget): Promise<unknown> {
    const { platform } = this
    const portalUrl = portalUrlOf(platform)
    if (!isSameOrigin(this.#request, portalUrl)) {
      throw new PlatformError('FORBIDDEN', 'This request came from a page of another site.')
    }
    const actor = await this.#actorFor(operation)
    const call = () => execute({ platform, actor, budget }, operation, input)
    const lane = `${actor.id} ${NEVER_HELD_UP.includes(operation.name)}`
    const output = await (actor.id ? inTurn(this.#turns, lane, call) : call())
    const session = sessionAfter(operation, output)
    if (!session) return output

    const place = { name: COOKIE, path: new URL(portalUrl).pathname }
    this.cookie = sessionCookie(session, platform.clock.now(), cameOverTls(this.#request, portalUrl), place)
    // The token travels in the cookie alone, where no script can read it.
    return session.token ? { session: { ...session, token: '' } } : output
  }

  async #actorFor({ name, permission }: Operation): Promise<Actor> {
    if (permission === 'public') return anonymousActor()
    const token = readSessionCookie(this.#request, COOKIE)
    if (!token) throw sessionEnded()
    const sessionId = this.#request.header(SESSION_HEADER) || undefined
    const isCounted = !NEVER_HELD_UP.includes(name)
    return authenticateCustomer(this.platform, token, { sessionId, isCounted })
  }
}

/** A client's calls go one by one, so that no customer takes the connections that the others and the owner need. */
async function inTurn(turns: Turns, lane: string, call: () => Promise<unknown>): Promise<unknown> {
  const turn = turns.get(lane)?.then(call, call) ?? call()
  turns.set(lane, turn)
  try {
    return await turn
  } finally {
    if (turns.get(lane) === turn) turns.delete(lane)
  }
}
