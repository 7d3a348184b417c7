import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { webhookOutput } from './fields.ts'
import { findWebhook } from './find.ts'

export const getWebhook = defineQuery({
  name: 'webhook.get',
  summary: 'Get a webhook',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ webhookId: uuid }),
  output: webhookOutput,
  handler: (context, { webhookId }) => findWebhook(context, webhookId),
})
