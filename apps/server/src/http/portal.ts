import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
]

const HEADERS = {
  'content-security-policy': POLICY.join('; '),
  'x-frame-options': 'DENY',
  'x-content-type-options': 'nosniff',
  // Under no-referrer, calls would carry a null Origin.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
  'x-robots-tag': 'noindex',
}

/** The portal's page and its files. Nothing else answers under /portal, since a proxy may publish all of it. */
export function portalRoutes(folder: string): Hono {
  const assets = serveStatic({
    root: folder,
    rewriteRequestPath: (path) => path.slice('/portal'.length),
    precompressed: true,
  })
  return (
    new Hono()
      .use('/portal/*', async (c, next) => {
        await next()
        const isImmutable = c.res.ok && c.req.path.startsWith('/portal/assets/')
        c.header('cache-control', isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache')
        for (const [name, value] of Object.entries(HEADERS)) c.header(name, value)
      })
      // The page's URLs are relative, so that it works under any prefix.
      .get('/portal', (c) => c.redirect('portal/', 308))
      .get('/portal/*', assets)
      .all('/portal/*', (c) => c.text('Not found', 404))
  )
}
