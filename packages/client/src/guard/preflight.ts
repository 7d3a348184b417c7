import type { ServerResponse } from 'node:http'
import type { GuardRequest, Pass } from './gate.ts'

/**
 * Anyone can send a preflight, and a handler that ignores the method would serve it. So it goes on only to
 * find CORS middleware, and of its answer only the status and these headers reach the caller.
 */
const KEPT = /^(?:access-control-.*|allow|vary|cache-control)$/i

export const PREFLIGHT: Pass = { pass: true, headers: [], isPreflight: true }

/** Browsers never send a body or an upgrade with a preflight, so a request that has one is something else. */
export function isPreflight(request: GuardRequest): boolean {
  return (
    request.method === 'OPTIONS' &&
    !request.refusesPreflight &&
    request.header('origin') !== undefined &&
    request.header('access-control-request-method') !== undefined &&
    request.header('upgrade') === undefined &&
    request.header('transfer-encoding') === undefined &&
    (request.header('content-length') ?? '0') === '0'
  )
}

export function emptied(response: Response): Response {
  response.body?.cancel().catch(() => {})
  const headers = [...response.headers].filter(([name]) => KEPT.test(name))
  return new Response(null, { status: response.status, headers })
}

/** Empties whatever will be written to `response`. The first write ends it, so that a stream stops. */
export function emptyOnWrite(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response)
  const end = response.end.bind(response)
  let isEnded = false
  function finish(...args: unknown[]): ServerResponse {
    if (!isEnded) end()
    isEnded = true
    const callback = args.at(-1)
    if (typeof callback === 'function') queueMicrotask(callback as () => void)
    return response
  }
  response.end = finish
  response.write = (...args: unknown[]) => Boolean(finish(...args))
  response.writeHead = (status: number, ...rest: unknown[]) => {
    for (const [name, value] of entriesOf(rest.at(-1))) if (KEPT.test(name)) response.setHeader(name, value)
    for (const name of response.getHeaderNames()) if (!KEPT.test(name)) response.removeHeader(name)
    if (status !== 204) response.setHeader('content-length', 0)
    return writeHead(status)
  }
}

/** `writeHead` takes an object, a list of pairs, or names and values in turn. */
function entriesOf(headers: unknown): [string, string][] {
  if (!Array.isArray(headers)) return typeof headers === 'object' ? Object.entries(headers ?? {}) : []
  if (Array.isArray(headers[0])) return headers
  return headers.flatMap((name, at) => (at % 2 === 0 ? [[name, headers[at + 1]]] : []))
}
