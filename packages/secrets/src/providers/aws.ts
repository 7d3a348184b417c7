import { property } from '../errors.ts'
import { decodeText, normaliseNewlines } from '../text.ts'
import type { ProviderOptions, ProviderValue, SecretProvider } from '../types.ts'
import { parseJson, REMOTE_CACHE_TTL, readField, splitField, valuesOf, withoutReply } from './remote.ts'

interface AwsVersion {
  VersionId?: string | undefined
  VersionStages?: string[] | undefined
  CreatedDate?: Date | undefined
}

interface AwsSecret extends AwsVersion {
  SecretString?: string | undefined
  SecretBinary?: Uint8Array | undefined
}

/** What is used of `SecretsManager` from `@aws-sdk/client-secrets-manager`. */
export interface AwsSecretsManagerClient {
  getSecretValue(
    input: { SecretId: string; VersionId?: string },
    options: { abortSignal?: AbortSignal },
  ): Promise<AwsSecret>
  listSecretVersionIds(
    input: { SecretId: string; NextToken?: string },
    options: { abortSignal?: AbortSignal },
  ): Promise<{ Versions?: AwsVersion[] | undefined; NextToken?: string | undefined }>
}

/** A name is a secret's name or ARN; `name#field` is one field of a JSON secret. */
export function awsSecretsManagerProvider(
  client: AwsSecretsManagerClient,
  { cacheTtl = REMOTE_CACHE_TTL, ...options }: ProviderOptions = {},
): SecretProvider {
  if (typeof client?.getSecretValue !== 'function') {
    throw new TypeError(
      'awsSecretsManagerProvider needs new SecretsManager(…) from @aws-sdk/client-secrets-manager. It takes the same options as SecretsManagerClient.',
    )
  }

  async function read(
    SecretId: string,
    abortSignal: AbortSignal,
    VersionId?: string,
  ): Promise<AwsSecret | undefined> {
    try {
      return await client.getSecretValue({ SecretId, VersionId }, { abortSignal })
    } catch (error) {
      if (isAbsent(error)) return undefined
      throw withoutReply(error)
    }
  }

  /** Lists only versions with a label: taking its last label off is how a version is retired. */
  async function list(SecretId: string, abortSignal: AbortSignal): Promise<AwsVersion[]> {
    const versions: AwsVersion[] = []
    let NextToken: string | undefined
    do {
      const page = await client.listSecretVersionIds({ SecretId, NextToken }, { abortSignal })
      versions.push(...(page.Versions ?? []))
      NextToken = page.NextToken
    } while (NextToken)
    return versions
  }

  return {
    name: 'AWS Secrets Manager',
    cacheTtl,
    ...options,
    async get(name, { signal }) {
      const [id, field] = splitField(name)
      return textOf(await read(id, signal), field)
    },
    async getVersions(name, count, { signal }) {
      const [id, field] = splitField(name)
      const current = await read(id, signal)
      if (!current) return []
      const older = (await list(id, signal))
        .filter((version) => version.VersionId !== current.VersionId && isReleased(version))
        .sort(previousThenNewest)
        .slice(0, count - 1)
      const secrets = await Promise.all(older.map(({ VersionId }) => read(id, signal, VersionId)))
      return valuesOf([current, ...secrets], (secret) => textOf(secret, field))
    },
  }
}

function textOf(secret: AwsSecret | undefined, field: string | undefined): ProviderValue {
  // A binary secret is an uploaded file, and reads as that file would.
  const text = secret?.SecretBinary
    ? normaliseNewlines(decodeText(secret.SecretBinary, 'the binary secret')).trim()
    : secret?.SecretString
  return text === undefined || field === undefined ? text : readField(parseJson(text), field)
}

/** A version that is only pending belongs to a rotation that has not finished, and may never. */
function isReleased({ VersionStages = [] }: AwsVersion): boolean {
  return VersionStages.some((stage) => stage !== 'AWSPENDING')
}

function previousThenNewest(a: AwsVersion, b: AwsVersion): number {
  const previous = (version: AwsVersion): number => (version.VersionStages?.includes('AWSPREVIOUS') ? 1 : 0)
  return previous(b) - previous(a) || Number(b.CreatedDate ?? 0) - Number(a.CreatedDate ?? 0)
}

function isAbsent(error: unknown): boolean {
  const name = property(error, 'name')
  if (name === 'ResourceNotFoundException') return true
  return name === 'InvalidRequestException' && /\bdelet(ed|ion)\b/.test(String(property(error, 'message')))
}
