type WithSocket = { socket?: { remoteAddress?: string } }

/** What hosts pass to a fetch handler beside the request. */
interface Host {
  /** @hono/node-server */
  incoming?: WithSocket
  /** Yoga on Node */
  req?: WithSocket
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
