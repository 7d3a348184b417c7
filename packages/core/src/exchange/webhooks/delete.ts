import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { webhookOutput } from './fields.ts'
import { lockWebhook } from './find.ts'
import { webhookDeliveries, webhooks } from './schema.ts'
import { hostOf } from './target.ts'

export const deleteWebhook = defineMutation({
  name: 'webhook.delete',
  summary: 'Delete a webhook and its deliveries',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid }),
  output: webhookOutput,
  async handler(context, { webhookId }) {
    const webhook = await lockWebhook(context, webhookId)
    // First the long part: once the webhook's own row is deleted, the outbox waits for this transaction.
    await context.db.delete(webhookDeliveries).where(eq(webhookDeliveries.webhookId, webhookId))
    await context.db.delete(webhooks).where(eq(webhooks.id, webhookId))
    return webhook
  },
  audit: (_input, { url }) => ({ target: hostOf(url) }),
})
