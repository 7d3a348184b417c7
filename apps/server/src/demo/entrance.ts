import { randomBytes } from 'node:crypto'
import { Hono } from 'hono'
import type { LinkToPortal } from './portal.ts'
import { PROJECT_ENV, type Shop } from './shop.ts'

/**
 * A secret path that signs the browser in and sends it on, to the dashboard or to a customer's portal. It is
 * served beside the example API, so the platform needs no such door: a cookie holds for every port of its host.
 */
export function createEntrance(
  platformUrl: string,
  { email, password }: Shop,
  linkToPortal: LinkToPortal,
): { path: string; app: Hono } {
  const path = `/enter/${randomBytes(12).toString('hex')}`
  const app = new Hono().get(path, async (context) => {
    const signedIn = await fetch(`${platformUrl}/api/v1/account/sign-in`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ email, password }),
    })
    await signedIn.arrayBuffer()
    context.header('set-cookie', signedIn.headers.get('set-cookie') ?? undefined)
    context.header('cache-control', 'no-store')
    return context.redirect(`${platformUrl}/env/${PROJECT_ENV}`)
  })
  app.get(`${path}/portal`, async (context) => {
    context.header('cache-control', 'no-store')
    return context.redirect(await linkToPortal(new URL(path, context.req.url).href))
  })
  return { path, app }
}
