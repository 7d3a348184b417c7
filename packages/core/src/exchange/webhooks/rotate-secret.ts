import { DAY_SECONDS } from '@apikee/protocol/duration'
import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { count, uuid } from '../../kernel/operations/fields.ts'
import { webhookWithSecret } from './fields.ts'
import { lockWebhook } from './find.ts'
import { webhooks } from './schema.ts'
import { createSecret } from './secrets.ts'
import { hostOf } from './target.ts'

export const rotateWebhookSecret = defineMutation({
  name: 'webhook.rotateSecret',
  summary: "Replace a webhook's secret",
  permission: 'admin',
  reach: 'environment',
  input: z.object({
    webhookId: uuid,
    graceSeconds: count
      .max(30 * DAY_SECONDS)
      .default(DAY_SECONDS)
      .meta({ description: 'For so long, deliveries are signed with the old secret too.' }),
  }),
  output: webhookWithSecret,
  async handler(context, { webhookId, graceSeconds }) {
    const { platform, db, now } = context
    const webhook = await lockWebhook(context, webhookId)
    const { secret, encrypted } = createSecret(platform.vault, webhookId)
    await db
      .update(webhooks)
      .set({
        secret: encrypted,
        previousSecret: graceSeconds > 0 ? webhook.secret : null,
        previousSecretExpiresAt: new Date(now.getTime() + graceSeconds * 1000),
        updatedAt: now,
      })
      .where(eq(webhooks.id, webhookId))
    return { ...webhook, secret, updatedAt: now }
  },
  audit: (_input, { url }) => ({ target: hostOf(url) }),
})
