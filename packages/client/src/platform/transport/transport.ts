import { clearInterval, setInterval } from 'node:timers'
import { ENCRYPTED_HEADER } from '@apikee/protocol/envelope'

export const HEADERS = {
  'content-type': 'application/json',
  'user-agent': 'apikee-client',
  [ENCRYPTED_HEADER]: '1',
}
const RESET_CODES = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'])
const DEADLINE_STEPS = 12

export interface Answer {
  status: number
  text: string
  /** The `Date` header. */
  date: string | undefined
}

/** Follows no redirect: an envelope goes to the configured URL or nowhere. */
export interface Transport {
  /** `body` is ASCII. */
  post(path: string, body: string, timeoutMs: number): Promise<Answer>
  /** Closes the idle connections. */
  release(): void
}

/** The system's code for a network failure, such as `ECONNREFUSED`. */
export function codeOf(error: unknown): string | undefined {
  const { code, cause, errors } = Object(error)
  // Of a host's several addresses, one that this machine cannot use at all says the least.
  const tried = Array.isArray(errors) && errors.map(codeOf).find((each) => each !== 'EADDRNOTAVAIL')
  if (tried) return tried
  return typeof code === 'string' ? code : cause && codeOf(cause)
}

/** The peer closed the connection, as one does that has been idle for too long. */
export function isReset(error: unknown): boolean {
  return RESET_CODES.has(codeOf(error) ?? '')
}

/**
 * Counts only the time in which the process runs. The wait is taken in steps, and however long the process
 * stands still, that is one step, after which it reads what has arrived. Gives the function that cancels it.
 */
export function startDeadline(timeoutMs: number, onEnd: (error: Error) => void): () => void {
  let steps = DEADLINE_STEPS
  const timer = setInterval(() => {
    if (--steps === 0) onEnd(new Error(`no answer within ${timeoutMs} ms`))
  }, timeoutMs / DEADLINE_STEPS)
  return () => clearInterval(timer)
}
