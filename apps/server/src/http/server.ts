import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { codeOf, EXIT, Failure, messageOf } from '../failure.ts'
import type { Logger } from '../logger.ts'
import { logRequest, requestIdOf } from './request-log.ts'

export interface HttpServer {
  port: number
  /** Until this is called, requests wait. */
  serve(listener: RequestListener): void
  /** Stops listening and waits for the requests under way. False if some had to be cut off. */
  drain(timeoutMs: number): Promise<boolean>
}

export interface HttpOptions {
  host: string
  port: number
  logger: Logger
  /** Told of every answer outside the hot path, and of every failure on it. */
  onAnswer?(response: ServerResponse, seconds: number | undefined): void
}

/** Longer than the 60 s of common load balancers, so that it is they who close an idle connection. */
const KEEP_ALIVE_MS = 75_000
const HOT_PATH = /^\/api\/v1\/(validate$|sdk\/changes$|forward-auth(\?|$))/

export async function listen({ host, port, logger, onAnswer }: HttpOptions): Promise<HttpServer> {
  const waiting: Parameters<RequestListener>[] = []
  let answer: RequestListener = (...exchange) => waiting.push(exchange)
  let draining = false
  const eventStreams = new Set<ServerResponse>()

  function reportFailure(this: ServerResponse): void {
    // Forward auth gives its verdict as the status, so there a refusal is no failure.
    if (this.statusCode < (this.req.url?.startsWith('/api/v1/forward-auth') ? 500 : 400)) return
    logRequest(logger, this, { requestId: requestIdOf(this.req) })
    onAnswer?.(this, undefined)
  }

  function follow(response: ServerResponse): void {
    const started = performance.now()
    const requestId = requestIdOf(response.req)
    response.setHeader('x-request-id', requestId)
    const { method, headers } = response.req
    if (method === 'GET' && headers.accept?.startsWith('text/event-stream')) eventStreams.add(response)
    response.on('close', () => {
      const elapsed = performance.now() - started
      logRequest(logger, response, { requestId, durationMs: Math.round(elapsed * 10) / 10 })
      onAnswer?.(response, eventStreams.delete(response) ? undefined : elapsed / 1000)
    })
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (draining) response.setHeader('connection', 'close')
    // Checks have the usage log, and apps ask for changes all day. A success costs no id or log line here.
    if (HOT_PATH.test(request.url ?? '')) response.on('finish', reportFailure)
    else follow(response)
    answer(request, response)
  })

  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening')
  } catch (error) {
    throw explainListenError(error, host, port)
  }

  return {
    port: (server.address() as AddressInfo).port,
    serve(listener) {
      answer = listener
      for (const exchange of waiting.splice(0)) listener(...exchange)
    },
    async drain(timeoutMs) {
      draining = true
      let complete = true
      const closed = new Promise((resolve) => server.close(resolve))
      // A stream never ends by itself, and a finished request leaves its connection open.
      const sweep = setInterval(() => {
        for (const stream of eventStreams) stream.destroy()
        server.closeIdleConnections()
      }, 50)
      const deadline = setTimeout(() => {
        complete = false
        server.closeAllConnections()
      }, timeoutMs)
      await closed
      clearInterval(sweep)
      clearTimeout(deadline)
      return complete
    },
  }
}

function explainListenError(error: unknown, host: string, port: number): Failure {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new Failure(
        `Port ${port} on ${host} is taken. Stop what is using it, or set PORT to another.`,
        EXIT.busy,
      )
    case 'EACCES':
      return new Failure(`This user may not listen on port ${port}. Set PORT to 1024 or higher.`, EXIT.usage)
    default:
      return new Failure(
        `Cannot listen on ${host} (${messageOf(error)}). Set HOST to an address of this machine, or 0.0.0.0.`,
        EXIT.usage,
      )
  }
}
