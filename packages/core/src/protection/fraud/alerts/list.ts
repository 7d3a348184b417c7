import { and, desc, eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../../catalog/environments/find.ts'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { projectEnv } from '../../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../../kernel/operations/pages.ts'
import { ruleName } from '../blocks/output.ts'
import { fraudAlerts } from '../schema.ts'
import { alertOutput, alertStatus, describeAlerts } from './output.ts'

export const listFraudAlerts = defineQuery({
  name: 'fraudAlert.list',
  summary: 'List fraud alerts, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    status: alertStatus.optional(),
    rule: ruleName.optional(),
    ...pageInput,
  }),
  output: pageOf(alertOutput),
  async handler(context, input) {
    const { db } = context
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    const where = and(
      eq(fraudAlerts.envId, envId),
      input.status && eq(fraudAlerts.status, input.status),
      input.rule && eq(fraudAlerts.rule, input.rule),
    )
    const rows = await db
      .select()
      .from(fraudAlerts)
      .where(where)
      .orderBy(desc(fraudAlerts.createdAt), fraudAlerts.id)
      .limit(input.limit)
      .offset(offsetOf(input))
    const total = await db.$count(fraudAlerts, where)
    return { data: await describeAlerts(context, envId, rows), pagination: paginate(total, input) }
  },
})
