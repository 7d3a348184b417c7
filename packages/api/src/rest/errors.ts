import { type ErrorCode, type FieldIssue, PlatformError } from '@apikee/core'
import type { ErrorBody } from '@apikee/protocol/messages'

export const HTTP_STATUS: Record<ErrorCode, number> = {
  INVALID_INPUT: 400,
  INVALID_ENVELOPE: 400,
  STALE_ENVELOPE: 401,
  REPLAYED_ENVELOPE: 409,
  UNAUTHENTICATED: 401,
  CODE_REQUIRED: 401,
  FORBIDDEN: 403,
  SECOND_FACTOR_REQUIRED: 403,
  RECENT_SIGN_IN_REQUIRED: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  CONFLICT: 409,
  TOO_LARGE: 413,
  THROTTLED: 429,
  UNAVAILABLE: 503,
  MISCONFIGURED: 500,
  INTERNAL: 500,
}

export interface RestError extends ErrorBody {
  issues?: FieldIssue[]
  retryAfter?: number
}

export function errorBody({ code, message, issues, retryAfter }: PlatformError): RestError {
  return { code, status: HTTP_STATUS[code], error: message, issues, retryAfter }
}

/** The same error about the fields as the sender spelled them, such as `client_uuid` for `clientId`. */
export function renameFields(error: PlatformError, rename: (field: string) => string): PlatformError {
  if (!error.issues) return error
  let { message } = error
  const issues = error.issues.map((issue) => {
    const field = rename(issue.field)
    message = message.replace(`${issue.field}: `, () => `${field}: `)
    return { ...issue, field }
  })
  return new PlatformError(error.code, message, { issues })
}
