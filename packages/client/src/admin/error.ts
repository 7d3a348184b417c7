import type { ErrorData } from '@apikee/api/signatures'

export type AdminErrorCode = ErrorData['code']

/** The platform refused a call. `UNAVAILABLE` also stands for a platform that gave no answer. */
export class AdminError extends Error {
  override readonly name = 'AdminError'
  readonly code: AdminErrorCode
  readonly status: number
  /** With `INVALID_INPUT`: each wrong field, such as `keys.0.expiresAt`. */
  readonly issues: ErrorData['issues']
  /** With `THROTTLED`: the seconds to wait. */
  readonly retryAfter: number | undefined

  constructor(message: string, data: ErrorData, options?: { cause?: unknown }) {
    super(message, options)
    this.code = data.code
    this.status = data.httpStatus
    this.issues = data.issues
    this.retryAfter = data.retryAfter
  }
}
