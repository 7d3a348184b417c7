import { and, eq, gte, lt, not, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { instantInput } from '../../kernel/operations/fields.ts'
import { requestLogs as log } from '../../metering/logs/schema.ts'
import { type Filter, filterInput } from '../usage/filter.ts'

export const logFilterInput = {
  ...filterInput,
  status: z.enum(['success', 'error']).optional(),
  degraded: z
    .boolean()
    .optional()
    .meta({ description: 'Whether an app admitted it during an outage. On a large log, give `from` too.' }),
  from: instantInput.optional(),
  to: instantInput.optional(),
}

export interface LogFilter extends Filter {
  status?: 'success' | 'error'
  degraded?: boolean
  from?: Date
  to?: Date
}

export function matches(filter: LogFilter): SQL | undefined {
  const { environment, clientId, keyId, methodPath, reason, status, degraded, from, to } = filter
  const failedOpen = sql`(${log.degraded} and ${log.reason} is null)`
  return and(
    eq(log.envId, environment.id),
    clientId ? eq(log.clientId, clientId) : undefined,
    keyId ? eq(log.keyId, keyId) : undefined,
    methodPath ? eq(log.methodPath, methodPath) : undefined,
    reason && eq(log.reason, reason),
    status && (status === 'error' ? sql`${log.failed}` : not(log.failed)),
    degraded === undefined ? undefined : degraded ? failedOpen : not(failedOpen),
    from && gte(log.at, from),
    to && lt(log.at, to),
  )
}

export function olderThan({ at, id }: { at: Date; id: string }): SQL {
  // The first term is the one that every index and the partitions can use.
  return sql`${log.at} <= ${at} and (${log.at} < ${at} or ${log.id} < ${id})`
}
