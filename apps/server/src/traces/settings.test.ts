import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readTraceSettings } from './settings.ts'

const on = { OTEL_EXPORTER_OTLP_ENDPOINT: 'https://user:password@collector.test:4318/token' }

test.each([
  {},
  { OTEL_SERVICE_NAME: 'keys', OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc', OTEL_EXPORTER_OTLP_ENDPOINT: ' ' },
  { ...on, OTEL_SDK_DISABLED: 'TRUE', OTEL_TRACES_EXPORTER: 'zipkin' },
  { ...on, OTEL_TRACES_EXPORTER: 'none' },
])('traces are off with %j', (env) => {
  expect(readTraceSettings(env)).toBeUndefined()
})

test.each([
  [{ ...on, OTEL_SDK_DISABLED: 'false' }, 'https://collector.test:4318', 'http/protobuf'],
  [{ OTEL_TRACES_EXPORTER: 'otlp' }, 'http://localhost:4318', 'http/protobuf'],
  [
    {
      ...on,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
      OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'http/json',
      OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: 'http://traces.test/in',
    },
    'http://traces.test',
    'http/json',
  ],
])('%j turns them on', (env, collector, protocol) => {
  expect(readTraceSettings(env)).toEqual({ collector, protocol })
})

test.each([
  ['OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc', 'http/protobuf, http/json'],
  ['OTEL_TRACES_EXPORTER', 'zipkin', 'otlp, none'],
  ['OTEL_TRACES_SAMPLER', 'jaeger_remote', 'parentbased_traceidratio'],
  ['OTEL_TRACES_SAMPLER_ARG', '10%', 'from 0 to 1'],
  ['OTEL_EXPORTER_OTLP_COMPRESSION', 'zstd', 'gzip'],
  ['OTEL_EXPORTER_OTLP_TRACES_ENDPOINT', 'collector:4318', 'full http or https URL'],
  ['OTEL_EXPORTER_OTLP_HEADERS_FILE', '/no/such/file', 'does not exist'],
])('%s=%s is named', (name, value, remedy) => {
  const read = () => readTraceSettings({ ...on, OTEL_TRACES_SAMPLER: 'traceidratio', [name]: value })
  expect(read).toThrow(new RegExp(`^${name}.*${remedy}`))
})

test('the headers may be in a file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'apikee-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'headers')
  writeFileSync(file, 'x-token=abc\n')
  expect(readTraceSettings({ ...on, OTEL_EXPORTER_OTLP_HEADERS_FILE: file }).headers).toBe('x-token=abc')
})
