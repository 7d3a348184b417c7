import { DrizzleQueryError } from 'drizzle-orm'
import { PlatformError } from '../errors.ts'
import type { Logger } from '../platform/platform.ts'

export const UNIQUE_VIOLATION = '23505'
export const UNDEFINED_TABLE = '42P01'
const FOREIGN_KEY_VIOLATION = '23503'
const DEADLOCK = '40P01'
const LOCK_TIMEOUT = '55P03'
/** Our own, with a message for the caller: see `jobs/older-nodes.ts`. */
const OLDER_NODE = 'AK001'

/** Connection, resource, shutdown, lock-timeout and read-only states, then the driver's and the system's codes. */
const OUTAGE =
  /^(08...|53...|57...|55P03|25006|25P0[34]|NO_STANDBY|CONNECT\w+|QUE\w+_TIMEOUT|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH))$/

export const NO_PRIMARY = 'NO_PRIMARY'
export const NO_STANDBY = 'NO_STANDBY'
const CONNECTION_LOSS =
  /^(0800.|08P01|57P0[123]|25006|NO_PRIMARY|CONNECT\w+|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH))$/

/** Outages that an operator must end. The names are what `/readyz` answers. */
export const TROUBLES = {
  disk_full: {
    code: '53100',
    cause: 'its disk is full',
    remedy: "Make room, or enlarge the disk. Never delete files in the database's own folder.",
  },
  read_only: {
    code: '25006',
    cause: 'it is read-only',
    remedy:
      'Name the primary in DATABASE_URL. Some hosts set default_transaction_read_only when the disk is nearly full.',
  },
  too_many_connections: {
    code: '53300',
    cause: 'it has too many connections',
    remedy:
      'Lower APIKEE_DATABASE_POOL_SIZE, raise max_connections or the CONNECTION LIMIT, or use PgBouncer.',
  },
} as const

export type Trouble = keyof typeof TROUBLES

/** Drizzle's own error quotes the query's parameters, so only its cause is ever looked at. */
function unwrap(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error
}

/** The SQLSTATE, or the driver's code. */
export function failureCode(error: unknown): string | undefined {
  const code = (unwrap(error) as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

/** What a failover looks like: the server is gone, is starting or stopping, or takes no more writes. */
export function isConnectionLoss(error: unknown): boolean {
  return CONNECTION_LOSS.test(failureCode(error) ?? '')
}

export function isOutage(error: unknown): boolean {
  return isConnectionLoss(error) || OUTAGE.test(failureCode(error) ?? '')
}

export function troubleOf(error: unknown): Trouble | undefined {
  const code = failureCode(error)
  return (Object.keys(TROUBLES) as Trouble[]).find((trouble) => TROUBLES[trouble].code === code)
}

export function warningOf(trouble: Trouble): string {
  return `The database is unavailable: ${TROUBLES[trouble].cause}. ${TROUBLES[trouble].remedy}`
}

export function isDeadlock(error: unknown): boolean {
  return failureCode(error) === DEADLOCK
}

export function isLockTimeout(error: unknown): boolean {
  return failureCode(error) === LOCK_TIMEOUT
}

/** What may be logged of an error: PostgreSQL and V8 put the values that they quote in double quotes. */
export function describeFailure(error: unknown): { code?: string; message: string; stack?: string } {
  const cause = unwrap(error)
  if (!(cause instanceof Error)) return { message: 'Something that is no Error was thrown.' }
  const code = failureCode(error)
  const quotesValues = cause instanceof SyntaxError || code?.startsWith('22')
  return {
    code,
    message: quotesValues ? cause.message.replace(/".*"/s, '"…"') : cause.message,
    stack: cause.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
  }
}

/** Turns anything thrown into the error that a caller may see, and logs what is unexpected. */
export function toPlatformError(error: unknown, logger: Logger): PlatformError {
  if (error instanceof PlatformError) return error
  const trouble = troubleOf(error)
  if (trouble) {
    const { code, message } = describeFailure(error)
    logger.warn({ code, error: { code, message } }, warningOf(trouble))
    return new PlatformError(
      'UNAVAILABLE',
      `The database is unavailable: ${TROUBLES[trouble].cause}. Try again later.`,
    )
  }
  if (isOutage(error)) {
    logger.warn({ code: failureCode(error) }, 'The database is unavailable')
    return new PlatformError('UNAVAILABLE', 'The database is unavailable. Try again shortly.')
  }
  const code = failureCode(error)
  if (code === OLDER_NODE) return new PlatformError('CONFLICT', describeFailure(error).message)
  if (code === UNIQUE_VIOLATION) return new PlatformError('CONFLICT', 'That already exists.')
  if (code === FOREIGN_KEY_VIOLATION || code === DEADLOCK) {
    return new PlatformError('CONFLICT', 'Another change to the same thing came first. Try again.')
  }
  logger.error({ error: describeFailure(error) }, 'Unexpected failure')
  return new PlatformError('INTERNAL', 'Something went wrong. The server log has the details.')
}
