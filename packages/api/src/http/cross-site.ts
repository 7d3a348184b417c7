import { PlatformError } from '@apikee/core'
import type { HonoRequest } from 'hono'

/**
 * Refuses what a page of another origin made a browser send. Browsers set both headers themselves, and
 * a request with neither came from no browser. Nothing here depends on the name that the platform is opened under.
 */
export function refuseCrossSite(request: HonoRequest, publicUrl: string): void {
  if (isSameOrigin(request, publicUrl)) return
  throw new PlatformError(
    'FORBIDDEN',
    'This request came from a page of another origin. Send a server key or a bearer token instead of the cookie.',
  )
}

export function isSameOrigin(request: HonoRequest, publicUrl: string): boolean {
  const origin = request.header('origin')
  if (origin === new URL(publicUrl).origin) return true
  const site = request.header('sec-fetch-site')
  if (site !== undefined) return site === 'same-origin' || site === 'none'
  // Browsers send Sec-Fetch-Site only to HTTPS and to localhost.
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === new URL(request.url).host)
}
