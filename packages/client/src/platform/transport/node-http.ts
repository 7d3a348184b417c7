import type { Agent, request } from 'node:http'
import {
  HEADERS,
  hostOf,
  IDLE_MS,
  MAX_ANSWER_BYTES,
  pathPrefixOf,
  type Transport,
  timeoutError,
} from './transport.ts'

export interface HttpModule {
  request: typeof request
  Agent: typeof Agent
}

export function nodeHttpTransport(base: URL, http: HttpModule): Transport {
  // The agent unrefs its idle sockets, so they keep no process alive.
  const agent = new http.Agent({ keepAlive: true, timeout: IDLE_MS })
  const hostname = hostOf(base)
  const prefix = pathPrefixOf(base)
  const { port } = base
  return {
    post: (path, body, timeoutMs) =>
      new Promise((resolve, reject) => {
        const headers = { ...HEADERS, 'content-length': body.length }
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
