import { type Environment, readSecretSetting } from '../config/secret.ts'
import { Failure } from '../failure.ts'

const PROTOCOLS = ['http/protobuf', 'http/json'] as const
const SAMPLERS = ['always_on', 'always_off', 'traceidratio'].flatMap((name) => [name, `parentbased_${name}`])
const DEFAULT_COLLECTOR = 'http://localhost:4318'

/** OpenTelemetry's libraries read the other variables themselves. */
export interface TraceSettings {
  protocol: (typeof PROTOCOLS)[number]
  /** Without the path and any password, so it can be logged. */
  collector: string
  /** As `name=value,…`, if they come from a file. */
  headers: string | undefined
}

/** Undefined unless traces are asked for. Throws what the libraries would pass over in silence. */
export function readTraceSettings(env: Environment): TraceSettings | undefined {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined
  /** The variable for traces overrides the one for all signals. */
  const nameOf = (setting: string): string =>
    read(`OTEL_EXPORTER_OTLP_TRACES_${setting}`)
      ? `OTEL_EXPORTER_OTLP_TRACES_${setting}`
      : `OTEL_EXPORTER_OTLP_${setting}`
  function choose<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const value = read(name) as Value | undefined
    if (value === undefined || values.includes(value)) return value
    throw new Failure(`${name}=${value} is not supported. Use one of: ${values.join(', ')}.`)
  }

  if (read('OTEL_SDK_DISABLED')?.toLowerCase() === 'true') return undefined
  const exporter = choose('OTEL_TRACES_EXPORTER', ['otlp', 'none'])
  const endpoint = read(nameOf('ENDPOINT')) ?? (exporter && DEFAULT_COLLECTOR)
  if (exporter === 'none' || !endpoint) return undefined

  if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint)) {
    throw new Failure(`${nameOf('ENDPOINT')} must be a full http or https URL, such as ${DEFAULT_COLLECTOR}.`)
  }
  choose(nameOf('COMPRESSION'), ['gzip', 'none'])
  if (choose('OTEL_TRACES_SAMPLER', SAMPLERS)?.endsWith('ratio')) {
    const ratio = Number(read('OTEL_TRACES_SAMPLER_ARG') ?? 1)
    if (!(ratio >= 0 && ratio <= 1))
      throw new Failure('OTEL_TRACES_SAMPLER_ARG must be a number from 0 to 1.')
  }
  return {
    protocol: choose(nameOf('PROTOCOL'), PROTOCOLS) ?? 'http/protobuf',
    collector: new URL(endpoint).origin,
    headers: read('OTEL_EXPORTER_OTLP_HEADERS_FILE') && readSecretSetting(env, 'OTEL_EXPORTER_OTLP_HEADERS'),
  }
}
