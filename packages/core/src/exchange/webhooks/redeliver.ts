import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { deliveryOutput } from './fields.ts'
import { assertEnabled, lockWebhook, showDelivery } from './find.ts'
import { AT_ONCE, webhookDeliveries } from './schema.ts'

export const redeliver = defineMutation({
  name: 'webhook.redeliver',
  summary: 'Send a delivery again, under the same id',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid, deliveryId: uuid }),
  output: deliveryOutput,
  async handler(context, { webhookId, deliveryId }) {
    const webhook = await lockWebhook(context, webhookId)
    assertEnabled(webhook)
    const [delivery] = await context.db
      .update(webhookDeliveries)
      .set({ status: 'pending', failures: 0, dueAt: AT_ONCE })
      .where(and(eq(webhookDeliveries.id, deliveryId), eq(webhookDeliveries.webhookId, webhookId)))
      .returning()
    if (!delivery) throw notFound('delivery')
    return showDelivery(delivery, webhook.projectEnv, context.now)
  },
  audit: ({ webhookId }) => ({ target: `webhook ${webhookId}` }),
})
