import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

/** The page's own policy is in its meta tag, where browsers ignore frame-ancestors. */
const HEADERS = {
  'content-security-policy': "frame-ancestors 'none'",
  'x-frame-options': 'DENY',
  'x-content-type-options': 'nosniff',
  // Set-up and invitation links carry a token. Under no-referrer, forms would post with a null Origin.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
}

const ASSET = /^\/_app\/|\.(css|ico|js|json|map|png|svg|txt|woff2?|xml)$/

/** The dashboard's files. Any other page is its index.html, whose router takes over. */
export function dashboardRoutes(folder: string): Hono {
  const app = new Hono()
  const page = join(folder, 'index.html')
  if (!existsSync(page))
    return app.get('/', (c) => c.text('The dashboard is not built. Run: npm run build', 404))

  const servePage = serveStatic({ path: page })
  return app.get(
    '*',
    async (c, next) => {
      await next()
      const isImmutable = c.res.ok && c.req.path.startsWith('/_app/immutable/')
      c.header('cache-control', isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache')
      for (const [name, value] of Object.entries(HEADERS)) c.header(name, value)
    },
    serveStatic({ root: folder, precompressed: true }),
    // A script that an upgrade removed must fail as missing, not as HTML.
    async (c, next) => (ASSET.test(c.req.path) ? c.text('Not found', 404) : servePage(c, next)),
  )
}
