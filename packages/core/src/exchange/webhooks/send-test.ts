import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { deliveryOutput } from './fields.ts'
import { assertEnabled, lockWebhook, showDelivery } from './find.ts'
import { AT_ONCE, type Delivery, TEST_EVENT, webhookDeliveries } from './schema.ts'

export const sendTestEvent = defineMutation({
  name: 'webhook.sendTest',
  summary: 'Queue a test event, which is tried once',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid }),
  output: deliveryOutput,
  async handler(context, { webhookId }) {
    const { db, now } = context
    const webhook = await lockWebhook(context, webhookId)
    assertEnabled(webhook)
    const [delivery] = await db
      .insert(webhookDeliveries)
      .values({ webhookId, type: TEST_EVENT, at: now, data: { webhookId }, dueAt: AT_ONCE })
      .returning()
    return showDelivery(delivery as Delivery, webhook.projectEnv, now)
  },
  audit: ({ webhookId }) => ({ target: `webhook ${webhookId}` }),
})
