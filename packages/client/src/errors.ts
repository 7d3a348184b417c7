import type { RefusalCode } from './verdict.ts'

export type ErrorCode =
  | RefusalCode
  /** The options or the environment variables are wrong. */
  | 'CONFIG'
  | 'INVALID_ARGUMENT'
  | 'INVALID_DURATION'
  | 'KEY_TOO_LONG'
  /** Requests admitted during an outage will never reach the usage log. */
  | 'USAGE_DROPPED'
  /** A request's real cost was not taken, so its estimate stands. */
  | 'NOT_SETTLED'
  /** The environment refuses more keys and clients than an app keeps for an outage. */
  | 'DENY_LIST_PARTIAL'
  /** `leases` is on, but every request takes the round trip. */
  | 'LEASES_UNAVAILABLE'
  /** Something in `stateDir` cannot be read or written. */
  | 'STATE_FAILED'

/** Every error of the SDK. Its message never holds a key or a secret. */
export class ApikeeError extends Error {
  override readonly name = 'ApikeeError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}
