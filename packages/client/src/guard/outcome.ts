import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'

/** When a request has ended, and with which status, for the usage log. */
type Report = (status: number) => void

/** nginx's status for a caller that hung up before the end of the answer. */
export const CALLER_GONE = 499
export const UPGRADED = 101

/** Hanging up is how an `EventSource` ends. */
function statusOnLeaving(accept: string | null | undefined, status: number): number {
  return accept?.includes('text/event-stream') ? status : CALLER_GONE
}

/** Node sets this on a request whose socket it has handed to the `upgrade` or `connect` listeners. */
export function isUpgrade(message: object): boolean {
  return (message as { upgrade?: unknown }).upgrade === true
}

/** Whether the caller closed the connection, and not the server. HTTP/2 shares one, so there it is not known. */
function hasLeft({ socket, httpVersionMajor }: IncomingMessage): boolean {
  const code = (socket?.errored as NodeJS.ErrnoException | null)?.code
  return (
    httpVersionMajor !== 1 || socket?.readableEnded !== false || code === 'ECONNRESET' || code === 'EPIPE'
  )
}

export function watchResponse(message: IncomingMessage, response: ServerResponse, report: Report): void {
  function onClose(): void {
    // A caller that was told the length may leave with the last byte, before the handler has called `end`.
    const isCut =
      !response.writableEnded && (response.chunkedEncoding ?? !response.hasHeader('content-length'))
    if (!response.headersSent) report(CALLER_GONE)
    else if (!isCut) report(response.statusCode)
    else report(hasLeft(message) ? statusOnLeaving(message.headers.accept, response.statusCode) : 500)
  }
  if (isUpgrade(message)) watchHandshake(message.socket, report)
  else if (response.destroyed) report(CALLER_GONE)
  else response.on('close', onClose)
}

const handshakes = new WeakMap<Duplex, Report[]>()

/** WebSocket libraries write their answer to the socket themselves, so its status is read there. */
export function watchHandshake(socket: Duplex, report: Report): void {
  const waiting = handshakes.get(socket)
  if (socket.destroyed) report(CALLER_GONE)
  else if (waiting) waiting.push(report)
  else awaitHandshake(socket, [report])
}

function awaitHandshake(socket: Duplex, reports: Report[]): void {
  handshakes.set(socket, reports)
  const own = { write: socket.write, end: socket.end }
  function settle(status: number): void {
    Object.assign(socket, own)
    for (const each of reports.splice(0)) each(status)
  }
  const watched =
    (method: keyof typeof own) =>
    (...args: unknown[]) => {
      settle(Number(/^HTTP\/1\.\d (\d{3})/.exec(String(args[0]))?.[1] ?? CALLER_GONE))
      return Reflect.apply(own[method], socket, args)
    }
  socket.write = watched('write')
  socket.end = watched('end')
  socket.once('close', () => settle(CALLER_GONE))
}

/** For hosts that show no more than the `Response`. Gives the one to send, which follows a stream to its end. */
export function watchWebResponse(request: Request, response: Response, report: Report): Response {
  const { status } = response
  if (request.signal?.aborted) {
    report(CALLER_GONE)
    return response
  }
  if (request.method === 'HEAD' || !isStreamed(response)) {
    // Bun upgrades on the side, and the handler gives an empty response.
    report(status === 200 && request.headers.has('sec-websocket-key') && !response.body ? UPGRADED : status)
    return response
  }

  const reader = (response.body as ReadableStream).getReader()
  let isOver = false
  function end(final: number): void {
    if (!isOver) report(final)
    isOver = true
  }
  const source: UnderlyingDefaultSource = {
    async pull(controller) {
      const { done, value } = await reader.read().catch((error) => {
        end(500)
        throw error
      })
      if (isOver) return
      if (!done) return controller.enqueue(value)
      end(status)
      controller.close()
    },
    cancel(reason) {
      end(statusOnLeaving(request.headers.get('accept'), status))
      return reader.cancel(reason)
    },
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
}

/** A body that is whole already is left alone, since a copy would lose its length. */
function isStreamed(response: Response): boolean {
  const { headers } = response
  const type = headers.get('content-type') ?? ''
  if (headers.has('transfer-encoding') || /event-stream|ndjson/.test(type))
    return response.body?.locked === false
  if (headers.has('content-length') || /\/json\b/.test(type) || response.body?.locked !== false) return false
  try {
    // The Fetch standard makes a byte stream of every other kind of body, and only those have this reader.
    response.body.getReader({ mode: 'byob' }).releaseLock()
    return false
  } catch {
    return true
  }
}
