import { type ErrorCode, type Logger, PlatformError, redactText, toPlatformError } from '@apikee/core'
import { GraphQLError } from 'graphql'
import { HTTP_STATUS } from '../rest/errors.ts'
import type { Builder } from './builder.ts'
import { withAdvice } from './undeclared.ts'

const MEANING: Record<ErrorCode, string> = {
  INVALID_INPUT: 'The query or a value is wrong. `extensions.issues` names the fields.',
  INVALID_ENVELOPE: 'Only in REST: the envelope does not decrypt.',
  STALE_ENVELOPE: "Only in REST: the envelope's time is too far off.",
  REPLAYED_ENVELOPE: 'Only in REST: the envelope was already received.',
  UNAUTHENTICATED: 'The server key or session is missing, unknown or ended.',
  CODE_REQUIRED: 'The account has a second factor. Send the call again with `code`.',
  FORBIDDEN: 'The caller lacks the permission.',
  SECOND_FACTOR_REQUIRED: 'The team requires a second factor, and the user has none.',
  RECENT_SIGN_IN_REQUIRED: 'An account without a password must have signed in within 10 minutes for this.',
  NOT_FOUND: 'It does not exist, or belongs to another team.',
  METHOD_NOT_ALLOWED: 'A mutation needs POST.',
  CONFLICT: 'The change clashes with what exists.',
  TOO_LARGE: 'The request is over a limit on size, depth or cost.',
  THROTTLED: 'Too many attempts. `extensions.retryAfter` gives the seconds to wait.',
  UNAVAILABLE: 'The database is down or the node is overloaded. Try again.',
  MISCONFIGURED: "The platform's settings need its operator.",
  INTERNAL: 'A fault of the platform. Its log has the details.',
}

export function addErrorCodes(builder: Builder): void {
  builder.enumType('ErrorCode', {
    description: 'The `extensions.code` of every error.',
    values: Object.fromEntries(Object.entries(MEANING).map(([code, description]) => [code, { description }])),
  })
}

/** Gives every error one of our codes, whether an operation or the GraphQL machinery raised it. */
export function toGraphqlError(thrown: unknown, logger: Logger): GraphQLError {
  const located = thrown instanceof GraphQLError ? thrown : undefined
  let cause = thrown
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError
  const isRequestFault = located && !located.path && !(cause instanceof PlatformError)
  const { code, message, issues, retryAfter } = isRequestFault
    ? restate(located)
    : toPlatformError(cause, logger)
  const status = HTTP_STATUS[code]
  return new GraphQLError(message, {
    nodes: located?.nodes,
    source: located?.source,
    positions: located?.positions,
    path: located?.path,
    // Yoga takes `http` out again. An error in one field leaves the status at 200, beside the other fields' data.
    extensions: { code, status, issues, retryAfter, http: located?.path ? undefined : { status } },
  })
}

function restate({ message, extensions }: GraphQLError): PlatformError {
  const isWrongMethod = (extensions.http as { status?: number } | undefined)?.status === 405
  return new PlatformError(
    isWrongMethod ? 'METHOD_NOT_ALLOWED' : 'INVALID_INPUT',
    withAdvice(redactText(withoutValue(message)).slice(0, 500)),
  )
}

/** A wrong variable is quoted whole, and may hold a password or a key. */
function withoutValue(message: string): string {
  const start = message.indexOf('got invalid value ')
  const end = message.lastIndexOf('; ')
  if (start < 0 || end < start) return message
  const [place = ''] = / at "[\w.[\]]+"$/.exec(message.slice(start, end)) ?? []
  return `${message.slice(0, start)}got an invalid value${place}${message.slice(end)}`
}
