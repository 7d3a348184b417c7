import { LIMITS } from '@apikee/protocol/limits'
import type { IssueKeyResponse } from '@apikee/protocol/messages'
import { z } from 'zod'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { keyFields, scopes } from '../../catalog/keys/fields.ts'
import { issueKey } from '../../catalog/keys/issue.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { count, jsonInput, name, projectEnv, text } from '../../kernel/operations/fields.ts'
import { describeSecrets, secretsOutput } from './secrets.ts'
import { clientOfTenant, tenantInput } from './tenant.ts'

const milliseconds = count
  .max(Date.UTC(10_000, 0) - 1, 'must be before the year 10000')
  .transform((time) => new Date(time))
  .meta({ description: 'Unix milliseconds.' })

const input = z.object({
  projectEnv: projectEnv.optional(),
  ...tenantInput,
  scopes: scopes.optional(),
  expiresAt: milliseconds.nullish(),
  notBefore: milliseconds.optional(),
  environment: text(200)
    .optional()
    .meta({ description: "The key's `env` claim; the environment's type when left out." }),
  meta: jsonInput.optional(),
  name: name.optional(),
  limits: keyFields.shape.limits,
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
