import { finishSso } from '@apikee/core'
import type { Context } from 'hono'
import type { CallerOf } from '../http/caller.ts'
import { ENDED, FLOW_COOKIE, readSessionCookie, sessionCookie } from '../http/session-cookie.ts'

/** Where the provider sends the browser back. As a top-level GET, it carries cookies that are `SameSite=Lax`. */
export function ssoCallbackHandler(callerOf: CallerOf): (context: Context) => Promise<Response> {
  return async (context) => {
    const caller = callerOf(context)
    const { platform } = caller
    const { page, session, endsFlow } = await finishSso(platform, {
      actor: await caller.browser(),
      sealedFlow: readSessionCookie(context.req, FLOW_COOKIE.name),
      query: new URL(context.req.url).searchParams,
    })

    const headers = new Headers({
      location: platform.publicUrl + page,
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
    })
    const now = platform.clock.now()
    const secure = platform.publicUrl.startsWith('https:')
    if (endsFlow) headers.append('set-cookie', sessionCookie(ENDED, now, secure, FLOW_COOKIE))
    if (session) {
      const { token, expiresAt } = session
      headers.append('set-cookie', sessionCookie({ token, expiresAt: expiresAt.toISOString() }, now, secure))
    }
    return new Response(null, { status: 303, headers })
  }
}
