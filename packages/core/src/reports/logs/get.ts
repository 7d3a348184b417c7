import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { notFound } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { requestLogs } from '../../metering/logs/schema.ts'
import { logEntry, logPlace, readEntries } from './entry.ts'

export const getLog = defineQuery({
  name: 'log.get',
  summary: 'Get one entry of the request log',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({ projectEnv: projectEnv.optional(), logId: logPlace }),
  output: logEntry,
  async handler(context, { projectEnv, logId }) {
    const environment = await findEnvironment(context, projectEnv)
    const where = and(
      eq(requestLogs.envId, environment.id),
      eq(requestLogs.at, logId.at),
      eq(requestLogs.id, logId.id),
    )
    const [entry] = await readEntries(context.db, where, 1)
    if (!entry) throw notFound('log entry')
    return entry
  },
})
