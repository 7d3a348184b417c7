import type { Platform } from '@apikee/core'
import { Hono } from 'hono'

const NO_STORE = { 'cache-control': 'no-store' }

/** `/healthz`: the process answers. `/readyz`: it should also be sent traffic. */
export function healthRoutes(platform: Pick<Platform, 'ping'>, isStopping: () => boolean): Hono {
  // Anyone may ask, so those who ask at the same time share one query.
  let pinging: Promise<boolean> | undefined
  const databaseAnswers = (): Promise<boolean> => {
    pinging ??= platform
      .ping()
      .then(
        () => true,
        () => false,
      )
      .finally(() => {
        pinging = undefined
      })
    return pinging
  }

  return new Hono()
    .get('/healthz', (c) => c.json({ status: 'ok' }, 200, NO_STORE))
    .get('/readyz', async (c) => {
      if (isStopping()) return c.json({ status: 'stopping' }, 503, NO_STORE)
      if (!(await databaseAnswers())) return c.json({ status: 'database_unavailable' }, 503, NO_STORE)
      return c.json({ status: 'ok' }, 200, NO_STORE)
    })
}
