import { setTimeout as sleep } from 'node:timers/promises'
import type { Apikee } from '@apikee/client'
import { apikeeMiddleware, requireScope } from '@apikee/client/hono'
import { Hono } from 'hono'
import { drawAnswer, ENDPOINTS, realCost } from './cast.ts'

function costOf({ method, path }: { method: string; path: string }): number {
  return ENDPOINTS.find((each) => each.method === method && each.route === path)?.cost ?? 1
}

/** The shop's API, guarded as any other app would be. */
export function createExampleApi(apikee: Apikee): Hono {
  const app = new Hono()
  // The demo's callers name their made-up addresses as a proxy would.
  app.use(apikeeMiddleware({ apikee, trustedProxies: ['127.0.0.1'], cost: costOf }))
  for (const endpoint of ENDPOINTS) {
    app.on(endpoint.method, endpoint.route, requireScope(endpoint.scope), async (context) => {
      const { status, durationMs } = drawAnswer(endpoint)
      await sleep(durationMs)
      if (endpoint.isSettled) void context.get('apikee').settle(realCost({ status, durationMs }))
      const id = context.req.param('id')
      // The order in the printed curl line is always there.
      if (status >= 400 && id !== '42')
        return Response.json({ error: 'A failure, for the charts.' }, { status })
      return context.json({ id, tenant: context.get('apikee').tenant }, status === 201 ? 201 : 200)
    })
  }
  return app
}
