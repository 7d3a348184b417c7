import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import { withoutQuery } from '@apikee/protocol/text'
import type { Decision, GuardRequest, Pass, Stop } from './gate.ts'
import { watchResponse } from './outcome.ts'
import { emptyOnWrite } from './preflight.ts'

/** The part of a request that every framework on `node:http` reads alike. */
export abstract class NodeRequest<Native> implements GuardRequest<Native> {
  readonly method: string
  readonly path: string
  readonly native: Native
  readonly holder: IncomingMessage

  constructor(native: Native, message: IncomingMessage, path: string) {
    this.method = message.method ?? 'GET'
    this.path = path
    this.native = native
    this.holder = message
  }

  header(name: string): string | undefined {
    return headerValue(this.holder.headers, name)
  }

  url(): string {
    return this.holder.url ?? ''
  }

  peer(): string | undefined {
    return this.holder.socket?.remoteAddress
  }

  abstract route(): string | undefined
}

export function headerValue(headers: IncomingHttpHeaders, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? value.join(', ') : value
}

export function pathOf(url = ''): string {
  return withoutQuery(url)
}

export function setHeaders(response: ServerResponse, { headers }: Decision): void {
  if (response.headersSent) return
  for (const header of headers) response.setHeader(header[0], header[1])
}

/** Sees a request that has passed to its end. */
export function follow(message: IncomingMessage, response: ServerResponse, pass: Pass): void {
  if (pass.isPreflight) emptyOnWrite(response)
  else if (pass.done) watchResponse(message, response, pass.done)
}

export function sendRefusal(response: ServerResponse, stop: Stop): void {
  // A time-out middleware may have answered while the check was on its way.
  if (response.headersSent) return
  setHeaders(response, stop)
  response.statusCode = stop.refusal.status
  if (stop.body !== undefined) response.setHeader('content-type', 'application/json; charset=utf-8')
  response.end(JSON.stringify(stop.body))
}
