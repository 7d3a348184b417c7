import { and, inArray } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { directionOf, pageInput, pageOf, paginate, sortOrder } from '../../kernel/operations/pages.ts'
import { findClient } from '../clients/find.ts'
import { findEnvironments } from '../environments/find.ts'
import { pageAcrossEnvironments } from '../environments/page.ts'
import { keyConditions, matchesKeys } from './filter.ts'
import { selectOwnedKeys } from './find.ts'
import { keyRank, keySort } from './order.ts'
import { describeKeys, keyOutput } from './output.ts'
import { keys } from './schema.ts'

export const listKeys = defineQuery({
  name: 'key.list',
  summary: 'List keys, revoked ones too, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    ...keyConditions,
    sortBy: keySort.optional(),
    sortOrder,
    ...pageInput,
  }),
  output: pageOf(keyOutput),
  async handler(context, input) {
    const { db, now } = context
    const { projectEnv, clientId, expiringBefore } = input
    const scope = clientId
      ? [(await findClient(context, { clientId, projectEnv })).environment]
      : await findEnvironments(context, projectEnv)
    const envIds = scope.map((environment) => environment.id)
    const where = await matchesKeys(context, envIds, input)
    const total = where
      ? await db.$count(keys, and(inArray(keys.envId, envIds), where))
      : scope.reduce((sum, environment) => sum + environment.keyCount, 0)
    const sortBy = input.sortBy ?? (expiringBefore ? 'expiresAt' : 'createdAt')
    const order = [keyRank(sortBy, now), keys.ordinal] as const
    const direction = directionOf(input, expiringBefore ? 'asc' : 'desc')
    const page = pageAcrossEnvironments({ table: keys, envIds, where, order, direction }, input)
    const rows = total > 0 ? await selectOwnedKeys(db, page.where, page.orderBy) : []
    return { data: await describeKeys(context, rows), pagination: paginate(total, input) }
  },
})
