import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { description, uuid } from '../../kernel/operations/fields.ts'
import { changeAddress } from './address.ts'
import { eventTypes, format, url, webhookOutput } from './fields.ts'
import { lockWebhook } from './find.ts'
import { webhooks } from './schema.ts'
import { hostOf } from './target.ts'

export const updateWebhook = defineMutation({
  name: 'webhook.update',
  summary: 'Change, enable or disable a webhook',
  permission: 'admin',
  reach: 'environment',
  input: z.object({
    webhookId: uuid,
    url: url.optional(),
    format: format.optional(),
    description: description.nullish(),
    events: eventTypes.optional(),
    enabled: z.boolean().optional(),
  }),
  output: webhookOutput,
  async handler(context, input) {
    const webhook = await lockWebhook(context, input.webhookId)
    const address = changeAddress(context.platform, webhook, input)
    const hasMoved = address.url !== webhook.url || address.sealedUrl !== webhook.sealedUrl
    const changes = {
      ...address,
      description: input.description === undefined ? webhook.description : input.description,
      events: [...new Set(input.events ?? webhook.events)],
      enabled: input.enabled ?? webhook.enabled,
      ...(hasMoved && { failingSince: null, pausedUntil: null }),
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
