import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { cleanText } from '@apikee/protocol/text'
import { z } from 'zod'
import { ipWhitelist, tenant } from '../../catalog/clients/fields.ts'
import { findTenants, type Tenant } from '../../catalog/clients/find.ts'
import { insertClients } from '../../catalog/clients/insert.ts'
import type { Client } from '../../catalog/clients/schema.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { findTemplate } from '../../catalog/templates/find.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'

/** A tenant, and how to create its client if it has none. */
export const tenantInput = {
  tenant,
  autoCreateClients: z.boolean().default(true),
  clientType: z.enum(CLIENT_TYPES).default('service'),
  templateId: uuid.optional(),
  ipWhitelist: ipWhitelist.optional(),
}

/** The caller holds `lockEnvironment`. */
export async function clientOfTenant(
  context: Context,
  environment: Environment,
  request: z.output<z.ZodObject<typeof tenantInput>>,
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
