// OpenTelemetry's API keeps what an app registers on a global, so that all copies of it in a process agree.
// Reading that needs no import, and finds a registration whenever it was made.

export interface Context {
  getValue(key: symbol): unknown
  setValue(key: symbol, value: unknown): Context
  deleteValue(key: symbol): Context
}

export interface Span {
  isRecording(): boolean
  setAttributes(attributes: Record<string, string | boolean>): unknown
  setStatus(status: { code: number }): unknown
  end(): void
}

export interface Registered {
  trace?: { getTracer(name: string): { startSpan(name: string, options: object, parent?: Context): Span } }
  context?: { active(): Context; with(context: Context, work: () => void): unknown }
}

const API = Symbol.for('opentelemetry.js.api.1')
const SUPPRESS_TRACING = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING')

/** All that an app without OpenTelemetry pays. */
export function registered(): Registered | undefined {
  return (globalThis as { [API]?: Registered })[API]
}

function contextOf(values: ReadonlyMap<symbol, unknown>): Context {
  return {
    getValue: (key) => values.get(key),
    setValue: (key, value) => contextOf(new Map(values).set(key, value)),
    deleteValue: (key) => contextOf(new Map([...values].filter(([other]) => other !== key))),
  }
}

const NO_TRACE = /* @__PURE__ */ contextOf(new Map())
const NO_SPANS = /* @__PURE__ */ contextOf(new Map([[SUPPRESS_TRACING, true]]))

/** Runs `work` once and gives its outcome, whatever a faulty context manager does. */
export function within<Result>(context: Context | undefined, work: () => Result): Result {
  const manager = registered()?.context
  if (!manager || !context) return work()
  let outcome: { result: Result } | { error: unknown } | undefined
  function run(): NonNullable<typeof outcome> {
    try {
      outcome ??= { result: work() }
    } catch (error) {
      outcome = { error }
    }
    return outcome
  }
  attempt(() => manager.with(context, run))
  const ended = run()
  if ('error' in ended) throw ended.error
  return ended.result
}

/** For work that outlives the request which happened to start it. */
export function detached<Result>(work: () => Result): Result {
  return within(NO_TRACE, work)
}

/** For calls that serve many requests or none. The app's instrumentation makes no span of them. */
export function untraced<Result>(work: () => Result): Result {
  return within(NO_SPANS, work)
}

/** A tracer's fault costs a span, never a check. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
