export interface FieldIssue {
  /** Dotted, such as `keys.0.expiresAt`. */
  field: string
  message: string
}

export interface Failure {
  message: string
  issues: FieldIssue[]
  /** The platform's code, such as `CODE_REQUIRED`. */
  code?: string
  /** The HTTP status, when the platform answered. */
  status?: number
  /** The platform or its database is away, so asking again may work. */
  isOutage?: boolean
}

/** Thrown by a form's own checks, to be shown at the field as the platform's are. */
export class FieldError extends Error {
  readonly field: string

  constructor(field: string, message: string) {
    super(message)
    this.field = field
  }
}

const UNREACHABLE = 'The platform did not answer. It may be restarting, or your connection may be down.'

export function toFailure(error: unknown): Failure {
  if (error instanceof FieldError)
    return { message: error.message, issues: [{ field: error.field, message: error.message }] }
  if (!(error instanceof Error)) return { message: String(error), issues: [] }
  if (error.name !== 'TRPCClientError') return { message: error.message, issues: [] }
  const { data } = error as { data?: { code?: string; httpStatus?: number; issues?: FieldIssue[] } }
  if (!data) return { message: UNREACHABLE, issues: [], isOutage: true }
  return {
    message: error.message,
    issues: data.issues ?? [],
    code: data.code,
    status: data.httpStatus,
    isOutage: data.httpStatus === 503,
  }
}

/** For a form whose fields are not named as in the operation's input. */
export function renameFields(error: unknown, rename: (field: string) => string): unknown {
  for (const issue of toFailure(error).issues) issue.field = rename(issue.field)
  return error
}
