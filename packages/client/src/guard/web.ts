import type { Decision, GuardRequest, HeaderList, Pass, Stop, WorkerContext } from './gate.ts'

type Routing<Native> = Pick<GuardRequest<Native>, 'path' | 'route' | 'peer' | 'gates'> & { holder?: object }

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

/** Answers a refusal, or runs the handler and reports how it ended. */
export async function respond(
  decision: Decision,
  host: WorkerContext,
  handle: (pass: Pass) => Response | Promise<Response>,
): Promise<Response> {
  if (!decision.pass) return refusalResponse(decision)
  let response: Response
  try {
    response = await handle(decision)
  } catch (error) {
    decision.done?.(statusOf(error), host)
    throw error
  }
  // Bun's handlers return nothing after a WebSocket upgrade.
  decision.done?.(response?.status ?? 101, host)
  return response && withHeaders(response, decision.headers)
}

/** Frameworks throw redirects and HTTP errors that carry their status. */
function statusOf(error: unknown): number {
  const status = (error as { status?: unknown } | null | undefined)?.status
  return typeof status === 'number' && status >= 300 && status < 600 ? status : 500
}
