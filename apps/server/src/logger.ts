import { type DestinationStream, type Logger, pino } from 'pino'
import { codeOf } from './failure.ts'

export type { Logger }

const KEY = /\b(apikee_|sk_live_)[0-9A-Za-z.]{16,}/g
const URL_PASSWORD = /(:\/\/[^\s:/@"\\]*:)[^\s/"\\]+@/g

/** The last line of defence: no code logs a key on purpose. */
export function scrub(text: string): string {
  return text.replace(KEY, '$1[redacted]').replace(URL_PASSWORD, '$1[redacted]@')
}

/** The error at the bottom of a chain. Drizzle's wrapper quotes a query's parameters; its cause does not. */
export function rootCause(error: unknown): unknown {
  let cause = error
  for (let depth = 0; depth < 8 && cause instanceof Error && cause.cause instanceof Error; depth++) {
    cause = cause.cause
  }
  return cause
}

/** Only these fields: a driver's error also carries the query, its parameters and the offending row. */
function describeError(error: unknown): unknown {
  const cause = rootCause(error)
  if (!(cause instanceof Error)) return cause
  const frames = cause.stack?.split('\n').filter((line) => line.startsWith('    at '))
  return {
    type: cause.name,
    code: codeOf(cause),
    message: cause.message.split('\nparams:')[0],
    stack: frames?.join('\n'),
  }
}

/** Logs go to standard error, which leaves standard output to a command's result. */
export function createLogger(level: string, destination: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError, error: describeError },
      hooks: {
        streamWrite: scrub,
        // Given no message, pino would take the outer error's.
        logMethod(args, write) {
          if (typeof args[0] === 'object' && args[1] === undefined) write.call(this, args[0], 'Error')
          else write.apply(this, args)
        },
      },
    },
    destination,
  )
}

/** JSON lines for a collector, plain lines for a terminal. */
export async function openLogger(level: string): Promise<Logger> {
  if (!process.stderr.isTTY) return createLogger(level, process.stderr)
  const { default: pretty } = await import('pino-pretty')
  return createLogger(level, pretty({ destination: 2, sync: true, singleLine: true, ignore: 'pid,hostname' }))
}
