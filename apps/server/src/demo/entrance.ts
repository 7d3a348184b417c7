import { randomBytes } from 'node:crypto'
import { Hono } from 'hono'
import { PROJECT_ENV, type Shop } from './shop.ts'

/**
 * A secret path that signs the browser in and sends it on. It is served beside the example API, so the platform
 * needs no such door: a cookie holds for every port of its host.
 */
export function createEntrance(platformUrl: string, { email, password }: Shop): { path: string; app: Hono } {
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
  return { path, app }
}
