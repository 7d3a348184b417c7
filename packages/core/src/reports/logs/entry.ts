import { LIMIT_OWNERS, PERIODS } from '@apikee/protocol/messages'
import { and, desc, eq, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { endpoints } from '../../catalog/endpoints/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { instant, jsonOutput, reason } from '../../kernel/operations/fields.ts'
import { requestLogs, requestOutcomes } from '../../metering/logs/schema.ts'

const quota = z
  .object({
    name: z.string(),
    owner: z.enum(LIMIT_OWNERS).meta({ description: 'Whose limit it is.' }),
    window: z.enum(PERIODS),
    limit: z.int(),
    resetAt: instant.nullable().meta({ description: 'When it reopens. Null if it never does.' }),
  })
  .meta({ id: 'LoggedQuota' })

export const logEntry = z
  .object({
    id: z.string(),
    timestamp: instant,
    status: z
      .enum(['success', 'error'])
      .meta({ description: 'An error is a refusal, or a status of 400 or more.' }),
    reason: reason.optional(),
    httpStatus: z.int().optional().meta({ description: "The handler's status, once it was reported." }),
    durationMs: z.int().optional(),
    clientId: z.string().optional(),
    clientName: z.string().optional(),
    tenant: z.string().optional(),
    keyId: z.string().optional(),
    name: z.string().optional().meta({ description: "The key's name." }),
    keySuffix: z.string().optional(),
    endpointId: z.string().optional(),
    method_path: z.string(),
    path: z.string().optional(),
    ip: z.string().optional(),
    userAgent: z.string().optional(),
    cost: z.int().meta({ description: 'Units charged, after settling; 0 for a refusal.' }),
    estimate: z.int().optional().meta({ description: 'The cost at admission, once the request is settled.' }),
    quota: quota.optional().meta({ description: 'The limit that refused it.' }),
    degraded: z.boolean().meta({ description: 'Admitted by the SDK during an outage.' }),
    leased: z.boolean().optional().meta({ description: 'True if the app admitted it under a lease.' }),
    payload: jsonOutput.optional(),
  })
  .meta({ id: 'LogEntry' })

export type LogEntry = z.input<typeof logEntry>

/** An entry's id is its place in the log, `<time>_<check id>`, so it serves as a cursor too. */
export const logPlace = z
  .string()
  .regex(/^\d{1,14}_[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/, 'must be the id of a log entry')
  .transform((place) => {
    const [at, id] = place.split('_') as [string, string]
    return { at: new Date(Number(at)), id }
  })

/** Newest first. `where` is a condition on `requestLogs` that includes the environment. */
export async function readEntries(
  db: Database,
  where: SQL | undefined,
  limit: number,
  { offset = 0, withPayload = true } = {},
): Promise<LogEntry[]> {
  const log = db
    .select()
    .from(requestLogs)
    .where(where)
    .orderBy(desc(requestLogs.at), desc(requestLogs.id))
    .limit(limit)
    .offset(offset)
    .as('log')
  const outcome = db
    .select({ status: requestOutcomes.status, durationMs: requestOutcomes.durationMs })
    .from(requestOutcomes)
    .where(
      and(
        eq(requestOutcomes.envId, log.envId),
        eq(requestOutcomes.at, log.at),
        eq(requestOutcomes.id, log.id),
      ),
    )
    .limit(1)
    .as('outcome')
  const rows = await db
    .select({
      id: log.id,
      at: log.at,
      failed: log.failed,
      chargedAt: log.chargedAt,
      cost: log.cost,
      estimate: log.estimate,
      quota: log.quota,
      method_path: log.methodPath,
      degraded: log.degraded,
      leased: sql<true | null>`nullif(${log.grantId} is not null, false)`,
      reason: log.reason,
      clientId: log.clientId,
      keyId: log.keyId,
      path: log.path,
      ip: log.ip,
      userAgent: log.userAgent,
      payload: withPayload ? log.payload : sql<null>`null`,
      httpStatus: sql<number | null>`coalesce(${log.status}, ${outcome.status})`,
      durationMs: sql<number | null>`coalesce(${log.durationMs}, ${outcome.durationMs})`,
      clientName: clients.name,
      tenant: clients.tenant,
      name: keys.name,
      keySuffix: keys.keySuffix,
      endpointId: endpoints.id,
    })
    .from(log)
    .leftJoinLateral(outcome, sql`true`)
    .leftJoin(clients, and(eq(clients.id, log.clientId), eq(clients.envId, log.envId)))
    .leftJoin(keys, and(eq(keys.id, log.keyId), eq(keys.envId, log.envId)))
    .leftJoin(endpoints, and(eq(endpoints.envId, log.envId), eq(endpoints.methodPath, log.methodPath)))
    .orderBy(desc(log.at), desc(log.id))

  return rows.map((row) => ({
    ...Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)),
    id: `${row.at.getTime()}_${row.id}`,
    timestamp: row.at,
    status: row.failed ? 'error' : 'success',
    method_path: row.method_path,
    cost: row.chargedAt === null ? 0 : row.cost,
    quota: row.quota
      ? { ...row.quota, resetAt: row.quota.window === 'total' ? null : new Date(row.quota.resetAt) }
      : undefined,
    degraded: row.degraded,
  }))
}
