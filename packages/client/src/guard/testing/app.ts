import { once } from 'node:events'
import { type IncomingHttpHeaders, request, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import type { SharedKeyOptions } from '../../shared-key/gate.ts'
import type { GuardOptions } from '../options.ts'

export type Layer = { guard: GuardOptions } | { scopes: string[] } | { shared: SharedKeyOptions }

/** `app` is put on the whole app, and `route` on `GET /orders/:id` alone. */
export interface Layers {
  app?: Layer[]
  route?: Layer[]
}

/** Served by every framework beside `/orders/:id`, which answers OPTIONS too. */
export const OTHER_ROUTES = ['/health', '/healthcare', '/users/:id', '/api/orders', '/docs/:page', '/teapot']

/** Every handler calls this, and answers with its result. */
export type Answer = (route: string, claims?: { tenant: string }) => { status: number; body: object }

export interface Framework {
  name: string
  serve(layers: Layers, answer: Answer): Promise<Server> | Server
  /** For frameworks without paths: the URL that calls `/orders/:id`, its endpoint, and how to read the reply. */
  rpc?: { url: string; endpoint: string; unwrap(body: object): object }
  /** Its routes cannot have a guard with other client options than the app's. */
  hasOneClient?: boolean
  /** The guard on the app cannot see the guards on a route. */
  cannotLookAhead?: boolean
}

export interface Call {
  method?: string
  headers?: Record<string, string>
  key?: string
  query?: string
  body?: string
}

export interface Reply {
  status: number
  headers: IncomingHttpHeaders
  body: Record<string, unknown>
}

/** Sends the path byte for byte, which `fetch` would not. */
export function send(port: number, path: string, { method, headers, key, body }: Call = {}): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const all = { ...(key !== undefined && { 'x-api-key': key }), ...headers }
    request({ host: '127.0.0.1', port, path, method, headers: all }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString()
      const isJson = text !== '' && /json/.test(response.headers['content-type'] ?? '')
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: isJson ? JSON.parse(text) : { text },
      })
    })
      .on('error', reject)
      .end(body)
  })
}

/** Listens until the test ends. */
export async function listen(server: Server): Promise<number> {
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return (server.address() as AddressInfo).port
}

export async function start({ serve, rpc }: Framework, layers: Layers) {
  const handled: string[] = []
  const port = await listen(
    await serve(layers, (route, claims) => {
      handled.push(route)
      return { status: route === '/teapot' ? 418 : 200, body: { tenant: claims?.tenant ?? null } }
    }),
  )
  return {
    handled,
    send: (path: string, call?: Call) => send(port, path, call),
    async order(call: Call = {}): Promise<Reply> {
      const url = rpc?.url ?? '/orders/7'
      const reply = await send(
        port,
        call.query ? `${url}${url.includes('?') ? '&' : '?'}${call.query}` : url,
        call,
      )
      return rpc ? { ...reply, body: rpc.unwrap(reply.body) } : reply
    },
  }
}

/** Turns layers into an adapter's middleware. */
export function build(layers: Layer[] = [], guard, { requireScope, sharedKeyGuard }) {
  return layers.map((layer) => {
    if ('guard' in layer) return guard(layer.guard)
    return 'scopes' in layer ? requireScope(...layer.scopes) : sharedKeyGuard(layer.shared)
  })
}
