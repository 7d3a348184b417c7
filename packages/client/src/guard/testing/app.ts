import { once } from 'node:events'
import { type IncomingHttpHeaders, request, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import type { SharedKeyOptions } from '../../shared-key/gate.ts'
import type { GuardOptions } from '../options.ts'

export type Layer =
  { guard: GuardOptions } | { scopes: string[] } | { shared: SharedKeyOptions } | { cors: true }

/** `app` is put on the whole app, and `route` on `GET /orders/:id` alone. */
export interface Layers {
  app?: Layer[]
  route?: Layer[]
}

/** Served by every framework beside `/orders/:id`, which answers OPTIONS too. */
export const OTHER_ROUTES = ['/health', '/healthcare', '/users/:id', '/api/orders', '/docs/:page', '/teapot']

/** Has one handler for all methods. */
export const ANY_METHOD = '/any'

/** Every handler calls this, and answers with its result. */
export type Answer = (route: string, claims?: { tenant: string }) => Promise<Result>

export interface Result {
  status: number
  body: object
  /** Sent in place of the body. */
  stream?: ReadableStream
}

export interface Framework {
  name: string
  serve(layers: Layers, answer: Answer): Promise<Server> | Server
  /** For frameworks without paths: the URL that calls `/orders/:id`, its endpoint, and how to read the reply. */
  rpc?: { url: string; endpoint: string; unwrap(body: object): object }
  /** Its routes cannot have a guard with other client options than the app's. */
  hasOneClient?: boolean
  /** The guard on the app cannot see the guards on a route. */
  cannotLookAhead?: boolean
  /** Nothing tells the guard that a handler is one for all methods. */
  cannotSeeMethods?: boolean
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

/** Gives the open socket, or the status of the refusal. */
export function openSocket(port: number, path: string, key?: string): Promise<WebSocket | number> {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers: key ? { 'x-api-key': key } : {} })
  onTestFinished(() => socket.terminate())
  return new Promise((resolve, reject) => {
    socket.on('open', () => resolve(socket)).on('error', reject)
    socket.on('unexpected-response', (_request, response) => resolve(response.statusCode))
  })
}

/** `amend` may delay or change what the handlers answer. */
export async function start({ serve, rpc }: Framework, layers: Layers, amend = async (_claims) => ({})) {
  const handled: string[] = []
  const server = await serve(layers, async (route, claims) => {
    handled.push(route)
    const body = { tenant: claims?.tenant ?? null }
    return { status: route === '/teapot' ? 418 : 200, body, ...(await amend(claims)) }
  })
  const port = await listen(server)
  return {
    server,
    port,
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
export function build(layers: Layer[] = [], guard, { requireScope, sharedKeyGuard }, cors?) {
  return layers.map((layer) => {
    if ('cors' in layer) return cors
    if ('guard' in layer) return guard(layer.guard)
    return 'scopes' in layer ? requireScope(...layer.scopes) : sharedKeyGuard(layer.shared)
  })
}

export const webReply = ({ status, body, stream }: Result): Response =>
  stream ? new Response(stream) : Response.json(body, { status, headers: { 'x-total': '1' } })

export const CORS_HEADERS = { 'access-control-allow-origin': '*' }
