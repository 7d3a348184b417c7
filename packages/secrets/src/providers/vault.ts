import { SecretProviderError } from '../errors.ts'
import type { ProviderOptions, ProviderValue, ReadContext, SecretProvider } from '../types.ts'
import { REMOTE_CACHE_TTL, readField, splitField, valuesOf } from './remote.ts'
import { readVersion } from './vault-request.ts'

export interface VaultProviderOptions extends ProviderOptions {
  /** `VAULT_ADDR` by default. */
  address?: string
  /** `VAULT_TOKEN` by default. A function is called for each read; `null` leaves signing in to a Vault Proxy. */
  token?: string | (() => string | Promise<string>) | null
  /** `VAULT_NAMESPACE` by default. */
  namespace?: string
  /** Where the KV version 2 engine is mounted. `secret` by default. */
  mount?: string
}

const DEFAULT_FIELD = 'value'

/** HashiCorp Vault's KV version 2 engine. A name is `path#field`, or `path` for the field `value`. */
export function vaultProvider({
  address = process.env.VAULT_ADDR,
  token = process.env.VAULT_TOKEN,
  namespace = process.env.VAULT_NAMESPACE,
  mount = 'secret',
  cacheTtl = REMOTE_CACHE_TTL,
  ...options
}: VaultProviderOptions = {}): SecretProvider {
  const base = `${baseUrl(address)}/v1/${encodePath(mount.replace(/^\/|\/$/g, ''))}/data`
  if (token === undefined || token === '') {
    throw new TypeError('vaultProvider needs a token, in its token option or in VAULT_TOKEN.')
  }

  async function headers(): Promise<Record<string, string>> {
    return {
      'x-vault-request': 'true',
      ...(namespace && { 'x-vault-namespace': namespace }),
      ...(token !== null && {
        'x-vault-token': checkToken(typeof token === 'function' ? await token() : token),
      }),
    }
  }

  async function getVersions(name: string, count: number, { signal }: ReadContext): Promise<ProviderValue[]> {
    const [path, field] = splitField(name)
    const url = `${base}/${encodePath(path)}`
    const init = { headers: await headers(), signal }
    const current = await readVersion(new URL(url), init)
    if (!current) return []
    // Versions are numbered without gaps, so the token needs no right to the metadata.
    const older = await Promise.all(
      Array.from({ length: Math.min(count, current.number) - 1 }, (_, index) =>
        readVersion(new URL(`${url}?version=${current.number - 1 - index}`), init),
      ),
    )
    const values = valuesOf([current, ...older], ({ fields }) => readField(fields, field ?? DEFAULT_FIELD))
    if (values[0] === undefined && field === undefined) {
      throw new SecretProviderError(`the entry has no field "${DEFAULT_FIELD}". Ask for "${path}#<field>"`, {
        absent: true,
      })
    }
    return values
  }

  return {
    name: 'Vault',
    cacheTtl,
    ...options,
    get: async (name, context) => (await getVersions(name, 1, context))[0],
    getVersions,
  }
}

function baseUrl(address = ''): string {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new TypeError(
      'vaultProvider needs an address such as https://vault.example.com:8200, in its address option or in VAULT_ADDR.',
    )
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

function checkToken(token: unknown): string {
  const trimmed = typeof token === 'string' ? token.trim() : ''
  if (/^[!-~]+$/.test(trimmed)) return trimmed
  throw new SecretProviderError('the Vault token is empty, or holds a space or a character outside ASCII')
}

function encodePath(path: string): string {
  const parts = path.split('/')
  if (parts.some((part) => /^\.*$/.test(part))) {
    throw new SecretProviderError(
      `${JSON.stringify(path)} is not a Vault path: a part of it is empty, "." or ".."`,
    )
  }
  return parts.map(encodeURIComponent).join('/')
}
