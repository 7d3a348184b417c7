import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Tracer } from '@apikee/core'
import { ROOT_CONTEXT, type Tracer as Source, type Span, SpanStatusCode, trace } from '@opentelemetry/api'
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources'
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base'
import manifest from '../../../../package.json' with { type: 'json' }
import type { Logger } from '../logger.ts'
import { createExporter } from './exporter.ts'
import { traceRequests } from './requests.ts'
import type { TraceSettings } from './settings.ts'
import type { Traces } from './start.ts'

const FLUSH_MS = 3000

/** Nothing is registered globally or patched, so no library adds a span with a query or a URL in it. */
export function openTraces(settings: TraceSettings, logger: Logger): Traces {
  const ours = resourceFromAttributes({
    'service.name': 'apikee',
    'service.version': manifest.version,
    'service.instance.id': randomUUID(),
  })
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(ours)
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(createExporter(settings, logger))],
  })
  const source = provider.getTracer('apikee', manifest.version)
  const requests = new AsyncLocalStorage<Span | undefined>()
  logger.info({ collector: settings.collector, protocol: settings.protocol }, 'Exporting traces')

  return {
    tracer: tracerOf(source, requests),
    around: (listener) => traceRequests(listener, source, requests),
    stop() {
      // The exporter has logged a failure.
      const flushed = provider.shutdown().catch(() => {})
      return Promise.race([flushed.then(() => true), sleep(FLUSH_MS, false, { ref: false })])
    },
  }
}

function tracerOf(source: Source, requests: AsyncLocalStorage<Span | undefined>): Tracer {
  return {
    request: () => requests.getStore(),
    start(name, attributes, serves = []) {
      const served = serves as (Span | undefined)[]
      const parent = served.length === 1 ? served[0] : undefined
      const links = parent
        ? []
        : served.flatMap((each) => (each?.isRecording() ? [{ context: each.spanContext() }] : []))
      const context = parent ? trace.setSpan(ROOT_CONTEXT, parent) : ROOT_CONTEXT
      const span = source.startSpan(name, { attributes, links }, context)
      return {
        end: (more = {}) => span.setAttributes(more).end(),
        fail: (type, more) =>
          span
            .setAttributes({ ...more, 'error.type': type })
            .setStatus({ code: SpanStatusCode.ERROR })
            .end(),
      }
    },
  }
}
