import type { Actor } from '../access/actor.ts'
import type { ErrorCode, PlatformError } from '../errors.ts'
import type { Span, Tracer } from '../platform/tracer.ts'

const OUR_FAULTS: ErrorCode[] = ['INTERNAL', 'UNAVAILABLE', 'MISCONFIGURED']

export function startOperationSpan(tracer: Tracer, name: string, actor: Actor): Span | undefined {
  const request = tracer.request()
  const attributes = { 'apikee.actor': actor.kind, 'apikee.team.id': actor.teamId ?? undefined }
  return request && tracer.start(name, attributes, [request])
}

/** A caller's mistake is named, but is no error of the platform. */
export function endOperationSpan(span: Span, { code }: PlatformError): void {
  if (OUR_FAULTS.includes(code)) span.fail(code)
  else span.end({ 'apikee.refusal': code })
}
