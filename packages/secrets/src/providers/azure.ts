import { property, SecretProviderError } from '../errors.ts'
import type { ProviderOptions, SecretProvider } from '../types.ts'
import { REMOTE_CACHE_TTL, withoutReply } from './remote.ts'

interface AzureVersion {
  version?: string | undefined
  enabled?: boolean | undefined
  createdOn?: Date | undefined
  notBefore?: Date | undefined
  expiresOn?: Date | undefined
}

interface AzureSecret {
  value?: string | undefined
  properties: AzureVersion
}

/** What is used of `SecretClient` from `@azure/keyvault-secrets`. */
export interface AzureKeyVaultClient {
  getSecret(name: string, options: { version?: string; abortSignal?: AbortSignal }): Promise<AzureSecret>
  listPropertiesOfSecretVersions(
    name: string,
    options: { abortSignal?: AbortSignal },
  ): AsyncIterable<AzureVersion>
}

export function azureKeyVaultProvider(
  client: AzureKeyVaultClient,
  { cacheTtl = REMOTE_CACHE_TTL, ...options }: ProviderOptions = {},
): SecretProvider {
  if (typeof client?.getSecret !== 'function') {
    throw new TypeError('azureKeyVaultProvider needs a SecretClient from @azure/keyvault-secrets.')
  }

  async function read(
    name: string,
    abortSignal: AbortSignal,
    version?: string,
  ): Promise<AzureSecret | undefined> {
    if (!/^[0-9a-z-]{1,127}$/i.test(name)) {
      throw new SecretProviderError(
        'Key Vault names are up to 127 letters, digits and dashes. Set mutateName: kebabCase',
      )
    }
    try {
      return await client.getSecret(name, { version, abortSignal })
    } catch (error) {
      if (isAbsent(error)) return undefined
      throw withoutReply(error)
    }
  }

  return {
    name: 'Azure Key Vault',
    cacheTtl,
    ...options,
    get: async (name, { signal }) => (await read(name, signal))?.value,
    async getVersions(name, count, { signal }) {
      const current = await read(name, signal)
      if (!current) return []
      // The list comes in no useful order, so every page is needed.
      const versions: AzureVersion[] = []
      for await (const entry of client.listPropertiesOfSecretVersions(name, { abortSignal: signal })) {
        versions.push(entry)
      }
      const older = versions
        .filter((entry) => entry.version !== current.properties.version)
        .filter((entry) => created(entry) <= created(current.properties))
        .sort((a, b) => created(b) - created(a))
        .slice(0, count - 1)
        .filter(isInForce)
      const secrets = await Promise.all(older.map(({ version }) => read(name, signal, version)))
      return [current, ...secrets].map((secret) => secret?.value)
    },
  }
}

function created({ createdOn }: AzureVersion): number {
  return createdOn?.getTime() ?? 0
}

/** Key Vault serves a version whatever its dates, so retiring an old one by date is up to the reader. */
function isInForce({ enabled, notBefore, expiresOn }: AzureVersion): boolean {
  const now = new Date()
  return enabled !== false && !(notBefore && now < notBefore) && !(expiresOn && now >= expiresOn)
}

/** A disabled secret is a 403, like a missing right; the inner code or the message tells them apart. */
function isAbsent(error: unknown): boolean {
  if (property(error, 'code') === 'SecretNotFound') return true
  if (property(error, 'details', 'error', 'innerError', 'code') === 'SecretDisabled') return true
  return (
    property(error, 'statusCode') === 403 && /on a disabled secret/.test(String(property(error, 'message')))
  )
}
