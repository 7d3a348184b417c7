import { and } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { resolveFilter } from '../usage/filter.ts'
import { countEntries } from './count.ts'
import { logEntry, logPlace, readEntries } from './entry.ts'
import { logFilterInput, matches, olderThan } from './filter.ts'

export const listLogs = defineQuery({
  name: 'log.list',
  summary: 'Query the request log, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    ...logFilterInput,
    ...pageInput,
    cursor: logPlace
      .optional()
      .meta({ description: 'The `nextCursor` of the page before. It overrides `page`.' }),
  }),
  output: pageOf(logEntry).extend({
    nextCursor: z.string().nullable(),
    approximateTotal: z
      .boolean()
      .meta({ description: '`pagination.total` is an estimate or a lower bound.' }),
  }),
  async handler(context, input) {
    const { db } = context
    const { cursor, limit, status, degraded, from, to } = input
    const filter = { ...(await resolveFilter(context, input)), status, degraded, from, to }
    const where = matches(filter)
    const entries = await readEntries(db, and(where, cursor && olderThan(cursor)), limit + 1, {
      offset: cursor ? 0 : offsetOf(input),
    })
    const { total, approximate } = await countEntries(context, filter, where)
    return {
      data: entries.slice(0, limit),
      pagination: paginate(total, input),
      nextCursor: entries.length > limit ? (entries[limit - 1]?.id ?? null) : null,
      approximateTotal: approximate,
    }
  },
})
