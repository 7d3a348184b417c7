import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { and, eq, inArray, isNotNull, isNull, or, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { contains } from '../../kernel/database/folded.ts'
import { all, idList, notBlank, refuseMissing, selectsSomething } from '../../kernel/operations/bulk.ts'
import { text, uuid } from '../../kernel/operations/fields.ts'
import { type Caller, matches } from '../environments/find.ts'
import { searchInput } from '../search/fields.ts'
import { clientMatches } from '../search/matches.ts'
import { findTemplate } from '../templates/find.ts'
import { MAX_TENANT_LENGTH, tenant } from './fields.ts'
import { CLIENT_STATUSES, clients } from './schema.ts'

// A list and a bulk change share their conditions, so that the change reaches what the list shows.

const partOfName = text(MAX_TENANT_LENGTH).meta({
  description: 'Part of the name or the tenant, in any letter case.',
})

export const clientConditions = {
  name: partOfName.optional(),
  search: searchInput.optional(),
  tenant: tenant.optional().meta({ description: 'Exactly this tenant.' }),
  type: z.enum(CLIENT_TYPES).optional(),
  status: z.enum(CLIENT_STATUSES).optional(),
  templateId: uuid.optional(),
  hasTemplate: z.boolean().optional().meta({ description: 'false: those that have no template.' }),
}

export const clientFilter = z
  .strictObject({
    ...clientConditions,
    name: notBlank(partOfName),
    search: notBlank(searchInput),
    clientIds: idList(uuid).optional(),
    all,
  })
  .refine(...selectsSomething)

export type ClientFilter = z.output<typeof clientFilter>

export function matchesClients(filter: Omit<ClientFilter, 'all'>): SQL | undefined {
  const { name, search, hasTemplate, clientIds } = filter
  return and(
    name ? or(contains(clients.name, name), contains(clients.tenant, name)) : undefined,
    search ? clientMatches(search) : undefined,
    matches(clients.tenant, filter.tenant),
    matches(clients.type, filter.type),
    matches(clients.status, filter.status),
    matches(clients.templateId, filter.templateId),
    hasTemplate === undefined ? undefined : (hasTemplate ? isNotNull : isNull)(clients.templateId),
    clientIds && inArray(clients.id, clientIds),
  )
}

/** The condition of a bulk change. Whatever the filter names must be in the environment. */
export async function selectClients(caller: Caller, envId: string, filter: ClientFilter): Promise<SQL> {
  const { templateId, clientIds } = filter
  const present = and(eq(clients.envId, envId), isNull(clients.deletedAt))
  if (templateId) await findTemplate(caller, { templateId, envId })
  if (clientIds) {
    const found = await caller.db
      .select({ id: clients.id })
      .from(clients)
      .where(and(present, inArray(clients.id, clientIds)))
    refuseMissing(clientIds, found, 'client')
  }
  return and(present, matchesClients(filter)) as SQL
}
