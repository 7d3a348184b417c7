import { z } from 'zod'
import { findTenants } from '../../catalog/clients/find.ts'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { linkOptions, linkOutput } from '../portal/fields.ts'
import { issueLink } from '../portal/links.ts'
import { clientOfTenant, tenantInput } from './tenant.ts'

export const createSdkPortalLink = defineMutation({
  name: 'sdk.portalLink',
  summary: 'Make a portal link for a tenant, creating its client if it has none',
  permission: 'sdk',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional(), ...tenantInput, ...linkOptions }),
  output: linkOutput,
  async handler(context, request) {
    const { db } = context
    const { id: envId } = await findServedEnvironment(context, request.projectEnv)
    // Only a first visit needs the lock, which an import can hold for long.
    const known = (await findTenants(db, envId, [request.tenant])).get(request.tenant)
    const client =
      typeof known === 'object'
        ? known
        : await clientOfTenant(context, await lockEnvironment(db, envId), request)
    return issueLink(context, client, request)
  },
  audit: ({ tenant }) => ({ target: tenant }),
})
