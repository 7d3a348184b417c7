import { cleanText } from '@apikee/protocol/text'
import { attempt, registered, type Span, within } from './api.ts'

const SPAN_KEY = Symbol.for('OpenTelemetry Context Key SPAN')
const STATUS_ERROR = 2
const MAX_TENANT_LENGTH = 256

/** All that a span may say of a check. */
export interface Finding {
  mode: 'local' | 'server' | 'shared-key'
  /** Without one, the request was admitted. */
  refusal?: { code: string; reason?: string; status: number } | undefined
  /** Only from a key whose signature, or the platform, vouched for it. */
  tenant?: string | undefined
  leased?: boolean
  degraded?: boolean
}

/** Runs `check` in a span. It is the active one only in there, so the handler's spans keep their parent. */
export function traceCheck<Result>(
  check: () => Promise<Result>,
  describe: (result: Result) => Finding,
): Promise<Result> {
  const span = startSpan()
  if (!span) return check()
  const context = attempt(() => registered()?.context?.active().setValue(SPAN_KEY, span))
  return within(context, async () => {
    try {
      const result = await check()
      note(span, () => describe(result))
      return result
    } catch (error) {
      // Not its message, which may quote an argument.
      attempt(() => fail(span, (error as Error).name))
      throw error
    } finally {
      attempt(() => span.end())
    }
  })
}

/** For a refusal that a guard makes by itself, at once. */
export function traceRefusal(
  client: { serverMode: boolean } | undefined,
  refusal: NonNullable<Finding['refusal']>,
  tenant?: string,
): void {
  const span = registered() && startSpan()
  if (!span) return
  note(span, () => ({ mode: client?.serverMode ? 'server' : 'local', refusal, tenant }))
  attempt(() => span.end())
}

/** The tracer is asked for each time, since an app may replace its provider. */
function startSpan(): Span | undefined {
  const api = registered()
  return attempt(() =>
    api?.trace?.getTracer('@apikee/client').startSpan('apikee.check', {}, api.context?.active()),
  )
}

function note(span: Span, find: () => Finding): void {
  attempt(() => {
    if (!span.isRecording()) return
    const { mode, refusal, tenant, leased, degraded } = find()
    const result = refusal ? (refusal.reason ?? refusal.code) : 'ADMITTED'
    span.setAttributes({
      'apikee.result': result,
      'apikee.mode': mode,
      ...(tenant !== undefined && { 'apikee.tenant': cleanText(tenant, MAX_TENANT_LENGTH) }),
      ...(leased && { 'apikee.leased': true }),
      ...(degraded && { 'apikee.degraded': true }),
    })
    // Refusing a bad key is the guard working as it should.
    if (refusal && refusal.status >= 500) fail(span, result)
  })
}

function fail(span: Span, type: string): void {
  span.setAttributes({ 'error.type': type })
  span.setStatus({ code: STATUS_ERROR })
}
