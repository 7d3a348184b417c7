import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { isPublicAddress } from './public-address.ts'
import type { Resolve } from './resolve.ts'
import { isPrivateByName, PRIVATE_TARGET } from './target.ts'

const MAX_RESPONSE_BYTES = 1024

const PROBLEMS: Record<string, string> = {
  PRIVATE_TARGET: `The URL ${PRIVATE_TARGET}`,
  ENOTFOUND: 'The host name could not be resolved.',
  ECONNREFUSED: 'The connection was refused.',
  ECONNRESET: 'The connection was closed without an answer.',
  ABORT_ERR: 'The receiver did not answer in time.',
}

export interface Network {
  resolve: Resolve
  allowPrivate: boolean
  /** For the whole call, from the look-up to the last byte. */
  timeoutMs: number
}

export interface Message {
  headers: Record<string, string>
  body: string
}

export type Answer = { status: number; body: string; retryAfter: string | undefined } | { problem: string }

/**
 * Calls to one receiver. It has agents of its own, so no proxy variable applies and no socket is shared,
 * and `node:http` follows no redirect.
 */
export class Connection {
  readonly #network: Network
  readonly #plain: http.Agent
  readonly #secure: https.Agent

  constructor(network: Network) {
    const options = { keepAlive: true, autoSelectFamily: true, lookup: guardedLookup(network) }
    this.#network = network
    this.#plain = new http.Agent(options)
    this.#secure = new https.Agent(options)
  }

  /** Never rejects. */
  post(url: URL, { headers, body }: Message, stopping?: AbortSignal): Promise<Answer> {
    const { allowPrivate, timeoutMs } = this.#network
    // Node dials an IP literal without a look-up.
    if (!allowPrivate && isPrivateByName(url)) return Promise.resolve(problemOf('PRIVATE_TARGET'))

    const [transport, agent] = url.protocol === 'https:' ? [https, this.#secure] : [http, this.#plain]
    return new Promise((settle) => {
      const request = transport.request(url, { method: 'POST', headers, agent })
      let answer: Promise<Answer> | undefined
      const end = (code: string | undefined) => settle(answer ?? problemOf(code))
      const abort = () => {
        end('ABORT_ERR')
        request.destroy()
      }
      const deadline = setTimeout(abort, timeoutMs)
      stopping?.addEventListener('abort', abort)
      request.on('response', (response) => {
        answer = readAnswer(response)
      })
      request.on('error', (error: NodeJS.ErrnoException) => end(error.code))
      request.on('close', () => {
        clearTimeout(deadline)
        stopping?.removeEventListener('abort', abort)
        end('ECONNRESET')
      })
      request.end(body)
    })
  }

  close(): void {
    this.#plain.destroy()
    this.#secure.destroy()
  }
}

/** The socket dials the very addresses that were judged, so a name cannot change its answer in between. */
function guardedLookup({ resolve, allowPrivate }: Network): LookupFunction {
  return (hostname, _options, callback) => {
    const fail = (code: string) => callback(Object.assign(new Error(code), { code }), [])
    resolve(hostname).then(
      (addresses) => {
        if (addresses.length === 0) return fail('ENOTFOUND')
        if (!allowPrivate && !addresses.every(isPublicAddress)) return fail('PRIVATE_TARGET')
        callback(
          null,
          addresses.map((address) => ({ address, family: isIP(address) })),
        )
      },
      () => fail('ENOTFOUND'),
    )
  }
}

async function readAnswer(response: IncomingMessage): Promise<Answer> {
  let body = Buffer.alloc(0)
  try {
    for await (const chunk of response) {
      body = Buffer.concat([body, chunk])
      if (body.length >= MAX_RESPONSE_BYTES) break
    }
  } catch {
    // The status decides, even when the body breaks off.
  }
  return {
    status: response.statusCode ?? 0,
    body: body.toString('utf8', 0, MAX_RESPONSE_BYTES),
    retryAfter: response.headers['retry-after'],
  }
}

/** Only the code is passed on: Node's messages name the addresses behind a host. */
function problemOf(code = 'UNKNOWN'): Answer {
  const kind = /CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code) ? 'TLS handshake' : 'call'
  return { problem: PROBLEMS[code] ?? `The ${kind} failed (${code}).` }
}
