import { and, desc, eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { deliveryOutput, deliveryStatus } from './fields.ts'
import { findWebhook, showDelivery } from './find.ts'
import { webhookDeliveries } from './schema.ts'

export const listDeliveries = defineQuery({
  name: 'webhook.listDeliveries',
  summary: "List a webhook's deliveries with their attempts, newest first",
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid, status: deliveryStatus.optional(), ...pageInput }),
  output: pageOf(deliveryOutput),
  async handler(context, input) {
    const { db, now } = context
    const { id, projectEnv } = await findWebhook(context, input.webhookId)
    const filter = and(
      eq(webhookDeliveries.webhookId, id),
      input.status && eq(webhookDeliveries.status, input.status),
    )
    const rows = await db
      .select()
      .from(webhookDeliveries)
      .where(filter)
      .orderBy(desc(webhookDeliveries.at), desc(webhookDeliveries.id))
      .limit(input.limit)
      .offset(offsetOf(input))
    return {
      data: rows.map((row) => showDelivery(row, projectEnv, now)),
      pagination: paginate(await db.$count(webhookDeliveries, filter), input),
    }
  },
})
