import { failureCode } from '../database/failures.ts'

/** Names, ids and counts of our own. Never a user's text, nor an error's message, which may quote it. */
export type Attributes = Record<string, string | number | undefined>

/** One that is never ended is never sent. */
export interface Span {
  end(attributes?: Attributes): void
  fail(type: string, attributes?: Attributes): void
}

/** The span of an HTTP request. Only the tracer looks inside. */
export type TracedRequest = object

/** What the host gives core when traces are on. */
export interface Tracer {
  /** The request that is being served, if it is traced. */
  request(): TracedRequest | undefined
  /** Starts a span under the one request that it serves. Serving several or none, it starts a trace of its own. */
  start(name: string, attributes: Attributes, serves?: (TracedRequest | undefined)[]): Span
}

export function failSpan(span: Span | undefined, error: unknown): void {
  span?.fail(failureCode(error) ?? 'INTERNAL')
}

/** Ends the span, if there is one, when `work` does. */
export function inSpan<Result>(span: Span | undefined, work: Promise<Result>): Promise<Result> {
  if (span) {
    work.then(
      () => span.end(),
      (error) => failSpan(span, error),
    )
  }
  return work
}
