import { LIMITS } from '@apikee/protocol/limits'
import { CLIENT_TYPES, type IssueKeyResponse } from '@apikee/protocol/messages'
import { cleanText } from '@apikee/protocol/text'
import { z } from 'zod'
import { ipWhitelist, tenant } from '../../catalog/clients/fields.ts'
import { findTenants, type Tenant } from '../../catalog/clients/find.ts'
import { insertClients } from '../../catalog/clients/insert.ts'
import type { Client } from '../../catalog/clients/schema.ts'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { keyFields, scopes } from '../../catalog/keys/fields.ts'
import { issueKey } from '../../catalog/keys/issue.ts'
import { findTemplate } from '../../catalog/templates/find.ts'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { count, jsonInput, name, projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { describeSecrets, secretsOutput } from './secrets.ts'

const milliseconds = count
  .max(Date.UTC(10_000, 0) - 1, 'must be before the year 10000')
  .transform((time) => new Date(time))
  .meta({ description: 'Unix milliseconds.' })

const input = z.object({
  projectEnv: projectEnv.optional(),
  tenant,
  scopes: scopes.optional(),
  expiresAt: milliseconds.nullish(),
  notBefore: milliseconds.optional(),
  environment: text(200)
    .optional()
    .meta({ description: "The key's `env` claim; the environment's type when left out." }),
  meta: jsonInput.optional(),
  name: name.optional(),
  limits: keyFields.shape.limits,
  autoCreateClients: z.boolean().default(true),
  clientType: z.enum(CLIENT_TYPES).default('service'),
  templateId: uuid.optional(),
  ipWhitelist: ipWhitelist.optional(),
})

export const issueSdkKey = defineMutation({
  name: 'sdk.issueKey',
  summary: 'Issue a key to a tenant, creating its client if it has none',
  permission: 'sdk',
  reach: 'environment',
  input,
  output: secretsOutput.extend({ rawKey: z.string(), keyId: z.string(), clientId: z.string() }),
  async handler(context, request): Promise<IssueKeyResponse> {
    const { id: envId } = await findServedEnvironment(context, request.projectEnv)
    const environment = await lockEnvironment(context.db, envId)
    const client = await clientOfTenant(context, environment, request)
    const { name, scopes, expiresAt, notBefore, limits, meta: metadata } = request
    const fields = { name, scopes, expiresAt, notBefore, limits, metadata, environment: request.environment }
    const { key, once } = await issueKey(context, environment, { ...fields, client })
    // As in local mode: the caller will read `meta` back from the key, so it cannot be left out.
    if (!once.metadataSigned) {
      throw invalidField('meta', `does not fit in a key of ${LIMITS.keyLength} characters: use less`)
    }
    const secrets = await describeSecrets(context, environment)
    return { rawKey: once.rawKey, keyId: key.id, clientId: client.id, ...secrets }
  },
  audit: ({ tenant }, { keyId }) => ({ target: `Key ${keyId} of ${tenant}` }),
})

async function clientOfTenant(
  context: Context,
  environment: Environment,
  request: z.output<typeof input>,
): Promise<Tenant> {
  const { tenant, templateId, clientType: type, ipWhitelist } = request
  if (templateId) await findTemplate(context, { templateId, envId: environment.id })
  const known = (await findTenants(context.db, environment.id, [tenant])).get(tenant)
  if (known === 'deleted') {
    throw new PlatformError(
      'CONFLICT',
      `The client of the tenant "${tenant}" was deleted. To allow it again, create a client with its tenant field set to that.`,
    )
  }
  if (known) return known
  if (!request.autoCreateClients) {
    throw new PlatformError(
      'NOT_FOUND',
      `No client has the tenant "${tenant}". Create one, or turn autoCreateClients on.`,
    )
  }
  const [client] = await insertClients(context, environment.id, [
    {
      tenant,
      name: cleanText(tenant, 200),
      type,
      ipWhitelist,
      templateId: templateId ?? environment.defaultTemplateId,
    },
  ])
  return client as Client
}
