import { SecretsManager } from '@aws-sdk/client-secrets-manager'
import { SecretClient } from '@azure/keyvault-secrets'
import { HttpResponse, http } from 'msw'

// The clients get fixed credentials and reserved host names, so they never look for real ones.
export const VAULT = 'https://vault.test'
export const AZURE = 'https://keys.azure.test'
export const AWS = 'https://secretsmanager.aws.test'

export const azureCredential = {
  getToken: async () => ({ token: 'fake', expiresOnTimestamp: Date.now() + 3_600_000 }),
}
export const azureClient = () => new SecretClient(AZURE, azureCredential, { retryOptions: { maxRetries: 0 } })

export const awsConfig = {
  endpoint: AWS,
  region: 'eu-west-1',
  credentials: { accessKeyId: 'fake', secretAccessKey: 'fake' },
  defaultsMode: 'standard' as const,
  maxAttempts: 1,
}
export const awsClient = () => new SecretsManager(awsConfig)

/** Entries by path, each a list of versions from number 1 up. */
export const vaultService = (entries, origin = VAULT) =>
  http.get(`${origin}/v1/*`, ({ request }) => {
    const url = new URL(request.url)
    const refuse = (status, ...errors) => HttpResponse.json({ errors }, { status })
    if (request.headers.get('x-vault-token') !== 'hvs.fake') return refuse(403, 'permission denied')
    const [, path] = decodeURIComponent(url.pathname).split('/v1/secret/data/')
    if (!path) return refuse(404, 'no handler for route. route entry not found.')
    const versions = entries[path] ?? []
    const version = Number(url.searchParams.get('version')) || versions.length
    if (!versions[version - 1]) return refuse(404)
    const { data, deletion_time = '', destroyed = false } = versions[version - 1]
    const gone = destroyed || Date.parse(deletion_time) < Date.now()
    const metadata = { created_time: '2024-01-01T00:00:00.123456789Z', deletion_time, destroyed, version }
    return HttpResponse.json({ data: { data: gone ? null : data, metadata } }, { status: gone ? 404 : 200 })
  })

export const azureError = (status, code, message, inner?) =>
  HttpResponse.json({ error: { code, message, innererror: inner && { code: inner } } }, { status })

/** Secrets by name, each a list of versions, oldest first. They are listed out of order, two a page. */
export const azureService = (secrets) =>
  http.get(`${AZURE}/secrets/:name/:version?`, ({ request, params: { name, version } }) => {
    if (request.headers.get('authorization') !== 'Bearer fake') {
      const challenge =
        'Bearer authorization="https://login.azure.test/tenant", resource="https://azure.test"'
      return new HttpResponse(null, { status: 401, headers: { 'www-authenticate': challenge } })
    }
    const all = (secrets[name] ?? []).map(({ value, ...attributes }, index) => ({
      id: `${AZURE}/secrets/${name}/v${index}`,
      value,
      attributes: { enabled: true, created: 1_700_000_000 + index, ...attributes },
    }))
    if (version === 'versions') {
      const next = new URL(request.url)
      const end = Number(next.searchParams.get('$skiptoken')) + 2
      next.searchParams.set('$skiptoken', String(end))
      const mixed = [...all.filter((_, n) => n % 2), ...all.filter((_, n) => n % 2 === 0)]
      const value = mixed.slice(end - 2, end).map(({ id, attributes }) => ({ id, attributes }))
      return HttpResponse.json({ value, nextLink: end < all.length ? next.href : null })
    }
    const found = version ? all.find(({ id }) => id.endsWith(`/${version}`)) : all.at(-1)
    if (!found) return azureError(404, 'SecretNotFound', 'Not found in this key vault.')
    if (found.attributes.enabled) return HttpResponse.json(found)
    return azureError(
      403,
      'Forbidden',
      'Operation get is not allowed on a disabled secret.',
      'SecretDisabled',
    )
  })

const AWS_JSON = { 'content-type': 'application/x-amz-json-1.1' }
export const awsError = (type, Message, status = 400) =>
  HttpResponse.json({ __type: type, Message }, { status, headers: AWS_JSON })

/** Secrets by name, each a list of versions, oldest first. The first page is empty and the rest hold one. */
export const awsService = (secrets) =>
  http.post(AWS, async ({ request }) => {
    const { SecretId, VersionId, NextToken = -1, IncludeDeprecated } = await request.json()
    const all = (secrets[SecretId] ?? []).map((version, index) => ({
      VersionId: String(index).repeat(32),
      CreatedDate: 1_700_000_000.5 + index,
      ...version,
    }))
    if (request.headers.get('x-amz-target') === 'secretsmanager.ListSecretVersionIds') {
      const listed = all.filter((version) => IncludeDeprecated || version.VersionStages)
      const next = Number(NextToken) + 1
      const Versions = listed
        .filter((_, index) => index === next - 1)
        .map(({ VersionId, VersionStages, CreatedDate }) => ({ VersionId, VersionStages, CreatedDate }))
      const page = { Name: SecretId, Versions, NextToken: next < listed.length ? String(next) : undefined }
      return HttpResponse.json(page, { headers: AWS_JSON })
    }
    const found = all.find((version) =>
      VersionId ? version.VersionId === VersionId : version.VersionStages?.includes('AWSCURRENT'),
    )
    if (!found)
      return awsError('ResourceNotFoundException', "Secrets Manager can't find the specified secret.")
    return HttpResponse.json({ Name: SecretId, ...found }, { headers: AWS_JSON })
  })
