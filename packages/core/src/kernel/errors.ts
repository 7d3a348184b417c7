export type ErrorCode =
  | 'INVALID_INPUT'
  | 'INVALID_ENVELOPE'
  | 'STALE_ENVELOPE'
  | 'REPLAYED_ENVELOPE'
  | 'UNAUTHENTICATED'
  | 'CODE_REQUIRED'
  | 'FORBIDDEN'
  | 'SECOND_FACTOR_REQUIRED'
  | 'RECENT_SIGN_IN_REQUIRED'
  | 'NOT_FOUND'
  | 'METHOD_NOT_ALLOWED'
  | 'CONFLICT'
  | 'TOO_LARGE'
  | 'THROTTLED'
  | 'UNAVAILABLE'
  | 'MISCONFIGURED'
  | 'INTERNAL'

export interface FieldIssue {
  /** Dotted, such as `keys.0.expiresAt`. */
  field: string
  message: string
}

/** The only error that leaves core. Its message is safe to show to the caller. */
export class PlatformError extends Error {
  override readonly name = 'PlatformError'
  readonly code: ErrorCode
  readonly issues: FieldIssue[] | undefined
  /** Seconds, with `THROTTLED`. */
  readonly retryAfter: number | undefined

  constructor(code: ErrorCode, message: string, more: { issues?: FieldIssue[]; retryAfter?: number } = {}) {
    super(message)
    this.code = code
    this.issues = more.issues
    this.retryAfter = more.retryAfter
  }
}

/** Also the answer for what belongs to another team, so that ids reveal nothing. */
export function notFound(what: string): PlatformError {
  return new PlatformError('NOT_FOUND', `No such ${what}.`)
}

export function invalidField(field: string, message: string): PlatformError {
  return new PlatformError('INVALID_INPUT', `${field}: ${message}`, { issues: [{ field, message }] })
}

export function unknownServerKey(): PlatformError {
  return new PlatformError('UNAUTHENTICATED', 'This server key is unknown or was revoked.')
}
