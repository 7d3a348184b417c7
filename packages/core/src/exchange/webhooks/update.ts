import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { description, uuid } from '../../kernel/operations/fields.ts'
import { eventTypes, url, webhookOutput } from './fields.ts'
import { lockWebhook } from './find.ts'
import { webhooks } from './schema.ts'
import { hostOf, readTarget } from './target.ts'

export const updateWebhook = defineMutation({
  name: 'webhook.update',
  summary: 'Change, enable or disable a webhook',
  permission: 'admin',
  reach: 'environment',
  input: z.object({
    webhookId: uuid,
    url: url.optional(),
    description: description.nullish(),
    events: eventTypes.optional(),
    enabled: z.boolean().optional(),
  }),
  output: webhookOutput,
  async handler(context, input) {
    const webhook = await lockWebhook(context, input.webhookId)
    const target = input.url === undefined ? webhook.url : readTarget(input.url, context.platform.settings)
    const changes = {
      url: target,
      description: input.description === undefined ? webhook.description : input.description,
      events: [...new Set(input.events ?? webhook.events)],
      enabled: input.enabled ?? webhook.enabled,
      failingSince: target === webhook.url ? webhook.failingSince : null,
      updatedAt: context.now,
    }
    await context.db.update(webhooks).set(changes).where(eq(webhooks.id, webhook.id))
    return { ...webhook, ...changes }
  },
  audit: ({ url: given, ...details }, webhook) => ({
    target: hostOf(webhook.url),
    details: given === undefined ? details : { ...details, host: hostOf(webhook.url) },
  }),
})
