import { type ErrorCode, type FieldIssue, type Logger, PlatformError, toPlatformError } from '@apikee/core'
import { type TRPC_ERROR_CODE_KEY, type TRPC_ERROR_CODE_NUMBER, TRPCError } from '@trpc/server'
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc'
import { HTTP_STATUS } from '../rest/errors.ts'

const TRPC_CODE: Record<ErrorCode, TRPC_ERROR_CODE_KEY> = {
  INVALID_INPUT: 'BAD_REQUEST',
  INVALID_ENVELOPE: 'BAD_REQUEST',
  STALE_ENVELOPE: 'UNAUTHORIZED',
  REPLAYED_ENVELOPE: 'CONFLICT',
  UNAUTHENTICATED: 'UNAUTHORIZED',
  CODE_REQUIRED: 'UNAUTHORIZED',
  FORBIDDEN: 'FORBIDDEN',
  SECOND_FACTOR_REQUIRED: 'FORBIDDEN',
  RECENT_SIGN_IN_REQUIRED: 'FORBIDDEN',
  NOT_FOUND: 'NOT_FOUND',
  METHOD_NOT_ALLOWED: 'METHOD_NOT_SUPPORTED',
  CONFLICT: 'CONFLICT',
  TOO_LARGE: 'PAYLOAD_TOO_LARGE',
  THROTTLED: 'TOO_MANY_REQUESTS',
  UNAVAILABLE: 'SERVICE_UNAVAILABLE',
  MISCONFIGURED: 'INTERNAL_SERVER_ERROR',
  INTERNAL: 'INTERNAL_SERVER_ERROR',
}

/** `error.data` in a tRPC client. */
export interface TrpcErrorData {
  /** The same code as in REST and GraphQL. */
  code: ErrorCode
  httpStatus: number
  issues?: FieldIssue[]
  /** Seconds, with `THROTTLED`. */
  retryAfter?: number
}

export interface TrpcErrorShape {
  message: string
  code: TRPC_ERROR_CODE_NUMBER
  data: TrpcErrorData
}

export function toTrpcError(thrown: unknown, logger: Logger): TRPCError {
  const cause = toPlatformError(thrown, logger)
  return new TRPCError({ code: TRPC_CODE[cause.code], message: cause.message, cause })
}

export function errorShape(error: TRPCError): TrpcErrorShape {
  const { code, message, issues, retryAfter } =
    error.cause instanceof PlatformError ? error.cause : restate(error)
  return {
    message,
    code: TRPC_ERROR_CODES_BY_KEY[TRPC_CODE[code]],
    data: { code, httpStatus: HTTP_STATUS[code], issues, retryAfter },
  }
}

/** What tRPC refuses before any operation runs. Its own messages quote the request, which may hold a key. */
function restate({ code }: TRPCError): PlatformError {
  if (code === 'NOT_FOUND') return new PlatformError(code, 'No such procedure. Names look like client.list.')
  if (code === 'METHOD_NOT_SUPPORTED') {
    return new PlatformError('METHOD_NOT_ALLOWED', 'Send a query with GET or POST, and a mutation with POST.')
  }
  return new PlatformError(
    'INVALID_INPUT',
    'This is no valid tRPC request. Send JSON as application/json, with at most 100 calls in a batch.',
  )
}
