import { and, count, eq, inArray, isNotNull, max, min, or, sql } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironments } from '../../catalog/environments/find.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { webhookDeliveries, webhooks } from '../../exchange/webhooks/schema.ts'
import { type Context, defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { readLimitUse } from '../../metering/limits/use.ts'
import { fraudAlerts } from '../../protection/fraud/schema.ts'
import { findFailOpens } from './fail-opens.ts'
import { attentionItem, type Finding } from './item.ts'

const DELIVERIES_SEARCHED = 100

/** Every open dashboard polls this: five indexed reads, however many environments, and no rollup. */
export const listAttention = defineQuery({
  name: 'attention.list',
  summary: 'List what needs attention: spent shared limits, fraud alerts, failing webhooks and outages',
  permission: 'read',
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional().meta({ description: 'Leave it out for every environment.' }),
  }),
  output: z.object({
    data: z.array(attentionItem).meta({ description: 'The gravest first. Webhooks are for admins only.' }),
  }),
  async handler(context, input) {
    const environments = await findEnvironments(context, input.projectEnv)
    const names = new Map(environments.map((each) => [each.id, each.projectEnv]))
    const envIds = [...names.keys()]
    const findings = [
      ...(await findSpentLimits(context, environments)),
      ...(await findOpenAlerts(context, envIds)),
      ...(context.actor.permissions.includes('admin') ? await findFailingWebhooks(context, envIds) : []),
      ...(await findFailOpens(context, envIds)),
    ]
    return { data: findings.map((each) => ({ ...each, project_env: names.get(each.envId) as string })) }
  },
})

async function findSpentLimits({ db, now }: Context, environments: Environment[]): Promise<Finding[]> {
  const limited = environments.filter(
    (each) =>
      (each.rateLimitMinute ??
        each.rateLimitHour ??
        each.rateLimitDay ??
        each.rateLimitWeek ??
        each.rateLimitMonth) !== null,
  )
  const subjects = limited.map((environment) => ({ environment }))
  const uses = await readLimitUse(db, subjects, now)
  return limited.flatMap(({ id }, index): Finding[] => {
    const [limit] = (uses[index]?.limitsInForce ?? [])
      .filter(({ remaining }) => remaining === 0)
      .sort((a, b) => Number(a.limit > 0) - Number(b.limit > 0) || +b.resetsAt - +a.resetsAt)
    return limit ? [{ kind: 'shared_limit', envId: id, count: 1, limit }] : []
  })
}

async function findOpenAlerts({ db }: Context, envIds: string[]): Promise<Finding[]> {
  const { envId, createdAt } = fraudAlerts
  const rows = await db
    .select({ envId, count: count(), since: min(createdAt), lastAt: max(createdAt) })
    .from(fraudAlerts)
    // A literal, so that the partial index applies.
    .where(and(inArray(envId, envIds), sql`${fraudAlerts.status} = 'open'`))
    .groupBy(envId)
    .orderBy(envId)
  return rows.map((row) => ({
    ...row,
    kind: 'fraud_alerts',
    since: row.since as Date,
    lastAt: row.lastAt as Date,
  }))
}

/** An owner who disables a failing webhook has dealt with it. One that its receiver disabled, with a 410, is news. */
async function findFailingWebhooks({ db }: Context, envIds: string[]): Promise<Finding[]> {
  const { id, envId, url, enabled, failingSince } = webhooks
  const isGone = sql`exists (
    select from (
      select attempts -> 0 as attempt from ${webhookDeliveries}
      where webhook_id = ${id} order by at desc limit ${DELIVERIES_SEARCHED}) as newest
    where attempt ->> 'responseStatus' = '410')`
  const rows = await db
    .select({ id, envId, url, enabled, failingSince })
    .from(webhooks)
    .where(and(inArray(envId, envIds), isNotNull(failingSince), or(eq(enabled, true), isGone)))
    .orderBy(failingSince, id)
  return rows.map((row) => ({
    kind: 'failing_webhook',
    envId: row.envId,
    count: 1,
    since: row.failingSince as Date,
    // The rest of a URL may hold a token.
    webhook: { id: row.id, host: new URL(row.url).host, enabled: row.enabled },
  }))
}
