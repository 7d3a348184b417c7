import { isNode } from '../../runtime.ts'
import { fetchTransport } from './fetch.ts'
import { nodeHttpTransport } from './node-http.ts'
import { type Dial, socketTransport } from './socket.ts'
import { hostOf, type Transport } from './transport.ts'

/** From the source of `request` in `node:http` and `node:https`. Should that change, only speed is lost. */
const NODES_OWN_REQUEST = /new ClientRequest\(url, options, cb\)|ReflectConstruct\(ClientRequest, args\)/

/**
 * On Node, envelopes go straight to a socket. Tracing, mocking and proxy libraries work by replacing
 * `http.request`, so while it is replaced they go through it instead.
 */
export async function createTransport(baseUrl: string): Promise<Transport> {
  if (!isNode) return fetchTransport(baseUrl)
  const base = new URL(baseUrl)
  const secure = base.protocol === 'https:'
  const { default: http } = secure ? await import('node:https') : await import('node:http')
  const original = NODES_OWN_REQUEST.test(String(http.request)) ? http.request : undefined
  const direct = socketTransport(base, await dialler(base, secure))
  const observed = nodeHttpTransport(base, http)
  return {
    post: (path, body, timeoutMs) =>
      (http.request === original ? direct : observed).post(path, body, timeoutMs),
    release() {
      direct.release()
      observed.release()
    },
  }
}

async function dialler(base: URL, secure: boolean): Promise<Dial> {
  const net = await import('node:net')
  const host = hostOf(base)
  const port = Number(base.port || (secure ? 443 : 80))
  if (!secure) return (onread) => net.connect({ host, port, onread })
  const tls = await import('node:tls')
  const options = { host, port, servername: net.isIP(host) ? undefined : host }
  return (onread) => tls.connect({ ...options, ...{ onread } })
}
