import { ENCRYPTED_HEADER } from '@apikee/protocol/envelope'

export const HEADERS = { 'content-type': 'application/json', [ENCRYPTED_HEADER]: '1' }
/** Under the idle timeouts of common proxies. A `Keep-Alive` header from the server shortens it. */
export const IDLE_MS = 30_000
/** A full batch of verdicts, each with the largest metadata, fits. */
export const MAX_ANSWER_BYTES = 96 * 1024 * 1024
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

/** Without the brackets of an IPv6 address. */
export function hostOf(base: URL): string {
  return base.hostname.replace(/^\[|\]$/g, '')
}

export function pathPrefixOf(base: URL): string {
  return base.pathname.replace(/\/$/, '')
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

export function timeoutError(timeoutMs: number): Error {
  return new Error(`no answer within ${timeoutMs} ms`)
}
