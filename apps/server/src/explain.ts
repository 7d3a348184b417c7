import { MAKE_ROOM } from './database/disk.ts'
import { codeOf, EXIT, Failure, messageOf } from './failure.ts'
import { rootCause, scrub } from './logger.ts'

/** Errors that the language throws mean a fault in Apikee, which only a stack trace helps to find. */
const FAULTS = [TypeError, RangeError, ReferenceError]

interface Explanation {
  message: string
  exitCode: number
}

/** What to tell the user of an error that ended a command. */
export function explain(error: unknown): Explanation {
  const { message, exitCode } = describe(error)
  // Node's words, and those that PostgreSQL's programs pass on.
  const isFull =
    /no space left on device|disk quota exceeded/i.test(message) && !message.includes('disk is full')
  return { message: isFull ? `The disk is full. ${MAKE_ROOM}\n${message}` : message, exitCode }
}

function describe(error: unknown): Explanation {
  if (error instanceof Failure) return { message: scrub(error.message), exitCode: error.exitCode }
  const cause = rootCause(error)
  const exitCode = codeOf(error) === 'INVALID_INPUT' ? EXIT.usage : EXIT.failed
  const isFault = cause instanceof Error && FAULTS.some((type) => cause instanceof type)
  return { message: scrub((isFault && cause.stack) || messageOf(cause)), exitCode }
}
