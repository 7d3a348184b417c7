import { and, inArray, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv, uuid } from '../../kernel/operations/fields.ts'
import { directionOf, pageInput, pageOf, paginate, sortOrder } from '../../kernel/operations/pages.ts'
import { fullestOf } from '../../metering/limits/fullest.ts'
import { readLimitUse } from '../../metering/limits/use.ts'
import { findEnvironments } from '../environments/find.ts'
import { pageAcrossEnvironments } from '../environments/page.ts'
import type { Environment } from '../environments/schema.ts'
import { findTemplate } from '../templates/find.ts'
import { clientConditions, matchesClients } from './filter.ts'
import { clientRank, clientSort } from './order.ts'
import { clientOutput, describeClients, MAX_KEYS_SHOWN } from './output.ts'
import { clients } from './schema.ts'

/** Sorting by quota works out the limits of every client that matches. */
const MAX_SORTED_BY_QUOTA = 20_000

export const listClients = defineQuery({
  name: 'client.list',
  summary: 'List clients with their keys and stats, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    ...clientConditions,
    ids: z.array(uuid).max(100).optional(),
    maxKeys: z
      .int()
      .min(0)
      .max(MAX_KEYS_SHOWN)
      .optional()
      .meta({ description: "How many of each client's newest keys to include. Default: 1,000." }),
    withFullestLimit: z.boolean().optional().meta({ description: 'Give each client its `fullestLimit`.' }),
    sortBy: clientSort.optional(),
    sortOrder,
    ...pageInput,
  }),
  output: pageOf(clientOutput),
  async handler(context, input) {
    const { db, now } = context
    const { projectEnv, templateId, ids: clientIds, sortBy = 'createdAt' } = input
    const onTemplate = templateId ? await findTemplate(context, { templateId, projectEnv }) : undefined
    const scope = onTemplate ? [onTemplate.environment] : await findEnvironments(context, projectEnv)
    const envIds = scope.map((environment) => environment.id)
    const where = and(isNull(clients.deletedAt), matchesClients({ ...input, clientIds }))
    const total = matchesClients({ ...input, clientIds, templateId: undefined })
      ? await db.$count(clients, and(inArray(clients.envId, envIds), where))
      : (onTemplate?.template.clientCount ?? scope.reduce((sum, each) => sum + each.clientCount, 0))
    const pagination = paginate(total, input)
    if (total === 0) return { data: [], pagination }
    if (sortBy === 'quota' && total > MAX_SORTED_BY_QUOTA) {
      const most = MAX_SORTED_BY_QUOTA.toLocaleString('en')
      throw invalidField('sortBy', `at most ${most} clients can be sorted by quota. Narrow the list first`)
    }

    const order = [clientRank(sortBy, scope, now), clients.id] as const
    const direction = directionOf(input, 'desc')
    const page = pageAcrossEnvironments({ table: clients, envIds, where, order, direction }, input)
    const rows = await db.select().from(clients).where(page.where).orderBy(page.orderBy)
    const data = await describeClients(context, rows, scope, input.maxKeys)
    if (!input.withFullestLimit) return { data, pagination }

    const subjects = rows.map(({ id, envId }) => ({
      clientId: id,
      environment: scope.find((each) => each.id === envId) as Environment,
    }))
    const fullest = (await readLimitUse(db, subjects, now)).map((use) => fullestOf(use.limitsInForce))
    return { data: data.map((client, index) => ({ ...client, fullestLimit: fullest[index] })), pagination }
  },
})
