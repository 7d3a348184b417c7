import type { Agent, AgentOptions, request } from 'node:http'
import { lastingLookup } from './lookup.ts'
import { HEADERS, startDeadline, type Transport } from './transport.ts'

/** Under the idle timeouts of common proxies. A `Keep-Alive` header from the server shortens it. */
const IDLE_MS = 30_000
/** A full batch of verdicts, each with the largest metadata, fits. */
const MAX_ANSWER_BYTES = 96 * 1024 * 1024

export interface HttpModule {
  request: typeof request
  Agent: typeof Agent
  globalAgent: Agent
}

export function nodeHttpTransport(base: URL, http: HttpModule): Transport {
  // With NODE_USE_ENV_PROXY, Node tells only its global agent of the proxy.
  const { proxyEnv } = Object(Object(http.globalAgent).options)
  const lookup = lastingLookup((...question) => process.getBuiltinModule('node:dns').lookup(...question))
  // An agent of our own, so that checks never queue behind the app's calls. It unrefs its idle sockets.
  const agent = new http.Agent({ keepAlive: true, timeout: IDLE_MS, lookup, proxyEnv } as AgentOptions)
  const hostname = base.hostname.replace(/^\[|\]$/g, '')
  const prefix = base.pathname.replace(/\/$/, '')
  const { port } = base
  return {
    post: (path, body, timeoutMs) =>
      new Promise((resolve, reject) => {
        const headers = { ...HEADERS, 'content-length': body.length }
        const call = http.request({ method: 'POST', hostname, port, path: prefix + path, headers, agent })
        const fail = (error: Error): void => {
          cancel()
          reject(error)
          call.destroy()
        }
        const cancel = startDeadline(timeoutMs, fail)
        call.on('error', fail).on('response', (response) => {
          let text = ''
          response.on('error', fail)
          response.on('data', (chunk: Buffer) => {
            text += chunk.toString('latin1')
            if (text.length > MAX_ANSWER_BYTES) fail(new Error('the answer is too large'))
          })
          response.on('end', () => {
            cancel()
            resolve({ status: response.statusCode ?? 0, text, date: response.headers.date })
          })
        })
        call.end(body, 'latin1')
      }),
    release() {
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy()
    },
  }
}
