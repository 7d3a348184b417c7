import type { IncomingMessage, ServerResponse } from 'node:http'

/** What hosts pass to a fetch handler beside the request. */
interface Host {
  /** @hono/node-server */
  incoming?: IncomingMessage
  outgoing?: ServerResponse
  /** Yoga on Node */
  req?: IncomingMessage
  res?: ServerResponse
  /** Deno */
  remoteAddr?: { hostname?: string }
  /** Bun */
  requestIP?(request: Request): { address: string } | null
}

export function hostPeer(given: unknown, request: Request): string | undefined {
  const host = given as Host | null | undefined
  if (typeof host?.requestIP === 'function') return host.requestIP(request)?.address
  return (host?.incoming ?? host?.req)?.socket?.remoteAddress ?? host?.remoteAddr?.hostname
}

/** Node's own request and response, where the host runs on Node and shows them. An upgrade has no response. */
export function nodePair(given: unknown): { message?: IncomingMessage; response?: ServerResponse } {
  const host = given as Host | null | undefined
  const response = host?.outgoing ?? host?.res
  return {
    message: host?.incoming ?? host?.req,
    response: typeof response?.on === 'function' ? response : undefined,
  }
}
