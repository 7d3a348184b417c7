import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { webhookOutput } from './fields.ts'
import { webhooks } from './schema.ts'

export const listWebhooks = defineQuery({
  name: 'webhook.list',
  summary: "List an environment's webhooks, oldest first",
  permission: 'admin',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: z.object({ data: z.array(webhookOutput) }),
  async handler(context, input) {
    const { id, projectEnv } = await findEnvironment(context, input.projectEnv)
    const rows = await context.db
      .select()
      .from(webhooks)
      .where(eq(webhooks.envId, id))
      .orderBy(webhooks.createdAt, webhooks.id)
    return { data: rows.map((row) => ({ ...row, projectEnv })) }
  },
})
