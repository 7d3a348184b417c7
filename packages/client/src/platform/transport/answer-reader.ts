import { type Answer, IDLE_MS, MAX_ANSWER_BYTES } from './transport.ts'

/** For the headers, and for a line around a chunk. */
const MAX_HEAD_BYTES = 64 * 1024
const STATUS_LINE = /^HTTP\/1\.([01]) ([1-5]\d\d)(?: |\r\n)/
const FRAMING = /\r\n(content-length|transfer-encoding|connection|keep-alive):([^\r]*)/g
const CHUNK_SIZE = /^([0-9a-f]{1,8})[ \t]*(?:;|$)/i

type Expecting = 'head' | 'body' | 'chunk size' | 'chunk' | 'chunk end' | 'trailer' | 'nothing'

/**
 * Reads one HTTP/1.1 response to a POST (RFC 9112, sections 6 and 7), as it arrives. It need only find the
 * body: what that says counts only if it decrypts.
 */
export class AnswerReader {
  /** How long the connection may be used again. */
  keepAliveMs = IDLE_MS
  #expecting: Expecting = 'head'
  #pending = ''
  #received = 0
  #status = 0
  #body = ''
  /** What is missing of the body or chunk. Infinite when only the end of the connection will tell. */
  #missing = 0

  /**
   * `text` has one character for each byte. Gives the answer once it is whole.
   * @throws Error when it is no HTTP, or too large.
   */
  read(text: string): Answer | undefined {
    this.#received += text.length
    if (this.#received > MAX_ANSWER_BYTES) throw new Error('the answer is too large')
    this.#pending += text
    while (this.#expecting !== 'nothing') if (!this.#advance()) return undefined
    if (this.#pending !== '') this.keepAliveMs = 0
    return { status: this.#status, text: this.#body }
  }

  /** The connection has ended. Gives the answer if that was to mark its end. */
  end(): Answer | undefined {
    return this.#missing === Number.POSITIVE_INFINITY ? { status: this.#status, text: this.#body } : undefined
  }

  /** False when it needs more text. */
  #advance(): boolean {
    const expecting = this.#expecting
    if (expecting === 'body' || expecting === 'chunk') {
      const piece = this.#pending.slice(0, this.#missing)
      this.#pending = this.#pending.slice(piece.length)
      this.#body += piece
      this.#missing -= piece.length
      if (this.#missing === 0) this.#expecting = expecting === 'body' ? 'nothing' : 'chunk end'
      return this.#missing === 0
    }

    // A service that speaks something else is found out at once, not after the timeout.
    if (expecting === 'head' && !'HTTP/1.'.startsWith(this.#pending.slice(0, 7))) throw malformed()
    const text = this.#takeUntil(expecting === 'head' ? '\r\n\r\n' : '\r\n')
    if (text === undefined) return false
    if (expecting === 'head') this.#readHead(`${text}\r\n`)
    else if (expecting === 'chunk size') this.#readChunkSize(text)
    else if (text === '') this.#expecting = expecting === 'trailer' ? 'nothing' : 'chunk size'
    else if (expecting === 'chunk end') throw malformed()
    return true
  }

  #takeUntil(mark: string): string | undefined {
    const at = this.#pending.indexOf(mark)
    if ((at < 0 ? this.#pending.length : at) > MAX_HEAD_BYTES) throw malformed()
    if (at < 0) return undefined
    const text = this.#pending.slice(0, at)
    this.#pending = this.#pending.slice(at + mark.length)
    return text
  }

  #readHead(head: string): void {
    const [, minorVersion, status] = STATUS_LINE.exec(head) ?? []
    if (status === undefined) throw malformed()
    this.#status = Number(status)
    if (this.#status < 200) return

    const fields: Partial<Record<string, string>> = {}
    for (const [, name = '', value = ''] of head.toLowerCase().matchAll(FRAMING)) {
      fields[name] = name in fields ? `${fields[name]},${value}` : value.trim()
    }
    const { 'content-length': length, 'transfer-encoding': coding, connection, 'keep-alive': hint } = fields
    const seconds = hint && /timeout=(\d+)/.exec(hint)?.[1]
    // A second early, so that no request meets the server closing the connection.
    if (seconds) this.keepAliveMs = Math.min(IDLE_MS, Number(seconds) * 1000 - 1000)
    if (minorVersion === '0' || connection?.includes('close')) this.keepAliveMs = 0

    if (this.#status === 204 || this.#status === 304) this.#expecting = 'nothing'
    else if (coding === 'chunked' && length === undefined) this.#expecting = 'chunk size'
    else if (coding !== undefined || (length !== undefined && !/^\d{1,15}$/.test(length))) throw malformed()
    else {
      this.#expecting = 'body'
      this.#missing = Number(length ?? Number.POSITIVE_INFINITY)
    }
  }

  #readChunkSize(line: string): void {
    const size = CHUNK_SIZE.exec(line)?.[1]
    if (size === undefined) throw malformed()
    this.#missing = Number.parseInt(size, 16)
    this.#expecting = this.#missing === 0 ? 'trailer' : 'chunk'
  }
}

function malformed(): Error {
  return new Error('the answer is not valid HTTP/1.1')
}
