import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, gt, inArray, lte, max, min, sum } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { instantInput, projectEnv, success } from '../../kernel/operations/fields.ts'
import type { Finding } from './item.ts'
import { failOpens } from './schema.ts'

const { envId, minute, count, firstAt, lastAt } = failOpens

export async function findFailOpens({ db, now }: Context, envIds: string[]): Promise<Finding[]> {
  const rows = await db
    .select({ envId, count: sum(count), since: min(firstAt), lastAt: max(lastAt) })
    .from(failOpens)
    .where(and(inArray(envId, envIds), gt(lastAt, now.getTime() - DAY_MS)))
    .groupBy(envId)
    .orderBy(envId)
  return rows.map((row) => ({
    kind: 'failed_open',
    envId: row.envId,
    count: Number(row.count),
    since: new Date(Number(row.since)),
    lastAt: new Date(Number(row.lastAt)),
  }))
}

export const dismissFailOpens = defineMutation({
  name: 'attention.dismissOutage',
  summary: 'Stop listing the requests that apps have admitted in an outage so far',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional(),
    until: instantInput
      .optional()
      .meta({ description: "The item's `lastAt`, so that later requests stay listed. Default: all." }),
  }),
  output: success,
  async handler(context, { projectEnv, until }) {
    const { db } = context
    const own = eq(envId, (await findEnvironment(context, projectEnv)).id)
    // A minute that is being added to has news. Waiting for it could deadlock with validation.
    const seen = db
      .select({ minute })
      .from(failOpens)
      .where(and(own, until && lte(lastAt, until.getTime())))
      .for('update', { skipLocked: true })
    await db.delete(failOpens).where(and(own, inArray(minute, seen)))
    return { success: true }
  },
  audit: (input) => ({ target: input.projectEnv ? `Outage of ${input.projectEnv}` : 'Outage' }),
})
