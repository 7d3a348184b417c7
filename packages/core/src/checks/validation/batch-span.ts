import type { Span, Tracer } from '../../kernel/platform/tracer.ts'
import type { Part } from './lane.ts'

export function startBatchSpan(tracer: Tracer, batch: Part[]): Span {
  const attributes = {
    'apikee.environment.id': batch[0]?.caller.submission.environment.id,
    'apikee.batch.checks': batch.reduce((sum, { places }) => sum + places.length, 0),
    'apikee.batch.calls': batch.length,
  }
  return tracer.start(
    'validation batch',
    attributes,
    batch.map(({ caller }) => caller.request),
  )
}
