import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { and, inArray, isNull, or } from 'drizzle-orm'
import { z } from 'zod'
import { contains } from '../../kernel/database/folded.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { findEnvironments, matches } from '../environments/find.ts'
import { pageAcrossEnvironments } from '../environments/page.ts'
import { searchInput } from '../search/fields.ts'
import { clientMatches } from '../search/matches.ts'
import { findTemplate } from '../templates/find.ts'
import { MAX_TENANT_LENGTH, tenant } from './fields.ts'
import { clientOutput, describeClients, MAX_KEYS_SHOWN } from './output.ts'
import { CLIENT_STATUSES, clients } from './schema.ts'

const NEWEST_FIRST = { order: [clients.createdAt, clients.id], direction: 'desc' } as const

export const listClients = defineQuery({
  name: 'client.list',
  summary: 'List clients with their keys and stats, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    name: text(MAX_TENANT_LENGTH)
      .optional()
      .meta({ description: 'Part of the name or the tenant, in any letter case.' }),
    search: searchInput.optional(),
    tenant: tenant.optional().meta({ description: 'Exactly this tenant.' }),
    type: z.enum(CLIENT_TYPES).optional(),
    status: z.enum(CLIENT_STATUSES).optional(),
    templateId: uuid.optional(),
    ids: z.array(uuid).max(100).optional(),
    maxKeys: z
      .int()
      .min(0)
      .max(MAX_KEYS_SHOWN)
      .optional()
      .meta({ description: "How many of each client's newest keys to include. Default: 1,000." }),
    ...pageInput,
  }),
  output: pageOf(clientOutput),
  async handler(
    context,
    { projectEnv, name, search, tenant, type, status, templateId, ids, maxKeys, ...request },
  ) {
    const { db } = context
    const onTemplate = templateId ? await findTemplate(context, { templateId, projectEnv }) : undefined
    const scope = onTemplate ? [onTemplate.environment] : await findEnvironments(context, projectEnv)
    const envIds = scope.map((environment) => environment.id)
    const filters = and(
      name ? or(contains(clients.name, name), contains(clients.tenant, name)) : undefined,
      search ? clientMatches(search) : undefined,
      matches(clients.tenant, tenant),
      matches(clients.type, type),
      matches(clients.status, status),
      ids && inArray(clients.id, ids),
    )
    const where = and(isNull(clients.deletedAt), matches(clients.templateId, templateId), filters)
    const total = filters
      ? await db.$count(clients, and(inArray(clients.envId, envIds), where))
      : (onTemplate?.template.clientCount ?? scope.reduce((sum, each) => sum + each.clientCount, 0))
    const page = pageAcrossEnvironments({ table: clients, envIds, where, ...NEWEST_FIRST }, request)
    const rows = total > 0 ? await db.select().from(clients).where(page.where).orderBy(page.orderBy) : []
    return {
      data: await describeClients(context, rows, scope, maxKeys),
      pagination: paginate(total, request),
    }
  },
})
