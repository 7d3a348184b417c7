/** Why one provider gave no value. */
export interface SecretAttempt {
  provider: string
  outcome: 'missing' | 'empty' | 'failed' | 'skipped'
  detail: string
}

export class SecretNotFoundError extends Error {
  override readonly name = 'SecretNotFoundError'
  readonly code = 'SECRET_NOT_FOUND'
  readonly secretName: string
  readonly attempts: readonly SecretAttempt[]
  /** From `getVersions`: the provider that gave it last has said that it is gone, whatever the others do. */
  readonly withdrawn: boolean

  constructor(secretName: string, attempts: readonly SecretAttempt[] = [], withdrawn = false) {
    const reasons = attempts.map(({ provider, detail }) => `${provider}: ${detail}`).join('; ')
    super(
      `No provider gave a value for the secret ${JSON.stringify(secretName)}${reasons && ` (${reasons})`}.`,
    )
    this.secretName = secretName
    this.attempts = attempts
    this.withdrawn = withdrawn
  }
}

/** A provider's failure whose message holds no secret, and so may be logged. */
export class SecretProviderError extends Error {
  override readonly name = 'SecretProviderError'
  readonly code = 'SECRET_PROVIDER_FAILED'
  /** The HTTP status, when a service refused the read. */
  readonly status: number | undefined
  /** The provider answered, and the secret is not there. The message gives advice. */
  readonly absent: boolean

  constructor(message: string, options: { status?: number; absent?: boolean } = {}) {
    super(message)
    this.status = options.status
    this.absent = options.absent ?? false
  }
}

/** Reads a nested property of something whose shape is not promised. */
export function property(value: unknown, ...path: string[]): unknown {
  return path.reduce<unknown>((at, key) => (at == null ? undefined : Reflect.get(Object(at), key)), value)
}

/** Other people's messages are left out: parsers and drivers quote their input, which here is a secret. */
export function describeError(error: unknown): string {
  if (property(error, 'code') === 'SECRET_PROVIDER_FAILED') return String(property(error, 'message'))
  const labels = [property(error, 'name'), property(error, 'code'), property(error, 'cause', 'code')].filter(
    (label) => typeof label === 'string' && /^[\w.]{1,64}$/.test(label),
  )
  const status = [
    property(error, 'status'),
    property(error, 'statusCode'),
    property(error, '$metadata', 'httpStatusCode'),
  ].find(Number.isInteger)
  if (status) labels.push(`HTTP ${status}`)
  return [...new Set(labels)].join(', ') || 'something that is not an Error was thrown'
}
