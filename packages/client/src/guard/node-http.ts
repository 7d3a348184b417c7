import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import { withoutQuery } from '@apikee/protocol/text'
import { CALLER_GONE, type Decision, type GuardRequest, type Pass, type Stop } from './gate.ts'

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

export function reportOnClose(response: ServerResponse, { done }: Pass): void {
  if (!done) return
  if (response.destroyed) done(CALLER_GONE)
  else response.on('close', () => done(response.headersSent ? response.statusCode : CALLER_GONE))
}

export function sendRefusal(response: ServerResponse, stop: Stop): void {
  // A time-out middleware may have answered while the check was on its way.
  if (response.headersSent) return
  setHeaders(response, stop)
  response.statusCode = stop.refusal.status
  if (stop.body !== undefined) response.setHeader('content-type', 'application/json; charset=utf-8')
  response.end(JSON.stringify(stop.body))
}
