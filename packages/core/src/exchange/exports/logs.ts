import { parseMethodPath } from '@apikee/protocol/method-path'
import { and } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { type LogEntry, logEntry, logPlace, readEntries } from '../../reports/logs/entry.ts'
import { logFilterInput, matches, olderThan } from '../../reports/logs/filter.ts'
import { resolveFilter } from '../../reports/usage/filter.ts'
import { nextCursor } from './cursor.ts'

const text = z.string().nullish()
const number = z.int().nullish()

/** Up to `degraded`, these are the columns of the file that the dashboard has always made. */
const exportedEntry = z
  .object({
    time: instant,
    status: logEntry.shape.status,
    reason: logEntry.shape.reason,
    http_status: number,
    duration_ms: number,
    method: text,
    route: text,
    path: text,
    client: text,
    client_id: text,
    key: text.meta({ description: "The key's name." }),
    key_id: text,
    ip: text,
    user_agent: text,
    cost: logEntry.shape.cost,
    degraded: logEntry.shape.degraded,
    estimate: logEntry.shape.estimate,
    limit_name: text,
    limit_owner: text,
    limit_reset_at: instant.nullish(),
    id: z.string(),
  })
  .meta({ id: 'ExportedLogEntry' })

export const exportLogs = defineQuery({
  name: 'log.export',
  summary: 'Export the request log a page at a time, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    ...logFilterInput,
    cursor: logPlace.optional().meta({ description: 'The `nextCursor` of the page before.' }),
    limit: z.int().min(1).max(1000).default(1000),
  }),
  output: z.object({ data: z.array(exportedEntry), nextCursor }),
  async handler(context, input) {
    const { cursor, limit, status, degraded, from, to } = input
    const filter = { ...(await resolveFilter(context, input)), status, degraded, from, to }
    const where = and(matches(filter), cursor && olderThan(cursor))
    const entries = await readEntries(context.db, where, limit + 1, { withPayload: false })
    return {
      data: entries.slice(0, limit).map(toRow),
      nextCursor: entries.length > limit ? (entries[limit - 1]?.id ?? null) : null,
    }
  },
})

function toRow(entry: LogEntry): z.input<typeof exportedEntry> {
  const route = parseMethodPath(entry.method_path)
  return {
    ...entry,
    time: entry.timestamp,
    http_status: entry.httpStatus,
    duration_ms: entry.durationMs,
    method: route?.method,
    route: route?.path,
    client: entry.clientName,
    client_id: entry.clientId,
    key: entry.name,
    key_id: entry.keyId,
    user_agent: entry.userAgent,
    limit_name: entry.quota?.name,
    limit_owner: entry.quota?.owner,
    limit_reset_at: entry.quota?.resetAt,
  }
}
