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

export function portalHandler(platform: Platform): (context: Context) => Promise<Response> {
  const router = createRouter(portalOperations)
  return ({ req }) => {
    const caller = new Customer(platform, req)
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

  constructor(platform: Platform, request: HonoRequest) {
    this.platform = platform
    this.#request = request
  }

  async run(operation: Operation, input: unknown, _frame?: Frame, budget?: Budget): Promise<unknown> {
    const { platform } = this
    const portalUrl = portalUrlOf(platform)
    if (!isSameOrigin(this.#request, portalUrl)) {
      throw new PlatformError('FORBIDDEN', 'This request came from a page of another site.')
    }
    const output = await execute(
      { platform, actor: await this.#actorFor(operation), budget },
      operation,
      input,
    )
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
    // Whoever spends a client's calls must not keep it from ending a key or a session.
    const isCounted = name !== 'portal.revokeKey' && name !== 'portal.signOut'
    return authenticateCustomer(this.platform, token, { sessionId, isCounted })
  }
}
