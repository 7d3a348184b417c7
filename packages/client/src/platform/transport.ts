import type { Agent, request } from 'node:http'
import { ENCRYPTED_HEADER } from '@apikee/protocol/envelope'
import { isNode } from '../runtime.ts'

/** Under the idle timeouts of common proxies. A `Keep-Alive` header from the server shortens it. */
const IDLE_MS = 30_000
/** A full batch of verdicts, each with the largest metadata, fits. */
const MAX_ANSWER_BYTES = 96 * 1024 * 1024
const RESET_CODES = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'])

export interface Answer {
  status: number
  text: string
}

/** Follows no redirect: an envelope goes to the configured URL or nowhere. */
export interface Transport {
  /** `body` is ASCII. */
  post(path: string, body: string, timeoutMs: number): Promise<Answer>
  /** Closes the idle connections. */
  release(): void
}

export async function createTransport(baseUrl: string): Promise<Transport> {
  if (!isNode) return fetchTransport(baseUrl)
  const http = baseUrl.startsWith('https:') ? await import('node:https') : await import('node:http')
  // The agent unrefs its idle sockets, so they keep no process alive.
  return nodeTransport(new URL(baseUrl), http.default, new http.Agent({ keepAlive: true, timeout: IDLE_MS }))
}

/** The system's code for a network failure, such as `ECONNREFUSED`. */
export function codeOf(error: unknown): string | undefined {
  const { code, cause } = Object(error)
  return typeof code === 'string' ? code : cause && codeOf(cause)
}

/** The peer closed the connection, as one does that has been idle for too long. */
export function isReset(error: unknown): boolean {
  return RESET_CODES.has(codeOf(error) ?? '')
}

/** A call costs a fraction of what `fetch` costs on Node. */
function nodeTransport(base: URL, http: { request: typeof request }, agent: Agent): Transport {
  const hostname = base.hostname.replace(/^\[|\]$/g, '')
  const prefix = base.pathname.replace(/\/$/, '')
  const { port } = base
  return {
    post: (path, body, timeoutMs) =>
      new Promise((resolve, reject) => {
        const headers = {
          'content-type': 'application/json',
          'content-length': body.length,
          [ENCRYPTED_HEADER]: '1',
        }
        const call = http.request({ method: 'POST', hostname, port, path: prefix + path, headers, agent })
        const fail = (error: Error): void => {
          clearTimeout(timer)
          reject(error)
          call.destroy()
        }
        const timer = setTimeout(() => fail(timeoutError(timeoutMs)), timeoutMs)
        call.on('error', fail).on('response', (response) => {
          let text = ''
          response.on('error', fail)
          response.on('data', (chunk: Buffer) => {
            text += chunk.toString('latin1')
            if (text.length > MAX_ANSWER_BYTES) fail(new Error('the answer is too large'))
          })
          response.on('end', () => {
            clearTimeout(timer)
            resolve({ status: response.statusCode ?? 0, text })
          })
        })
        call.end(body, 'latin1')
      }),
    release() {
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy()
    },
  }
}

export function fetchTransport(baseUrl: string): Transport {
  return {
    async post(path, body, timeoutMs) {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(timeoutError(timeoutMs)), timeoutMs)
      try {
        const response = await fetch(baseUrl + path, {
          method: 'POST',
          headers: { 'content-type': 'application/json', [ENCRYPTED_HEADER]: '1' },
          body,
          redirect: 'manual',
          signal: controller.signal,
        })
        return { status: response.status, text: await response.text() }
      } finally {
        clearTimeout(timer)
      }
    },
    release() {},
  }
}

function timeoutError(timeoutMs: number): Error {
  return new Error(`no answer within ${timeoutMs} ms`)
}
