import type { GuardRequest, HeaderList, Pass, Stop, WorkerContext } from './gate.ts'
import { nodePair } from './host.ts'
import { isUpgrade, UPGRADED, watchHandshake, watchResponse, watchWebResponse } from './outcome.ts'
import { emptied } from './preflight.ts'

type Routing<Native> = Pick<GuardRequest<Native>, 'path' | 'route' | 'peer' | 'gates'> &
  Partial<Pick<GuardRequest<Native>, 'holder' | 'header' | 'parent' | 'refusesPreflight'>>

/** Describes a request of the Fetch API. */
export function webRequest<Native>(
  native: Native,
  request: Request,
  routing: Routing<Native>,
): GuardRequest<Native> {
  return {
    native,
    holder: request,
    method: request.method,
    header: (name) => request.headers.get(name) ?? undefined,
    url: () => request.url,
    ...routing,
  }
}

export function refusalResponse({ refusal, headers, body }: Stop): Response {
  const response = new Response(JSON.stringify(body), { status: refusal.status })
  if (body !== undefined) response.headers.set('content-type', 'application/json; charset=utf-8')
  return withHeaders(response, headers)
}

/** Keeps headers that are there already: an inner guard has the later word on the quota. */
export function withHeaders(response: Response, headers: HeaderList): Response {
  const fill = (target: Response): Response => {
    for (const [name, value] of headers) if (!target.headers.has(name)) target.headers.set(name, value)
    return target
  }
  try {
    return fill(response)
  } catch {
    // The headers of a redirect or of a fetched response are immutable. An upgrade cannot be copied.
    return response.status < 200 ? response : fill(new Response(response.body, response))
  }
}

/** A request, and what its host gave with it. */
export interface Exchange {
  request: Request
  host?: unknown
  worker?: WorkerContext
}

/** Sees a request that has passed to its end. Gives the response to send. */
export function follow(
  { request, host, worker }: Exchange,
  response: Response,
  pass: Pick<Pass, 'isPreflight' | 'done'>,
): Response {
  if (pass.isPreflight) return emptied(response)
  const { done } = pass
  if (!done) return response
  const node = nodePair(host)
  if (node.message && node.response) watchResponse(node.message, node.response, done)
  else if (node.message && isUpgrade(node.message)) watchHandshake(node.message.socket, done)
  else return watchWebResponse(request, response, (status) => done(status, worker))
  return response
}

/**
 * Waits for the handler of a request that has passed, and reports how it ended. It takes no callback, since
 * webpack's minifier inlines one here under the wrong names.
 */
export async function respond(exchange: Exchange, pass: Pass, answer: Promise<Response>): Promise<Response> {
  let response: Response
  try {
    response = await answer
  } catch (error) {
    pass.done?.(statusOf(error), exchange.worker)
    throw error
  }
  if (response) return withHeaders(follow(exchange, response, pass), pass.headers)
  // Bun's handlers return nothing after a WebSocket upgrade.
  pass.done?.(UPGRADED, exchange.worker)
  return response
}

/** Frameworks throw redirects and HTTP errors that carry their status. */
function statusOf(error: unknown): number {
  const status = (error as { status?: unknown } | null | undefined)?.status
  return typeof status === 'number' && status >= 300 && status < 600 ? status : 500
}
