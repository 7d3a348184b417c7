import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import type { Logger } from '../logger.ts'

const API_PATH = /^\/(api|docs|trpc|graphql|portal\/trpc)([/?]|$)/

export interface Routes {
  api: { fetch: Parameters<typeof getRequestListener>[0] }
  health: Hono
  metrics: Hono | undefined
  portal: Hono
  dashboard: Hono
}

/** The API gets its requests straight from the server, so that no middleware of the host slows it. */
export function createListener(
  { api, health, metrics, portal, dashboard }: Routes,
  logger: Logger,
): RequestListener {
  const site = new Hono().route('/', health)
  if (metrics) site.route('/', metrics)
  site
    .all('/metrics', (c) => c.text('Metrics are off. Set APIKEE_METRICS_TOKEN to turn them on.\n', 404))
    .route('/', portal)
    .route('/', dashboard)
    .onError((error, c) => {
      logger.error({ err: error }, 'Unexpected failure')
      return c.text('Something went wrong. The server log has the details.\n', 500)
    })

  const toApi = getRequestListener(api.fetch)
  const toSite = getRequestListener(site.fetch)
  return (request, response) => {
    const { url = '' } = request
    if (leavesPortal(url)) return void response.writeHead(404).end()
    return (API_PATH.test(url) ? toApi : toSite)(request, response)
  }
}

/** A proxy that publishes only /portal may pass on dots or backslashes, which routing here would resolve. */
function leavesPortal(url: string): boolean {
  return url.startsWith('/portal/') && !new URL(url, 'http://host').pathname.startsWith('/portal/')
}
