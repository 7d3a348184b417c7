import { ApikeeError, type ErrorCode } from '../errors.ts'

export type FailureKind =
  /** The platform, or a proxy before it, turned the call away for its load, and decided none of its live checks. */
  | 'shed'
  /** This process could not make the call: it has no file descriptor left, or could not load its own code. */
  | 'local'
  /** No connection was made, so the call is known not to have arrived. */
  | 'unreachable'
  /** The call left and no answer came. */
  | 'silent'
  /** The platform says that its database is away. */
  | 'database'
  /** Any other answer that is no result. */
  | 'refused'

/** A failed call to the platform. */
export class CallFailure extends ApikeeError {
  readonly kind: FailureKind
  /** The platform may have acted on the call. */
  mayHaveArrived: boolean
  /** The HTTP status of an answer without an envelope. */
  status: number | undefined

  constructor(code: ErrorCode, kind: FailureKind, message: string, cause?: unknown) {
    super(code, message, cause === undefined ? undefined : { cause })
    this.kind = kind
    this.mayHaveArrived = kind !== 'unreachable' && !this.isOverload
  }

  /** A flood can bring these about, so they never count as an outage. */
  get isOverload(): boolean {
    return this.kind === 'shed' || this.kind === 'local'
  }
}

/** What a call ended with; nothing if it succeeded. */
export type Failure = CallFailure | undefined

export function failureOf(call: Promise<unknown>): Promise<Failure> {
  return call.then(
    () => undefined,
    (error: CallFailure) => error,
  )
}
