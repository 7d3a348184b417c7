import { ExportResultCode, parseKeyPairsIntoRecord } from '@opentelemetry/core'
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http'
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto'
import type { SpanExporter } from '@opentelemetry/sdk-trace-base'
import type { Logger } from '../logger.ts'
import type { TraceSettings } from './settings.ts'

/** OTLP, with one log line when the collector stops taking spans and one when it takes them again. */
export function createExporter(
  { protocol, collector, headers }: TraceSettings,
  logger: Logger,
): SpanExporter {
  const Exporter = protocol === 'http/json' ? JsonExporter : ProtobufExporter
  const otlp = new Exporter({ headers: parseKeyPairsIntoRecord(headers) })
  let isFailing = false
  return {
    export(spans, done) {
      otlp.export(spans, (result) => {
        const hasFailed = result.code !== ExportResultCode.SUCCESS
        if (hasFailed && !isFailing) {
          const cause = (result.error as { code?: unknown } | undefined)?.code ?? result.error?.message
          logger.warn(
            { collector, cause },
            'The trace collector takes no spans. They are dropped until it does.',
          )
        }
        if (isFailing && !hasFailed) logger.info({ collector }, 'The trace collector takes spans again')
        isFailing = hasFailed
        done(result)
      })
    },
    shutdown: () => otlp.shutdown(),
  }
}
