import { and, eq, ne } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { assertEnabled, lockWebhook } from './find.ts'
import { TEST_EVENT, webhookDeliveries } from './schema.ts'

export const redeliverFailed = defineMutation({
  name: 'webhook.redeliverFailed',
  summary: "Send all of a webhook's failed deliveries again, except test events",
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid }),
  output: z.object({ queued: z.int() }),
  async handler(context, { webhookId }) {
    assertEnabled(await lockWebhook(context, webhookId))
    const hasFailed = and(eq(webhookDeliveries.status, 'failed'), ne(webhookDeliveries.type, TEST_EVENT))
    const { count } = await context.db
      .update(webhookDeliveries)
      .set({ status: 'pending', failures: 0, dueAt: context.now })
      .where(and(eq(webhookDeliveries.webhookId, webhookId), hasFailed))
    return { queued: count }
  },
  audit: ({ webhookId }, { queued }) => ({ target: `webhook ${webhookId}`, details: { queued } }),
})
