import type { OnReadOpts, Socket } from 'node:net'
import { AnswerReader } from './answer-reader.ts'
import { type Answer, HEADERS, pathPrefixOf, type Transport, timeoutError } from './transport.ts'

export type Dial = (onread: OnReadOpts) => Socket

const READ_BYTES = 64 * 1024

/**
 * HTTP/1.1 for the one kind of request that the SDK makes. Node's client costs a guarded app a tenth of its
 * throughput, and undici would bring WebAssembly, which some hosts cannot run.
 */
export function socketTransport(base: URL, dial: Dial): Transport {
  const prefix = pathPrefixOf(base)
  const headers = Object.entries({ host: base.host, ...HEADERS })
    .map((field) => field.join(': '))
    .join('\r\n')
  const idle: Connection[] = []

  function take(): Connection {
    for (let next = idle.pop(); next; next = idle.pop()) {
      if (performance.now() < next.usableUntil) return next
      next.close()
    }
    return new Connection(dial, idle)
  }

  return {
    post: (path, body, timeoutMs) =>
      take().call(
        `POST ${prefix}${path} HTTP/1.1\r\n${headers}\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
        timeoutMs,
      ),
    release() {
      for (const connection of idle.splice(0)) connection.close()
    },
  }
}

interface Call {
  reader: AnswerReader
  /** It also keeps the process alive, which a socket that has been idle does not. */
  timer: NodeJS.Timeout
  resolve(answer: Answer): void
  reject(error: unknown): void
}

/** Makes one call at a time, and waits in `idle` between them. */
class Connection {
  usableUntil = 0
  readonly #socket: Socket
  readonly #idle: Connection[]
  #call: Call | undefined

  constructor(dial: Dial, idle: Connection[]) {
    const buffer = Buffer.allocUnsafe(READ_BYTES)
    this.#idle = idle
    this.#socket = dial({
      buffer,
      callback: (length) => {
        this.#read(buffer.toString('latin1', 0, length))
        return true
      },
    })
      .setNoDelay(true)
      .setKeepAlive(true, 1000)
      .on('error', (error) => this.close(error))
      .on('end', () => this.#ended())
      .on('close', () => this.close())
  }

  call(request: string, timeoutMs: number): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.close(timeoutError(timeoutMs)), timeoutMs)
      this.#call = { reader: new AnswerReader(), timer, resolve, reject }
      this.#socket.write(request, 'latin1')
    })
  }

  /** Fails the call under way, if there is one. */
  close(error?: unknown): void {
    const place = this.#idle.indexOf(this)
    if (place >= 0) this.#idle.splice(place, 1)
    this.#socket.destroy()
    this.#endCall()?.reject(error ?? Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' }))
  }

  #read(text: string): void {
    try {
      const reader = this.#call?.reader
      // Some proxies send a 408 before they close an idle connection.
      if (!reader) throw new Error('an answer came unasked')
      const answer = reader.read(text)
      if (answer) this.#answered(answer, reader.keepAliveMs)
    } catch (error) {
      this.close(error)
    }
  }

  #answered(answer: Answer, keepAliveMs: number): void {
    this.#endCall()?.resolve(answer)
    // Not before now: when a host's first address fails, Node starts over with a new handle.
    this.#socket.unref()
    this.usableUntil = performance.now() + keepAliveMs
    // An early answer, such as a 413, may leave part of the request unsent.
    if (keepAliveMs > 0 && this.#socket.writableLength === 0) this.#idle.push(this)
    else this.close()
  }

  #ended(): void {
    const answer = this.#call?.reader.end()
    if (answer) this.#endCall()?.resolve(answer)
    this.close()
  }

  #endCall(): Call | undefined {
    const call = this.#call
    this.#call = undefined
    clearTimeout(call?.timer)
    return call
  }
}
