import { randomUUID } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from '../logger.ts'

const USABLE_ID = /^[\w.:=-]{1,64}$/
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/
const WORD = /^[a-z0-9._-]{0,20}$/
const TRPC_CALL = /^(\/portal)?\/trpc\/[A-Za-z]+\.[A-Za-z.,]{1,500}$/
/** Probes, scrapes and files of the dashboard would drown the rest. */
const WORTH_A_LINE = /^\/(api|trpc|graphql|portal\/trpc)(\/|$)/

/** Filled while traces are on. */
export const traceIds = new WeakMap<ServerResponse, string>()

/** A path without its query, and without any segment that could be a token. */
function loggablePath(url: string): string {
  const path = url.split('?', 1)[0] ?? ''
  if (TRPC_CALL.test(path)) return path
  const idsAreSafe = path.startsWith('/api/v1/')
  const segments = path.split('/', 12)
  return segments.map((part) => (WORD.test(part) || (idsAreSafe && UUID.test(part)) ? part : '*')).join('/')
}

/** The id that a proxy gave the request, or a new one. */
export function requestIdOf(request: IncomingMessage): string {
  const given = request.headers['x-request-id']
  return typeof given === 'string' && USABLE_ID.test(given) ? given : randomUUID()
}

export function logRequest(
  logger: Logger,
  response: ServerResponse,
  details: { requestId: string; durationMs?: number },
): void {
  const { method, url = '' } = response.req
  const path = loggablePath(url)
  const status = response.headersSent ? response.statusCode : undefined
  const level = status && status >= 500 ? 'error' : WORTH_A_LINE.test(path) ? 'info' : 'debug'
  const traceId = traceIds.get(response)
  logger[level](
    { ...details, traceId, method, path, status },
    status ? 'request' : 'request abandoned by the caller',
  )
}
